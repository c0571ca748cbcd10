// Puts a plan's change lists into a controller's words.

import { counted, figure, minutesBetween, moment, momentBeside, signed, words } from "../format.js";
import { byId, callsOf } from "../scenario.js";

/** Something to do. Its kind is a class of the Gantt chart's bars. @typedef {{kind: string, text: string}} Step */
/** @typedef {{title: string, headings: string[], rows: (string | Step[] | undefined)[][]}} List */

/**
 * @param {string} kind
 * @param {unknown} text Nothing to do, if it is empty.
 * @returns {Step[]}
 */
const step = (kind, text) => (text ? [{ kind, text: String(text) }] : []);

/**
 * @param {Scenario} scenario
 * @param {Alternative} plan
 * @returns {List[]}
 */
export function actionLists(scenario, plan) {
  const violations = plan.violations.map(({ type, id, detail }) => [id, step("cancelled", words(type)), detail]);
  return [
    { title: "Violations", headings: ["Concerns", "Rule not kept", "Detail"], rows: violations },
    ...(scenario.vessels ? linerLists(scenario, plan) : airlineLists(scenario, plan)),
  ].filter((list) => list.rows.length);
}

/**
 * @param {Flight} flight
 * @param {FlightChange} change
 */
function flightSteps(flight, change) {
  if (change.status === "cancelled") return step("cancelled", "✕ Cancel");
  const { aircraft, departure = flight.departure, slot, extra_fuel_kg: fuel, minutes_gained: gained = 0 } = change;
  const late = minutesBetween(flight.departure, departure);
  const around = change.route || change.airspace === "goes_around";
  const effect = `${signed(-gained)} min, ${signed(Math.round(fuel ?? 0))} kg`;
  return [
    ...step("swapped", aircraft && aircraft !== flight.aircraft && `⇄ Swap to ${aircraft}`),
    ...step("delayed", late > 0 && `+${late} min, leave ${momentBeside(departure, flight.departure)}`),
    ...step("replanned", (around || gained || fuel) && `${around ? "↷ Reroute" : "» Fly"} ${change.plan}: ${effect}`),
    ...step("unchanged", slot && `Slot ${slot}`),
  ];
}

/**
 * @param {Scenario} scenario
 * @param {Alternative} plan
 * @returns {List[]}
 */
function airlineLists(scenario, { flights = [], ferries = [], maintenance = [], passengers = [], crews = [] }) {
  const [planned, checks, groups] = [byId(scenario.flights), byId(scenario.maintenance), byId(scenario.itineraries)];
  const rosters = byId(scenario.crews);
  const nameOf = (/** @type {string} */ id) => planned.get(id)?.number ?? id;
  const journey = (/** @type {string[] | undefined} */ ids) => ids?.map(nameOf).join(" › ");
  const legOf = (/** @type {Flight} */ f) => [nameOf(f.id), `${f.origin}–${f.destination}`, moment(f.departure), f.aircraft];

  const flightRows = flights.map((change) => {
    const flight = /** @type {Flight} */ (planned.get(change.id));
    return [...legOf(flight), flightSteps(flight, change), change.reason];
  });
  const ferryRows = ferries.map((f) => [
    ...legOf(f),
    step("ferry", `Ferry, land ${momentBeside(f.arrival, f.departure)}`),
    f.reason,
  ]);
  const checkRows = maintenance.map(({ id, start, reason }) => {
    const check = checks.get(id);
    const todo = start ? step("delayed", `Start ${moment(start)}`) : step("cancelled", "✕ Skip");
    return [id, check?.airport, check && moment(check.start), check?.aircraft, todo, reason];
  });
  const passengerRows = passengers.map((change) => {
    const cabins = change.cabins?.some((cabin) => cabin !== "economy") ? ` (${change.cabins.join(", ")})` : "";
    const todo = change.unserved
      ? step("cancelled", "✕ Unserved")
      : step("swapped", `Rebook on ${journey(change.flights)}${cabins}`);
    return [change.itinerary, figure(change.count), journey(groups.get(change.itinerary)?.flights), todo, change.reason];
  });
  const crewRows = crews.map(({ id, legs, reason }) => {
    const work = legs.map((leg) => nameOf(leg.flight) + (leg.deadhead ? " (deadhead)" : "")).join(" › ");
    return [id, journey(rosters.get(id)?.flights) || "Reserve", step("swapped", work || "Stand down"), reason];
  });
  return [
    { title: "Flights", headings: ["Flight", "Route", "Scheduled", "Aircraft", "Action", "Why"], rows: flightRows },
    { title: "Ferries", headings: ["Ferry", "Route", "Leaves", "Aircraft", "Action", "Why"], rows: ferryRows },
    { title: "Maintenance", headings: ["Check", "Airport", "Planned", "Aircraft", "Action", "Why"], rows: checkRows },
    { title: "Crews", headings: ["Crew", "Planned", "New legs", "Why"], rows: crewRows },
    { title: "Passengers", headings: ["Itinerary", "Count", "Booked", "Action", "Why"], rows: passengerRows },
  ];
}

/**
 * @param {Scenario} scenario
 * @param {Alternative} plan
 * @returns {List[]}
 */
function linerLists(scenario, { calls = [], cargo = [] }) {
  const [planned, groups] = [byId(callsOf(scenario)), byId(scenario.cargo)];
  const callRows = calls.flatMap(({ id, status, arrival, departure, knots, reason }) => {
    const call = planned.get(id);
    if (!call) return [];
    const hours = minutesBetween(call.arrival, arrival ?? call.arrival) / 60;
    const todo = [
      ...step("cancelled", status === "omitted" && "✕ Omit"),
      ...step("replanned", knots && `» Sail at ${figure(knots)} kn`),
      ...step(hours > 0 ? "delayed" : "early", arrival && hours && `${signed(hours)} h, arrive ${moment(arrival)}`),
      ...step("unchanged", departure && minutesBetween(call.departure, departure) && `Leave ${moment(departure)}`),
    ];
    return [[call.vessel, call.portName, id, moment(call.arrival), todo, reason]];
  });
  const cargoRows = cargo.map(({ id, status = "", reason, next_sailing: next }) => {
    const fate = step(status === "late" ? "delayed" : "cancelled", words(status));
    const advice = next && `${next.vessels.join(" › ")}, arriving ${moment(next.arrival)}`;
    return [id, counted(groups.get(id)?.containers ?? 0, "container"), fate, advice, reason];
  });
  return [
    { title: "Calls", headings: ["Vessel", "Port", "Call", "Planned", "Action", "Why"], rows: callRows },
    { title: "Cargo", headings: ["Cargo", "Size", "Outcome", "Next sailing", "Why"], rows: cargoRows },
  ];
}

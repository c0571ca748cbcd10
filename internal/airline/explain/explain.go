// Package explain puts a solution into a controller's words: a reason for each
// change, a summary and KPIs.
//
// Reasons come from the solution alone, whoever made it. Each leg is held
// against the rest of the plan as it stands: what keeps it from leaving
// sooner, from keeping its aircraft, or from flying at all.
package explain

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/report"
)

// explainer holds a solution with the indices that reasons are read from.
type explainer struct {
	*airline.Day
	s       *airline.Solution
	routes  [][]airline.FlightIx
	traffic *airline.Traffic
	// journeys holds everybody who travels or is unserved, as booked or not.
	journeys []airline.Journey
	// riders lists the journeys on each leg, and aboard the crews.
	riders [][]rider
	aboard [][]crewSeat
	// causes holds those of the cancellations so far. FixedTraffic, once needed, counts only what no plan changes.
	causes       map[airline.FlightIx]cause
	fixedTraffic *airline.Traffic
}

// rider is a journey at one of its legs.
type rider struct {
	journey journeyIx
	leg     int32
}

// journeyIx indexes explainer.journeys.
type journeyIx int32

// crewSeat is a crew at one of the legs of its work.
type crewSeat struct {
	crew airline.CrewIx
	leg  int
}

// Solution describes a solution, legal or not, and the evaluator's verdict on it.
// The report lacks the saving, which needs a baseline.
func Solution(day *airline.Day, s *airline.Solution, v airline.Verdict) (report.Report, *airline.Plan) {
	e := newExplainer(day, s)
	plan := day.Changes(s)
	for n := range plan.Flights {
		e.flight(&plan.Flights[n])
	}
	e.ferries(plan.Ferries)
	e.maintenance(plan.Maintenance)
	for n, j := range day.ListedJourneys(s) {
		plan.Passengers[n].Reason = e.journey(j)
	}
	e.crews(plan.Crews)

	t := e.tally(&v)
	return report.Report{
		Summary: t.summary(), Actions: v.Actions, Cost: v.Cost.Report(), KPIs: t.kpis(),
		Violations: e.violations(&v, plan), BrokenRules: v.Broken, News: day.News(s, plan),
	}, plan
}

func newExplainer(day *airline.Day, s *airline.Solution) *explainer {
	e := &explainer{Day: day, s: s, routes: day.Routes(s), traffic: day.NewTraffic(s), aboard: make([][]crewSeat, len(s.Legs))}
	e.causes = map[airline.FlightIx]cause{}
	e.indexJourneys()
	for c := range airline.CrewIx(len(day.Crews())) {
		for k, work := range day.WorkOf(s, c) {
			e.aboard[work.Leg] = append(e.aboard[work.Leg], crewSeat{c, k})
		}
	}
	return e
}

func (e *explainer) indexJourneys() {
	e.journeys, e.riders = e.AllJourneys(e.s), make([][]rider, len(e.s.Legs))
	for n, j := range e.journeys {
		for k, i := range j.Legs {
			e.riders[i] = append(e.riders[i], rider{journeyIx(n), int32(k)})
		}
	}
}

// around returns where an aircraft stands when a leg leaves or would leave, and its legs from then on, without that one.
func (e *explainer) around(a airline.AircraftIx, i airline.FlightIx, leg airline.Leg) (airline.Stay, []airline.FlightIx) {
	route := e.routes[a]
	n := slices.Index(route, i)
	after := n + 1
	if n < 0 {
		n, _ = slices.BinarySearchFunc(route, leg, func(other airline.FlightIx, leg airline.Leg) int {
			return cmp.Compare(e.s.Legs[other].Departure, leg.Departure)
		})
		after = n
	}
	if n == 0 {
		return e.Aircraft[a].Start, route[after:]
	}
	return e.s.Legs[route[n-1]].Stay(route[n-1]), route[after:]
}

// nextLeg returns what an aircraft flies after a leg, or in its place: one in the window, its first later flight, or None.
func (e *explainer) nextLeg(i airline.FlightIx, leg airline.Leg) airline.FlightIx {
	if _, rest := e.around(leg.Aircraft, i, leg); len(rest) > 0 {
		return rest[0]
	}
	return e.Aircraft[leg.Aircraft].Next
}

func (e *explainer) passengersOn(i airline.FlightIx) (passengers int) {
	for _, r := range e.riders[i] {
		passengers += e.journeys[r.journey].Count
	}
	return passengers
}

package airline

import (
	"slices"

	"leeway/internal/clock"
	"leeway/internal/problem"
)

const ferryCrewsPointer = "/airline/rules/ferry_crews"

// RosterWarnings records what is untidy about the rosters as planned, with pointers from /airline.
func (d *Day) RosterWarnings(list *problem.List) {
	for c := range CrewIx(len(d.Crews())) {
		d.rosterWarnings(list, c)
		d.limitWarnings(list, c)
	}
	d.ferryCrewWarnings(list)
	d.zoneWarnings(list)
}

func (d *Day) rosterWarnings(list *problem.List, c CrewIx) {
	crew := &d.Crews()[c]
	if crew.Reserve() {
		return
	}
	state := crewAt(d.Flights[crew.Roster[0]].Origin)
	if id := d.Scenario.Crews[c].Airport; id != "" && crew.Start.After == None {
		state.Airport = d.AirportByID[id]
	}
	for n, i := range crew.Roster {
		if d.Flights[i].Onward != None {
			return // the roster is no longer as planned
		}
		f, pointer := &d.Flights[i], problem.Pointer("/airline", "crews", int(c), "flights", n)
		d.warnOfRosteredFlight(list, pointer, c, f, &state)
		scheduled := Leg{Origin: f.Origin, Destination: f.Destination, Departure: f.Departure, Arrival: f.Arrival}
		state = d.CrewAfter(crew, state, CrewWork{Leg: i}, scheduled)
		dutyEnds := n+1 == len(crew.Roster) || d.Flights[crew.Roster[n+1]].Departure >= state.Rested
		if duty := state.Duty; dutyEnds && f.Arrival > duty.Due(0) {
			list.Warnf(pointer, "the duty of %s that ends with %s is planned at %d minutes, over its limit of %d; %s",
				crew.ID, f.ID, f.Arrival-duty.Report, duty.Due(0)-duty.Report, asPlannedOrNot(f.Arrival <= duty.End))
		}
		if left := state.Duty.flightTimeLeft; dutyEnds && left < 0 {
			list.Warnf(pointer, "the duty of %s that ends with %s is planned with %d minutes more flight time than its limit; %s",
				crew.ID, f.ID, -left, asPlannedOrNot(crew.limits.flightTime == Unlimited))
		}
	}
}

func asPlannedOrNot(legal bool) string {
	if legal {
		return "it may be flown, but no longer than planned"
	}
	return "that limit holds even so"
}

// limitWarnings names what a crew is given that has no effect, or that its departed flights contradict.
func (d *Day) limitWarnings(list *problem.List, c CrewIx) {
	crew, source := &d.Crews()[c], &d.Scenario.Crews[c]
	at := func(field string) string { return problem.Pointer("/airline", "crews", int(c), field) }
	if source.MaxEarlyMinutes != nil && crew.Reserve() {
		list.Warnf(at("max_early_minutes"), "%s is a reserve, with no rostered duty to begin early; say when it is available", crew.ID)
	}
	if crew.limits.homeBase == None {
		list.Warnf(at("home_airport"), "no flight touches %s, so %s always rests away from its base", source.HomeAirport, crew.ID)
	}
	for _, i := range slices.Backward(crew.Roster) {
		if leg, report := d.PlannedLeg(i), crew.limits.reportedAt; d.Flights[i].State == Departed && leg.Departure < report {
			if report < leg.Arrival+clock.Minute(d.Rules.MinRestMinutes) {
				list.Warnf(at("reported_at"), "%s reports with no rest after %s; its duty counts from the report, without that flight",
					crew.ID, d.Flights[i].ID)
			}
			return
		}
	}
}

// ferryCrewWarnings is silent on a day without crews, where ferries go without, like the flights.
func (d *Day) ferryCrewWarnings(list *problem.List) {
	flightDeck := func(crew DayCrew) bool { return d.Roles()[crew.Role] == DefaultRole }
	if d.Rules.FerryCrews && d.Rules.Ferries && len(d.Crews()) > 0 && !slices.ContainsFunc(d.Crews(), flightDeck) {
		list.Warnf(ferryCrewsPointer, "no crew has the role %s, so no ferry can be given one", DefaultRole)
	}
}

// PlanWarnings returns what a user should know of a solution's crews.
func (d *Day) PlanWarnings(s *Solution) []problem.Note {
	if len(d.Crews()) == 0 || d.Rules.FerryCrews || !slices.ContainsFunc(d.Ferries(s), d.Decides) {
		return nil
	}
	return []problem.Note{{
		Pointer: ferryCrewsPointer,
		Detail:  "a plan has a ferry that none of the scenario's crews operates; find it a crew, or set rules.ferry_crews to have one planned",
	}}
}

// zoneWarnings names each airport at which a duty could begin and the duty table cannot be read in local time.
func (d *Day) zoneWarnings(list *problem.List) {
	for at, zone := range d.crews.zones.at {
		if zone != nil {
			continue
		}
		first := slices.IndexFunc(d.Flights, func(f DayFlight) bool { return f.Origin == AirportIx(at) })
		if first < 0 {
			continue
		}
		pointer := "/airline" + d.FlightPointer(FlightIx(first), "origin")
		if d.Airports[at].Listed != nil {
			pointer = problem.Pointer("/airline", "airports", at)
		}
		list.Warnf(pointer, "no time zone is known for %s, so the crews' limits are read in UTC there; give it a time_zone under airports",
			d.Airports[at].ID)
	}
}

// warnOfRosteredFlight says why a crew in some state could not operate the next flight of its roster.
func (d *Day) warnOfRosteredFlight(list *problem.List, pointer string, c CrewIx, f *DayFlight, state *CrewState) {
	crew := &d.Crews()[c]
	switch {
	case f.Origin != state.Airport:
		list.Warnf(pointer, "the roster of %s does not join up: %s leaves from %s, but the crew is at %s",
			crew.ID, f.ID, f.Source.Origin, d.Airports[state.Airport].ID)
	case f.Departure < state.Since:
		list.Warnf(pointer, "the roster of %s does not join up: %s leaves before %s lands", crew.ID, f.ID, d.Flights[state.After].ID)
	}
	if fleet := d.FleetOf(f.Aircraft); !crew.Flies(fleet) {
		list.Warnf(pointer, "%s is planned on %s, but its families or ratings do not include the fleet %s", crew.ID, f.ID, fleet.ID)
	}
	available := d.Scenario.Crews[c].Available
	if available != nil && f.State == Open && (f.Departure < available.Start || f.Arrival > available.End) {
		list.Warnf(pointer, "%s is planned on %s, but is only available from %s to %s", crew.ID, f.ID, available.Start, available.End)
	}
}

package airline

import (
	"math"
	"slices"

	"leeway/internal/clock"
)

// CO2PerFuelKg is the mass of carbon dioxide from burning a kilogram of jet fuel.
const CO2PerFuelKg = 3.16

// Changes returns a solution's change lists, without new reasons. They are complete, so they repeat what it keeps of the
// announced plan. Flights stand in order of earliest departure, and the other lists in that of Ferries, ListedJourneys and ListedCrews.
func (d *Day) Changes(s *Solution) *Plan {
	p := &Plan{
		Flights: d.pastFlightChanges(), Ferries: []Ferry{}, Maintenance: d.maintenanceChanges(s), Passengers: []PassengerChange{},
		Crews: d.crewChanges(s),
	}
	for _, i := range d.Open {
		if leg := s.Legs[i]; d.listsFlight(i, leg) {
			p.Flights = append(p.Flights, d.flightChange(i, leg))
		}
	}
	for _, i := range d.Ferries(s) {
		p.Ferries = append(p.Ferries, d.ferryChange(s, i))
	}
	for _, j := range d.ListedJourneys(s) {
		p.Passengers = append(p.Passengers, d.passengerChange(s, j))
	}
	return p
}

func (d *Day) maintenanceChanges(s *Solution) []MaintenanceChange {
	changes := append([]MaintenanceChange{}, d.pastChecks...)
	for c, state := range s.Checks {
		if check := &d.Checks[c]; state.Skipped {
			changes = append(changes, MaintenanceChange{ID: check.ID, Status: StatusSkipped})
		} else if state != (CheckState{}) {
			change := MaintenanceChange{ID: check.ID, Status: StatusMoved, Start: new(check.Start + state.Late)}
			if state.Site > 0 {
				change.Airport = d.Airports[check.Sites[state.Site]].ID
			}
			changes = append(changes, change)
		}
	}
	return changes
}

func (d *Day) crewChanges(s *Solution) []CrewChange {
	listed, relieved := d.ListedCrews(s), reliefs{}
	legsOf := func(c CrewIx) []CrewWork { return slices.Concat(d.Crews()[c].Listed, d.WorkOf(s, c)) }
	for _, c := range listed {
		relieved.add(&d.Crews()[c], legsOf(c))
	}
	changes := make([]CrewChange, len(listed))
	for n, c := range listed {
		changes[n] = CrewChange{ID: d.Crews()[c].ID, Legs: []CrewLeg{}, Uncovered: d.leftUncovered(s, c, relieved)}
		for _, work := range legsOf(c) {
			changes[n].Legs = append(changes[n].Legs, CrewLeg{Flight: d.LegID(s, work.Leg), Deadhead: work.Deadhead})
		}
	}
	return changes
}

// leftUncovered returns the ids of the open and departed flights of a crew's roster that go without it or a relief.
func (d *Day) leftUncovered(s *Solution, c CrewIx, relieved reliefs) []string {
	crew := &d.Crews()[c]
	operated := slices.Concat(crew.Past, d.WorkOf(s, c))
	var ids []string
	for _, i := range crew.Roster {
		flies := d.Flights[i].State != Later && !s.Legs[i].Cancelled
		if flies && !slices.Contains(operated, CrewWork{Leg: i}) && !relieved[relief{i, crew.Role}] {
			ids = append(ids, d.Flights[i].ID)
		}
	}
	return ids
}

// listsFlight reports whether a plan has an entry for an open flight. It needs one wherever the next round, with a
// later clock, would otherwise take the flight to have left at another time.
func (d *Day) listsFlight(i FlightIx, leg Leg) bool {
	f := &d.Flights[i]
	return !f.Ferry && (leg != d.PlannedLeg(i) || leg.Departure != f.Due || f.Diverted != None ||
		f.Told != nil && leg.Departure != f.Departure)
}

// pastFlightChanges repeats the announced entries of the flights that are no longer open, brought up to date with the facts.
func (d *Day) pastFlightChanges() []FlightChange {
	changes := []FlightChange{}
	for _, change := range d.announced().Flights {
		switch f := &d.Flights[d.FlightByID[change.ID]]; {
		case f.State == Departed && f.toldCancelled():
			change = FlightChange{ID: f.ID, Reason: "has left, though it was cancelled"}
			fallthrough
		case f.State == Departed:
			leg := f.inForce
			change.Status, change.Aircraft = StatusFlown, d.Aircraft[leg.Aircraft].ID
			change.Departure, change.Arrival = &leg.Departure, &leg.Arrival
			change.setShift(leg.Departure - f.Departure)
		case f.State == Dropped && !f.toldCancelled():
			change = FlightChange{ID: f.ID, Status: StatusCancelled, Reason: "cancelled by a disruption"}
		case !f.StaysCancelled:
			continue
		}
		changes = append(changes, change)
	}
	return changes
}

func (d *Day) ferryChange(s *Solution, i FlightIx) Ferry {
	leg := s.Legs[i]
	if leg.Departed {
		ferry := d.announced().Ferries[int(i)-len(d.Scenario.Flights)]
		if ferry.ID = d.Flights[i].ID; ferry.Actual == nil {
			ferry.Departure, ferry.Arrival = leg.Departure, leg.Arrival
		}
		return ferry
	}
	return Ferry{
		ID: d.LegID(s, i), Aircraft: d.Aircraft[leg.Aircraft].ID, Origin: d.Airports[leg.Origin].ID,
		Destination: d.Airports[leg.Destination].ID, Departure: leg.Departure, Arrival: leg.Arrival,
	}
}

func (d *Day) passengerChange(s *Solution, j Journey) PassengerChange {
	b := &d.Bookings[j.Booking]
	change := PassengerChange{Itinerary: b.ID, Count: j.Count, Cabins: j.Cabins, Unserved: len(j.Legs) == 0}
	for _, i := range j.Legs {
		change.Flights = append(change.Flights, d.LegID(s, i))
	}
	for k := 0; k < b.Flown && change.Unserved; k++ {
		change.Flown = append(change.Flown, d.Flights[b.Flights[k]].ID)
	}
	return change
}

func (d *Day) flightChange(i FlightIx, leg Leg) FlightChange {
	f := &d.Flights[i]
	if leg.Cancelled {
		return FlightChange{ID: f.ID, Status: StatusCancelled}
	}
	change := FlightChange{
		ID: f.ID, Status: StatusFlown, Aircraft: d.Aircraft[leg.Aircraft].ID, Departure: &leg.Departure, Arrival: &leg.Arrival,
	}
	change.setShift(leg.Departure - f.Departure)
	if leg.Slot != None {
		change.Slot = d.Slots[leg.Slot].ID
	}
	if profile := d.ProfileOf(i, leg); profile.Plan != nil {
		change.Plan, change.CostIndex, change.Route = profile.Plan.ID, profile.Plan.CostIndex, profile.Route
		change.MinutesGained = int(f.Block() - profile.Block)
		change.ExtraFuelKg = math.Round(profile.ExtraFuelKg*1e4) / 1e4
		change.ExtraCO2Kg = math.Round(profile.ExtraFuelKg*CO2PerFuelKg*10) / 10
	}
	return change
}

// setShift records how much later than scheduled the flight leaves.
func (c *FlightChange) setShift(late clock.Minute) {
	c.DelayMinutes, c.EarlyMinutes = int(max(0, late)), int(max(0, -late))
}

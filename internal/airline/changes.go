package airline

import (
	"maps"
	"math"
	"slices"
)

// CO2PerFuelKg is the mass of carbon dioxide from burning a kilogram of jet fuel.
const CO2PerFuelKg = 3.16

// Changes returns a solution's change lists, without reasons. Flights stand in
// order of earliest departure, passengers in that of s.Journeys.
func (d *Day) Changes(s *Solution) *Plan {
	p := &Plan{[]FlightChange{}, []Ferry{}, []MaintenanceChange{}, []PassengerChange{}, []CrewChange{}}
	for _, i := range d.Open {
		if leg := s.Legs[i]; leg != d.PlannedLeg(i) {
			p.Flights = append(p.Flights, d.flightChange(i, leg))
		}
	}
	for i := FlightIx(len(d.Flights)); int(i) < len(s.Legs); i++ {
		leg := s.Legs[i]
		p.Ferries = append(p.Ferries, Ferry{
			ID: d.LegID(s, i), Aircraft: d.Aircraft[leg.Aircraft].ID, Origin: d.Airports[leg.Origin].ID,
			Destination: d.Airports[leg.Destination].ID, Departure: leg.Departure, Arrival: leg.Arrival,
		})
	}
	for c, state := range s.Checks {
		if check := &d.Checks[c]; state.Skipped {
			p.Maintenance = append(p.Maintenance, MaintenanceChange{ID: check.ID, Status: StatusSkipped})
		} else if state.Late != 0 {
			p.Maintenance = append(p.Maintenance, MaintenanceChange{ID: check.ID, Status: StatusMoved, Start: new(check.Start + state.Late)})
		}
	}
	for _, j := range s.Journeys {
		change := PassengerChange{Itinerary: d.Bookings[j.Booking].ID, Count: j.Count, Cabins: j.Cabins, Unserved: len(j.Legs) == 0}
		for _, i := range j.Legs {
			change.Flights = append(change.Flights, d.LegID(s, i))
		}
		p.Passengers = append(p.Passengers, change)
	}
	for _, c := range slices.Sorted(maps.Keys(s.Crews)) {
		change := CrewChange{ID: d.Scenario.Crews[c].ID, Legs: []CrewLeg{}}
		for _, work := range s.Crews[c] {
			change.Legs = append(change.Legs, CrewLeg{Flight: d.LegID(s, work.Leg), Deadhead: work.Deadhead})
		}
		p.Crews = append(p.Crews, change)
	}
	return p
}

func (d *Day) flightChange(i FlightIx, leg Leg) FlightChange {
	f := &d.Flights[i]
	if leg.Cancelled {
		return FlightChange{ID: f.ID, Status: StatusCancelled}
	}
	change := FlightChange{
		ID: f.ID, Status: StatusFlown, Aircraft: d.Aircraft[leg.Aircraft].ID, Departure: &leg.Departure, Arrival: &leg.Arrival,
		DelayMinutes: int(leg.Departure - f.Departure),
	}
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

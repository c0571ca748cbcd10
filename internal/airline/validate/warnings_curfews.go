package validate

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func (r *reviewer) reviewCurfewFines() {
	idle := r.kind("/airports", "fines that are never charged")
	for n, airport := range r.Airports {
		for k, c := range airport.Curfews {
			if c.Fine > 0 && c.GraceMinutes == 0 {
				idle.at(n, item("curfews", k)+"/fine", "the curfew has no grace_minutes, so no movement is allowed at this fine")
			}
		}
	}
}

func (r *reviewer) reviewFlightsInCurfews() {
	inbound, planned := barredLandings{list: r.list}, r.kind("/flights", "flights scheduled in a curfew")
	for i := range airline.FlightIx(len(r.day.Flights)) {
		f := &r.day.Flights[i]
		switch landing := r.day.PlannedLeg(i).Arrival; {
		case f.State == airline.Departed && landing >= r.Window.Start && r.inCurfew(f.Destination, airline.Arrivals, landing):
			inbound.add(f.ID, r.day.FlightPointer(i, "arrival"),
				"%s has departed and is due at %s at %s, inside its curfew; the plan takes it to land there, and charges no fine",
				f.ID, r.day.Airports[f.Destination].ID, landing)
		case f.State != airline.Open:
		case r.inCurfew(f.Origin, airline.Departures, f.Departure):
			planned.anywhere(r.day.FlightPointer(i, "departure"), "%s is scheduled to leave %s inside its curfew", f.ID, f.Source.Origin)
		case r.inCurfew(f.Destination, airline.Arrivals, f.Arrival):
			planned.anywhere(r.day.FlightPointer(i, "arrival"), "%s is scheduled to land at %s inside its curfew", f.ID, f.Source.Destination)
		}
	}
	inbound.nameTheRest("inside a curfew")
}

func (r *reviewer) inCurfew(at airline.AirportIx, direction airline.Direction, m clock.Minute) bool {
	return slices.ContainsFunc(r.day.Airports[at].Curfews, func(p airline.CurfewPeriod) bool { return p.Covers(direction) && p.Contains(m) })
}

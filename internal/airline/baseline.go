package airline

import "leeway/internal/clock"

// Baseline returns what happens when nobody optimises: each open flight, in
// order of earliest departure, leaves on its own aircraft at its first legal
// minute or is cancelled. Its passengers have yet to be rebooked.
func (d *Day) Baseline() *Solution {
	s, traffic := d.AsPlanned(), d.NewTraffic(nil)
	stands, routes := make([]Stand, len(d.Aircraft)), make([][]Leg, len(d.Aircraft))
	for a := range stands {
		stands[a] = d.Aircraft[a].Start
	}
	for _, i := range d.Open {
		a := d.Flights[i].Aircraft
		leg, flies := d.firstLegalLeg(i, stands[a], routes[a], traffic)
		if !flies {
			s.Legs[i].Cancelled = true
			continue
		}
		traffic.Add(leg)
		s.Legs[i], stands[a], routes[a] = leg, leg.Stand(i), append(routes[a], leg)
	}
	d.FitChecks(s)
	return s
}

func (d *Day) firstLegalLeg(i FlightIx, stand Stand, route []Leg, traffic *Traffic) (Leg, bool) {
	f, leg := &d.Flights[i], d.PlannedLeg(i)
	tail := &d.Aircraft[f.Aircraft]
	if stand.Airport != f.Origin || d.Unfit(f.Aircraft, i) != "" {
		return leg, false
	}
	from := max(f.Earliest, stand.Since+d.GroundTime(tail.Fleet, stand.After, i))
	for {
		leg, ok := traffic.FirstFit(i, leg, from, f.Latest)
		if !ok {
			return leg, false
		}
		if from = d.releasedFromChecks(tail, route, leg); from == leg.Departure {
			return leg, true
		}
	}
}

// releasedFromChecks returns when a leg may leave, if an aircraft that is in
// place for a check is not to be in the air during it.
func (d *Day) releasedFromChecks(tail *DayAircraft, route []Leg, leg Leg) clock.Minute {
	released := leg.Departure
	for _, c := range tail.Checks {
		check := &d.Checks[c]
		if state := d.FitCheck(c, route); !state.Skipped && leg.Arrival > check.Start+check.MaxDelay {
			released = max(released, check.End+state.Late)
		}
	}
	return released
}

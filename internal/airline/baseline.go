package airline

import "leeway/internal/clock"

// Baseline returns what happens when nobody optimises: each open flight, in
// order of earliest departure, leaves with its own aircraft and crews at its
// first legal minute or is cancelled. Its passengers have yet to be rebooked.
func (d *Day) Baseline() *Solution {
	s, traffic := d.AsPlanned(), d.NewTraffic(nil)
	stands, routes := make([]Stand, len(d.Aircraft)), make([][]Leg, len(d.Aircraft))
	for a := range stands {
		stands[a] = d.Aircraft[a].Start
	}
	crews, work := make([]CrewState, len(d.Crews())), make([][]CrewWork, len(d.Crews()))
	for c := range crews {
		crews[c] = d.Crews()[c].Start
	}
	for _, i := range d.Open {
		a := d.Flights[i].Aircraft
		leg, flies := d.firstLegalLeg(i, stands[a], routes[a], crews, traffic)
		if !flies {
			s.Legs[i].Cancelled = true
			continue
		}
		traffic.Add(leg)
		s.Legs[i], stands[a], routes[a] = leg, leg.Stand(i), append(routes[a], leg)
		for _, c := range d.CrewsOf(i) {
			crews[c], work[c] = d.CrewAfter(&d.Crews()[c], crews[c], CrewWork{Leg: i}, leg), append(work[c], CrewWork{Leg: i})
		}
	}
	for c := range work {
		d.SetWork(s, CrewIx(c), work[c])
	}
	d.FitChecks(s)
	return s
}

// BaselineWithoutCrews returns the schedule that Baseline would make if crews were no concern.
func (d *Day) BaselineWithoutCrews() *Solution {
	bare := *d
	bare.crews = crewIndex{}
	return bare.Baseline()
}

func (d *Day) firstLegalLeg(i FlightIx, stand Stand, route []Leg, crews []CrewState, traffic *Traffic) (Leg, bool) {
	f, leg := &d.Flights[i], d.PlannedLeg(i)
	tail := &d.Aircraft[f.Aircraft]
	if stand.Airport != f.Origin || d.Unfit(f.Aircraft, i) != "" || !d.ownCrewsInPlace(i, crews) {
		return leg, false
	}
	from := max(f.Earliest, stand.Since+d.GroundTime(tail.Fleet, stand.After, i))
	for {
		leg, ok := traffic.FirstFit(i, leg, from, f.Latest)
		if !ok {
			return leg, false
		}
		if from = d.releasedFromChecks(tail, route, leg); from > leg.Departure {
			continue
		}
		if d.ownCrewsTake(i, leg, crews) {
			return leg, true
		}
		from++
	}
}

// ownCrewsInPlace also turns down a roster that lists the flight twice, which no crew can fly.
func (d *Day) ownCrewsInPlace(i FlightIx, crews []CrewState) bool {
	own := d.CrewsOf(i)
	for n, c := range own {
		if crews[c].Airport != d.Flights[i].Origin || n > 0 && own[n-1] == c {
			return false
		}
	}
	return true
}

func (d *Day) ownCrewsTake(i FlightIx, leg Leg, crews []CrewState) bool {
	for _, c := range d.CrewsOf(i) {
		if after, ok := d.CrewTakes(&d.Crews()[c], crews[c], CrewWork{Leg: i}, leg); !ok || after.Duty.Overrun > 0 {
			return false
		}
	}
	return true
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

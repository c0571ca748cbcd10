package airline

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
)

// sortOutFlights says which flights have left, which are open and which come later, and where that leaves each aircraft.
func (d *Day) sortOutFlights() {
	running := d.Scenario.Announced != nil || slices.ContainsFunc(d.Flights, func(f DayFlight) bool { return f.Source.Actual != nil })
	chains := make([][]FlightIx, len(d.Aircraft))
	for i := range FlightIx(len(d.Flights)) {
		switch f := &d.Flights[i]; {
		case f.State == Partner && (f.Source.Actual != nil || f.Due < d.Window.Start):
			d.depart(i, d.PlannedLeg(i))
		case f.State != Open:
		case !f.toldCancelled() || f.Source.Actual != nil || f.Departure >= d.Window.End:
			a := d.aircraftInForce(f)
			chains[a] = append(chains[a], i)
		case f.Due < d.Window.Start:
			f.State, f.StaysCancelled = Dropped, true
		}
	}
	for a := range AircraftIx(len(chains)) {
		d.follow(a, d.inFlyingOrder(a, chains[a]), running)
	}
	for i := range FlightIx(len(d.Flights)) {
		if f := &d.Flights[i]; f.State == Open {
			d.limitDeparture(i)
			d.Open = append(d.Open, i)
		} else {
			f.First, f.Latest = f.Earliest, f.Earliest
		}
	}
	slices.SortStableFunc(d.Open, d.byEarliest)
}

func (d *Day) byEarliest(f, g FlightIx) int {
	return cmp.Compare(d.Flights[f].Earliest, d.Flights[g].Earliest)
}

// inFlyingOrder sorts an aircraft's flights as they were scheduled or announced, so that a new delay runs on. But the
// announced plan may have put others ahead of a flight that it knew to be late: then the order by time fits better.
func (d *Day) inFlyingOrder(a AircraftIx, chain []FlightIx) []FlightIx {
	sorted := func(key func(FlightIx) clock.Minute) []FlightIx {
		return slices.SortedStableFunc(slices.Values(chain), func(f, g FlightIx) int { return cmp.Compare(key(f), key(g)) })
	}
	listed := sorted(d.listedDeparture)
	if d.Scenario.Announced == nil {
		return listed
	}
	timed := sorted(func(i FlightIx) clock.Minute { return d.expectedLeg(i).Departure })
	listedGaps, _ := d.misfits(a, listed)
	if gaps, overlaps := d.misfits(a, timed); gaps < listedGaps || gaps == listedGaps && overlaps == 0 {
		return timed
	}
	return listed
}

func (d *Day) listedDeparture(i FlightIx) clock.Minute {
	f := &d.Flights[i]
	if f.Diverted != None {
		return f.toldDeparture(d.listedDeparture(f.Diverted))
	}
	return f.toldDeparture(f.Departure)
}

func (d *Day) misfits(a AircraftIx, chain []FlightIx) (gaps, overlaps int) {
	stay := d.Aircraft[a].Start
	for _, i := range chain {
		leg := d.expectedLeg(i)
		if leg.Origin != stay.Airport {
			gaps++
		}
		if leg.Departure < stay.Since {
			overlaps++
		}
		stay = leg.Stay(i)
	}
	return gaps, overlaps
}

// expectedLeg returns one of our flights at its actual departure, or else as announced and delayed by the disruptions.
func (d *Day) expectedLeg(i FlightIx) Leg {
	f := &d.Flights[i]
	leg := d.toldLeg(i, max(f.earlyFrom(), f.toldDeparture(f.Due)))
	if told := f.Told; told != nil && told.Departure != nil && told.Arrival != nil {
		leg.Arrival = leg.Departure + *told.Arrival - *told.Departure
	}
	if actual := f.Source.Actual; actual != nil {
		leg = leg.At(actual.Departure)
		leg.Arrival = valueOr(actual.Arrival, leg.Arrival)
	}
	return leg
}

// follower takes an aircraft along its flights, to find where the window's start leaves it.
type follower struct {
	*Day
	aircraft AircraftIx
	tail     *DayAircraft
	// running means that the day has an announced plan or an actual.
	running bool
	stay    Stay
	// firm means that the last landing is known or follows from one that is, so that nothing can have left before it.
	firm bool
}

func (d *Day) follow(a AircraftIx, chain []FlightIx, running bool) {
	tail := &d.Aircraft[a]
	w := follower{Day: d, aircraft: a, tail: tail, running: running, stay: tail.Start}
	for n, i := range chain {
		w.stay = w.sortOut(i, chain[n+1:]).Stay(i)
	}
	slices.SortStableFunc(tail.Past, d.byEarliest)
	if n := len(tail.Past); n > 0 {
		tail.Start = d.PlannedLeg(tail.Past[n-1]).Stay(tail.Past[n-1])
	}
}

// sortOut makes the aircraft's next flight a departed, a later or an open one, and returns how it is expected to operate.
func (w *follower) sortOut(i FlightIx, later []FlightIx) Leg {
	f, leg, ready := &w.Flights[i], w.expectedLeg(i), w.ReadyAt(w.aircraft, w.stay, i)
	reported := f.Source.Actual != nil
	if w.firm = w.firm && leg.Departure < ready; w.firm && !reported {
		leg = leg.At(ready)
	}
	switch {
	case reported || w.couldHaveLeft(i, leg) && w.leavesUnreported(f, later):
		w.depart(i, leg)
		w.tail.Past, w.firm = append(w.tail.Past, i), w.firm || reported
	case f.Departure >= w.Window.End && !f.Ferry:
		w.leaveForLater(i)
	default:
		return w.leaveOpen(i, leg)
	}
	return leg
}

func (w *follower) couldHaveLeft(i FlightIx, leg Leg) bool {
	elsewhere := w.running && w.stay.Airport != leg.Origin && w.ScheduleJoins(i)
	return leg.Departure < w.Window.Start && !w.held(leg) && !elsewhere
}

// held reports whether the aircraft is not free for a leg by the window's start: it is grounded, or has yet to land.
func (w *follower) held(leg Leg) bool {
	now := w.Window.Start
	grounds := func(p clock.Period) bool { return p.Start <= leg.Departure && p.End > now }
	return w.stay.Since > now || slices.ContainsFunc(w.tail.Unavailable, grounds)
}

func (w *follower) leaveForLater(i FlightIx) {
	f := &w.Flights[i]
	f.State = Later
	if w.tail.Next == None || f.Due < w.Flights[w.tail.Next].Due {
		w.tail.Next = i
	}
}

func (w *follower) leaveOpen(i FlightIx, leg Leg) Leg {
	f, now := &w.Flights[i], w.Window.Start
	if w.held(leg) && w.Scenario.Announced == nil && !w.Scenario.Window.Reported {
		f.Due = max(f.Due, now)
	}
	w.tail.route = append(w.tail.route, i)
	return leg.At(max(leg.Departure, now))
}

// leavesUnreported reports whether a flight that is due may be taken to have left. Nobody knows of the rest of a
// diverted flight until a plan has it, so it waits unless its aircraft has been seen to go on.
func (d *Day) leavesUnreported(f *DayFlight, later []FlightIx) bool {
	seen := func(i FlightIx) bool { return d.Flights[i].Source.Actual != nil }
	return !d.Scenario.Window.Reported && (f.Diverted == None || f.Told != nil || slices.ContainsFunc(later, seen))
}

// ScheduleJoins reports whether the schedule, less what the disruptions cancel, brings a flight's aircraft to its origin.
func (d *Day) ScheduleJoins(i FlightIx) bool {
	f := &d.Flights[i]
	before := f.Previous
	for before != None && d.Flights[before].State == Dropped && !d.Flights[before].StaysCancelled {
		before = d.Flights[before].Previous
	}
	if before == None {
		return f.Ferry || d.Aircraft[f.Aircraft].home == f.Origin
	}
	return d.Flights[before].Destination == f.Origin
}

// depart fixes a flight as it has left.
func (d *Day) depart(i FlightIx, leg Leg) {
	f := &d.Flights[i]
	if actual := f.Source.Actual; f.State != Partner {
		f.State = Departed
	} else if actual != nil {
		leg = leg.At(actual.Departure)
		leg.Arrival = valueOr(actual.Arrival, leg.Arrival)
	}
	leg.Departed = true
	f.inForce, f.Earliest, f.block = leg, leg.Departure, leg.Block()
}

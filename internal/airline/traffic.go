package airline

import "leeway/internal/clock"

// Traffic counts the airport capacity and the slots that open flights and ferries take.
type Traffic struct {
	day *Day
	// Movements is indexed by HourIx, and Holders by SlotIx.
	Movements, Holders []int
}

// NewTraffic returns the traffic of a solution, or none at all if s is nil.
func (d *Day) NewTraffic(s *Solution) *Traffic {
	t := &Traffic{day: d, Movements: make([]int, len(d.Hours)), Holders: make([]int, len(d.Slots))}
	if s != nil {
		for i, leg := range s.Legs {
			if d.Decides(FlightIx(i)) && !leg.Cancelled {
				t.Add(leg)
			}
		}
	}
	return t
}

// Add counts a leg.
func (t *Traffic) Add(leg Leg) { t.count(leg, 1) }

// Remove takes back a leg that was added.
func (t *Traffic) Remove(leg Leg) { t.count(leg, -1) }

func (t *Traffic) count(leg Leg, n int) {
	for h := range t.day.HoursUsed(leg) {
		t.Movements[h] += n
	}
	if leg.Slot != None {
		t.Holders[leg.Slot] += n
	}
}

// FullHour returns a capacity hour that has no room for the leg, or None.
func (t *Traffic) FullHour(leg Leg) HourIx {
	for h := range t.day.HoursUsed(leg) {
		if t.Movements[h] >= t.day.Hours[h].Room {
			return h
		}
	}
	return None
}

// Place moves a leg, which is not counted yet, to a departure and gives it a
// free slot if it needs one. It reports whether airports, airspace and the
// aircraft's availability allow that. Turns and maintenance are the caller's to mind.
func (t *Traffic) Place(flight FlightIx, leg Leg, departure clock.Minute) (Leg, bool) {
	d := t.day
	leg.Departure, leg.Arrival, leg.Slot = departure, departure+leg.Block(), None
	if !d.Aircraft[leg.Aircraft].Available(leg.Departure, leg.Arrival) || t.FullHour(leg) != None {
		return leg, false
	}
	if !d.Regulated() || !d.isFlight(flight) {
		return leg, true
	}
	r := d.RegulationOf(flight, d.ProfileOf(flight, leg), departure)
	for _, slot := range r.Slots {
		if t.Holders[slot] == 0 {
			leg.Slot = slot
			break
		}
	}
	return leg, departure >= r.NotBefore && (r.Program == nil || leg.Slot != None)
}

// FirstFit places a leg at the first minute from from to to, both included, that Place allows.
func (t *Traffic) FirstFit(flight FlightIx, leg Leg, from, to clock.Minute) (Leg, bool) {
	for departure := from; departure <= to; departure++ {
		if placed, ok := t.Place(flight, leg, departure); ok {
			return placed, true
		}
	}
	return leg, false
}

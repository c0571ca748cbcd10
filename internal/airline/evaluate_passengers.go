package airline

import (
	"fmt"
	"slices"
)

func (e *evaluation) passengers() {
	load := make([][CabinCount]int, len(e.s.Legs))
	carry := func(j Journey) {
		if fault := e.JourneyFault(e.s, j); fault != "" {
			id := e.Bookings[j.Booking].ID
			e.breaks(id, "%d passengers of %s %s", j.Count, id, fault)
			return
		}
		e.Cost.Passengers += float64(j.Count) * e.JourneyCost(e.s, j)
		for k, leg := range j.Legs {
			load[leg][j.Cabins[k]] += j.Count
		}
	}
	moved := make([]int, len(e.Bookings))
	for _, j := range e.s.Journeys {
		if b := &e.Bookings[j.Booking]; b.Together && j.Count > 0 && !e.keepsTogether(b, j) {
			e.breaks(b.ID, "%s must be kept together, and %d of its %d passengers go another way than the rest", b.ID, j.Count, b.Passengers)
		}
		moved[j.Booking] += j.Count
		carry(j)
	}
	for n := range e.Bookings {
		switch b := &e.Bookings[n]; {
		case moved[n] > b.Passengers:
			e.breaks(b.ID, "%s has %d passengers, and the plan moves %d", b.ID, b.Passengers, moved[n])
		case moved[n] < b.Passengers:
			carry(Journey{BookingIx(n), b.Passengers - moved[n], b.Flights, b.Cabins})
		}
	}
	e.seats(load)
}

// seats holds the passengers on each leg, by cabin, against the seats there.
func (e *evaluation) seats(load [][CabinCount]int) {
	for n, cabins := range load {
		for cabin, aboard := range cabins {
			if i := FlightIx(n); aboard > 0 && !e.s.Legs[i].Departed && aboard > e.SeatsOn(e.s, i, Cabin(cabin)) {
				e.breaks(e.id(i), "%s has %d passengers for %d %s seats", e.id(i), aboard, e.SeatsOn(e.s, i, Cabin(cabin)), Cabin(cabin))
			}
		}
	}
}

// keepsTogether reports whether a journey is that of all of a booking's passengers, in however many entries.
func (e *evaluation) keepsTogether(b *Booking, j Journey) bool {
	if j.Count == b.Passengers || b.Is(j) {
		return true
	}
	count := 0
	for _, other := range e.s.Journeys {
		if other.Booking == j.Booking && (Seating{j.Legs, j.Cabins}).Is(other) {
			count += other.Count
		}
	}
	return count >= b.Passengers
}

// JourneyFault says, seats aside, why passengers cannot make a journey, or returns "" if they can.
func (d *Day) JourneyFault(s *Solution, j Journey) string {
	if len(j.Legs) == 0 {
		return ""
	}
	b := &d.Bookings[j.Booking]
	for k, i := range j.Legs {
		switch {
		case s.Legs[i].Cancelled:
			return fmt.Sprintf("are on %s, which is cancelled", d.LegID(s, i))
		case d.Positions(i) && !s.Legs[i].Departed && !d.Rules.FerryPassengers:
			return fmt.Sprintf("are on the ferry %s, which may not carry passengers", d.LegID(s, i))
		case k > 0 && !d.Connects(s, b, j.Legs[k-1], i):
			return fmt.Sprintf("cannot connect from %s to %s", d.LegID(s, j.Legs[k-1]), d.LegID(s, i))
		}
	}
	first, last := &s.Legs[j.Legs[0]], &s.Legs[j.Legs[len(j.Legs)-1]]
	switch {
	case first.Origin != b.Origin || last.Destination != b.Destination:
		return fmt.Sprintf("must travel from %s to %s", d.Airports[b.Origin].ID, d.Airports[b.Destination].ID)
	case last.Arrival-b.Due > b.MaxDelay:
		return fmt.Sprintf("arrive %d minutes late, and may be at most %d", last.Arrival-b.Due, b.MaxDelay)
	case b.Is(j) && (b.Flown == len(b.Flights) || !s.Legs[b.Flights[b.Flown]].Departed):
		return ""
	}
	return d.newJourneyFault(s, b, j)
}

func (d *Day) newJourneyFault(s *Solution, b *Booking, j Journey) string {
	flown, ready := b.Flown, b.Ready
	switch {
	case flown == len(b.Flights):
		return "have already boarded their last flight"
	case len(j.Legs) <= flown || !slices.Equal(j.Legs[:flown], b.Flights[:flown]) || !slices.Equal(j.Cabins[:flown], b.Cabins[:flown]):
		return "must keep the flights that they have flown, and go on from there"
	case s.Legs[j.Legs[flown]].Departed:
		return fmt.Sprintf("are not on %s, which has left", d.LegID(s, j.Legs[flown]))
	case !b.MayStartOn(j.Legs[flown], s.Legs[j.Legs[flown]].Departure):
		return fmt.Sprintf("cannot leave before %s", ready)
	case b.Stopover != None && !slices.ContainsFunc(j.Legs, func(i FlightIx) bool { return s.Legs[i].Destination == b.Stopover }):
		return fmt.Sprintf("are on a round trip and must call at %s", d.Airports[b.Stopover].ID)
	}
	return ""
}

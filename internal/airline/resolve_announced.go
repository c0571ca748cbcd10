package airline

import (
	"cmp"
	"slices"
)

// repeatsPast reports whether a plan's entry for a flight that has left says what has happened, or what was announced.
func (r *resolver) repeatsPast(f *DayFlight, change FlightChange) bool {
	left := f.inForce
	aircraftFits := slices.Contains([]string{"", f.Told.Aircraft, r.Aircraft[left.Aircraft].ID}, change.Aircraft)
	departure := valueOr(change.Departure, left.Departure)
	return change.Status != StatusCancelled && aircraftFits && (departure == left.Departure || departure == f.toldDeparture(Never))
}

// announcedFerry reports whether a plan's ferry is an announced one, and if so takes it in. One without an id is known by its flight.
func (r *resolver) announcedFerry(ferry Ferry, leg Leg, pointer string) bool {
	for i := FlightIx(len(r.Scenario.Flights)); r.isFlight(i); i++ {
		f := &r.Flights[i]
		same := ferry.ID == "" && leg.Aircraft == f.Aircraft && leg.Origin == f.Origin && leg.Departure == f.Departure
		switch {
		case !f.Ferry || ferry.ID != f.ID && !same:
		case f.State == Departed:
			if !r.repeatsPast(f, FlightChange{Aircraft: ferry.Aircraft, Departure: &ferry.Departure}) {
				r.Errorf(pointer, "%s has left and cannot change", f.ID)
			}
			return true
		case leg.Origin == f.Origin && leg.Destination == f.Destination && r.once("ferry", f.ID, pointer):
			r.s.Legs[i] = leg
			return true
		}
	}
	return false
}

// sharing hands a plan's journeys out to bookings. Left is, by booking, how many passengers have none yet.
type sharing struct {
	*resolver
	left []int
}

// shareAmongParties gives each of a plan's journeys, which so far are of their itinerary's own booking, to the
// announced parties that it suits. Those of the parties whom the plan does not list go back to their ticket.
func (r *resolver) shareAmongParties(changes []PassengerChange) {
	listed, share := r.s.Journeys, sharing{r, make([]int, len(r.Bookings))}
	for n := range r.Bookings {
		share.left[n] = r.Bookings[n].Passengers
	}
	r.s.Journeys = nil
	for _, onlyAsTold := range []bool{true, false} {
		for k := range listed {
			share.giveToSuited(&listed[k], changes[k].Flown, onlyAsTold)
		}
	}
	for k := range listed {
		share.giveToAnyone(&listed[k])
	}
	for n := BookingIx(len(r.Scenario.Itineraries)); int(n) < len(r.Bookings); n++ {
		ticket := r.Bookings[n].Ticket
		share.give(n, &Journey{Legs: ticket.Flights, Cabins: ticket.Cabins}, share.left[n])
	}
}

func (r sharing) giveToSuited(j *Journey, flown []string, onlyAsTold bool) {
	for _, n := range r.furthestFirst(j.Booking) {
		b := &r.Bookings[n]
		if asTold := b.Told != nil && b.InForce(*j); r.goesOnFromPast(b, *j, flown) && (asTold || !onlyAsTold) {
			r.give(n, j, min(r.left[n], j.Count))
		}
	}
}

// giveToAnyone is for what suits nobody, as the evaluator will say unless the passengers are unserved.
func (r sharing) giveToAnyone(j *Journey) {
	for _, n := range r.parties[j.Booking] {
		r.give(n, j, min(r.left[n], j.Count))
	}
	r.give(j.Booking, j, j.Count)
}

// give moves some of a journey's count to a booking.
func (r sharing) give(n BookingIx, j *Journey, count int) {
	r.left[n], j.Count = r.left[n]-count, j.Count-count
	if b := &r.Bookings[n]; count > 0 && (b.Told == nil || !b.Is(*j)) {
		r.s.Journeys = append(r.s.Journeys, Journey{n, count, j.Legs, j.Cabins})
	}
}

// furthestFirst returns an itinerary's parties and then its own booking, but those first who have flown most.
func (r *resolver) furthestFirst(own BookingIx) []BookingIx {
	all := append(slices.Clone(r.parties[own]), own)
	slices.SortStableFunc(all, func(a, b BookingIx) int { return cmp.Compare(r.Bookings[b].Flown, r.Bookings[a].Flown) })
	return all
}

// goesOnFromPast reports whether a journey begins with just what a booking has flown. Unserved passengers have that in a list of ids.
func (r *resolver) goesOnFromPast(b *Booking, j Journey, flown []string) bool {
	past := b.Flights[:b.Flown]
	if len(j.Legs) == 0 {
		return slices.EqualFunc(past, flown, func(i FlightIx, id string) bool { return r.Flights[i].ID == id })
	}
	return len(j.Legs) >= b.Flown && slices.Equal(j.Legs[:b.Flown], past) && slices.Equal(j.Cabins[:b.Flown], b.Cabins[:b.Flown]) &&
		(len(j.Legs) == b.Flown || !r.s.Legs[j.Legs[b.Flown]].Departed)
}

package explain

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
)

// journey says why passengers leave their booking, and how they fare.
func (e *explainer) journey(j airline.Journey) string {
	b := &e.Bookings[j.Booking]
	if b.Told != nil && b.InForce(j) {
		return asAnnounced(b.Told.Reason)
	}
	why := cmp.Or(e.breakIn(b), e.seatShortage(b, j))
	if len(j.Legs) == 0 {
		return join("; ", cmp.Or(why, e.lateAsBooked(b), e.displacement(b, j)), "left unserved")
	}
	if b.Ticket.Is(j) {
		return join("; ", why, "stay as booked")
	}
	arrival := e.s.Legs[j.Legs[len(j.Legs)-1]].Arrival
	if booked := e.s.Legs[b.Flights[len(b.Flights)-1]].Arrival; why == "" && arrival < booked && booked > b.Due {
		// A small gain of their own is seldom why they move where others need their seats.
		why = cmp.Or(only(e.seatsAreTaken(b, j), e.displacement(b, j)), fmt.Sprintf("as booked they would arrive %d min late", booked-b.Due))
	}
	timing := "arriving on time"
	if arrival > b.Due {
		timing = fmt.Sprintf("arriving %d min late", arrival-b.Due)
	}
	return join("; ", cmp.Or(why, e.displacement(b, j)), join(", ", e.newWay(b, j), timing, e.downgrades(b, j)))
}

// newWay says how a journey's legs differ from those booked.
func (e *explainer) newWay(b *airline.Booking, j airline.Journey) string {
	fresh := slices.DeleteFunc(slices.Clone(j.Legs), func(i airline.FlightIx) bool { return slices.Contains(b.Flights, i) })
	switch {
	case len(fresh) > 0:
		return "rebooked on " + list(e.ids(fresh))
	case len(j.Legs) == len(b.Flights):
		return "moved to another cabin"
	}
	return "fly only " + list(e.ids(j.Legs))
}

// downgrades names the legs of a journey that are in a lower cabin than was booked, or returns "".
func (e *explainer) downgrades(b *airline.Booking, j airline.Journey) string {
	var lower []string
	for k, i := range j.Legs {
		if b.Downgraded(i, j.Cabins[k]) {
			lower = append(lower, j.Cabins[k].String()+" on "+e.id(i))
		}
	}
	return only(len(lower) > 0, "downgraded to "+list(lower))
}

// breakIn names the first cancellation or missed connection in a booking, or returns "".
func (e *explainer) breakIn(b *airline.Booking) string {
	for k, i := range b.Flights {
		if e.s.Legs[i].Cancelled {
			return e.id(i) + " is cancelled"
		}
		if k == 0 || e.Connects(e.s, b, b.Flights[k-1], i) {
			continue
		}
		before := b.Flights[k-1]
		in, out := e.s.Legs[before], e.s.Legs[i]
		if in.Destination != out.Origin {
			return fmt.Sprintf("%s lands at %s, and %s leaves from %s", e.id(before), e.airport(in.Destination), e.id(i), e.airport(out.Origin))
		}
		short := in.Arrival + e.ConnectionTime(b, out.Origin, before, i) - out.Departure
		return fmt.Sprintf("miss the connection from %s to %s at %s by %d min", e.id(before), e.id(i), e.airport(out.Origin), short)
	}
	return ""
}

// givesUp reports whether a journey leaves the seat that was booked on the booking's flight k.
func givesUp(b *airline.Booking, k int, j airline.Journey) bool {
	n := slices.Index(j.Legs, b.Flights[k])
	return n < 0 || j.Cabins[n] != b.Cabins[k]
}

// seatShortage names a flight that the journey leaves and whose new aircraft has too few seats, or returns "".
func (e *explainer) seatShortage(b *airline.Booking, j airline.Journey) string {
	for k, i := range b.Flights {
		cabin := b.Cabins[k]
		if seats, booked := e.SeatsOn(e.s, i, cabin), e.Flights[i].Booked[cabin]; seats < booked && givesUp(b, k, j) {
			return fmt.Sprintf("%s flies %s with %s for %d booked", e.tail(e.s.Legs[i].Aircraft), e.id(i),
				count(seats, cabin.String()+" seat"), booked)
		}
	}
	return ""
}

func (e *explainer) lateAsBooked(b *airline.Booking) string {
	if late := e.s.Legs[b.Flights[len(b.Flights)-1]].Arrival - b.Due; late > b.MaxDelay {
		return fmt.Sprintf("they would arrive %d min late, and may be at most %d", late, b.MaxDelay)
	} else if late > 0 && b.LateCost(b.Due+late) > b.UnservedCost {
		return fmt.Sprintf("they would arrive %d min late", late)
	}
	return ""
}

// seatsAreTaken reports whether a journey's passengers would no longer fit a cabin that they give up.
func (e *explainer) seatsAreTaken(b *airline.Booking, j airline.Journey) bool {
	for k, i := range b.Flights {
		wanted := j.Count
		for _, r := range e.riders[i] {
			if other := &e.journeys[r.journey]; other.Cabins[r.leg] == b.Cabins[k] {
				wanted += other.Count
			}
		}
		if givesUp(b, k, j) && wanted > e.SeatsOn(e.s, i, b.Cabins[k]) {
			return true
		}
	}
	return false
}

// displacement names a flight on which rebooked passengers have the seats that the journey gives up.
func (e *explainer) displacement(b *airline.Booking, j airline.Journey) string {
	for k, i := range b.Flights {
		if !givesUp(b, k, j) {
			continue
		}
		// The plan's own journeys come first among the riders.
		for _, r := range e.riders[i] {
			if int(r.journey) >= len(e.s.Journeys) {
				break
			}
			if other := &e.journeys[r.journey]; other.Cabins[r.leg] == b.Cabins[k] && other.Booking != j.Booking {
				theirs := &e.Bookings[other.Booking]
				if !slices.Contains(theirs.Flights, i) || theirs.Cabins[slices.Index(theirs.Flights, i)] != b.Cabins[k] {
					return "make room on " + e.id(i) + " for passengers of " + theirs.ID
				}
			}
		}
	}
	return "their booking could be flown"
}

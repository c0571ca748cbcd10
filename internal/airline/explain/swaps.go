package explain

import (
	"cmp"
	"fmt"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// swap says why a flight is not on its own aircraft.
func (e *explainer) swap(i airline.FlightIx) string {
	own, leg := e.Flights[i].Aircraft, e.s.Legs[i]
	if leg.Aircraft == own {
		return ""
	}
	ours := leg
	ours.Aircraft = own
	if decided := e.decidedAgainstAircraft(i, own); decided != "" {
		return fmt.Sprintf("%s replaces %s: %s", e.tail(leg.Aircraft), e.tail(own), decided)
	}
	stay, _ := e.around(leg.Aircraft, i, leg)
	if inbound := e.Flights[i].Previous; inbound != airline.None && stay.After == inbound {
		if away, _ := e.around(own, i, ours); away.Airport != leg.Origin {
			return fmt.Sprintf("%s replaces %s, as on %s", e.tail(leg.Aircraft), e.tail(own), e.id(inbound))
		}
	}
	return fmt.Sprintf("%s replaces %s: %s", e.tail(leg.Aircraft), e.tail(own), cmp.Or(e.tailCannot(i, ours), e.swapIsFor(i, ours)))
}

// tailCannot says what keeps a flight's own aircraft from flying it as the given leg, or returns "".
func (e *explainer) tailCannot(i airline.FlightIx, leg airline.Leg) string {
	if rule := e.AssignmentOf(i, leg).Ban; rule != nil {
		return rule.Object(e.id(i), i, leg).Fact
	}
	if o, grounded := e.grounding(i, leg); grounded {
		return o.fact
	}
	stay, _ := e.around(leg.Aircraft, i, leg)
	if stay.Airport != leg.Origin {
		return e.tailElsewhere(i, leg, stay)
	}
	if o := e.aircraftReady(stay, i, leg); o.until > leg.Departure {
		return o.fact
	}
	return ""
}

func (e *explainer) tailElsewhere(i airline.FlightIx, leg airline.Leg, stay airline.Stay) string {
	tail, inbound := e.tail(leg.Aircraft), e.Flights[i].Previous
	_, rest := e.around(leg.Aircraft, i, leg)
	switch {
	case e.cancelledInbound(i) != airline.None:
		return fmt.Sprintf("%s does not reach %s, since %s is cancelled", tail, e.airport(leg.Origin), e.id(inbound))
	case len(rest) > 0 && rest[0] == inbound:
		return fmt.Sprintf("%s only lands from %s at %s", tail, e.id(inbound), e.s.Legs[inbound].Arrival.Near(leg.Departure))
	case stay.Since > leg.Departure:
		return fmt.Sprintf("%s is flying %s to %s", tail, e.id(stay.After), e.airport(stay.Airport))
	}
	return fmt.Sprintf("%s is at %s", tail, e.airport(stay.Airport))
}

// swapIsFor says what an aircraft that could fly its own flight does instead.
func (e *explainer) swapIsFor(i airline.FlightIx, ours airline.Leg) string {
	seats, otherSeats := e.Aircraft[ours.Aircraft].Seats.Total(), e.Aircraft[e.s.Legs[i].Aircraft].Seats.Total()
	if aboard := e.passengersOn(i); otherSeats > seats && aboard > max(seats, e.Flights[i].Passengers()) {
		return fmt.Sprintf("%s has %d seats for its %d passengers", e.tail(ours.Aircraft), seats, aboard)
	}
	return e.tailInstead(i, ours)
}

// tailInstead says what an aircraft does next, in place of a leg that it could fly.
func (e *explainer) tailInstead(i airline.FlightIx, leg airline.Leg) string {
	tail, next := &e.Aircraft[leg.Aircraft], e.nextLeg(i, leg)
	if c := e.checkBetween(leg.Aircraft, leg.Departure, next); c != nil {
		return fmt.Sprintf("%s stays at %s for maintenance %s", tail.ID, e.airport(leg.Origin), c.ID)
	}
	if o, grounded := e.groundedBefore(leg, next); grounded {
		return o
	}
	switch {
	case next == airline.None:
		return fmt.Sprintf("%s ends the window at %s", tail.ID, e.airport(leg.Origin))
	case e.Positions(next):
		return fmt.Sprintf("%s is ferried to %s instead", tail.ID, e.airport(e.s.Legs[next].Destination))
	case e.Flights[next].Aircraft != leg.Aircraft:
		return fmt.Sprintf("%s flies %s for %s instead", tail.ID, e.id(next), e.tail(e.Flights[next].Aircraft))
	}
	return fmt.Sprintf("%s is kept for %s at %s", tail.ID, e.id(next), e.s.Legs[next].Departure.Near(leg.Departure))
}

// groundedBefore finds a grounding that begins after a leg and before the aircraft's next one, which may be None.
func (e *explainer) groundedBefore(leg airline.Leg, next airline.FlightIx) (string, bool) {
	tail := &e.Aircraft[leg.Aircraft]
	for _, p := range tail.Unavailable {
		if p.Start >= leg.Departure && p.Start < e.departureOf(next) {
			return fmt.Sprintf("%s is unavailable from %s", tail.ID, p.Start.Near(leg.Departure)), true
		}
	}
	return "", false
}

// departureOf returns when a leg leaves, or the window's end for None.
func (e *explainer) departureOf(i airline.FlightIx) clock.Minute {
	if i == airline.None {
		return e.Window.End
	}
	return e.s.Legs[i].Departure
}

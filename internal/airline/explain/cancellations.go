package explain

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
)

// cancellation says why an open flight is cancelled. Flights go in runs that
// bring the aircraft back to where it was, so the cause may lie further on in the run.
func (e *explainer) cancellation(i airline.FlightIx) string {
	leg := e.PlannedLeg(i)
	if o, grounded := e.grounding(leg); grounded {
		return o.fact
	}
	if stand, rest := e.around(leg.Aircraft, i, leg); len(rest) > 0 && rest[0] == e.Flights[i].Previous && stand.Airport != leg.Origin {
		leg = movedTo(leg, e.s.Legs[rest[0]].Departure+1) // its inbound flight has not even left by then
	}
	if stand, _ := e.around(leg.Aircraft, i, leg); stand.Airport != leg.Origin || e.Unfit(leg.Aircraft, i) != "" {
		return e.tailCannot(i, leg)
	}
	f, crews := &e.Flights[i], obstacle{}
	for _, c := range e.CrewsOf(i) {
		crews.keepLatest(e.crewReadyFor(c, i, leg))
	}
	free := e.soonest(i, leg, crews, f.Latest)
	if free.until > f.Latest {
		return fmt.Sprintf("%s, and it may leave no later than %s", free.fact, when(f.Latest, f.Departure))
	}
	leg = movedTo(leg, free.until)
	if why := cmp.Or(e.crewsCannot(i, leg), e.runCannot(i, leg)); why != "" {
		return why
	}
	if free.until > f.Earliest {
		return fmt.Sprintf("%s, so it would leave %d min late; %s", free.fact, free.until-f.Departure, e.tailInstead(i, e.PlannedLeg(i)))
	}
	return e.tailInstead(i, leg)
}

// runCannot follows an aircraft from a leg along the cancelled flights planned after it,
// and names the first that could not be flown then.
func (e *explainer) runCannot(i airline.FlightIx, leg airline.Leg) string {
	tail, start := &e.Aircraft[leg.Aircraft], leg.Origin
	for _, next := range tail.Rotation[slices.Index(tail.Rotation, i)+1:] {
		f := &e.Flights[next]
		if !e.s.Legs[next].Cancelled || f.Origin != leg.Destination {
			break
		}
		lead := fmt.Sprintf("%s would be stranded at %s", tail.ID, e.airport(f.Origin))
		if f.State == airline.Dropped {
			return fmt.Sprintf("%s, since a disruption cancels %s", lead, f.ID)
		}
		ready := max(f.Earliest, leg.Arrival+e.GroundTime(tail.Fleet, i, next))
		onward := movedTo(e.PlannedLeg(next), ready)
		placed, fits := e.traffic.FirstFit(next, onward, ready, f.Latest)
		if ready > f.Latest {
			return fmt.Sprintf("%s, too late for %s", lead, f.ID)
		} else if !fits {
			o, _ := e.blocker(next, onward)
			return fmt.Sprintf("%s without %s: %s", lead, f.ID, o.fact)
		}
		i, leg = next, placed
		if f.Destination == start {
			break
		}
	}
	return ""
}

package explain

import (
	"fmt"
	"slices"

	"leeway/internal/airline"
)

// findCause looks first for what no plan can change. Flights go in runs that
// bring the aircraft back to where it was, so the cause may lie further on in the run.
func (e *explainer) findCause(i airline.FlightIx) cause {
	f, leg := &e.Flights[i], e.PlannedLeg(i)
	switch {
	case f.State == airline.Open:
	case f.Told != nil && f.Told.Status == airline.StatusCancelled:
		return because("that was announced earlier")
	default:
		return because("a disruption cancels it")
	}
	if told := e.UnchangedLeg(i); !told.Cancelled {
		leg.Aircraft = told.Aircraft
	}
	if decided := e.DecidedAgainst(i, leg, e.s.Legs[i]); decided != "" {
		return because(decided)
	}
	if o, grounded := e.grounding(i, leg); grounded {
		return because(o.fact)
	}
	if why := e.ruledOut(i, leg); why != "" {
		return because(why)
	}
	if stay, rest := e.around(leg.Aircraft, i, leg); len(rest) > 0 && rest[0] == f.Previous && stay.Airport != leg.Origin {
		leg = leg.At(e.s.Legs[rest[0]].Departure + 1) // its inbound flight has not even left by then
	}
	if !e.MayFly(leg.Aircraft, i) {
		return because(e.tailCannot(i, leg))
	}
	if stay, _ := e.around(leg.Aircraft, i, leg); stay.Airport != leg.Origin {
		return cause{e.tailElsewhere(i, leg, stay), e.cancelledInbound(i)}
	}
	return e.causeInPlace(i, leg)
}

// cancelledInbound returns the cancelled flight that was to bring a flight's aircraft, or None.
func (e *explainer) cancelledInbound(i airline.FlightIx) airline.FlightIx {
	if f := &e.Flights[i]; f.Previous != airline.None && e.s.Legs[f.Previous].Cancelled && e.s.Legs[f.Previous].Destination == f.Origin {
		return f.Previous
	}
	return airline.None
}

// causeInPlace is findCause for a flight whose aircraft is at its origin.
func (e *explainer) causeInPlace(i airline.FlightIx, leg airline.Leg) cause {
	f, crews := &e.Flights[i], obstacle{}
	for _, c := range e.CrewsOf(i) {
		crews.keepLatest(e.crewReadyFor(c, i, leg))
	}
	free := e.soonest(i, leg, crews, f.Latest)
	if free.until > f.Latest {
		return because(tooLate(free.fact, f))
	}
	leg = leg.At(free.until)
	for _, c := range e.CrewsOf(i) {
		if why := e.crewCannot(c, i, leg); why != "" {
			return cause{"crew " + e.Crews()[c].ID + " " + why, e.cancelledBefore(c, i, leg)}
		}
	}
	if why := e.runCannot(i, leg); why != "" {
		return because(why)
	}
	if o, dearer := e.charge(i, leg); dearer {
		return because(o.fact)
	}
	if free.until > f.Earliest {
		return because(fmt.Sprintf("%s, so it would leave %d min late; %s",
			free.fact, free.until-f.Departure, e.tailInstead(i, e.PlannedLeg(i))))
	}
	return because(e.tailInstead(i, leg))
}

// runCannot follows an aircraft from a leg along the cancelled flights planned after it,
// and names the first that could not be flown then.
func (e *explainer) runCannot(i airline.FlightIx, leg airline.Leg) string {
	tail, start := &e.Aircraft[leg.Aircraft], leg.Origin
	for _, next := range e.plannedAfter(leg.Aircraft, i) {
		f := &e.Flights[next]
		if !e.s.Legs[next].Cancelled || f.Origin != leg.Destination {
			break
		}
		lead := fmt.Sprintf("%s would be stranded at %s", tail.ID, e.airport(f.Origin))
		if f.State == airline.Dropped {
			return fmt.Sprintf("%s, since a disruption cancels %s", lead, f.ID)
		}
		ready := max(f.Earliest, e.ReadyAt(leg.Aircraft, leg.Stay(i), next))
		onward := e.PlannedLeg(next).At(ready)
		onward.Aircraft = leg.Aircraft
		placed, fits := e.traffic.FirstFit(next, onward, ready, f.Latest)
		if ready > f.Latest {
			return fmt.Sprintf("%s, too late for %s", lead, f.ID)
		} else if !fits {
			o, _ := e.blocker(next, onward)
			return fmt.Sprintf("%s without %s: %s", lead, f.ID, o.fact)
		}
		for _, c := range e.CrewsOf(next) {
			if why := e.crewRuledOut(c, next, placed); why != "" {
				return fmt.Sprintf("%s without %s: crew %s %s", lead, f.ID, e.Crews()[c].ID, why)
			}
		}
		i, leg = next, placed
		if f.Destination == start {
			break
		}
	}
	return ""
}

// plannedAfter returns the flights that follow one on an aircraft: as scheduled, or else in the plan in force.
func (e *explainer) plannedAfter(a airline.AircraftIx, i airline.FlightIx) []airline.FlightIx {
	for _, flights := range [][]airline.FlightIx{e.Aircraft[a].Rotation, e.PlannedRoute(a)} {
		if n := slices.Index(flights, i); n >= 0 {
			return flights[n+1:]
		}
	}
	return nil
}

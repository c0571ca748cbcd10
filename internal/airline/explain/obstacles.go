package explain

import (
	"fmt"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// obstacle keeps a leg on the ground until some minute.
type obstacle struct {
	until clock.Minute
	// wait words it for a leg that is delayed, and fact for one that is cancelled or swapped.
	wait, fact string
	// airspace marks a congested area or a slot program.
	airspace bool
}

func (o *obstacle) keepLatest(other obstacle) {
	if other.until > o.until {
		*o = other
	}
}

// aircraftReady returns when an aircraft that waits on a stand has turned and left the hangar.
// It counts the maintenance that begins by the leg's departure.
func (e *explainer) aircraftReady(stand airline.Stand, i airline.FlightIx, leg airline.Leg) obstacle {
	tail := &e.Aircraft[leg.Aircraft]
	o := obstacle{until: stand.Since + e.GroundTime(tail.Fleet, stand.After, i)}
	if stand.After != airline.None {
		o.wait = "waits for " + tail.ID + " from " + e.id(stand.After)
		o.fact = fmt.Sprintf("%s is not ready until %s, after %s", tail.ID, when(o.until, leg.Departure), e.id(stand.After))
	}
	for _, c := range tail.Checks {
		check, state := &e.Checks[c], e.s.Checks[c]
		if end := check.End + state.Late; !state.Skipped && check.Start+state.Late < leg.Arrival && end > max(o.until, stand.Since) {
			o = obstacle{
				until: end,
				wait:  fmt.Sprintf("waits for %s to leave maintenance %s at %s", tail.ID, check.ID, when(end, leg.Departure)),
				fact:  fmt.Sprintf("%s has maintenance %s until %s", tail.ID, check.ID, when(end, leg.Departure)),
			}
		}
	}
	return o
}

// absence returns the end of the absences that overlap from..to, with those that follow on without a break.
func absence(periods []clock.Period, from, to clock.Minute) (until clock.Minute, absent bool) {
	for longer := true; longer; {
		longer = false
		for _, p := range periods {
			if p.Overlaps(from, to) && (!absent || p.End > until) || absent && p.Contains(until) {
				until, absent, longer = p.End, true, true
			}
		}
	}
	return until, absent
}

func (e *explainer) grounding(leg airline.Leg) (obstacle, bool) {
	until, grounded := absence(e.Aircraft[leg.Aircraft].Unavailable, leg.Departure, leg.Arrival)
	if !grounded {
		return obstacle{}, false
	}
	tail, end := e.tail(leg.Aircraft), when(until, leg.Departure)
	return obstacle{until: until, wait: "waits for " + tail + ", which is unavailable until " + end, fact: tail + " is unavailable until " + end}, true
}

// movedTo returns a leg at another departure time.
func movedTo(leg airline.Leg, departure clock.Minute) airline.Leg {
	leg.Departure, leg.Arrival = departure, departure+leg.Block()
	return leg
}

// blocker says what forbids a leg, which the traffic must not count, to leave at its departure time.
func (e *explainer) blocker(i airline.FlightIx, leg airline.Leg) (obstacle, bool) {
	if _, fits := e.traffic.Place(i, leg, leg.Departure); fits {
		return obstacle{}, false
	}
	if o, grounded := e.grounding(leg); grounded {
		return o, true
	}
	if o, closed := e.closure(leg); closed {
		return o, true
	}
	if h := e.traffic.FullHour(leg); h != airline.None {
		hour := &e.Hours[h]
		full := fmt.Sprintf("%s is full until %s, at %s an hour", e.airport(hour.Airport), when(hour.End, leg.Departure),
			count(hour.Limit, [...]string{"departure", "arrival"}[hour.Direction]))
		return obstacle{wait: "waits for room: " + full, fact: full}, true
	}
	r := e.RegulationOf(i, e.ProfileOf(i, leg), leg.Departure)
	if leg.Departure < r.NotBefore {
		fact := fmt.Sprintf("the congested area %s imposes %d min of delay", r.Congestion.ID, r.NotBefore-e.Flights[i].Earliest)
		if leg.Departure+1 < r.NotBefore {
			return obstacle{wait: "waits until it misses the congestion in " + r.Congestion.ID, fact: fact, airspace: true}, true
		}
		return obstacle{wait: fmt.Sprintf("waits %d min for the congested area %s", r.NotBefore-e.Flights[i].Earliest, r.Congestion.ID), fact: fact, airspace: true}, true
	}
	return obstacle{wait: "waits, as no earlier slot of " + r.Program.ID + " is free", fact: "no slot of " + r.Program.ID + " is free", airspace: true}, true
}

// closure finds an airport that takes none of a leg's kind of movement.
func (e *explainer) closure(leg airline.Leg) (obstacle, bool) {
	for h := range e.HoursUsed(leg) {
		if hour := &e.Hours[h]; hour.Limit == 0 {
			until, _ := absence(e.closures(hour.Airport, hour.Direction), hour.Start, hour.End)
			id, end := e.airport(hour.Airport), when(until, leg.Departure)
			return obstacle{wait: "waits for " + id + " to reopen at " + end, fact: id + " is closed until " + end}, true
		}
	}
	return obstacle{}, false
}

// closures returns the periods in which an airport takes no movement of one kind.
func (e *explainer) closures(at airline.AirportIx, direction airline.Direction) []clock.Period {
	var closed []clock.Period
	none := func(departures, arrivals *int) bool {
		limit := [...]*int{departures, arrivals}[direction]
		return limit != nil && *limit == 0
	}
	if listed := e.Airports[at].Listed; listed != nil {
		for _, entry := range listed.Capacity {
			if none(entry.DeparturesPerHour, entry.ArrivalsPerHour) {
				closed = append(closed, entry.Period)
			}
		}
	}
	for n := range e.Scenario.Disruptions {
		event := &e.Scenario.Disruptions[n]
		if event.Airport == e.airport(at) && (event.Type == airline.AirportClosed || none(event.DeparturesPerHour, event.ArrivalsPerHour)) {
			closed = append(closed, event.Period())
		}
	}
	return closed
}

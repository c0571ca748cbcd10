package ssim

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/problem"
)

const defaultTurnMinutes = 30

// linkFlights joins the legs of each through flight, then each flight to its onward flight. Flights are in order of departure.
func linkFlights(flights []*flight, onward bool, notes *problem.List) {
	type service struct{ number, origin string }
	departures := map[service][]*flight{}
	for _, f := range flights {
		if !f.partner {
			departures[service{f.number, f.origin}] = append(departures[service{f.number, f.origin}], f)
		}
	}
	// following returns the departure of a number within a day of from, at the airport where f lands.
	following := func(f *flight, number string, from clock.Minute) *flight {
		candidates := departures[service{number, f.destination}]
		i, _ := slices.BinarySearchFunc(candidates, from, func(c *flight, at clock.Minute) int { return cmp.Compare(c.leaves, at) })
		if f.partner || i == len(candidates) || candidates[i].leaves >= from+clock.Day {
			return nil
		}
		return candidates[i]
	}
	for _, f := range flights {
		next := following(f, f.number, f.lands)
		if next != nil && next.sequence == f.sequence+1 && next.aircraftType == f.aircraftType && next.previous == nil {
			f.next, next.previous, next.through = next, f, true
		}
	}
	for _, f := range flights {
		if !onward || f.next != nil {
			continue
		}
		switch next := following(f, f.onward, f.lands+clock.Minute(f.layoverDays)*clock.Day); {
		case next == nil: // there is none, or it lies beyond the chosen days
		case next.aircraftType != f.aircraftType:
			notes.Warnf("", "%s: ignored the onward flight %s at %s, which is flown by a %s and not a %s", f.place, f.onward, next.leaves, next.aircraftType, f.aircraftType)
		case next.previous != nil:
			notes.Warnf("", "%s: ignored the onward flight %s at %s, which already follows %s", f.place, f.onward, next.leaves, next.previous.number)
		default:
			f.next, next.previous = next, f
		}
	}
}

// parked is an aircraft at the end of its flights so far.
type parked struct {
	tail  string
	since clock.Minute
}

// assignAircraft gives each chain of linked flights the aircraft that has stood longest at its origin, or else a new one.
// It returns a scenario with the fleets and the aircraft.
func assignAircraft(flights []*flight, turnMinutes *int) *airline.Scenario {
	turn := clock.Minute(*cmp.Or(turnMinutes, new(defaultTurnMinutes)))
	type apron struct{ fleet, airport string }
	scenario, queues, sizes := &airline.Scenario{}, map[apron][]parked{}, map[string]int{}
	fleetOf := fleetNames(flights)
	for _, first := range flights {
		if first.partner || first.previous != nil {
			continue
		}
		fleet, tail := fleetOf(first), ""
		from := apron{fleet, first.origin}
		if queue := queues[from]; len(queue) > 0 && queue[0].since+turn <= first.leaves {
			tail, queues[from] = queue[0].tail, queue[1:]
		} else {
			if sizes[fleet]++; sizes[fleet] == 1 {
				scenario.Fleets = append(scenario.Fleets, airline.Fleet{ID: fleet, TurnMinutes: turnMinutes})
			}
			tail = fmt.Sprintf("%s-%d", fleet, sizes[fleet])
			scenario.Aircraft = append(scenario.Aircraft, airline.Aircraft{ID: tail, Fleet: fleet, Seats: first.seats})
		}
		last := first
		for f := first; f != nil; f = f.next {
			f.tail, last = tail, f
		}
		to := apron{fleet, last.destination}
		i, _ := slices.BinarySearchFunc(queues[to], last.lands+1, func(p parked, at clock.Minute) int { return cmp.Compare(p.since, at) })
		queues[to] = slices.Insert(queues[to], i, parked{tail, last.lands})
	}
	return scenario
}

// fleetNames names a fleet by its type, and by its airline too where there are several, as airlines do not share aircraft.
func fleetNames(flights []*flight) func(*flight) string {
	airlines := map[string]bool{}
	for _, f := range flights {
		if !f.partner {
			airlines[f.airline] = true
		}
	}
	if len(airlines) > 1 {
		return func(f *flight) string { return f.airline + "-" + f.aircraftType }
	}
	return func(f *flight) string { return f.aircraftType }
}

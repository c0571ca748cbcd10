package ssim

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/format/rotation"
	"leeway/internal/problem"
)

// departures holds our own flights by number and origin, in order of departure.
type departures map[[2]string][]*flight

// linkFlights joins the legs of each through flight, then each flight to its onward flight. Flights are in order of departure.
func linkFlights(flights []*flight, onward bool, notes *problem.List) {
	all := departures{}
	for _, f := range flights {
		if key := [2]string{f.number, f.origin}; !f.partner {
			all[key] = append(all[key], f)
		}
	}
	for _, f := range flights {
		if next := all.nextLeg(f); next != nil && next.sequence == f.sequence+1 && next.fleet == f.fleet && next.previous == nil {
			f.next, next.previous, next.through = next, f, true
		}
	}
	for _, f := range flights {
		if onward && f.next == nil {
			all.linkOnward(f, notes)
		}
	}
}

// following returns the departure of a number within a day of from, at the airport where f lands.
func (d departures) following(f *flight, number string, from clock.Minute) *flight {
	candidates := d[[2]string{number, f.destination}]
	i, _ := slices.BinarySearchFunc(candidates, from, func(c *flight, at clock.Minute) int { return cmp.Compare(c.leaves, at) })
	if f.partner || i == len(candidates) || candidates[i].leaves >= from+clock.Day {
		return nil
	}
	return candidates[i]
}

// nextLeg returns the departure under a flight's own number that could continue it, or nil.
func (d departures) nextLeg(f *flight) *flight {
	next := d.following(f, f.number, f.lands+clock.Minute(f.transitDays)*clock.Day)
	// Without a transit layover, the date variation may still show that the next leg is of a later day.
	switch {
	case f.transitDays != 0:
	case next == nil:
		if later := d.following(f, f.number, f.lands+clock.Day); later != nil && later.flightDate().Equal(f.flightDate()) {
			return later
		}
	case next.daysOut > 0 && next.flightDate().Before(f.flightDate()):
		return d.following(f, f.number, next.leaves+1)
	}
	return next
}

func (d departures) linkOnward(f *flight, notes *problem.List) {
	switch next := d.following(f, f.onward, f.lands+clock.Minute(f.rotationDays)*clock.Day); {
	case next == nil: // there is none, or it lies beyond the chosen days
	case next.fleet != f.fleet:
		notes.Warnf("", "%s: ignored the onward flight %s at %s, which is flown by a %s and not a %s",
			f.place, f.onward, next.leaves, next.fleet, f.fleet)
	case next.previous != nil:
		notes.Warnf("", "%s: ignored the onward flight %s at %s, which already follows %s", f.place, f.onward, next.leaves, next.previous.number)
	default:
		f.next, next.previous = next, f
	}
}

// assignAircraft gives each chain of linked flights an aircraft, and returns a scenario with the fleets and the aircraft.
func assignAircraft(flights []*flight, turnMinutes *int) *airline.Scenario {
	turn := clock.Minute(*cmp.Or(turnMinutes, new(rotation.DefaultTurnMinutes)))
	var chains []rotation.Chain
	var firsts []*flight
	for _, first := range flights {
		if first.partner || first.previous != nil {
			continue
		}
		last := first
		for last.next != nil {
			last = last.next
		}
		firsts, chains = append(firsts, first), append(chains, rotation.Chain{
			Fleet: first.fleet, Origin: first.origin, Destination: last.destination, Leaves: first.leaves, Lands: last.lands, Turn: turn,
		})
	}
	scenario, sizes, byTail := &airline.Scenario{}, map[string]int{}, map[string]int{}
	rotation.Assign(chains, func(i int) string {
		fleet := chains[i].Fleet
		if sizes[fleet]++; sizes[fleet] == 1 {
			scenario.Fleets = append(scenario.Fleets, airline.Fleet{ID: fleet, TurnMinutes: turnMinutes})
		}
		tail := fmt.Sprintf("%s-%d", fleet, sizes[fleet])
		byTail[tail], scenario.Aircraft = len(scenario.Aircraft), append(scenario.Aircraft, airline.Aircraft{ID: tail, Fleet: fleet})
		return tail
	})
	for i, first := range firsts {
		aircraft := &scenario.Aircraft[byTail[chains[i].Tail]]
		for f := first; f != nil; f = f.next {
			if f.tail = aircraft.ID; f.freighter {
				aircraft.Seats = new(airline.Seats)
			} else if aircraft.Seats == nil {
				aircraft.Seats = f.seats()
			}
		}
	}
	return scenario
}

package search

import (
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// sailing is what the routes of a vessel may offer cargo at one call.
type sailing struct {
	arrivals                      []clock.Minute
	firstDeparture, lastDeparture clock.Minute
	onward                        []hop
}

// hop is a call that can come later, and the least time from the departure to its arrival.
type hop struct {
	to   liner.CallIndex
	time clock.Minute
}

// readNetworks finds the sailings in what the decisions leave of the networks, and in the baseline for the other vessels.
func (f *flows) readNetworks(decisions [][]decision) {
	if f == nil {
		return
	}
	s := f.schedule
	f.sailings = make([]sailing, len(s.Stops))
	for i := range f.consignments {
		f.consignments[i].recent = nil
	}
	for v, slot := range f.slot {
		if slot >= 0 {
			f.readNetwork(f.networks[slot], decisions[slot])
			continue
		}
		rotation := s.Rotation(liner.VesselIndex(v), f.baseline)
		for n, c := range rotation {
			stay := f.baseline[c]
			f.sailings[c] = sailing{arrivals: []clock.Minute{stay.Arrival}, firstDeparture: stay.Departure, lastDeparture: stay.Departure}
			for _, later := range rotation[n+1:] {
				if !s.Stops[later].Fixed {
					f.sailings[c].onward = append(f.sailings[c].onward, hop{to: later})
				}
			}
		}
	}
	for _, voyage := range s.Voyages {
		last := &f.sailings[voyage.FirstOpen-1]
		for c := voyage.First; c < voyage.FirstOpen; c++ {
			// Cargo that is aboard goes where the vessel does, and no more can be loaded at a call that is over.
			f.sailings[c].onward, f.sailings[c].firstDeparture, f.sailings[c].lastDeparture = last.onward, last.firstDeparture, -anyTime
			if s.Boardable(c, f.baseline[c], -anyTime) {
				f.sailings[c].lastDeparture = f.baseline[c].Departure
			}
		}
	}
}

func (f *flows) readNetwork(n *network, decisions []decision) {
	stages, times := n.stagesUnder(decisions), make([]clock.Minute, len(n.stages))
	for i := range n.visits {
		v, low, high := &n.visits[i], len(n.visits[i].arrivals), 0
		least := slices.Repeat([]clock.Minute{anyTime}, len(n.visits))
		for k := range stages {
			// times has the least time from leaving the visit to leaving each stage.
			to := &stages[k]
			if times[k] = anyTime; to.low == to.high {
				continue
			} else if to.visit == i {
				times[k], low, high = 0, min(low, to.low), max(high, to.high)
				continue
			}
			for _, from := range to.from {
				times[k] = min(times[k], times[from]+n.leg(from, to).Fastest)
			}
			least[to.visit] = min(least[to.visit], times[k])
			times[k] += n.visits[to.visit].shortest
		}
		left := sailing{lastDeparture: -anyTime}
		if low < high {
			departures := v.departures[low:high]
			left = sailing{arrivals: v.arrivals[low:high], firstDeparture: slices.Min(departures), lastDeparture: slices.Max(departures)}
		}
		for j, time := range least {
			if time < anyTime {
				left.onward = append(left.onward, hop{n.visits[j].call, time})
			}
		}
		f.sailings[v.call] = left
	}
}

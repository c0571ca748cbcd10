package search

import (
	"context"
	"math"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
	"leeway/internal/parallel"
	"leeway/internal/queue"
)

// floors has, by call, no more than one container of a consignment must still pay once it is loaded there, or discharged.
// They hold at any prices and in any branch, and spare the search for ways most of the fleet. Whole money keeps them small.
type floors []struct{ loaded, discharged uint16 }

func (f floors) aboard(c liner.CallIndex) float64 { return float64(f[c].loaded) }

func (f floors) ashore(c liner.CallIndex) float64 { return float64(f[c].discharged) }

// mostFloors keeps the floors of all consignments within 128 MiB. Those beyond it have floors of 0.
const mostFloors = 1 << 25

// findFloors needs the sailings of the networks without decisions.
func (f *flows) findFloors(ctx context.Context) {
	if f == nil {
		return
	}
	calls := len(f.schedule.Stops)
	none := make(floors, calls)
	parallel.Each(len(f.workspaces), len(f.consignments), func(_, i int) {
		c := &f.consignments[i]
		if c.floors = none; i*calls < mostFloors && ctx.Err() == nil {
			c.floors = f.floorsOf(c.Shipment)
		}
	})
}

// floorSearch works back from a destination, as if each call began at its earliest and ended at its latest, and transfers took no time.
type floorSearch struct {
	*flows
	shipment *liner.Shipment
	toGo     floors
	open     queue.Least[exit]
}

// exit is a way out of a port for cargo that is there by some moment.
type exit struct {
	port  *liner.Harbour
	until clock.Minute
}

func (f *flows) floorsOf(shipment *liner.Shipment) floors {
	s, goal := f.schedule, f.schedule.Stops[shipment.Destination()].Harbour
	search := floorSearch{flows: f, shipment: shipment, toGo: slices.Repeat(floors{{math.MaxUint16, math.MaxUint16}}, len(s.Stops))}
	for _, call := range goal.Calls {
		if arrivals := f.sailings[call].arrivals; len(arrivals) > 0 {
			search.discharge(call, math.Floor(s.Lateness(shipment, arrivals[0])))
		}
	}
	search.open.Add(exit{goal, -anyTime}, 0)
	latest := map[*liner.Harbour]clock.Minute{}
	for len(search.open) > 0 {
		out, cost := search.open.Take()
		before, reached := latest[out.port]
		if reached && out.until <= before {
			continue
		}
		latest[out.port] = out.until
		for _, call := range out.port.Calls {
			if arrivals := f.sailings[call].arrivals; len(arrivals) > 0 && arrivals[0] <= out.until {
				search.discharge(call, cost)
			}
		}
		if !reached {
			for _, road := range f.roadsTo[out.port] {
				search.open.Add(exit{road.From, anyTime}, cost+math.Floor(road.Cost))
			}
		}
	}
	return search.toGo
}

// discharge lowers the floor of a call, and of each call of its vessel that may come before it.
func (f *floorSearch) discharge(call liner.CallIndex, cost float64) {
	if cost >= f.toGo.ashore(call) {
		return
	}
	f.toGo[call].discharged = uint16(cost)
	s, stop := f.schedule, &f.schedule.Stops[call]
	for load := s.Voyages[stop.Vessel].First; load < stop.Group+liner.CallIndex(stop.GroupSize); load++ {
		if load != call && cost < f.toGo.aboard(load) {
			f.toGo[load].loaded = uint16(cost)
			f.open.Add(exit{s.Stops[load].Harbour, f.sailings[load].lastDeparture}, cost+math.Floor(s.BoardingFee(f.shipment, load)))
		}
	}
}

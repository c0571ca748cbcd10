package search

import (
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// roomPrices are for one container.
type roomPrices struct {
	// hops is by call, and then like its sailing's onward. It is nil for a call of a vessel whose room is free.
	hops  [][]float64
	roads []float64
}

func (f *flows) roomPricesAt(p prices) *roomPrices {
	room := &roomPrices{hops: make([][]float64, len(f.schedule.Stops)), roads: make([]float64, len(f.roadRows))}
	for id, dual := range p.links {
		if dual == 0 {
			continue
		}
		switch k := f.links[id].flow; {
		case k == nil:
		case k.kind == roadRow:
			room.roads[k.road] = dual / f.cargoWeight
		case k.kind == roomRow:
			f.priceStretch(room, k.stretch, dual/f.cargoWeight)
		}
	}
	return room
}

// priceStretch adds a price to every hop across a stretch.
func (f *flows) priceStretch(room *roomPrices, stretch liner.Stretch, price float64) {
	s := f.schedule
	voyage := &s.Voyages[s.Stops[stretch.After].Vessel]
	for load := voyage.First; load <= voyage.Last; load++ {
		if room.hops[load] == nil {
			room.hops[load] = make([]float64, len(f.sailings[load].onward))
		}
		for n, hop := range f.sailings[load].onward {
			if s.Spans(stretch, load, hop.to) {
				room.hops[load][n] += price
			}
		}
	}
}

// charge is a row, and what it costs one container each time that a way counts in it.
type charge struct {
	*flowRow
	price float64
}

// transport shows one consignment every ride that some route might give it, at the master's prices.
type transport struct {
	*flows
	room   *roomPrices
	floors floors
	// charges is by call.
	charges [][]charge
}

// Road implements liner.Transport.
func (t *transport) Road(road int) float64 { return t.room.roads[road] }

// Landings implements liner.Transport.
func (t *transport) Landings(to []liner.Landing, b liner.Boarding) []liner.Landing {
	from := &t.sailings[b.Load]
	if !b.Aboard && from.lastDeparture < b.Ready || t.floors.aboard(b.Load) >= b.Budget {
		return to
	}
	ride := liner.Step{Load: b.Load, Discharge: noCall, Road: liner.BySea, Ready: b.Ready}
	loading, leaves, room := t.chargesOn(b.Load, &ride), max(b.Ready, from.firstDeparture), t.room.hops[b.Load]
	for h, hop := range from.onward {
		freight := loading
		if room != nil {
			freight += room[h]
		}
		if budget := b.Budget - t.floors.ashore(hop.to); freight < budget {
			ride.Discharge = hop.to
			to = t.land(to, &ride, leaves+hop.time, freight, budget)
		}
	}
	return to
}

// land appends a ride's first arrival from some moment on, and each first one that escapes a charge, if they are within a budget.
func (t *transport) land(to []liner.Landing, ride *liner.Step, earliest clock.Minute, freight, budget float64) []liner.Landing {
	for arrivals := t.sailings[ride.Discharge].arrivals; len(arrivals) > 0 && earliest <= arrivals[len(arrivals)-1]; {
		if arrivals[0] < earliest {
			i, _ := slices.BinarySearch(arrivals, earliest)
			arrivals = arrivals[i:]
		}
		surcharge := freight
		ride.Arrival, earliest = arrivals[0], anyTime
		for _, c := range t.charges[ride.Discharge] {
			if c.kind == dischargeRow && c.asks(ride) {
				surcharge, earliest = surcharge+c.price, min(earliest, c.arriveBy+1)
			}
		}
		if surcharge < budget {
			to = append(to, liner.Landing{Discharge: ride.Discharge, Arrival: ride.Arrival, Surcharge: surcharge})
		}
	}
	return to
}

// chargesOn returns the sum of the charges at a call that a ride must pay.
func (t *transport) chargesOn(call liner.CallIndex, ride *liner.Step) (total float64) {
	for _, c := range t.charges[call] {
		if c.asks(ride) {
			total += c.price
		}
	}
	return total
}

// surcharge returns what the prices add to a step of a way that was found in these sailings.
func (t *transport) surcharge(step *liner.Step) (total float64) {
	if step.Road != liner.BySea {
		return t.Road(step.Road)
	}
	if room := t.room.hops[step.Load]; room != nil {
		total = room[slices.IndexFunc(t.sailings[step.Load].onward, func(h hop) bool { return h.to == step.Discharge })]
	}
	return total + t.chargesOn(step.Load, step) + t.chargesOn(step.Discharge, step)
}

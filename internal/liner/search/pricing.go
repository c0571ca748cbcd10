package search

import (
	"context"
	"math"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

var infinity = math.Inf(1)

// pass finds cheapest routes by dynamic programming over the stages. It keeps its memory from one network to the next.
type pass struct {
	*network
	// prices and labels are by stage, and by shift from the stage's low.
	// A label is the least cost from the start to the node, its own price included.
	prices, labels [][]float64
	required       []bool
	decided        bool
	// memory and earned are scratch space.
	memory []float64
	earned []reward
}

// cheapest returns the route with the least cost less rewards, and that value.
// It returns nil if the terms leave no route, or if ctx ends first.
func (p *pass) cheapest(ctx context.Context, n *network, t terms) (*route, float64) {
	p.network, p.memory = n, p.memory[:0]
	p.setPrices(t)
	p.labels = append(p.labels[:0], p.filled(1, n.base))
	for i := 1; i < len(n.stages); i++ {
		p.labels = append(p.labels, p.label(ctx, i))
	}
	value, last, node := infinity, 0, 0
	for i := len(n.stages) - 1; n.ends(i); i-- {
		for j, label := range p.labels[i] {
			if label < value {
				value, last, node = label, i, j
			}
		}
	}
	if value == infinity || ctx.Err() != nil {
		return nil, infinity
	}
	return p.trace(int32(last), node), value
}

func (p *pass) filled(size int, value float64) []float64 {
	if len(p.memory)+size > cap(p.memory) {
		p.memory = make([]float64, 0, 2*cap(p.memory)+size)
	}
	p.memory = p.memory[:len(p.memory)+size]
	values := p.memory[len(p.memory)-size:]
	for i := range values {
		values[i] = value
	}
	return values
}

// open reports whether the decisions allow an arc.
func (p *pass) open(from int32, to *stage) bool {
	return !p.decided || p.mayLeave(&p.stages[from], p.visits[to.visit].group, p.required)
}

func (p *pass) arrivals(s *stage) []clock.Minute { return p.visits[s.visit].arrivals[s.low:s.high] }

func (p *pass) departures(s *stage) []clock.Minute { return p.visits[s.visit].departures[s.low:s.high] }

// label returns the labels of a stage, given those of all stages before it.
func (p *pass) label(ctx context.Context, i int) []float64 {
	to := &p.stages[i]
	shifts := to.high - to.low
	labels, waiting := p.filled(shifts, infinity), p.filled(shifts+1, infinity)
	for _, from := range to.from {
		if p.open(from, to) && ctx.Err() == nil {
			p.sail(from, to, labels, waiting)
		}
	}
	waited := infinity
	for j := range labels {
		waited = min(waited, waiting[j])
		labels[j] = min(labels[j], waited) + p.prices[i][j]
	}
	return labels
}

// sail lowers the labels of an arc's head. Beyond the lowest speed all shifts cost the same, so only the first is noted, in waiting.
func (p *pass) sail(from int32, to *stage, labels, waiting []float64) {
	leg, arrivals, first := p.leg(from, to), p.arrivals(to), 0
	slowest, slowestCost := clock.Minute(math.Ceil(leg.Slowest)), leg.slowestCost()
	cheapest, cheapestAt := infinity, -anyTime
	for k, departure := range p.departures(&p.stages[from]) {
		label := p.labels[from][k]
		// More time for the leg never costs more, so a later departure must be cheaper to be of use.
		if label == infinity || label >= cheapest && departure >= cheapestAt {
			continue
		}
		first = seek(arrivals, first, departure+leg.Fastest)
		if leg.Obstructed(departure) {
			leg.sailObstructed(label, departure, arrivals[first:], labels[first:])
			continue
		}
		if label < cheapest {
			cheapest, cheapestAt = label, departure
		}
		j, sailed := first, label+leg.fixed
		for ; j < len(arrivals) && arrivals[j]-departure < slowest; j++ {
			time := float64(arrivals[j] - departure)
			if cost := sailed + leg.effort/(time*time); cost < labels[j] {
				labels[j] = cost
			}
		}
		if cost := label + slowestCost; cost < waiting[j] {
			waiting[j] = cost
		}
	}
}

// sailObstructed is sail for one departure that meets a closed passage. The cost then has no formula, and each arrival is priced.
func (a *arc) sailObstructed(label float64, departure clock.Minute, arrivals []clock.Minute, labels []float64) {
	for j, arrival := range arrivals {
		if label+a.fixed < labels[j] {
			labels[j] = min(labels[j], label+a.cost(departure, arrival))
		}
	}
}

// seek returns the position of the first time at or after t, looking from a position near it.
func seek(times []clock.Minute, near int, t clock.Minute) int {
	for near > 0 && times[near-1] >= t {
		near--
	}
	for near < len(times) && times[near] < t {
		near++
	}
	return near
}

// trace follows the labels back from a node of the last call.
func (p *pass) trace(at int32, node int) *route {
	r := &route{network: p.network, stays: make([]liner.Stay, len(p.visits)-1), cost: p.base}
	for at > 0 {
		to := &p.stages[at]
		arrival := p.arrivals(to)[node]
		r.stays[to.visit-1] = p.visits[to.visit].stay(to.low + node)
		r.cost += p.visits[to.visit].costs[to.low+node]
		least, fuel := infinity, 0.0
		for _, from := range to.from {
			if !p.open(from, to) {
				continue
			}
			leg := p.leg(from, to)
			for k, departure := range p.departures(&p.stages[from]) {
				if arrival-departure < leg.Fastest || p.labels[from][k]+leg.fixed >= least {
					continue
				}
				if cost := leg.cost(departure, arrival); p.labels[from][k]+cost < least {
					least, fuel, at, node = p.labels[from][k]+cost, cost, from, k
				}
			}
		}
		r.cost += fuel
	}
	return r
}

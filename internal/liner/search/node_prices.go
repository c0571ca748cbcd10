package search

import (
	"math"
	"slices"

	"leeway/internal/liner"
)

// terms are what one pass over a network adds to its own costs.
type terms struct {
	rewards   []reward
	decisions []decision
	// barred, unless nil, says which stays in a port with a berth limit are not to be used.
	barred func(liner.CallIndex, liner.Stay) bool
}

// shiftPrices is what making one visit costs at each shift from low on.
type shiftPrices struct {
	*visit
	low    int
	prices []float64
}

// add changes the price of the shifts that a condition admits, or of those that it does not.
func (s shiftPrices) add(c condition, admitted bool, amount float64) {
	for i := range s.prices {
		if c.admits(s.arrivals[s.low+i], s.departures[s.low+i]) == admitted {
			s.prices[i] += amount
		}
	}
}

// reward takes each reward off the shifts whose times it admits. Those are mostly a range, of which it marks only the ends.
func (p *pass) reward(s shiftPrices, rewards []reward) {
	arrivals, departures := s.arrivals[s.low:][:len(s.prices)], s.departures[s.low:][:len(s.prices)]
	if !slices.IsSorted(departures) { // as where stays may be cut
		for _, r := range rewards {
			s.add(r.condition, true, -r.amount)
		}
		return
	}
	changes := p.filled(len(s.prices)+1, 0)
	for _, r := range rewards {
		first, _ := slices.BinarySearch(departures, r.leaveFrom)
		if end, _ := slices.BinarySearch(arrivals, r.arriveBy+1); first < end {
			changes[first], changes[end] = changes[first]-r.amount, changes[end]+r.amount
		}
	}
	sum := 0.0
	for i := range s.prices {
		sum += changes[i]
		s.prices[i] += sum
	}
}

// setPrices prices each node. The stages of one visit share their prices, unless a reward depends on what came before.
func (p *pass) setPrices(t terms) {
	visits, plain, ordered := p.visitPrices(), make([][]reward, len(p.visits)), make([][]reward, len(p.visits))
	for _, r := range t.rewards {
		if i := p.position(r.call); r.after == noCall && r.behind == 0 {
			plain[i] = append(plain[i], r)
		} else {
			ordered[i] = append(ordered[i], r)
		}
	}
	for i, rewards := range plain {
		if len(rewards) > 0 {
			p.reward(visits[i], rewards)
		}
	}
	p.decide(visits, t.decisions)
	if t.barred != nil {
		p.barBerths(visits[1:], t.barred)
	}
	p.prices = p.prices[:0]
	for i := range p.stages {
		s := &p.stages[i]
		p.prices = append(p.prices, p.stagePrices(s, visits[s.visit], ordered[s.visit]))
	}
}

// decide bars the shifts that go against a decision, and notes the visits that can no longer be omitted.
func (p *pass) decide(visits []shiftPrices, decisions []decision) {
	p.required, p.decided = p.requiredVisits(), len(decisions) > 0
	for _, d := range decisions {
		i := p.position(d.call)
		visits[i].add(d.condition, !d.met, infinity)
		p.required[i] = p.required[i] || d.met
	}
}

func (p *pass) barBerths(visits []shiftPrices, barred func(liner.CallIndex, liner.Stay) bool) {
	for _, v := range visits {
		if len(p.schedule.Stops[v.call].Harbour.BerthLimits) == 0 {
			continue
		}
		for i := range v.prices {
			if barred(v.call, v.stay(v.low+i)) {
				v.prices[i] = infinity
			}
		}
	}
}

// stagePrices returns a stage's part of its visit's prices, less the rewards for the calls that it knows to have come before.
func (p *pass) stagePrices(s *stage, shared shiftPrices, ordered []reward) []float64 {
	if s.low >= s.high {
		return nil
	}
	own := shiftPrices{visit: shared.visit, low: s.low, prices: shared.prices[s.low-shared.low : s.high-shared.low]}
	p.earned = p.earned[:0]
	for _, r := range ordered {
		if r.behind == s.made || r.after != noCall && p.knows(s, p.position(r.after)) {
			p.earned = append(p.earned, r)
		}
	}
	if len(p.earned) > 0 {
		own.prices = append(p.filled(len(own.prices), 0)[:0], own.prices...)
		p.reward(own, p.earned)
	}
	return own.prices
}

// visitPrices returns each visit's own costs, for the shifts that some stage still uses.
func (p *pass) visitPrices() []shiftPrices {
	low, high := slices.Repeat([]int{math.MaxInt}, len(p.visits)), make([]int, len(p.visits))
	for _, s := range p.stages {
		if s.low < s.high {
			low[s.visit], high[s.visit] = min(low[s.visit], s.low), max(high[s.visit], s.high)
		}
	}
	visits := make([]shiftPrices, len(p.visits))
	for i := range visits {
		first := min(low[i], high[i])
		visits[i] = shiftPrices{visit: &p.visits[i], low: first, prices: p.filled(high[i]-first, 0)}
		copy(visits[i].prices, p.visits[i].costs[first:])
	}
	return visits
}

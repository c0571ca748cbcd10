package search

import (
	"context"
	"slices"
)

// The pace of an ascent. Within the ranges given, a search takes about as long.
const (
	// freshShare is the part that the last step has in the averages: 0.1 to 0.3.
	freshShare = 0.15
	// A stride of 1 would reach the best plan's objective if the bound kept its slope. It starts at 0.05 to 0.2, and diverges above 2.
	firstStride, longestStride = 0.1, 2.0
	// The stride grows with each better bound, and shrinks after so many steps without one: 4 to 10.
	strideGrowth, strideDecay, stridePatience = 1.2, 0.66, 6
	// An ascent ends once so many steps, 15 to 25, have gained less than this part of the gap that is left, 0.05 to 0.1.
	stallSteps, stallShare = 24, 0.1
	// One step in so many, 1 to 3, searches for new ways and so proves a bound. The others choose among the recent ways.
	searchEvery = 2
	// typicalLoad is the containers of one call, about 1,000. It sets how fast the prices of berths and of room move.
	typicalLoad = 1000.0
	// doublingPrice is the price for one container, 100 or more, that moves twice as fast as a price of 0.
	doublingPrice = 100.0
)

// ascent moves the prices along an average of the relaxation's subgradients, with no linear program.
// Far from the best prices that is many times faster than the master, whose duals then say little.
type ascent struct {
	*master
	// average mixes the cheapest routes of the steps so far.
	average *mix
	// slopes is, by link, the average of how far the cheapest routes and ways have broken it.
	slopes []float64
	// best is the highest bound, and history what that was after each step.
	best    float64
	history []float64
	stride  float64
	// steps counts the steps, and changedAt is the one at which the stride last changed.
	steps, changedAt int
}

// ascend raises a branch's bound while that is cheap. It returns the average mix, or nil if the bound closes the branch.
func (s *searcher) ascend(ctx context.Context, b *branch, decisions [][]decision) (*mix, error) {
	a := ascent{master: s.master, average: &mix{shares: make([][]share, len(s.networks))}, stride: firstStride, best: -infinity}
	trial := b.centre
	for moved := true; moved; {
		proves, choose := a.steps%searchEvery == 0, (*quote).cheapestRecent
		if proves {
			choose = (*quote).cheapest
		}
		routes, value, err := s.relax(ctx, trial, decisions, choose)
		if err != nil {
			return nil, err
		}
		if proves && a.score(value) {
			s.recentre(b, trial, value)
		}
		if s.closes(b.bound) {
			return nil, nil
		}
		a.observe(trial, s.master.flows.mixOf(routes))
		trial, moved = a.step(trial, s.bestObjective)
	}
	a.average.duals = b.centre.links
	return a.average, nil
}

// score adapts the stride to the bound of the last prices, and reports whether that is the best so far.
func (a *ascent) score(bound float64) bool {
	if bound > a.best {
		a.best, a.stride, a.changedAt = bound, min(longestStride, a.stride*strideGrowth), a.steps
		return true
	}
	if a.steps-a.changedAt >= stridePatience {
		a.stride, a.changedAt = a.stride*strideDecay, a.steps
	}
	return false
}

// observe adds to the averages the routes and ways that are cheapest at some prices.
func (a *ascent) observe(p prices, latest *mix) {
	a.steps++
	fresh, load := max(freshShare, 1/float64(a.steps)), a.flows.loadIn(latest)
	a.average.blend(latest, fresh)
	// Any link that is broken could get a price. The few that say just what a way needs keep the prices sparse.
	wanted := slices.Concat(a.flows.askedLinks(latest), a.berthLinks(latest), a.flows.keepLinks(latest), a.flows.roomLinks(latest, load))
	live := make([]bool, len(a.links))
	for _, k := range wanted {
		live[k.id] = true
	}
	a.slopes = append(a.slopes, make([]float64, len(a.links)-len(a.slopes))...)
	for id, slope := range a.slopes {
		if live[id] || slope > 0 || p.of(id) > 0 {
			a.slopes[id] += fresh * (a.shortfall(a.links[id], latest, load) - slope)
		} else {
			a.slopes[id] = 0
		}
	}
}

// shortfall returns by how much a mix breaks a link on berths or on rerouted cargo. It is negative if there is some to spare.
func (a *ascent) shortfall(k *link, x *mix, load cargoLoad) float64 {
	short := k.floor
	for _, c := range k.conditions {
		short -= k.sign * a.weight(x, c)
	}
	if k.flow != nil {
		short += a.flows.demand(k.flow, x, load)
	}
	return short
}

// step returns the next prices on the way to a bound as high as the target. It reports false if the ascent has stalled.
func (a *ascent) step(from prices, target float64) (prices, bool) {
	gap := target - a.best
	if n := len(a.history) - stallSteps; n >= 0 && a.best-a.history[n] <= stallShare*gap {
		return from, false
	}
	a.history = append(a.history, a.best)
	next, rise := prices{constant: a.constant + a.unavoidable, links: make([]float64, len(a.slopes))}, 0.0
	for id, slope := range a.slopes {
		if price := from.of(id); slope > 0 || price > 0 {
			next.links[id] = slope * pace(a.links[id], price)
			rise += slope * next.links[id]
		}
	}
	if rise < tolerance {
		return from, false
	}
	for id, move := range next.links {
		if next.links[id] = max(0, from.of(id)+move*a.stride*gap/rise); next.links[id] > 0 {
			next.constant += next.links[id] * a.links[id].floor
		}
	}
	return next, true
}

// pace scales a link's step, so that all prices move alike when counted for one container.
func pace(k *link, price float64) float64 {
	switch {
	case k.flow == nil:
		return typicalLoad
	case k.flow.owner == nil:
		return 1 / typicalLoad
	}
	return k.flow.owner.Containers * (1 + price/k.flow.owner.weight/doublingPrice)
}

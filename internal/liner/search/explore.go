package search

import (
	"context"
	"slices"
)

// cargoRegards are the shares of the guessed cargo costs that a retiming minds: the guess is too high where a new way is at hand.
var cargoRegards = []float64{1, 0.1}

// explore changes one vessel of the best plan at a time, and prices each change by rerouting the cargo, until none gains.
// A change omits or restores at most one call, and retimes the others.
func (s *searcher) explore(ctx context.Context) {
	for s.schedule.Reroutes() && s.exploredAt != s.bestObjective && ctx.Err() == nil {
		s.exploredAt = s.bestObjective
		for slot, n := range s.networks {
			if n.bystander {
				continue
			}
			s.vary(ctx, slot, s.best.routes[slot].omissions())
			for i := range s.best.routes[slot].omissions() {
				pattern := s.best.routes[slot].omissions()
				pattern[i].met = !pattern[i].met
				s.vary(ctx, slot, pattern)
			}
		}
	}
}

// omissions returns a decision for each optional call: to make it if the route does, and else to omit it.
func (r *route) omissions() (pattern []decision) {
	for _, v := range r.visits {
		if v.optional {
			pattern = append(pattern, decision{made(v.call), r.stay(v.call).Made()})
		}
	}
	return pattern
}

// vary considers the best plan with other routes for one vessel, which follow some decisions.
// Under a berth limit it also tries a route that takes no heed of the other vessels.
func (s *searcher) vary(ctx context.Context, slot int, pattern []decision) {
	current := s.planOf(s.best.routes)
	stakes := s.stakes(slot, current.times)
	for _, regard := range cargoRegards {
		on := terms{rewards: slices.Clone(stakes), decisions: pattern}
		for i := range on.rewards {
			on.rewards[i].amount *= regard
		}
		if r := s.answer(ctx, &s.passes[0], current, slot, on); r != nil {
			s.substitute(ctx, slot, r)
		}
		if len(s.schedule.BerthLimits) > 0 {
			if r, _ := s.passes[0].cheapest(ctx, s.networks[slot], on); r != nil {
				s.substitute(ctx, slot, r)
			}
		}
	}
}

// substitute considers the best plan with one other route. Vessels whose berths that takes give way.
func (s *searcher) substitute(ctx context.Context, slot int, r *route) {
	routes := slices.Clone(s.best.routes)
	routes[slot] = r
	p := s.planOf(routes)
	for other := range routes {
		if other != slot && s.lacksBerth(routes[other], p.times) {
			s.retime(ctx, p, other)
		}
	}
	s.consider(ctx, p)
}

// retime gives a vessel its best route with the same omissions, if it has one.
func (s *searcher) retime(ctx context.Context, p plan, slot int) {
	on := terms{rewards: s.stakes(slot, p.times), decisions: p.routes[slot].omissions()}
	if r := s.answer(ctx, &s.passes[0], p, slot, on); r != nil {
		p.routes[slot] = r
		r.writeTo(p.times)
	}
}

// adopt tries the main routes of a mix in the best plan, one at a time: as they are, and retimed to suit it.
func (s *searcher) adopt(ctx context.Context, x *mix) {
	const leastWeight = 0.1
	if !s.schedule.Reroutes() {
		return
	}
	for slot, shares := range x.shares {
		tried := [][]decision{s.best.routes[slot].omissions()}
		for _, share := range shares {
			if share.weight < leastWeight {
				continue
			}
			s.substitute(ctx, slot, share.route)
			if pattern := share.omissions(); !slices.ContainsFunc(tried, func(old []decision) bool { return slices.Equal(old, pattern) }) {
				tried = append(tried, pattern)
				s.vary(ctx, slot, pattern)
			}
		}
	}
}

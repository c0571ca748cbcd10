package search

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// branch is the plans that follow some decisions. None of them has an objective below bound.
type branch struct {
	decisions []decision
	bound     float64
	// centre is the prices with the best bound so far.
	centre prices
	// start is where its next ascent begins, if cargo is rerouted.
	start start
}

func (b *branch) isRoot() bool { return len(b.decisions) == 0 }

// branchAndPrice searches until no open branch can hold a plan that is better by the gap.
func (s *searcher) branchAndPrice(ctx context.Context) error {
	centre := s.master.flows.complete(ctx, s.master.pricesFrom(nil), nil)
	open := []*branch{{bound: -infinity, centre: centre, start: s.master.flows.firstStart(s.best, centre)}}
	s.closedBound = infinity
	for len(open) > 0 {
		b := open[len(open)-1]
		open = open[:len(open)-1]
		s.openBound = infinity
		if len(open) > 0 {
			s.openBound = open[len(open)-1].bound
		}
		f, err := s.tighten(ctx, b)
		if err != nil {
			return err
		}
		if f.mix != nil {
			s.round(ctx, f.mix)
		}
		if f.doubt == 0 || s.closes(b.bound) {
			s.closedBound = min(s.closedBound, b.bound)
			continue
		}
		for _, met := range []bool{false, true} {
			open = append(open, &branch{append(slices.Clip(b.decisions), decision{f.condition, met}), b.bound, b.centre, b.start})
		}
		slices.SortStableFunc(open, func(a, b *branch) int { return cmp.Compare(b.bound, a.bound) })
	}
	s.prove(s.closedBound)
	return nil
}

// tighten raises a branch's bound until it is better split, and returns where. The fork has no mix if the bound closes the branch.
func (s *searcher) tighten(ctx context.Context, b *branch) (fork, error) {
	if s.closes(b.bound) {
		return fork{}, nil
	}
	decisions := make([][]decision, len(s.networks))
	for _, d := range b.decisions {
		decisions[s.slotOf(d.call)] = append(decisions[s.slotOf(d.call)], d)
	}
	s.master.restrict(decisions)
	s.master.flows.readNetworks(decisions)
	if s.master.flows != nil {
		x, err := s.ascend(ctx, b, decisions)
		if x == nil {
			return fork{}, err
		}
		s.takeHints(ctx)
		if b.isRoot() {
			s.round(ctx, x)
			s.narrow(ctx, b.centre, b.bound)
		}
		if f, found := s.splitAscent(x); found {
			return f, nil
		}
		s.master.addShares(x)
	}
	x, err := s.generate(ctx, b, decisions)
	return s.split(x, anyCondition), err
}

// recentre gives a branch the prices that prove a bound.
func (s *searcher) recentre(b *branch, p prices, bound float64) {
	b.centre, b.bound = p, max(b.bound, bound)
	s.prove(min(b.bound, s.openBound, s.closedBound))
}

// round makes plans of the routes in a mix.
func (s *searcher) round(ctx context.Context, x *mix) {
	s.adopt(ctx, x)
	s.try(ctx, x.heaviestRoutes())
}

// closes reports whether a bound is within the gap of the best plan.
func (s *searcher) closes(bound float64) bool {
	// The evaluator rounds each part of the cost to cents, which the gap must survive.
	const rounding = 0.05
	return s.bestObjective-bound <= max(exact, s.options.Gap*max(1, math.Abs(s.bestObjective))-rounding)
}

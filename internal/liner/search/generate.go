package search

import (
	"context"

	"leeway/internal/highs"
)

const (
	// The master's duals swing widely. Prices this part of the way to them, 0.2 to 0.5, find better columns.
	smoothing = 0.25
	// A branch is split once more columns could close no more than this part of its gap, 0.3 to 0.7.
	earlySplit = 0.5
	// roundEvery is how many of the root's solutions pass between two tries at making a plan of one.
	roundEvery = 5
)

// generate raises a branch's bound by adding columns and links to the master. It returns the
// master's solution once little is missing from it, or nil if the bound closes the branch first.
func (s *searcher) generate(ctx context.Context, b *branch, decisions [][]decision) (*mix, error) {
	var x *mix
	trial, centreBound, step := b.centre, -infinity, 1.0
	for round := 1; !s.closes(b.bound); round++ {
		routes, bound, err := s.relax(ctx, trial, decisions)
		if err != nil {
			return nil, err
		}
		if bound > centreBound {
			centreBound = bound
			s.recentre(b, trial, bound)
		}
		if s.closes(b.bound) {
			break
		}
		added := s.master.addRoutes(routes) + s.master.flows.addProposals(x)
		if x != nil && (added == 0 && step == 1 || s.worthSplitting(x, b.bound)) {
			return x, nil
		}
		if b.isRoot() {
			if x != nil && round%roundEvery == 0 {
				s.round(ctx, x)
			}
			s.narrow(ctx, b.centre, centreBound)
		}
		s.takeHints(ctx)
		if x, err = s.solveMaster(ctx); err != nil {
			return nil, err
		}
		if step = smoothing; added == 0 {
			step = 1 // only the duals themselves can show that nothing is missing
		}
		trial = b.centre.towards(s.master.flows.complete(ctx, s.master.pricesFrom(x.duals), x), step)
	}
	return nil, nil
}

// worthSplitting reports whether a mix can be split, and shows that more columns would leave much of the gap.
func (s *searcher) worthSplitting(x *mix, bound float64) bool {
	if s.closes(x.objective) || x.objective-bound >= earlySplit*(s.bestObjective-bound) {
		return false
	}
	return s.split(x, anyCondition).doubt > 0
}

// solveMaster solves the master until it breaks no link.
func (s *searcher) solveMaster(ctx context.Context) (*mix, error) {
	s.master.retire()
	for method := highs.PrimalSimplex; ; method = highs.DualSimplex {
		s.master.lp.UseSimplex(method)
		x, err := s.master.solve(ctx)
		if err != nil {
			return nil, err
		}
		links := s.master.violatedLinks(x)
		if len(links) == 0 {
			s.master.age()
			return x, nil
		}
		s.master.addLinks(links)
	}
}

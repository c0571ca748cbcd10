package aircraft

import (
	"context"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/aircraft/pricing"
	"leeway/internal/budget"
)

// Dive makes the solution of the most promising node whole, and returns its schedule, or nil if no node is promising.
// Dives take turns between two ways: fixing routes slowly, and clearing slivers and then fixing routes fast.
func (j *Joint) Dive(ctx context.Context) (s *airline.Solution) {
	r := j.relaxation
	if j.tree.exhausted() || j.tree.lowest().bound >= j.cutoff() || len(r.Tails) == 0 || ctx.Err() != nil {
		return nil
	}
	n, steps := j.tree.lowest(), slowDiveSteps
	r.restore(n.state, n.branches)
	if j.dives++; j.dives%2 == 0 {
		clearing, stop := budget.Share(ctx, clearingShare)
		defer stop()
		j.clearSlivers(clearing, slices.Clone(n.branches))
		steps = fastDiveSteps
	}
	r.dive(ctx, goal{j.cutoff, func(routes []*network.Route) { s = r.Apply(r.Base, routes) }}, steps)
	return s
}

// clearSlivers takes the likely side of the best branch and of every flight's sliver, and lets the rest adapt, a few times over.
func (j *Joint) clearSlivers(ctx context.Context, branches []pricing.Branch) {
	r := j.relaxation
	for step := 0; step < clearingSteps && ctx.Err() == nil; step++ {
		taken := map[network.FlightIx]bool{}
		for k, c := range j.candidates() {
			if k == 0 || c.isSliver() && !taken[c.Flight] {
				c.Match, taken[c.Flight] = c.likely(), true
				branches = append(branches, c.Branch)
			}
		}
		if len(taken) == 0 {
			return
		}
		r.restore(r.snapshot(), branches)
		for n := 0; n < clearingRounds && ctx.Err() == nil; n++ {
			r.round(false)
		}
	}
}

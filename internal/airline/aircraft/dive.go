package aircraft

import (
	"context"
	"slices"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/budget"
)

// dive turns the relaxation into whole routes without HiGHS, and gives them to the goal, rounded if ctx ends first. It fixes
// the heaviest routes, a few at a time, and lets the rest adapt for some rounds. The relaxation must be restored afterwards.
func (r *relaxation) dive(ctx context.Context, g goal, steps int) {
	taken := r.NewUsage(nil)
	r.pricer.Elementary = true
	defer func() { r.pricer.Elementary = false }()
	steps = min(steps, len(r.Tails))
	for left := len(r.Tails); left > 0; steps = max(1, steps-1) {
		r.dropRoutes(func(route *network.Route) bool { return r.pricer.Fixed[route.Tail] == nil && !taken.Fits(route) })
		// When time is short, each step makes do with fewer rounds.
		step, stop := budget.Share(ctx, 1/float64(steps+1))
		for n := 0; ctx.Err() == nil && (n == 0 || n < diveRounds && step.Err() == nil); n++ {
			r.round(n == 0)
		}
		if stop(); ctx.Err() != nil {
			r.fixTheRest(taken)
			break
		}
		left -= r.fixHeaviest(taken, (left+steps-1)/steps)
		r.pricer.Avoid(taken)
	}
	g.found(slices.Clone(r.pricer.Fixed))
}

// fixHeaviest fixes at least one route and at most quota, and returns how many.
func (r *relaxation) fixHeaviest(taken *network.Usage, quota int) int {
	shares := network.ByWeight(r.openShares())
	shares = append(shares, network.Share{Route: r.NewRoute(shares[0].Tail, nil)}) // staying on the ground always fits
	fixed := 0
	for _, s := range shares {
		if fixed == quota || fixed > 0 && s.Weight < diveWeight {
			break
		}
		if r.pricer.Fixed[s.Tail] == nil && taken.Enter(s.Route) {
			r.pricer.Fixed[s.Tail], r.columns[s.Tail] = s.Route, []column{r.newColumn(s.Route, 1)}
			if fixed++; r.market != nil {
				r.market.Settle(r.columns[s.Tail][0].supply)
			}
		}
	}
	return fixed
}

// fixTheRest gives each tail that has no route yet its heaviest that fits, or none.
func (r *relaxation) fixTheRest(taken *network.Usage) {
	for _, s := range network.ByWeight(r.openShares()) {
		if r.pricer.Fixed[s.Tail] == nil && taken.Enter(s.Route) {
			r.pricer.Fixed[s.Tail] = s.Route
		}
	}
	for t, route := range r.pricer.Fixed {
		if route == nil {
			r.pricer.Fixed[t] = r.NewRoute(network.TailIx(t), nil)
		}
	}
}

func (r *relaxation) openShares() []network.Share {
	var shares []network.Share
	for t, columns := range r.columns {
		for _, c := range columns {
			if r.pricer.Fixed[t] == nil {
				shares = append(shares, c.Share)
			}
		}
	}
	return shares
}

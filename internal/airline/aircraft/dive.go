package aircraft

import (
	"context"
	"math"
	"slices"
	"time"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/budget"
)

// dive turns the relaxation into whole routes without HiGHS, and gives them to the goal, rounded if ctx ends first. It fixes
// the heaviest routes, a few at a time, and lets the rest adapt for some rounds. The relaxation must be restored afterwards.
//
// A tail that is left over at the deadline may have to stay on the ground, which costs far more than hasty steps do.
// So when time is short, each step makes do with fewer rounds, and then there are fewer steps.
func (r *relaxation) dive(ctx context.Context, g goal, steps int) {
	taken := r.NewUsage(nil)
	r.pricer.Elementary = true
	defer func() { r.pricer.Elementary = false }()
	steps = min(steps, len(r.Tails))
	for left := len(r.Tails); left > 0; {
		shortest := r.adapt(ctx, taken, 1/float64(steps+1))
		if ctx.Err() != nil {
			r.fixTheRest(taken)
			break
		}
		affordable, least := max(1, budget.Fits(ctx, shortest)-spareDiveSteps), 0.0
		if affordable >= steps {
			affordable, least = steps, diveWeight
		}
		fixed := r.fixHeaviest(taken, (left+affordable-1)/affordable, least)
		left, steps = left-fixed, max(1, steps-max(1, steps*fixed/left))
		r.pricer.Avoid(taken)
	}
	g.found(slices.Clone(r.pricer.Fixed))
}

// adapt lets the open tails answer what the fixed ones have taken, for at least one round and about a share of the time left.
// It returns how long it took to the end of that first round.
func (r *relaxation) adapt(ctx context.Context, taken *network.Usage, share float64) (shortest time.Duration) {
	began := time.Now()
	step, stop := budget.Share(ctx, share)
	defer stop()
	r.dropRoutes(func(route *network.Route) bool { return r.pricer.Fixed[route.Tail] == nil && !taken.Fits(route) })
	for n, value := 0, r.value(); ctx.Err() == nil && (n == 0 || n < diveRounds && step.Err() == nil); n++ {
		if r.round(n == 0); n == 0 {
			shortest = time.Since(began)
		}
		before := value
		if value = r.value(); math.Abs(value-before) < diveTolerance*r.Unit {
			break
		}
	}
	return shortest
}

// fixHeaviest fixes at least one route and at most quota, of which the others weigh at least so much. It returns how many.
func (r *relaxation) fixHeaviest(taken *network.Usage, quota int, least float64) int {
	shares := network.ByWeight(r.openShares())
	shares = append(shares, network.Share{Route: r.NewRoute(shares[0].Tail, nil)}) // staying on the ground always fits
	fixed := 0
	for _, s := range shares {
		// Haste grounds no tail that may yet find a route.
		if fixed == quota || fixed > 0 && (s.Weight < least || len(s.Steps) == 0 && s.Weight < diveWeight) {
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

package crew

import (
	"context"
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/highs"
)

const (
	// maxProposals (10 to 200) is how many pairings join the program in a round, the most promising first.
	maxProposals = 40
	// maxWork ends the generation of pairings, and maxIdleWork ends it if the program has gained nothing for so long.
	// A unit is a node or a label looked at, so a hundred million take about a second.
	maxWork, maxIdleWork = 250_000_000, 60_000_000
	// pivotWork (1,000 to 20,000) is the work that a simplex iteration counts as.
	pivotWork = 5_000
	// Branch and bound is tried on at most maxBranchColumns columns, for at most maxNodes nodes.
	maxBranchColumns, maxNodes = 500, 20
)

// covering is one run of column generation, and of the dive that makes its answer whole.
type covering struct {
	*master
	prizes []float64
	// free lists the crews that the dive has not fixed, and promising those that had a pairing to propose lately.
	free, promising []memberIx
}

// cover replaces the assignment by a cheaper one, if it finds any.
func (a *assignment) cover(ctx context.Context) error {
	m, err := newMaster(a)
	if err != nil {
		return err
	}
	defer m.model.Close()
	m.model.UseSimplex(highs.PrimalSimplex)
	c := covering{master: m, prizes: make([]float64, len(a.nodes))}
	for k := range a.members() {
		c.free = append(c.free, k)
	}
	relaxed, err := c.relax(ctx)
	whole := relaxed
	for err == nil && whole.Status == highs.Optimal && c.fix(whole.Values) {
		whole, err = c.relax(ctx)
	}
	gap := err == nil && whole.Status == highs.Optimal && whole.Objective > relaxed.Objective+tolerance
	if gap && len(c.columns) <= maxBranchColumns {
		c.widen(&relaxed, whole.Objective-relaxed.Objective)
		whole, err = c.branch(ctx, whole)
	}
	c.adopt(whole.Values)
	return err
}

// relax solves the linear program at the true price of a missing crew.
func (c *covering) relax(ctx context.Context) (highs.Solution, error) {
	for {
		if lp, err := c.generate(ctx); err != nil || lp.Status != highs.Optimal || !c.raise(lp.Values) {
			return lp, err
		}
	}
}

// branch looks among all pairings so far for a better answer than the dive's.
func (c *covering) branch(ctx context.Context, dive highs.Solution) (highs.Solution, error) {
	pairings := forSolver(c.pairingColumns()...)
	c.priceMissing(c.day.Costs.CrewUncovered)
	c.model.SetColumnBounds(pairings, 0, 1)
	c.model.MakeInteger(pairings)
	c.model.SetStart(slices.Concat(dive.Values, make([]float64, len(c.columns)-len(dive.Values))))
	c.model.UseSimplex(highs.DualSimplex)
	for name, value := range map[string]any{"presolve": "on", "mip_rel_gap": 0, "mip_abs_gap": tolerance, "mip_max_nodes": maxNodes} {
		c.model.SetOption(name, value)
	}
	mip, err := c.model.Solve(ctx)
	if mip.Values == nil {
		return dive, err
	}
	return mip, err
}

// generate solves the linear program, and adds pairings until no more are worth having. If ctx ends, it returns
// the last solution that it had.
func (c *covering) generate(ctx context.Context) (highs.Solution, error) {
	last, gainedAt := highs.Solution{Objective: math.Inf(1)}, c.work
	for {
		lp, err := c.model.Solve(ctx)
		if err != nil || lp.Status != highs.Optimal {
			return highs.Solution{Status: lp.Status, Values: last.Values}, err
		}
		if c.work += pivotWork * lp.Iterations; lp.Objective < last.Objective-tolerance {
			gainedAt = c.work
		}
		if c.work > maxWork || c.work-gainedAt > maxIdleWork {
			return lp, nil
		}
		c.setPrizes(&lp)
		proposals := c.price(ctx, &lp, c.promising)
		if len(proposals) == 0 {
			proposals = c.price(ctx, &lp, c.free)
		}
		if len(proposals) == 0 {
			return lp, nil
		}
		c.add(proposals)
		last = lp
	}
}

func (c *covering) setPrizes(lp *highs.Solution) {
	for n, row := range c.flightRow {
		c.prizes[n] = row.dual(lp)
	}
}

// price returns the best of the pairings by which some crews would improve the program.
func (c *covering) price(ctx context.Context, lp *highs.Solution, crews []memberIx) []proposal {
	var proposals []proposal
	var promising []memberIx
	for _, k := range crews {
		if ctx.Err() != nil {
			return nil
		}
		now := c.value(c.pairings[k], c.prizes) + c.crewRow[k].dual(lp)
		if p, ok := c.best(c.pairings[k].crew, c.prizes, now-tolerance); ok {
			proposals, promising = append(proposals, proposal{p, k, now - c.value(p, c.prizes)}), append(promising, k)
		}
	}
	c.promising = promising
	slices.SortFunc(proposals, byGain)
	return proposals[:min(len(proposals), maxProposals)]
}

// fix gives one crew for good the pairing that is nearest to being chosen, and reports false if all are whole.
func (c *covering) fix(values []float64) bool {
	best := columnIx(airline.None)
	for j := range columnIx(len(values)) {
		x := values[j]
		if c.columns[j].member != airline.None && math.Abs(x-math.Round(x)) > fraction && (best == airline.None || x > values[best]) {
			best = j
		}
	}
	if best == airline.None {
		return false
	}
	c.free, c.promising = slices.DeleteFunc(c.free, func(k memberIx) bool { return k == c.columns[best].member }), nil
	c.model.SetColumnBounds(forSolver(best), 1, 1)
	return true
}

// adopt rounds a solution of the program, and takes it unless the assignment is cheaper as it is.
func (c *covering) adopt(values []float64) {
	before, cost := slices.Clone(c.pairings), c.cost()
	for j, x := range values {
		if o := c.columns[j]; o.member != airline.None && x > 0.5 {
			c.set(o.member, o.pairing)
		}
	}
	if c.cost() > cost {
		for k, p := range before {
			c.set(memberIx(k), p)
		}
	}
}

package aircraft

import (
	"context"
	"fmt"
	"slices"

	"leeway/internal/highs"
)

// master is a model's linear relaxation on HiGHS, solved exactly by column
// generation. Its first rows give each aircraft one route; the model's follow.
type master struct {
	*model
	tariff *tariff
	lp     *highs.Model

	// columns[:slacks] are the cancellations, broken chains and missing aircraft; the rest are routes.
	slacks  int
	columns []column
	known   map[uint64]bool
	// centre holds the prices of the best bound so far, towards which pricing is smoothed.
	centre []float64
	// work counts simplex iterations, for budgets that do not depend on the clock.
	work int
}

type column struct {
	*route
	banned bool
	// idle counts the solves since it was last in use.
	idle int
}

// newMaster starts from the routes and prices that a relaxation has found. The relaxation is of no use afterwards.
func newMaster(r *relaxation) (*master, error) {
	lp, err := highs.New()
	if err != nil {
		return nil, err
	}
	lp.SetOption("presolve", "off")
	lp.SetOption("simplex_scale_strategy", 0)
	ms := &master{model: r.model, tariff: r.tariff, lp: lp, known: map[uint64]bool{}, centre: r.bestPrices}
	lp.AddRows(slices.Repeat([]highs.Row{{Lower: 1, Upper: 1}}, len(ms.aircraft))...)
	rows := make([]highs.Row, len(ms.rows))
	for n := range rows {
		rows[n] = ms.bounds(n)
	}
	lp.AddRows(rows...)

	var slacks []highs.Column
	for f := range ms.flights {
		slacks = append(slacks, ms.column(ms.flights[f].cancelCost, ms.cancelEntries[f]))
	}
	for n := range ms.chains {
		slacks = append(slacks, ms.column(ms.chains[n].cost, ms.chainEntries[n]))
	}
	for n := len(ms.flights); n < ms.fixedRows; n++ {
		slacks = append(slacks, ms.column(ms.rows[n].maxPrice, []entry{{int32(n), -1}}))
	}
	lp.AddColumns(slacks...)
	ms.slacks = len(slacks)

	routes := slices.Clone(ms.start)
	for a, bundle := range r.bundles {
		routes = append(routes, ms.newRoute(a, nil)) // staying on the ground keeps every branch feasible
		for _, b := range bundle {
			routes = append(routes, b.route)
		}
	}
	ms.add(routes)
	return ms, nil
}

func (ms *master) bounds(row int) highs.Row {
	r := highs.Row{Lower: -highs.Inf, Upper: ms.rows[row].limit}
	if ms.rows[row].kind == coverRow {
		r.Lower = r.Upper
	}
	return r
}

func (ms *master) column(cost float64, entries []entry) highs.Column {
	c := highs.Column{Cost: cost, Upper: highs.Inf, Entries: make([]highs.Entry, len(entries), len(entries)+1)}
	for n, e := range entries {
		c.Entries[n] = highs.Entry{Index: len(ms.aircraft) + int(e.index), Value: float64(e.value)}
	}
	return c
}

// add adds the routes that are new.
func (ms *master) add(routes []*route) {
	var columns []highs.Column
	for _, r := range routes {
		if !ms.known[r.key] {
			ms.known[r.key] = true
			c := ms.column(r.cost, ms.entriesOf(r))
			c.Entries = append(c.Entries, highs.Entry{Index: r.aircraft, Value: 1})
			columns, ms.columns = append(columns, c), append(ms.columns, column{route: r})
		}
	}
	ms.lp.AddColumns(columns...)
}

// addViolated adds the rows that a mix violates, and reports whether there were any.
func (ms *master) addViolated(x *mix) bool {
	first := len(ms.rows)
	if ms.separate(x, 1e-4) == 0 {
		return false
	}
	rows := make([]highs.Row, len(ms.rows)-first)
	for n := range rows {
		row := &ms.rows[first+n]
		rows[n] = ms.bounds(first + n)
		for _, e := range row.cancellations {
			rows[n].Entries = append(rows[n].Entries, highs.Entry{Index: int(e.index), Value: float64(e.value)})
		}
		if row.kind == cutRow {
			rows[n].Entries = append(rows[n].Entries, highs.Entry{Index: len(ms.flights) + row.index, Value: -1})
		}
	}
	for k, c := range ms.columns {
		entries := ms.entriesOf(c.route)
		for n := len(entries) - 1; n >= 0 && int(entries[n].index) >= first; n-- {
			row := &rows[int(entries[n].index)-first]
			row.Entries = append(row.Entries, highs.Entry{Index: ms.slacks + k, Value: float64(entries[n].value)})
		}
	}
	ms.lp.AddRows(rows...)
	return true
}

// vertex is a solution of the linear program over the routes at hand.
type vertex struct {
	mix
	value float64
	// prices are by row, and aircraftPrices what a new route of each aircraft must undercut.
	prices, aircraftPrices []float64
}

// solve returns the best mix of the routes at hand that violates no row, or nil if ctx ended first.
func (ms *master) solve(ctx context.Context, afterNewRoutes bool) (*vertex, error) {
	for {
		const dualSimplex, primalSimplex = 1, 4
		strategy := dualSimplex
		if afterNewRoutes {
			strategy = primalSimplex
		}
		ms.lp.SetOption("simplex_strategy", strategy)
		solution, err := ms.lp.Solve(ctx)
		ms.work += solution.Iterations + 10
		switch {
		case err != nil:
			return nil, fmt.Errorf("solve the master problem: %w", err)
		case solution.Status == highs.Infeasible:
			return &vertex{value: inf}, nil
		case solution.Status != highs.Optimal:
			return nil, nil
		}
		if v := ms.read(solution); !ms.addViolated(&v.mix) {
			return v, nil
		}
		afterNewRoutes = false
	}
}

func (ms *master) read(solution highs.Solution) *vertex {
	flights, aircraft := len(ms.flights), len(ms.aircraft)
	v := &vertex{value: solution.Objective + ms.constant, aircraftPrices: solution.Duals[:aircraft], prices: solution.Duals[aircraft:]}
	v.cancelled, v.broken = solution.Values[:flights], solution.Values[flights:flights+len(ms.chains)]
	for n, dual := range v.prices {
		v.prices[n] = min(max(-dual, ms.rows[n].minPrice), ms.rows[n].maxPrice)
	}
	for k := range ms.columns {
		c := &ms.columns[k]
		if c.idle++; solution.ReducedCosts[ms.slacks+k] == 0 {
			c.idle = 0
		}
		if weight := solution.Values[ms.slacks+k]; weight > whole {
			v.routes = append(v.routes, share{c.route, weight})
		}
	}
	return v
}

// whole is how far from a whole number a value may lie and count as one.
const whole = 1e-6

// generate solves the linear program to within a tolerance, or until its bound
// reaches the cutoff. It returns the last vertex, which is nil if ctx ended, and a proved bound.
func (ms *master) generate(ctx context.Context, tolerance, cutoff float64) (*vertex, float64, error) {
	const smoothing = 0.8
	bound := -inf
	for grown := false; ; grown = true {
		v, err := ms.solve(ctx, grown)
		if v == nil || v.value == inf {
			return v, bound, err
		}
		ms.centre = slices.Concat(ms.centre, make([]float64, len(ms.rows)-len(ms.centre)))
		var found []*route
		// Prices near the centre that find nothing new raise the bound, and the next try lies nearer the vertex's.
		for misses := 1.0; len(found) == 0; misses++ {
			weight, prices := max(0, 1-misses*misses*(1-smoothing)), make([]float64, len(ms.rows))
			for n := range prices {
				prices[n] = weight*ms.centre[n] + (1-weight)*v.prices[n]
			}
			if proved := ms.tariff.quote(prices, nil); proved > bound {
				bound, ms.centre = proved, prices
			}
			if bound >= min(cutoff, v.value-tolerance) {
				return v, bound, nil
			}
			if found = ms.improving(v); len(found) == 0 && weight == 0 {
				return v, bound, nil
			}
		}
		ms.add(found)
	}
}

// improving returns the quoted routes that would lower a vertex's value.
func (ms *master) improving(v *vertex) []*route {
	var found []*route
	for a, q := range ms.tariff.quotes {
		if !ms.known[keyOf(a, q.steps)] {
			if r := ms.newRoute(a, q.steps); priced(r.cost, ms.entriesOf(r), v.prices) < v.aircraftPrices[a]-1e-4 {
				found = append(found, r)
			}
		}
	}
	return found
}

// restrict puts decisions, and the tariff's fixed routes, in force in pricing and in the linear program.
func (ms *master) restrict(decisions []decision) {
	t, before := ms.tariff, slices.Clone(ms.tariff.mustFly)
	t.restrict(decisions)
	var changed []int
	var costs []float64
	for f := range ms.flights {
		if t.mustFly[f] != before[f] {
			changed, costs = append(changed, f), append(costs, t.cancelCost(f))
		}
	}
	ms.lp.SetCosts(changed, costs)
	var banned, allowed []int
	for k := range ms.columns {
		c := &ms.columns[k]
		if now := t.forbids(c.route); now && !c.banned {
			c.banned, banned = true, append(banned, ms.slacks+k)
		} else if !now && c.banned {
			c.banned, allowed = false, append(allowed, ms.slacks+k)
		}
	}
	ms.lp.SetColumnBounds(banned, 0, 0)
	ms.lp.SetColumnBounds(allowed, 0, inf)
}

// prune drops the routes that have long been idle, once there are many.
func (ms *master) prune() {
	const routesPerRow, patience = 3, 30
	if len(ms.columns) < routesPerRow*len(ms.rows) {
		return
	}
	keep := make([]bool, len(ms.columns))
	for k, c := range ms.columns {
		if keep[k] = c.idle < patience || len(c.steps) == 0; !keep[k] {
			delete(ms.known, c.key)
		}
	}
	ms.lp.DeleteColumns(func(k int) bool { return k >= ms.slacks && !keep[k-ms.slacks] })
	ms.columns = kept(ms.columns, keep)
}

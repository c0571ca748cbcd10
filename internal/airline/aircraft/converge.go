package aircraft

import (
	"context"
	"math"
	"slices"

	"leeway/internal/airline/aircraft/demand"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/aircraft/pricing"
)

// converge runs rounds until the bound reaches the cutoff or has come to rest within a tolerance, relative to its
// size. It offers the fractional solution whenever that is close to whole, and calls progress, which may be nil, after each round.
func (r *relaxation) converge(ctx context.Context, g goal, tolerance float64, rounds int, progress func()) {
	var history []float64
	for hope := -inf; len(history) < rounds && r.bound < g.cutoff() && ctx.Err() == nil; {
		hope = r.round(len(history)%fullEvery == fullEvery-1 || hope >= g.cutoff())
		if progress != nil {
			progress()
		}
		if history = append(history, r.bound); len(history)%fullEvery == 0 {
			r.offerRounded(g)
		}
		slack, then := tolerance*max(math.Abs(r.bound), r.Unit), len(history)-1-convergingRounds
		if then >= 0 && r.bound-history[then] < slack && math.Abs(r.value()-r.bound) < 2*slack {
			break
		}
	}
	r.offerRounded(g)
}

func (r *relaxation) offerRounded(g goal) {
	if routes, grounded := r.Round(r.fractional(), 0); len(grounded) <= len(routes)/nearlyWhole {
		g.found(routes)
	}
}

// snapshot is the state of a relaxation, in a form that outlives changes to its rows.
type snapshot struct {
	columns [][]column
	slacks  []float64
	// multipliers holds those of the fixed rows, and then one for each of keys.
	multipliers []float64
	keys        []network.RowKey
	scale       float64
	market      *demand.Snapshot
}

func cloneColumns(columns [][]column) [][]column {
	clones := make([][]column, len(columns))
	for t := range columns {
		clones[t] = slices.Clone(columns[t])
	}
	return clones
}

func (r *relaxation) snapshot() *snapshot {
	s := &snapshot{
		columns: cloneColumns(r.columns), slacks: slices.Clone(r.slacks), multipliers: slices.Clone(r.prices[:r.FixedRows]), scale: r.scale,
	}
	for row := r.FixedRows; int(row) < len(r.Rows); row++ {
		if r.prices[row] != 0 {
			s.keys, s.multipliers = append(s.keys, r.Rows[row].RowKey), append(s.multipliers, r.prices[row])
		}
	}
	if r.market != nil {
		s.market = r.market.Snapshot()
	}
	return s
}

// restore goes back to a snapshot, under new branches and with no route fixed. It forgets the bound.
func (r *relaxation) restore(s *snapshot, branches []pricing.Branch) {
	r.columns, r.scale, r.bound = cloneColumns(s.columns), s.scale, -inf
	copy(r.slacks, s.slacks)
	if r.market != nil {
		r.market.Restore(s.market)
	}
	for _, key := range s.keys {
		r.AddRow(key)
	}
	r.growRows()
	clear(r.multipliers)
	copy(r.multipliers, s.multipliers[:r.FixedRows])
	for k, key := range s.keys {
		r.multipliers[r.RowOf(key)] = s.multipliers[int(r.FixedRows)+k]
	}
	clear(r.pricer.Fixed)
	clear(r.fruitless)
	r.pricer.Restrict(branches)
	for s := range network.SlackIx(len(r.slacks)) {
		least, most := r.pricer.SlackRange(s)
		r.slacks[s] = min(max(r.slacks[s], least), most)
	}
	r.dropRoutes(r.pricer.Forbids)
}

// dropRoutes gives the weight of the routes that it drops to their tail's others.
func (r *relaxation) dropRoutes(drop func(*network.Route) bool) {
	for t, columns := range r.columns {
		columns = slices.DeleteFunc(columns, func(c column) bool { return drop(c.Route) })
		if len(columns) == 0 {
			columns = append(columns, r.newColumn(r.NewRoute(network.TailIx(t), nil), 0))
		}
		total := 0.0
		for _, c := range columns {
			total += c.Weight
		}
		if total < negligible {
			columns[0].Weight, total = columns[0].Weight+1, total+1
		}
		for k := range columns {
			columns[k].Weight /= total
		}
		r.columns[t] = columns
	}
	r.measure()
	r.balance()
}

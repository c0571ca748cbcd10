package aircraft

import (
	"context"
	"math"
	"slices"
)

// snapshot is the state of a relaxation, in a form that outlives changes to its rows.
type snapshot struct {
	bundles           [][]bundled
	cancelled, broken []float64
	keys              []rowKey
	centre            []float64
	scale             float64
}

func cloneBundles(bundles [][]bundled) [][]bundled {
	clones := make([][]bundled, len(bundles))
	for a := range bundles {
		clones[a] = slices.Clone(bundles[a])
	}
	return clones
}

func (r *relaxation) snapshot() *snapshot {
	s := &snapshot{bundles: cloneBundles(r.bundles), cancelled: slices.Clone(r.cancelled), broken: slices.Clone(r.broken), scale: r.scale}
	s.centre = slices.Clone(r.prices[:r.fixedRows])
	for n := r.fixedRows; n < len(r.rows); n++ {
		if r.prices[n] != 0 {
			s.keys, s.centre = append(s.keys, r.rows[n].rowKey), append(s.centre, r.prices[n])
		}
	}
	return s
}

// restore goes back to a snapshot, under new decisions and with no route fixed. It forgets the bound.
func (r *relaxation) restore(s *snapshot, decisions []decision) {
	r.bundles, r.scale, r.bound = cloneBundles(s.bundles), s.scale, -inf
	copy(r.cancelled, s.cancelled)
	copy(r.broken, s.broken)
	for _, key := range s.keys {
		r.addRow(key)
	}
	r.growRows()
	clear(r.centre)
	copy(r.centre, s.centre[:r.fixedRows])
	for n, key := range s.keys {
		r.centre[r.rowOf[key]] = s.centre[r.fixedRows+n]
	}
	clear(r.tariff.fixed)
	clear(r.fruitless)
	r.tariff.resetRoom()
	r.tariff.restrict(decisions)
	r.dropRoutes(r.tariff.forbids)
}

// dropRoutes gives the weight of the routes that it drops to their aircraft's others.
func (r *relaxation) dropRoutes(drop func(*route) bool) {
	for a, bundle := range r.bundles {
		bundle = slices.DeleteFunc(bundle, func(b bundled) bool { return drop(b.route) })
		if len(bundle) == 0 {
			bundle = append(bundle, bundled{share: share{route: r.newRoute(a, nil)}})
		}
		total := 0.0
		for _, b := range bundle {
			total += b.weight
		}
		if total < whole {
			bundle[0].weight, total = bundle[0].weight+1, total+1
		}
		for n := range bundle {
			bundle[n].weight /= total
		}
		r.bundles[a] = bundle
	}
	r.measure()
	r.balance()
}

// converge runs rounds until the bound reaches the cutoff or has settled to
// within a tolerance, relative to its size. It offers the mix whenever that is
// close to whole, and calls progress, which may be nil, after each round.
func (r *relaxation) converge(ctx context.Context, g goal, tolerance float64, rounds int, progress func()) {
	const settlingRounds, fullEvery = 8, 4
	var history []float64
	for hope := -inf; len(history) < rounds && r.bound < g.cutoff() && ctx.Err() == nil; {
		hope = r.round(len(history)%fullEvery == fullEvery-1 || hope >= g.cutoff())
		if progress != nil {
			progress()
		}
		history = append(history, r.bound)
		if len(history)%4 == 0 {
			r.offerRounded(g)
		}
		slack := tolerance * max(math.Abs(r.bound), r.unit)
		if n := len(history) - 1 - settlingRounds; n >= 0 && r.bound-history[n] < slack && math.Abs(r.value()-r.bound) < 2*slack {
			break
		}
	}
	r.offerRounded(g)
}

func (r *relaxation) offerRounded(g goal) {
	if routes, grounded := r.weightiest(r.mix(), 0); len(grounded) <= len(routes)/10 {
		g.found(routes)
	}
}

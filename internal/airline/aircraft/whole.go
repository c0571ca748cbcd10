package aircraft

import (
	"context"
	"math"
	"time"

	"golang.org/x/sync/errgroup"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/budget"
)

// run solves the relaxation on all cores, and then gives one goroutine the whole network and the others
// neighbourhoods. On one core the two take turns by counts of work, so that a run can be repeated.
func (s *search) run(ctx context.Context) error {
	if err := s.mendQuickly(ctx); err != nil {
		return err
	}
	if s.Rough && len(s.Day.Open) > s.Sizes.Large {
		return nil
	}
	w, began := s.newWholeSearch(), time.Now()
	if err := w.begin(ctx); err != nil {
		return err
	}
	w.refining = len(s.Day.Open) > s.Sizes.Large && budget.Fits(ctx, time.Since(began)) > 0
	w.relaxation.pricer.UseCores(1)
	group, ctx := errgroup.WithContext(ctx)
	for stream := 1; stream < s.Cores && len(s.Day.Open) > s.Sizes.Neighbourhood; stream++ {
		group.Go(func() error { return s.newNeighbourhoods(stream).run(ctx, false) })
	}
	group.Go(func() error {
		defer s.finish()
		return w.carryOn(ctx)
	})
	return group.Wait()
}

// mendQuickly gives a large plan a first few neighbourhoods, since its relaxation takes seconds.
func (s *search) mendQuickly(ctx context.Context) error {
	flights := len(s.Day.Open)
	if flights <= s.Sizes.Large {
		return nil
	}
	checks, stop := budget.Share(ctx, checksShare)
	defer stop()
	if err := s.mendChecks(checks); err != nil {
		return err
	}
	allowance := min(quickWorkPerFlight*flights, quickWorkPerAction*s.incumbent().Verdict.Actions)
	ctx, stop = budget.Share(ctx, mendingShare)
	defer stop()
	group, ctx := errgroup.WithContext(ctx)
	for core := range max(1, s.Cores) {
		group.Go(func() error {
			// Choosing and judging a neighbourhood takes about as long as a round on a quarter of the flights.
			n, overhead := s.newNeighbourhoods(s.Cores+1+core), 1+flights/4
			for work := 0; ctx.Err() == nil && work < allowance && n.failures < quickFailures; {
				done, err := n.improve(ctx)
				if work += done + overhead; err != nil {
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}

// wholeSearch is the part of a search that works on the whole network.
type wholeSearch struct {
	*search
	relaxation *relaxation
	goal       goal
	root       *snapshot
	rootBound  float64
	// refining means that a large day has time for a second relaxation and dive.
	refining bool
	// neighbourhoods take turns with the tree, and have had neighbourhoodWork.
	neighbourhoods    *neighbourhoods
	neighbourhoodWork int
}

func (s *search) newWholeSearch() *wholeSearch {
	net := network.Whole(s.Catalogue, s.incumbent())
	s.raiseBound(net.SimpleBound())
	found := func(routes []*network.Route) {
		if net.Constant+net.Cost(routes) < s.incumbent().Objective {
			s.offerRoutes(net, routes)
		}
	}
	return &wholeSearch{
		search: s, relaxation: newRelaxation(net, s.Cores), goal: goal{s.cutoff, found}, neighbourhoods: s.newNeighbourhoods(0),
	}
}

// relax converges the whole network's relaxation in a share of the time.
func (w *wholeSearch) relax(ctx context.Context, share, tolerance float64) {
	ctx, stop := budget.Share(ctx, share)
	defer stop()
	w.relaxation.converge(ctx, w.goal, tolerance, rootRounds, func() { w.raiseBound(w.relaxation.bound) })
}

// begin solves the relaxation and makes a plan of it.
func (w *wholeSearch) begin(ctx context.Context) error {
	r := w.relaxation
	w.relax(ctx, relaxingShare, rootTolerance)
	w.root, w.rootBound = r.snapshot(), r.bound
	ctx, stop := budget.Share(ctx, divingShare)
	defer stop()
	if ctx.Err() != nil || len(r.Tails) == 0 {
		return nil
	}
	solved, err := w.solveCore(ctx, r.Network, r.fractional())
	if !solved && err == nil {
		r.dive(ctx, w.goal, min(leastDiveSteps+len(r.Flights)/flightsPerDiveStep, mostDiveSteps))
	}
	return err
}

func (w *wholeSearch) carryOn(ctx context.Context) (err error) {
	flights := len(w.Day.Open)
	if w.refining {
		w.refine(ctx)
	}
	promising := flights <= w.Sizes.Large && !w.withoutSolver
	if promising && flights > w.Sizes.Exact && ctx.Err() == nil {
		promising, err = w.branchApproximately(ctx)
	}
	// After the approximate tree, this decides only what its tolerance has left open.
	if promising && err == nil && ctx.Err() == nil {
		promising, err = w.branchExactly(ctx)
	}
	if promising || err != nil {
		return err
	}
	return w.neighbourhoods.run(ctx, true)
}

// refine takes a large day's relaxation further, for a better bound, and dives again more slowly.
func (w *wholeSearch) refine(ctx context.Context) {
	w.relaxation.restore(w.root, nil)
	w.relax(ctx, refiningShare, rootTolerance/refineFiner)
	ctx, stop := budget.Share(ctx, refiningShare)
	defer stop()
	w.relaxation.dive(ctx, w.goal, refineSlower*mostDiveSteps)
}

// branchApproximately solves each node by the relaxation. At this size that is several times as fast as the simplex
// method, which the master's degeneracy stalls.
func (w *wholeSearch) branchApproximately(ctx context.Context) (exhausted bool, err error) {
	r := w.relaxation
	t := &tree{goal: w.goal, closed: inf, next: &node{bound: w.rootBound, state: w.root}}
	t.solve = func(ctx context.Context, n *node) ([]candidate, error) {
		r.restore(n.state, n.branches)
		r.converge(ctx, w.goal, rootTolerance, nodeRounds, nil)
		n.bound, n.state = max(n.bound, r.bound), r.snapshot()
		x := r.fractional()
		if n.bound < w.cutoff() && t.nodes%nodesPerCore == 0 && ctx.Err() == nil {
			if _, err := w.solveCore(ctx, r.Network, x); err != nil {
				return nil, err
			}
		}
		return candidates(r.Network, x), nil
	}
	return w.explore(ctx, t, r.work)
}

func (w *wholeSearch) branchExactly(ctx context.Context) (exhausted bool, err error) {
	r := w.relaxation
	r.restore(w.root, nil)
	r.round(true)
	// A node is solved to a tenth of the gap, or of a cent.
	t, err := newExactTree(r, w.goal, max(0.01, w.Gap*math.Abs(r.bound))/10)
	if err != nil {
		return false, err
	}
	defer t.master.lp.Close()
	return w.explore(ctx, &t.tree, t.work)
}

// explore visits a tree's nodes until it is exhausted, and reports false if it gives up first.
// On one core it gives neighbourhoods half the work that the tree has had.
func (w *wholeSearch) explore(ctx context.Context, t *tree, work func() int) (exhausted bool, err error) {
	before, review, lastShortfall := work()-2*w.neighbourhoodWork, firstReview, inf
	for err == nil && !budget.Expired(ctx) && !t.exhausted() {
		if w.Cores <= 1 && t.nodes > nodesBeforeNeighbourhoods && 2*w.neighbourhoodWork < work()-before && !w.neighbourhoods.stalled() {
			var done int
			done, err = w.neighbourhoods.improve(ctx)
			w.neighbourhoodWork += done
			continue
		}
		err = t.visit(ctx)
		w.raiseBound(t.bound())
		// A proof is out of reach if doubling the nodes has hardly brought it nearer.
		if shortfall := w.cutoff() - t.bound(); t.nodes >= review && len(w.Day.Open) > w.Sizes.Exact {
			if shortfall > hopefulShortfall*lastShortfall {
				return false, err
			}
			review, lastShortfall = 2*review, shortfall
		}
	}
	return t.exhausted(), err
}

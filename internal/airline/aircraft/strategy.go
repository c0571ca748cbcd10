package aircraft

import (
	"context"
	"math"

	"golang.org/x/sync/errgroup"

	"leeway/internal/budget"
)

// Sizes of the whole model, in flights. Up to the first, HiGHS solves every
// node in good time; up to the second, branching has a chance of a proof.
const (
	largestExactModel    = 120
	largestBranchedModel = 700
)

// The effort for each step. A relaxation has settled when its bound rises by less than that share of itself.
const (
	settled                = 0.0005
	rootRounds, nodeRounds = 400, 60
	mostDiveSteps          = 40
	nodesPerCore           = 4
	quickWorkPerFlight     = 100
)

// The most that each step may take of the time then left, so that a short limit still ends on a good plan.
const mendingShare, relaxingShare, divingShare, refiningShare = 0.15, 0.55, 0.7, 0.35

// run solves the relaxation on all cores, and then gives one goroutine the whole model and the others
// neighbourhoods. On one core the two take turns by counts of work, so that a run can be repeated.
func (s *search) run(ctx context.Context) error {
	if err := s.mendQuickly(ctx); err != nil {
		return err
	}
	m := wholeModel(s.problem, s.incumbent())
	s.raiseBound(m.simpleBound())
	w := &wholeSearch{search: s, relaxation: newRelaxation(m, s.Cores), improver: s.newImprover(0)}
	w.goal = goal{s.cutoff, func(routes []*route) {
		if m.constant+m.cost(routes) < s.incumbent().objective {
			s.offerRoutes(m, routes, nil)
		}
	}}
	if err := w.begin(ctx); err != nil {
		return err
	}
	w.relaxation.tariff.useCores(1)
	group, ctx := errgroup.WithContext(ctx)
	for stream := 1; stream < s.Cores && len(m.flights) > smallestNeighbourhood; stream++ {
		group.Go(func() error { return s.newImprover(uint64(stream)).run(ctx, false) })
	}
	group.Go(func() error {
		defer s.finish()
		return w.carryOn(ctx)
	})
	return group.Wait()
}

// mendQuickly gives a large plan a first few neighbourhoods, since its relaxation takes seconds.
func (s *search) mendQuickly(ctx context.Context) error {
	if len(s.day.Open) <= largestBranchedModel {
		return nil
	}
	ctx, stop := budget.Share(ctx, mendingShare)
	defer stop()
	group, ctx := errgroup.WithContext(ctx)
	for core := range max(1, s.Cores) {
		group.Go(func() (err error) {
			im := s.newImprover(uint64(s.Cores + 1 + core))
			for work, done := 0, 0; err == nil && ctx.Err() == nil && work < quickWorkPerFlight*len(s.day.Open); work += done {
				done, err = im.improve(ctx)
				done += len(s.day.Open) / 4
			}
			return err
		})
	}
	return group.Wait()
}

// wholeSearch is the part of a search that works on the whole model.
type wholeSearch struct {
	*search
	relaxation *relaxation
	goal       goal
	root       *snapshot
	rootBound  float64
	improver   *improver
	// improving is the work that the improver has had.
	improving int
}

// begin solves the relaxation and makes a plan of it.
func (w *wholeSearch) begin(ctx context.Context) error {
	r := w.relaxation
	relaxing, stop := budget.Share(ctx, relaxingShare)
	defer stop()
	r.converge(relaxing, w.goal, settled, rootRounds, func() { w.raiseBound(r.bound) })
	w.root, w.rootBound = r.snapshot(), r.bound
	rounding, stop := budget.Share(ctx, divingShare)
	defer stop()
	return w.makeWhole(rounding)
}

// makeWhole looks for a plan near the relaxation's mix.
func (w *wholeSearch) makeWhole(ctx context.Context) error {
	r := w.relaxation
	if ctx.Err() != nil || len(r.aircraft) == 0 {
		return nil
	}
	if solved, err := w.solveCore(ctx, r.model, r.mix()); solved || err != nil {
		return err
	}
	if routes := r.dive(ctx, min(len(r.aircraft), 10+len(r.flights)/40, mostDiveSteps)); routes != nil {
		w.goal.found(routes)
	}
	return nil
}

func (w *wholeSearch) carryOn(ctx context.Context) (err error) {
	flights := len(w.relaxation.flights)
	if flights > largestBranchedModel && ctx.Err() == nil {
		w.refine(ctx)
	}
	promising := flights <= largestBranchedModel && !w.withoutSolver
	if promising && flights > largestExactModel && ctx.Err() == nil {
		promising, err = w.branchApproximately(ctx)
	}
	// After the approximate tree, this settles only what its tolerance has left open.
	if promising && err == nil && ctx.Err() == nil {
		promising, err = w.branchExactly(ctx)
	}
	if promising || err != nil {
		return err
	}
	return w.improver.run(ctx, true)
}

// refine takes a large day's relaxation further, for a better bound, and dives again more slowly.
func (w *wholeSearch) refine(ctx context.Context) {
	const finer, slower = 10, 3
	r := w.relaxation
	relaxing, stop := budget.Share(ctx, refiningShare)
	defer stop()
	r.restore(w.root, nil)
	r.converge(relaxing, w.goal, settled/finer, rootRounds, func() { w.raiseBound(r.bound) })
	diving, stop := budget.Share(ctx, refiningShare)
	defer stop()
	if routes := r.dive(diving, min(len(r.aircraft), slower*mostDiveSteps)); routes != nil {
		w.goal.found(routes)
	}
}

// branchApproximately solves each node by the relaxation. At this size that is
// several times as fast as the simplex method, which the master's degeneracy stalls.
func (w *wholeSearch) branchApproximately(ctx context.Context) (exhausted bool, err error) {
	r := w.relaxation
	t := &tree{model: r.model, goal: w.goal, closed: inf, next: &node{bound: w.rootBound, state: w.root}}
	t.solve = func(ctx context.Context, n *node) (*mix, error) {
		r.restore(n.state, n.decisions)
		r.converge(ctx, w.goal, settled, nodeRounds, nil)
		n.bound, n.state = max(n.bound, r.bound), r.snapshot()
		if ctx.Err() != nil {
			return nil, nil
		}
		x := r.mix()
		if n.bound < w.cutoff() && t.nodes%nodesPerCore == 0 {
			if _, err := w.solveCore(ctx, r.model, x); err != nil {
				return nil, err
			}
		}
		return x, nil
	}
	return w.climb(ctx, t, func() int { return r.rounds * len(r.flights) })
}

func (w *wholeSearch) branchExactly(ctx context.Context) (exhausted bool, err error) {
	r := w.relaxation
	r.restore(w.root, nil)
	r.round(true)
	t, err := newExactTree(r, w.goal, max(1e-3, w.Gap*math.Abs(w.rootBound)/10))
	if err != nil {
		return false, err
	}
	defer t.master.lp.Close()
	return w.climb(ctx, &t.tree, func() int { return workPerIteration * t.master.work })
}

// climb visits a tree's nodes until it is exhausted, and reports false if it
// gives up first. On one core it gives neighbourhoods half the work that the tree has had.
func (w *wholeSearch) climb(ctx context.Context, t *tree, work func() int) (exhausted bool, err error) {
	const nodesBeforeNeighbourhoods, firstReview, hopefulProgress = 4, 64, 0.8
	before, review, lastShortfall := work()-2*w.improving, firstReview, inf
	for err == nil && ctx.Err() == nil && !t.exhausted() {
		if w.Cores <= 1 && t.nodes > nodesBeforeNeighbourhoods && 2*w.improving < work()-before && !w.improver.stalled() {
			var done int
			done, err = w.improver.improve(ctx)
			w.improving += done
			continue
		}
		err = t.visit(ctx)
		w.raiseBound(t.bound())
		// A proof is out of reach if doubling the nodes has hardly brought it nearer.
		if shortfall := w.cutoff() - t.bound(); t.nodes >= review && len(t.flights) > largestExactModel {
			if shortfall > hopefulProgress*lastShortfall {
				return false, err
			}
			review, lastShortfall = 2*review, shortfall
		}
	}
	return t.exhausted(), err
}

// run improves the plan until ctx ends or, if so asked, until it stalls.
func (im *improver) run(ctx context.Context, untilStalled bool) (err error) {
	for err == nil && ctx.Err() == nil && (!untilStalled || !im.stalled()) {
		_, err = im.improve(ctx)
	}
	return err
}

func (im *improver) stalled() bool {
	return len(im.day.Open) == 0 || im.failures > 50+len(im.day.Open)/2
}

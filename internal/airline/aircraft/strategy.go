package aircraft

import (
	"context"
	"math"

	"golang.org/x/sync/errgroup"
)

// largestExactModel is the most flights for which HiGHS solves the whole master problem in good time.
const largestExactModel = 700

// run gives one goroutine the whole model and the others neighbourhoods. On
// one core the two take turns by counts of work, so that a run can be repeated.
func (s *search) run(ctx context.Context) error {
	group, ctx := errgroup.WithContext(ctx)
	if len(s.day.Open) > smallestNeighbourhood {
		for stream := 1; stream < s.Cores; stream++ {
			group.Go(func() error {
				for im := s.newImprover(uint64(stream)); ctx.Err() == nil; {
					if _, err := im.improve(ctx); err != nil {
						return err
					}
				}
				return nil
			})
		}
	}
	group.Go(func() error {
		defer s.finish()
		return s.lead(ctx)
	})
	return group.Wait()
}

func (s *search) lead(ctx context.Context) error {
	m := wholeModel(s.problem, s.incumbent())
	r := newRelaxation(m, 1)
	small := len(m.flights) <= int(tune("exact", largestExactModel)) && !s.withoutSolver
	tolerance, most := tune("bigtol", 0.001), int(tune("bigrounds", 400))
	if small {
		tolerance, most = tune("smalltol", 0.002), int(tune("smallrounds", 150))
	}
	var history []float64
	for ctx.Err() == nil && r.rounds < most {
		r.round()
		s.raiseBound(r.bound)
		history = append(history, r.bound)
		slack := tolerance * max(math.Abs(r.bound), m.unit())
		if n := len(history) - 10; n >= 0 && r.bound-history[n] < slack && math.Abs(r.value()-r.bound) < 2*slack {
			break
		}
	}
	trace("relaxed %d rounds bound %.0f value %.0f", r.rounds, r.bound, r.value())
	stat("rounds", r.rounds)
	if small {
		return s.prove(ctx, r)
	}
	if routes := r.dive(ctx, int(tune("steps", 30)), int(tune("diverounds", 5))); routes != nil {
		trace("dive %.0f", m.constant+m.cost(routes))
		s.offerRoutes(m, routes, nil)
	}
	for im := s.newImprover(0); ctx.Err() == nil && !im.stalled(); {
		if _, err := im.improve(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (im *improver) stalled() bool {
	return len(im.day.Open) == 0 || im.failures > 50+len(im.day.Open)/2
}

// prove runs branch and price on the whole model.
func (s *search) prove(ctx context.Context, r *relaxation) error {
	if ctx.Err() != nil {
		return nil
	}
	ms, err := newMaster(r)
	if err != nil {
		return err
	}
	defer ms.lp.Close()
	tolerance := max(1e-3, s.Gap*math.Abs(r.bound)*tune("tol", 0.1))
	t := newTree(ms, r.bound, tolerance, s.cutoff, func(routes []*route) { s.offerRoutes(ms.model, routes, nil) })
	im, improving := s.newImprover(0), 0
	for err == nil && ctx.Err() == nil && !t.exhausted() {
		if s.Cores <= 1 && t.nodes > int(tune("lnsafter", 10)) && improving < ms.work/2 && !im.stalled() {
			var work int
			work, err = im.improve(ctx)
			improving += work
			continue
		}
		err = t.visit(ctx)
		s.raiseBound(t.bound())
		if t.nodes%20 == 1 {
			trace("nodes %d open %d bound %.0f best %.0f rows %d cols %d", t.nodes, len(t.open), t.bound(), s.incumbent().objective, len(ms.rows), len(ms.columns))
		}
	}
	return err
}

func (s *search) solveTextbook(ctx context.Context) error { return s.run(ctx) }

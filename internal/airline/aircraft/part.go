package aircraft

import (
	"context"

	"leeway/internal/airline"
)

// The effort for a part of the whole model. The tolerance is relative to the whole objective.
const (
	largestExactPart = 100
	partTolerance    = 1e-5
	partDiveSteps    = 10
	partNodes        = 6
)

// solvePart looks, with bounded effort, for routes of a small model that beat an
// objective, and offers them. It returns the work done and the best objective reached.
func (s *search) solvePart(ctx context.Context, m *model, toBeat float64) (work int, best float64, err error) {
	aircraft := make([]airline.AircraftIx, len(m.aircraft))
	for a := range aircraft {
		aircraft[a] = m.aircraft[a].ix
	}
	best = toBeat
	worthwhile := m.unit / 100
	g := goal{
		cutoff: func() float64 { return best - worthwhile },
		found: func(routes []*route) {
			if cost := m.constant + m.cost(routes); cost < best-1e-6 {
				best = cost
				s.offerRoutes(m, routes, aircraft)
			}
		},
	}
	r := newRelaxation(m, 1)
	r.converge(ctx, g, partTolerance, nodeRounds, nil)
	work = r.rounds * len(m.flights)
	if r.bound >= g.cutoff() || ctx.Err() != nil {
		return work, best, nil
	}
	if s.withoutSolver || len(m.flights) > largestExactPart {
		if routes := r.dive(ctx, min(partDiveSteps, len(m.aircraft))); routes != nil {
			g.found(routes)
		}
		return r.rounds * len(m.flights), best, nil
	}
	t, err := newExactTree(r, g, worthwhile)
	if err != nil {
		return work, best, err
	}
	defer t.master.lp.Close()
	for err == nil && ctx.Err() == nil && !t.exhausted() && t.nodes < partNodes {
		err = t.visit(ctx)
	}
	return work + workPerIteration*t.master.work, best, err
}

// workPerIteration is roughly how many flights a round of the relaxation handles in the time of a simplex iteration.
const workPerIteration = 10

// solveCore keeps the routes that a mix has whole, and solves for the other
// aircraft. It reports false, and does nothing, if those have too many flights for HiGHS.
func (s *search) solveCore(ctx context.Context, whole *model, x *mix) (bool, error) {
	routes, grounded := whole.weightiest(x, 0.98)
	if len(grounded)*len(whole.flights) > largestExactPart*len(whole.aircraft) {
		return false, nil
	}
	if len(grounded) == 0 {
		return true, nil
	}
	base, err := s.judge(whole.apply(whole.base, routes))
	if err != nil {
		return false, err
	}
	aircraft := make([]airline.AircraftIx, len(grounded))
	for n, a := range grounded {
		aircraft[n] = whole.aircraft[a].ix
	}
	_, _, err = s.solvePart(ctx, newModel(s.problem, base, aircraft, base.cancelled(s.day)), s.incumbent().objective)
	return true, err
}

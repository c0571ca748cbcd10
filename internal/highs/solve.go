package highs

import (
	"context"
	"fmt"
	"leeway/internal/budget"
	"sync"
	"time"

	"github.com/ebitengine/purego"
)

// Status says how a solve ended.
type Status int

// The ways in which a solve ends.
const (
	// Optimal is proved, for a mixed-integer program to within its "mip_rel_gap".
	Optimal Status = iota
	Infeasible
	// Interrupted means that the context ended or a limit was reached.
	Interrupted
)

// Solution is what a solve found.
type Solution struct {
	Status    Status
	Objective float64
	// Bound is a proved lower bound on the objective, or minus infinity.
	Bound float64
	// Values has one value for each column, and is nil unless they are feasible.
	Values []float64
	// Duals and ReducedCosts are set for an optimal linear program.
	// A column's reduced cost is its cost less the sum of its entries times their rows' duals.
	Duals, ReducedCosts []float64
	Iterations          int
}

// HiGHS's model statuses and solution status, from highs_c_api.h.
const (
	statusEmpty                 = 6
	statusOptimal               = 7
	statusInfeasible            = 8
	statusUnboundedOrInfeasible = 9
	statusObjectiveBound        = 11
	statusObjectiveTarget       = 12
	statusTimeLimit             = 13
	statusIterationLimit        = 14
	statusUnknown               = 15
	statusSolutionLimit         = 16
	statusInterrupt             = 17
	solutionFeasible            = 2
)

// Solve runs the solver until it is done or ctx ends. HiGHS does not look at
// the clock in every phase, so it can overrun on a large mixed-integer program.
func (m *Model) Solve(ctx context.Context) (Solution, error) {
	solution := Solution{Status: Interrupted, Bound: -Inf}
	seconds := 1e9
	if deadline, ok := ctx.Deadline(); ok {
		seconds = max(time.Until(deadline).Seconds(), 1e-3)
	}
	m.SetOption("time_limit", seconds)
	select {
	case <-ctx.Done():
		return solution, m.err
	default:
	}
	if m.err != nil {
		return solution, m.err
	}
	c.zeroClocks(m.h) // the time limit counts all earlier solves otherwise
	running.Store(m.h, ctx)
	c.run(m.h)
	if c.modelStatus(m.h) == statusUnknown {
		// HiGHS says this when a warm start goes numerically astray, or it is stopped while cleaning up.
		// From scratch it gives an answer, or else notices that its time is over.
		c.clearSolver(m.h)
		c.run(m.h)
	}
	running.Delete(m.h)

	switch status := c.modelStatus(m.h); status {
	case statusEmpty:
		return Solution{Status: Optimal, Values: []float64{}, Duals: make([]float64, m.rows)}, nil
	case statusOptimal:
		solution.Status = Optimal
	case statusInfeasible, statusUnboundedOrInfeasible:
		solution.Status = Infeasible
		return solution, nil
	case statusObjectiveBound, statusObjectiveTarget, statusTimeLimit, statusIterationLimit, statusSolutionLimit, statusInterrupt:
	default:
		if budget.Expired(ctx) {
			return solution, nil
		}
		return solution, fmt.Errorf("HiGHS ended with model status %d", status)
	}
	m.read(&solution)
	return solution, nil
}

func (m *Model) read(s *Solution) {
	var feasibility, iterations int32
	c.intInfo(m.h, "primal_solution_status", &feasibility)
	c.intInfo(m.h, "simplex_iteration_count", &iterations)
	s.Iterations = int(iterations)
	if m.mixedInteger {
		c.floatInfo(m.h, "mip_dual_bound", &s.Bound)
	}
	if feasibility != solutionFeasible && s.Status != Optimal {
		return
	}
	s.Objective, s.Values = c.objective(m.h), make([]float64, m.columns)
	if s.Status == Optimal && !m.mixedInteger {
		s.Bound, s.Duals, s.ReducedCosts = s.Objective, make([]float64, m.rows), make([]float64, m.columns)
	}
	c.solution(m.h, s.Values, s.ReducedCosts, nil, s.Duals)
}

// running maps the handle of each model that is being solved to its context.
var running sync.Map

// interrupt is the callback through which HiGHS asks whether to stop. The flag
// is the first field of its HighsCallbackDataIn. There is one for the process,
// since purego never frees a callback.
var interrupt = sync.OnceValue(func() uintptr {
	return purego.NewCallback(func(_ int32, _, _ uintptr, flag *int32, h handle) {
		value, _ := running.Load(h)
		if ctx, ok := value.(context.Context); ok && flag != nil {
			*flag = 0
			if ctx.Err() != nil {
				*flag = 1
			}
		}
	})
})

func (m *Model) listenForInterrupts() {
	const simplex, interiorPoint, branchAndBound = 1, 2, 6
	m.check(c.setCallback(m.h, interrupt(), m.h), "set a callback")
	for _, kind := range []int32{simplex, interiorPoint, branchAndBound} {
		m.check(c.startCallback(m.h, kind), "start a callback")
	}
}

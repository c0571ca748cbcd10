package api

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"leeway/internal/bounded"
	"leeway/internal/flightplan"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/recovery"
	"leeway/internal/report"
)

// turnWait is how long a computation waits for its turn before it is refused.
const turnWait = 2 * time.Second

// compute runs work within the limits on time and on number at once. Work that overruns keeps its turn until it ends.
func compute[T any](s *Server, c echo.Context, work func(ctx context.Context) (T, error)) (T, error) {
	var none T
	release, err := s.takeTurn(c)
	if err != nil {
		return none, err
	}
	ctx, cancel := context.WithTimeout(c.Request().Context(), s.config.ComputationTime)
	defer cancel()
	result, err := bounded.Run(ctx, s.log, func() (T, error) {
		defer release()
		return work(ctx)
	})
	if errors.Is(err, context.DeadlineExceeded) {
		return none, problem.Invalidf("", "the answer would take more than this server's limit of %s", s.config.ComputationTime)
	}
	return result, err
}

func (s *Server) takeTurn(c echo.Context) (release func(), err error) {
	ctx, cancel := context.WithTimeout(c.Request().Context(), turnWait)
	defer cancel()
	own := tenantOf(c).computations
	if own.Acquire(ctx, 1) == nil {
		if s.computations.Acquire(ctx, 1) == nil {
			return func() {
				s.computations.Release(1)
				own.Release(1)
			}, nil
		}
		own.Release(1)
	}
	return nil, refuse(http.StatusTooManyRequests, "too many evaluations, flight plans, imports and charts at once").retryIn(time.Second)
}

// EvaluatePlan prices a controller's own plan.
func (s *Server) EvaluatePlan(c echo.Context) error {
	var evaluation job.Evaluation
	if _, err := s.decodeBody(c, "Evaluation", &evaluation); err != nil {
		return err
	}
	if evaluation.Liner == nil && evaluation.Airline != nil && evaluation.Plan.LinerPlan != nil ||
		evaluation.Airline == nil && evaluation.Liner != nil && evaluation.Plan.AirlinePlan != nil {
		return problem.Invalidf("/plan", "has lists for the other kind of scenario: only a container line has calls and cargo, and it has no others")
	}
	cache := s.store.Cache(tenantOf(c).name)
	priced, err := compute(s, c, func(ctx context.Context) (job.Alternative, error) { return recovery.Evaluate(ctx, &evaluation, cache) })
	if err != nil {
		return err
	}
	priced.FillLists()
	priced.BrokenRules = append([]report.BrokenRule{}, priced.BrokenRules...)
	return c.JSON(http.StatusOK, priced)
}

// PlanFlight plans one flight.
func (s *Server) PlanFlight(c echo.Context) error {
	var request flightplan.Request
	if _, err := s.decodeBody(c, "FlightPlanRequest", &request); err != nil {
		return err
	}
	plans, err := compute(s, c, func(ctx context.Context) (flightplan.Response, error) { return flightplan.Plans(ctx, request) })
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, plans)
}

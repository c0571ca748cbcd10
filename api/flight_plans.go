package api

import (
	"context"

	"github.com/labstack/echo/v4"

	"leeway/internal/bounded"
	"leeway/internal/flightplan"
	"leeway/internal/spec"
)

// PlanFlight plans one flight.
func (s *Server) PlanFlight(c echo.Context) error { return s.answerBody(c, planningFlight) }

var planningFlight = define("plan-flight", func(ctx context.Context, body []byte, _ bounded.Cache) ([]byte, error) {
	var request flightplan.Request
	if err := spec.Decode(body, "FlightPlanRequest", &request); err != nil {
		return nil, err
	}
	return jsonLine(flightplan.Plans(ctx, request))
})

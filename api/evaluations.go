package api

import (
	"context"

	"github.com/labstack/echo/v4"

	"leeway/internal/bounded"
	"leeway/internal/job"
	"leeway/internal/recovery"
	"leeway/internal/report"
	"leeway/internal/spec"
)

// EvaluatePlan prices a controller's own plan.
func (s *Server) EvaluatePlan(c echo.Context) error { return s.answerBody(c, evaluating) }

var evaluating = define("evaluate", func(ctx context.Context, body []byte, cache bounded.Cache) ([]byte, error) {
	var evaluation job.Evaluation
	if err := spec.Decode(body, "Evaluation", &evaluation); err != nil {
		return nil, err
	}
	priced, err := recovery.Evaluate(ctx, &evaluation, cache)
	priced.FillLists()
	priced.BrokenRules = append([]report.BrokenRule{}, priced.BrokenRules...)
	return jsonLine(priced, err)
})

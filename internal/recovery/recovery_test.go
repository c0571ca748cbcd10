package recovery_test

import (
	"errors"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/problem"
	"leeway/internal/recovery"
)

func TestEvaluateRefusesAPlanOfTheOtherKind(t *testing.T) {
	for _, e := range []job.Evaluation{
		{Airline: airlinetest.Scenario(t, ""), Plan: job.Changes{LinerPlan: &liner.Plan{}}},
		{Liner: &liner.Scenario{}, Plan: job.Changes{AirlinePlan: &airline.Plan{}}},
	} {
		_, err := recovery.Evaluate(t.Context(), &e, nil)
		if mistakes, _ := errors.AsType[problem.Invalid](err); len(mistakes) != 1 || mistakes[0].Pointer != "/plan" {
			t.Errorf("got %v, want one mistake at /plan", err)
		}
	}
}

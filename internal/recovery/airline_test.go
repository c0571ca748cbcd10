package recovery_test

import (
	"testing"
	"time"

	"leeway/internal/job"
	"leeway/internal/recovery"
	"leeway/internal/testkit"
)

// solveAll runs each of a request's settings in turn.
func solveAll(t *testing.T, request *job.Request) (*recovery.Prepared, []recovery.Progress) {
	t.Helper()
	if _, err := recovery.Check(request); err != nil {
		t.Fatal(err)
	}
	prepared, err := recovery.Prepare(t.Context(), request, nil)
	if err != nil {
		t.Fatal(err)
	}
	var results []recovery.Progress
	for _, setting := range recovery.Settings(request) {
		task := recovery.Task{Request: request, Prepared: prepared, Setting: setting, Deadline: time.Now().Add(request.TimeLimit())}
		result, err := recovery.Solve(t.Context(), task, func(recovery.Progress) {})
		if err != nil {
			t.Fatalf("%s: %v", setting.Name, err)
		}
		results = append(results, result)
	}
	return prepared, results
}

func TestAirlineCasesReachTheirTotals(t *testing.T) {
	for _, c := range testkit.Cases(t) {
		if c.Request.Airline == nil {
			continue
		}
		t.Run(c.Name, func(t *testing.T) {
			prepared, results := solveAll(t, &c.Request)
			best := prepared.Baseline.Cost.Total()
			for _, result := range results {
				best = min(best, result.Alternative.Cost.Total())
			}
			if best > c.Total+0.005 {
				t.Errorf("the best plan costs %.2f, want %.2f: %s", best, c.Total, c.Why)
			}
		})
	}
}

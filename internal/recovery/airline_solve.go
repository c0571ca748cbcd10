package recovery

import (
	"context"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/solve"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/report"
)

var stopReasons = map[solve.Stop]job.StopReason{
	solve.Proved: job.StopGap, solve.Cancelled: job.StopStopped, solve.OutOfTime: job.StopTimeLimit, solve.Stalled: job.StopStalled,
}

func (k airlineKind) solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error) {
	began, day := time.Now(), airline.NewDay(k.scenario, task.Prepared.FlightPlans)
	options := solveOptions(task)
	// Describing and storing the last plan take a few times as long as indexing the day did.
	options.Deadline = task.Deadline.Add(-min(4*time.Since(began), time.Until(task.Deadline)/10))
	hinting, stopHints := context.WithCancel(ctx)
	defer stopHints()
	options.Hints = airlineHints(hinting, day, task.Hints)

	result, err := solve.Run(ctx, policy.New(day, policySetting(task.Setting)), options, func(p solve.Progress) {
		publish(airlineProgress(day, p))
	})
	if err != nil {
		return Progress{}, err
	}
	progress := airlineProgress(day, result.Progress)
	progress.StopReason, progress.Warnings = stopReasons[result.Stop], day.PlanWarnings(result.Solution)
	for _, warning := range result.Warnings {
		progress.Warnings = append(progress.Warnings, problem.Note{Detail: warning})
	}
	return progress, nil
}

// airlineHints passes on the plans that were found elsewhere, until ctx ends.
func airlineHints(ctx context.Context, day *airline.Day, plans <-chan job.Changes) <-chan *airline.Solution {
	hints := make(chan *airline.Solution, 1)
	go func() {
		for plan, more := receive(ctx, plans); more; plan, more = receive(ctx, plans) {
			if s, err := day.Resolve(plan.AirlinePlan, ""); err == nil {
				select {
				case hints <- s:
				case <-ctx.Done():
				}
			}
		}
	}()
	return hints
}

// receive reports false once ctx has ended or the channel is closed.
func receive(ctx context.Context, plans <-chan job.Changes) (plan job.Changes, more bool) {
	select {
	case plan, more = <-plans:
	case <-ctx.Done():
	}
	return plan, more
}

func airlineProgress(day *airline.Day, p solve.Progress) Progress {
	progress := Progress{Alternative: airlineAlternative(day, p.Solution, p.Verdict), Objective: report.Cents(p.Objective)}
	if p.Bound != policy.NoBound {
		progress.LowerBound = new(report.Cents(p.Bound))
	}
	return progress
}

package recovery

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"time"

	"leeway/internal/highs"
	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/liner/search"
	"leeway/internal/problem"
	"leeway/internal/report"
)

func (k linerKind) solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error) {
	began := time.Now()
	schedule, err := liner.Compile(k.scenario)
	if err != nil {
		return Progress{}, err
	}
	options := linerOptions(task.Setting)
	options.Gap, options.Cores, options.Hints = task.Request.RelativeGap(), task.Cores, linerHints(schedule, task.Hints)
	latest := linerProgress{schedule: schedule, options: options}
	publish(latest.update(search.Result{Timetable: schedule.Baseline(), Bound: math.Inf(-1)}))

	searching := ctx
	if !task.Deadline.IsZero() {
		// Describing the last plan takes about as long as describing the first did.
		const margin = 20 * time.Millisecond
		var cancel context.CancelFunc
		searching, cancel = context.WithDeadline(ctx, task.Deadline.Add(-2*time.Since(began)-margin))
		defer cancel()
	}
	result, err := search.Solve(searching, schedule, options, func(r search.Result) { publish(latest.update(r)) })
	progress := latest.update(result)
	if errors.Is(err, highs.ErrUnavailable) {
		progress.Warnings = []problem.Note{
			{Detail: "the plan is legal but has no lower bound, and a better one may exist: " + highs.ErrUnavailable.Error()},
		}
	} else if err != nil {
		progress.Warnings = []problem.Note{{Detail: "the search ended early with its best plan so far: " + err.Error()}}
	}
	// HiGHS keeps its own clock, and may stop a moment before the context does.
	deadline, limited := searching.Deadline()
	outOfTime := limited && time.Until(deadline) < 10*time.Millisecond
	progress.StopReason = stopReason(ctx, progress.Proved(options.Gap), outOfTime)
	return progress, nil
}

// linerProgress turns the search's results into progress. It describes a plan again only if it has changed.
type linerProgress struct {
	schedule    *liner.Schedule
	options     search.Options
	shown       search.Result
	alternative job.Alternative
}

func (l *linerProgress) update(r search.Result) Progress {
	if !slices.Equal(l.shown.Timetable, r.Timetable) || !reflect.DeepEqual(l.shown.Parts, r.Parts) {
		l.shown, l.alternative = r, linerAlternative(l.schedule, r.Timetable, r.Parts...)
	}
	cost := l.alternative.Cost
	progress := Progress{
		Alternative: l.alternative,
		Objective: report.Cents(cost.Total() + (l.options.CargoWeight-1)*cost["cargo"] +
			l.options.ActionPenalty*float64(l.alternative.Actions) + r.Charges),
	}
	// The cost's parts are each rounded to cents, which moves the objective by a few. The bound keeps its distance from it.
	if !math.IsInf(r.Bound, -1) {
		progress.LowerBound = new(report.Cents(progress.Objective - report.Cents(r.Gap)))
	}
	return progress
}

// linerHints returns a function that reads the channel without waiting. A plan for another scenario is of no use.
func linerHints(schedule *liner.Schedule, hints <-chan job.Changes) func() []liner.Timetable {
	const mostAtOnce = 16
	return func() (timetables []liner.Timetable) {
		for range mostAtOnce {
			select {
			case hint, open := <-hints:
				if !open {
					return timetables
				}
				if t, err := schedule.Timetable(hint.LinerPlan); err == nil && hint.LinerPlan != nil {
					timetables = append(timetables, t)
				}
			default:
				return timetables
			}
		}
		return timetables
	}
}

// stopReason names why a search ended, given the caller's context and whether the search ran out of time.
func stopReason(ctx context.Context, proved, outOfTime bool) job.StopReason {
	switch {
	case proved:
		return job.StopGap
	case errors.Is(ctx.Err(), context.Canceled):
		return job.StopStopped
	case outOfTime:
		return job.StopTimeLimit
	default:
		return job.StopStalled
	}
}

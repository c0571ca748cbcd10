package recovery

import (
	"context"
	"fmt"
	"math"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/crew"
	"leeway/internal/airline/passengers"
	"leeway/internal/budget"
	"leeway/internal/highs"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/report"
)

// airlineRun is one setting's way from a scenario to a plan: aircraft, with crews if there are any, and then passengers.
type airlineRun struct {
	day      *airline.Day
	setting  job.Setting
	options  aircraft.Options
	warnings []problem.Note
}

// stopGrace is how long the last rebooking may take after a stop.
const stopGrace = 500 * time.Millisecond

// draft is a schedule with its crews, and a bound on the setting's objective or minus infinity.
type draft struct {
	solution *airline.Solution
	bound    float64
}

func (k airlineKind) solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error) {
	began, day := time.Now(), airline.NewDay(k.scenario, task.Prepared.FlightPlans)
	run := &airlineRun{day: day, setting: task.Setting, options: aircraftOptions(day, task)}
	// Pricing, describing and storing the last plan take a few times as long as indexing the day did.
	deadline := task.Deadline.Add(-min(4*time.Since(began), time.Until(task.Deadline)/10))
	graced, stopGraced := budget.Grace(ctx, stopGrace)
	defer stopGraced()
	finishing, stopFinishing := context.WithDeadline(graced, deadline)
	defer stopFinishing()
	searching, stopSearching := context.WithDeadline(ctx, deadline.Add(-run.rebookingTime(time.Until(deadline))))
	defer stopSearching()
	run.options.Hints = run.hints(searching, task.Hints)

	interim := run.publishInterim(publish)
	found, outOfTime, err := run.findPlan(searching, finishing, interim.offer)
	interim.stop()
	if err != nil {
		return Progress{}, err
	}
	result, err := run.progress(found)
	result.Warnings, result.StopReason = run.warnings, stopReason(ctx, result.Proved(run.options.Gap), outOfTime)
	return result, err
}

// findPlan searches until searching ends, and rebooks until finishing does.
func (r *airlineRun) findPlan(searching, finishing context.Context, improved func(draft)) (found draft, outOfTime bool, err error) {
	estimating, stop := budget.Share(searching, r.estimatedShare())
	defer stop()
	if found, err = r.search(estimating, improved); found.solution == nil {
		return found, false, err
	}
	r.warnOf(err, "the search ended early, with its best plan so far")
	outOfTime = estimating.Err() != nil
	found.solution = found.solution.Clone()
	if r.setting.Rebooking == rebookingSequential {
		passengers.Sequential(r.day, found.solution)
		return found, outOfTime, nil
	}
	r.warnOf(passengers.Optimize(finishing, r.day, found.solution), "the rebooking may not be the cheapest")
	if r.setting.Passengers == passengersRebooked {
		improved(found)
		// That search paces itself to end just before its deadline.
		mostOfIt, stop := budget.Share(searching, 0.8)
		defer stop()
		found.solution, err = r.improveTrueCost(searching, finishing, found.solution, improved)
		r.warnOf(err, "the search on the passengers' true cost ended early")
		outOfTime = mostOfIt.Err() != nil
	}
	return found, outOfTime, nil
}

// warnOf turns a fault that left a legal plan into a warning.
func (r *airlineRun) warnOf(err error, consequence string) {
	if err != nil {
		r.warnings = append(r.warnings, problem.Note{Detail: fmt.Sprintf("%s: %v", consequence, err)})
	}
}

// rebookingTime returns how much of the time left is kept from the search for the last rebooking.
func (r *airlineRun) rebookingTime(left time.Duration) time.Duration {
	const perBooking = 150 * time.Microsecond
	return min(left/10, time.Duration(len(r.day.Bookings))*perBooking)
}

func (r *airlineRun) search(ctx context.Context, improved func(draft)) (found draft, err error) {
	var withoutSolver bool
	if len(r.day.Scenario.Crews) > 0 {
		var result crew.Result
		result, err = crew.Search(ctx, r.day, r.options, func(s *airline.Solution) { improved(draft{s, math.Inf(-1)}) })
		found, withoutSolver = draft{result.Solution, result.Bound}, result.WithoutSolver
	} else {
		var result aircraft.Result
		result, err = aircraft.Search(ctx, r.day, r.options, func(r aircraft.Result) { improved(draft{r.Schedule, r.Bound}) })
		found, withoutSolver = draft{result.Schedule, result.Bound}, result.WithoutSolver
	}
	if withoutSolver {
		r.warnOf(highs.ErrUnavailable, "the plan has no bound and may be dearer than need be")
	}
	return found, err
}

// hints passes on the plans that were found elsewhere, until ctx ends.
func (r *airlineRun) hints(ctx context.Context, plans <-chan job.Changes) <-chan *airline.Solution {
	hints := make(chan *airline.Solution, 1)
	go func() {
		for {
			select {
			case <-ctx.Done():
				return
			case plan, open := <-plans:
				if !open {
					return
				}
				if s, err := r.day.Resolve(plan.AirlinePlan, ""); err == nil {
					select {
					case hints <- s:
					case <-ctx.Done():
					}
				}
			}
		}
	}()
	return hints
}

// objective returns what the setting makes of a whole plan.
func (r *airlineRun) objective(s *airline.Solution, verdict airline.Verdict) float64 {
	cost := verdict.Cost
	switch r.setting.Passengers {
	case passengersIgnored:
		cost.Passengers = 0
	case passengersRebooked:
	default:
		cost.Passengers = r.day.PassengerEstimate(s)
	}
	return cost.Total() + r.options.Steering(verdict)
}

// progress has the evaluator pass a draft whose passengers are rebooked.
func (r *airlineRun) progress(d draft) (Progress, error) {
	verdict := r.day.Evaluate(d.solution)
	if err := verdict.Err(); err != nil {
		return Progress{}, fmt.Errorf("evaluate the plan: %w", err)
	}
	p := Progress{Alternative: airlineAlternative(r.day, d.solution, verdict), Objective: report.Cents(r.objective(d.solution, verdict))}
	if !math.IsInf(d.bound, -1) && r.setting.Passengers != passengersRebooked {
		p.LowerBound = new(min(report.Cents(d.bound), p.Objective))
	}
	return p, nil
}

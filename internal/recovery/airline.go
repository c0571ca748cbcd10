package recovery

import (
	"context"

	"leeway/internal/airline"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/report"
)

type airlineKind struct{ scenario *airline.Scenario }

func (k airlineKind) check(list *problem.List, _ []job.Setting) {
	if len(k.scenario.Crews) > 0 {
		list.Errorf("/airline/crews", "crews are not supported yet")
	}
}

func (airlineKind) defaultSettings() []job.Setting {
	return []job.Setting{{Name: "cheapest"}, {Name: "balanced", ActionPenalty: 1000}, {Name: "fewest_changes", ActionPenalty: 10_000}}
}

func (k airlineKind) prepare(context.Context, Cache) (*Prepared, error) {
	day := airline.NewDay(k.scenario, nil)
	s := day.Baseline()
	for n := range day.Bookings {
		if b := &day.Bookings[n]; !day.Intact(s, b) {
			s.Journeys = append(s.Journeys, airline.Journey{Booking: airline.BookingIx(n), Count: b.Passengers})
		}
	}
	v := day.Evaluate(s)
	return &Prepared{Baseline: alternativeOf(day, s, v)}, v.Err()
}

func alternativeOf(day *airline.Day, s *airline.Solution, v airline.Verdict) job.Alternative {
	return job.Alternative{
		Report:  report.Report{Actions: v.Actions, Cost: v.Cost.Report(), KPIs: report.KPIs{}, Violations: v.Violations, BrokenRules: v.Broken},
		Changes: job.Changes{AirlinePlan: day.Changes(s)},
	}
}

func (airlineKind) solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error) {
	best := Progress{Alternative: task.Prepared.Baseline, Objective: task.Prepared.Baseline.Cost.Total()}
	publish(best)
	best.StopReason = stopReason(ctx, false, false)
	return best, nil
}

func (k airlineKind) evaluate(_ context.Context, plan job.Changes, _ Cache) (job.Alternative, error) {
	day := airline.NewDay(k.scenario, nil)
	s, err := day.Resolve(plan.AirlinePlan, "/plan")
	if err != nil {
		return job.Alternative{}, err
	}
	return alternativeOf(day, s, day.Evaluate(s)), nil
}

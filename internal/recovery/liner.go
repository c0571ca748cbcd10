package recovery

import (
	"context"

	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/liner/search"
	"leeway/internal/problem"
)

type linerKind struct {
	scenario *liner.Scenario
}

func (k linerKind) check(list *problem.List, settings []job.Setting) {
	liner.Check(k.scenario, list)
	for i, setting := range settings {
		checkLinerSetting(list, problem.Pointer("/settings", i), setting)
	}
}

func (k linerKind) prepare(context.Context, Cache) (*Prepared, error) {
	schedule, err := liner.Compile(k.scenario)
	if err != nil {
		return nil, err
	}
	return &Prepared{Baseline: linerAlternative(schedule, schedule.Baseline())}, nil
}

func (k linerKind) evaluate(ctx context.Context, plan job.Changes, _ Cache) (job.Alternative, error) {
	schedule, err := liner.Compile(k.scenario)
	if err != nil {
		return job.Alternative{}, err
	}
	result, described, err := schedule.Evaluate(plan.LinerPlan, func(t liner.Timetable) []liner.Part {
		return search.Reroute(ctx, schedule, t)
	})
	return job.Alternative{Report: result, Changes: job.Changes{LinerPlan: described}}, err
}

func linerAlternative(schedule *liner.Schedule, timetable liner.Timetable, parts ...liner.Part) job.Alternative {
	result, plan := schedule.Describe(timetable, parts...)
	return job.Alternative{Report: result, Changes: job.Changes{LinerPlan: plan}}
}

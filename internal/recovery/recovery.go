package recovery

import (
	"context"

	"leeway/internal/airline"
	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/problem"
)

// kind is what differs between airlines and container lines.
type kind interface {
	check(list *problem.List, settings []job.Setting)
	defaultSettings() []job.Setting
	prepare(ctx context.Context, cache Cache) (*Prepared, error)
	solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error)
	evaluate(ctx context.Context, plan job.Changes, cache Cache) (job.Alternative, error)
}

func kindOf(a *airline.Scenario, l *liner.Scenario) (kind, error) {
	switch {
	case a != nil && l == nil:
		return airlineKind{scenario: a}, nil
	case a == nil && l != nil:
		return linerKind{scenario: l}, nil
	default:
		return nil, problem.Invalidf("", `give exactly one scenario: "airline" or "liner"`)
	}
}

// Check returns the warnings on a request that fits the schema, or a problem.Invalid if it makes no sense.
func Check(request *job.Request) ([]problem.Note, error) {
	k, err := kindOf(request.Airline, request.Liner)
	if err != nil {
		return nil, err
	}
	var list problem.List
	named := map[string]bool{}
	for i, setting := range request.Settings {
		if named[setting.Name] {
			list.Errorf(problem.Pointer("/settings", i, "name"), "another setting is already named %q", setting.Name)
		}
		named[setting.Name] = true
	}
	k.check(&list, request.Settings)
	return list.Warnings(), list.Err()
}

// Settings returns a checked request's own settings, or else the default ones for its scenario.
func Settings(request *job.Request) []job.Setting {
	k, err := kindOf(request.Airline, request.Liner)
	if err != nil || len(request.Settings) > 0 {
		return request.Settings
	}
	return k.defaultSettings()
}

// Solve searches for one setting's best plan, and calls publish, from one
// goroutine at a time, when it has a better plan or bound. Cancelling ctx is a
// stop: Solve then returns the best so far, and no error.
func Solve(ctx context.Context, task Task, publish func(Progress)) (Progress, error) {
	k, err := kindOf(task.Request.Airline, task.Request.Liner)
	if err != nil {
		return Progress{}, err
	}
	task.Cores = max(1, task.Cores)
	return k.solve(ctx, task, publish)
}

// Evaluate prices a controller's own plan and lists the rules that it breaks.
// It returns a problem.Invalid if the scenario or the plan makes no sense. Cache may be nil.
func Evaluate(ctx context.Context, e *job.Evaluation, cache Cache) (job.Alternative, error) {
	k, err := kindOf(e.Airline, e.Liner)
	if err != nil {
		return job.Alternative{}, err
	}
	if e.Airline != nil && e.Plan.LinerPlan != nil || e.Liner != nil && e.Plan.AirlinePlan != nil {
		return job.Alternative{}, problem.Invalidf("/plan",
			"has lists for the other kind of scenario: only a container line has calls and cargo, and it has no others")
	}
	var list problem.List
	k.check(&list, nil)
	if err := list.Err(); err != nil {
		return job.Alternative{}, err
	}
	return k.evaluate(ctx, e.Plan, cache)
}

package recovery

import (
	"context"
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/explain"
	"leeway/internal/airline/passengers"
	"leeway/internal/airline/planning"
	"leeway/internal/airline/validate"
	"leeway/internal/budget"
	"leeway/internal/job"
	"leeway/internal/problem"
)

// evaluationRebookingShare (0 to 1) is what rebooking may take of an evaluation's time. The reasons need the rest.
const evaluationRebookingShare = 0.5

type airlineKind struct{ scenario *airline.Scenario }

func (k airlineKind) check(list *problem.List, settings []job.Setting) {
	validate.Scenario(k.scenario, list)
	if list.Err() == nil && len(k.scenario.Crews) > 0 {
		airline.NewDay(k.scenario, nil).RosterWarnings(list)
	}
	for i, setting := range settings {
		checkAirlineSetting(list, problem.Pointer("/settings", i), setting)
	}
	checkPlanning(k.scenario, list)
}

// plannedDay returns the day with the planner's flight plans, and what Prepared holds of them.
func (k airlineKind) plannedDay(ctx context.Context, cache Cache) (*airline.Day, *Prepared, error) {
	day := airline.NewDay(k.scenario, nil)
	if !needsPlanning(k.scenario) {
		return day, &Prepared{}, nil
	}
	plans, warnings, err := planning.Generate(ctx, day, cache)
	if err != nil {
		return nil, nil, fmt.Errorf("generate flight plans: %w", err)
	}
	return airline.NewDay(k.scenario, plans), &Prepared{FlightPlans: plans, Warnings: warnings}, nil
}

func (k airlineKind) prepare(ctx context.Context, cache Cache) (*Prepared, error) {
	day, prepared, err := k.plannedDay(ctx, cache)
	if err != nil {
		return nil, err
	}
	baseline := day.Baseline()
	passengers.CarryOn(day, baseline)
	verdict := day.Evaluate(baseline)
	if err := verdict.Err(); err != nil {
		return nil, fmt.Errorf("make the baseline: %w", err)
	}
	prepared.Baseline = airlineAlternative(day, baseline, verdict)
	return prepared, nil
}

func (k airlineKind) evaluate(ctx context.Context, plan job.Changes, cache Cache) (job.Alternative, error) {
	day, _, err := k.plannedDay(ctx, cache)
	if err != nil {
		return job.Alternative{}, err
	}
	s, err := day.Resolve(plan.AirlinePlan, "/plan")
	if err != nil {
		return job.Alternative{}, err
	}
	if plan.AirlinePlan == nil || plan.Crews == nil {
		day.StandDownCrews(s)
	}
	if plan.AirlinePlan == nil || plan.Passengers == nil {
		rebooking, stop := budget.Share(ctx, evaluationRebookingShare)
		defer stop()
		if err := passengers.Optimize(rebooking, day, s); err != nil {
			return job.Alternative{}, fmt.Errorf("rebook the passengers: %w", err)
		}
	}
	return airlineAlternative(day, s, day.Evaluate(s)), nil
}

func airlineAlternative(day *airline.Day, s *airline.Solution, verdict airline.Verdict) job.Alternative {
	result, plan := explain.Solution(day, s, verdict)
	return job.Alternative{Report: result, Changes: job.Changes{AirlinePlan: plan}}
}

func needsPlanning(s *airline.Scenario) bool {
	return s != nil && slices.ContainsFunc(s.Fleets, func(f airline.Fleet) bool { return f.AircraftType != "" })
}

// checkPlanning applies the planner's limit to a scenario that has no other mistake.
func checkPlanning(s *airline.Scenario, list *problem.List) {
	// Most scenarios are too small to come near it, and need not be indexed again.
	if list.Err() == nil && needsPlanning(s) && len(s.Flights)*len(s.Fleets) > planning.MaxPlannedFlights {
		planning.Check(airline.NewDay(s, nil), list)
	}
}

package crew_test

import (
	"context"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/synthetic"
)

// randomDay takes turns with the three kinds of duty limit, and gives some days a rest short enough to fit in them.
func randomDay(seed uint64, size synthetic.Size) *airline.Day {
	scenario := synthetic.Random(seed, size)
	scenario.Rules.DutyLimits = []string{airline.DutyFixed, airline.DutyFixed, airline.DutyEASA, airline.DutyFAA117}[seed%4]
	if seed%3 == 0 {
		scenario.Rules.MinRestMinutes = 60
	}
	return airline.NewDay(scenario, nil)
}

// withoutCrews returns the same day with its crews left out.
func withoutCrews(day *airline.Day) *airline.Day {
	bare := *day.Scenario
	bare.Crews = nil
	return airline.NewDay(&bare, nil)
}

// crewCost returns the evaluator's price of a solution's crews, and fails the test if they are not legal.
func crewCost(t testing.TB, day *airline.Day, s *airline.Solution) float64 {
	t.Helper()
	v := day.EvaluateCrews(s)
	if v.Err() != nil {
		t.Fatal(v.Err())
	}
	return v.Cost.Crew
}

// objective returns what Search minimises, and fails the test if the solution is not legal.
func objective(t testing.TB, day *airline.Day, options aircraft.Options, s *airline.Solution) float64 {
	t.Helper()
	v := day.EvaluateSchedule(s)
	if v.Err() != nil {
		t.Fatal(v.Err())
	}
	return options.Objective(s, v) + crewCost(t, day, s)
}

func uncovered(day *airline.Day, s *airline.Solution) int {
	count := 0
	for _, v := range day.EvaluateCrews(s).Violations {
		if v.Type == airline.CrewUncovered {
			count++
		}
	}
	return count
}

func ended() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

package aircraft

import (
	"context"
	"math"
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
	"leeway/internal/testkit"
)

// keepsToGrid reports whether every flight of a schedule takes an option that the search offers.
func keepsToGrid(day *airline.Day, s *airline.Solution) bool {
	return !slices.ContainsFunc(day.Open, func(i airline.FlightIx) bool {
		leg := s.Legs[i]
		onTime := leg.Departure == day.Flights[i].Earliest || leg.Departure%clock.Minute(day.Rules.TimeStepMinutes) == 0
		return !leg.Cancelled && (!onTime || !offered(day, i, day.ProfileOf(i, leg)))
	})
}

func TestNoPlanOnTheGridBeatsTheBound(t *testing.T) {
	forTrials(t, 45, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Gap, tr.options.Cores = 0.001, 1+tr.rng.IntN(2)
		result := tr.solve(t)
		if result.Bound < result.Objective-0.001*max(1, math.Abs(result.Objective))-cent {
			t.Errorf("the search ends at %.2f with a bound of %.2f", result.Objective, result.Bound)
		}
		// Rivals lie near the result, near the baseline, and where other options lead.
		other := trial{day: tr.day, options: randomOptions(tr.day, tr.rng)}
		other.options.Gap = 0.05
		for _, known := range []*airline.Solution{result.Schedule, tr.day.Baseline().Schedule(), other.solve(t).Schedule} {
			for edits := range 90 {
				rival := known.Clone()
				for range edits % 3 {
					airlinetest.EditSchedule(tr.day, rival, tr.rng)
				}
				verdict := tr.day.EvaluateSchedule(rival)
				if verdict.Err() == nil && keepsToGrid(tr.day, rival) && tr.options.Objective(rival, verdict) < result.Bound-cent {
					t.Fatalf("the bound is %.2f, and %.2f is reached by%s", result.Bound, tr.options.Objective(rival, verdict), describe(tr.day, rival))
				}
			}
		}
	})
}

func TestNothingChangesWhenNothingIsWrong(t *testing.T) {
	forTrials(t, 60, synthetic.Small, 0, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Terms = EstimatedPassengers(tr.day)
		if result := tr.solve(t); !sameSchedule(result.Schedule, tr.day.AsPlanned()) {
			t.Errorf("a sound day is changed to%s", describe(tr.day, result.Schedule))
		}
	})
}

func TestADayWithNothingToDecideIsProved(t *testing.T) {
	scenario := synthetic.Random(1, synthetic.Small(synthetic.Fleets))
	scenario.Window = clock.Period{Start: scenario.Window.End + 24*clock.Hour, End: scenario.Window.End + 30*clock.Hour}
	for _, method := range methods {
		tr := trial{day: airline.NewDay(scenario, nil), options: Options{Cores: 2, Method: method}}
		if result := tr.solve(t); len(tr.day.Open) > 0 || result.Objective != 0 || result.Bound != 0 {
			t.Errorf("%s: %d open flights give objective %.2f and bound %.2f", method, len(tr.day.Open), result.Objective, result.Bound)
		}
	}
}

var methods = []Method{MethodAuto, MethodArcFlow, MethodFleetFlow}

func TestOneCoreRepeatsItself(t *testing.T) {
	forTrials(t, 12, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Gap, tr.options.Seed = 0.001, tr.rng.Int64()
		if first, second := tr.solve(t), tr.solve(t); !sameSchedule(first.Schedule, second.Schedule) {
			t.Errorf("the same seed gives%s\nand%s", describe(tr.day, first.Schedule), describe(tr.day, second.Schedule))
		}
	})
}

func TestAStoppedSearchHasALegalPlan(t *testing.T) {
	forTrials(t, 30, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Method, tr.options.Cores = methods[tr.rng.IntN(len(methods))], 2
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		reportsLeft := tr.rng.IntN(4)
		if tr.options.Method != MethodAuto {
			reportsLeft %= 2 // a second report comes only once HiGHS is done
		}
		if reportsLeft == 0 {
			stop()
		}
		result, err := Search(ctx, tr.day, tr.options, func(Result) {
			if reportsLeft--; reportsLeft == 0 {
				stop()
			}
		})
		if err != nil {
			t.Fatal(err)
		}
		wantEqual(t, "the objective by the evaluator", tr.objective(t, result.Schedule), result.Objective)
	})
}

func TestStartsAndHintsAreTakenUp(t *testing.T) {
	forTrials(t, 10, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Gap = 0.01
		known := tr.solve(t)
		// A gap this wide ends the search at its first bound.
		tr.options.Gap = 1e9
		if hints := make(chan *airline.Solution, 2); tr.rng.IntN(2) == 0 {
			hints <- tr.day.AsPlanned()
			hints <- known.Schedule
			tr.options.Hints = hints
		} else {
			tr.options.Starts = []*airline.Solution{tr.day.AsPlanned(), known.Schedule}
		}
		if result := tr.solve(t); result.Objective > known.Objective+cent {
			t.Errorf("the search ends at %.2f, though it was given a plan at %.2f", result.Objective, known.Objective)
		}
	})
}

func TestWithoutHiGHSThereIsAPlanAndNoBound(t *testing.T) {
	if !testkit.WithoutHiGHS(t) {
		return
	}
	saved := 0.0
	forTrials(t, 9, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Gap, tr.options.Method = 0.01, methods[tr.rng.IntN(len(methods))]
		result := tr.solve(t)
		if !result.WithoutSolver || !math.IsInf(result.Bound, -1) {
			t.Errorf("WithoutSolver is %v and the bound %.2f", result.WithoutSolver, result.Bound)
		}
		saved += tr.objective(t, tr.day.Baseline().Schedule()) - result.Objective
	})
	if saved <= 0 {
		t.Error("no plan is better than its baseline")
	}
}

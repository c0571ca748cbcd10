package crew_test

import (
	"context"
	"fmt"
	"math"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/crew"
	"leeway/internal/airline/synthetic"
	"leeway/internal/testkit"
)

func TestCasesReachTheirTotals(t *testing.T) {
	for _, name := range []string{"crew-out-of-hours", "crew-deadhead"} {
		t.Run(name, func(t *testing.T) {
			c := testkit.LoadCase(t, name)
			day := airline.NewDay(c.Request.Airline, nil)
			result, err := crew.Search(t.Context(), day, aircraft.Options{}, nil)
			if err != nil {
				t.Fatal(err)
			}
			if got := objective(t, day, aircraft.Options{}, result.Solution); got != c.Total {
				t.Errorf("costs %v, want %v", got, c.Total)
			}
		})
	}
}

func TestSearchKeepsItsPromises(t *testing.T) {
	for seed := range uint64(40) {
		for name, ctx := range map[string]context.Context{"in time": t.Context(), "out of time": ended()} {
			t.Run(fmt.Sprint(seed, " ", name), func(t *testing.T) {
				day := randomDay(seed, synthetic.Small(synthetic.Everything))
				start := day.BaselineWithoutCrews()
				crew.Repair(day, start)
				options := aircraft.Options{Terms: aircraft.EstimatedPassengers(day), ActionPenalty: float64(seed % 2 * 300), Gap: 0.01, Starts: []*airline.Solution{start}}
				shown := math.Inf(1)
				result, err := crew.Search(ctx, day, options, func(s *airline.Solution) {
					before := shown
					if shown = objective(t, day, options, s); shown >= before {
						t.Errorf("a plan at %v was shown after one at %v", shown, before)
					}
				})
				if err != nil {
					t.Fatal(err)
				}
				got := objective(t, day, options, result.Solution)
				if got != result.Objective || math.Abs(got-shown) > 1e-3 || result.Bound > got {
					t.Errorf("the plan comes to %v; reported %v, shown %v, bound %v", got, result.Objective, shown, result.Bound)
				}
				if limit := min(objective(t, day, options, day.Baseline()), objective(t, day, options, start)); got > limit+1e-3 {
					t.Errorf("the plan comes to %v, and the baseline or the start to %v", got, limit)
				}
				if n := uncovered(day, result.Solution); n > 0 && day.Costs.CrewUncovered >= got {
					t.Errorf("%d flights are without crew", n)
				}
			})
		}
	}
}

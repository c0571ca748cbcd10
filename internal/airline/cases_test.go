package airline_test

import (
	"math"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/testkit"
)

func TestCasePlansAreLegalAndCostTheirTotals(t *testing.T) {
	for _, c := range testkit.Cases(t) {
		if c.Request.Airline == nil {
			continue
		}
		t.Run(c.Name, func(t *testing.T) {
			day := airline.NewDay(c.Request.Airline, nil)
			s, err := day.Resolve(c.Plan.AirlinePlan, "/plan")
			if err != nil {
				t.Fatal(err)
			}
			v := day.Evaluate(s)
			if v.Err() != nil || math.Abs(v.Cost.Total()-c.Total) > 0.005 {
				t.Errorf("costs %.2f, want %.2f; %v", v.Cost.Total(), c.Total, v.Err())
			}
			again, err := day.Resolve(day.Changes(s), "/plan")
			if err != nil || day.Evaluate(again).Cost != v.Cost {
				t.Errorf("its change lists read back as another plan: %v", err)
			}
			baseline := day.Baseline()
			for _, v := range []airline.Verdict{day.EvaluateSchedule(baseline), day.EvaluateCrews(baseline)} {
				if v.Err() != nil {
					t.Errorf("baseline: %v", v.Err())
				}
			}
		})
	}
}

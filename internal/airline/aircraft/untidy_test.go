package aircraft

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

// untidy makes a trial's day valid but inconsistent, on the same grid: checks that
// overlap or lie off the rotation, barred own airports, and other prices for fleets.
func (tr *trial) untidy() *trial {
	s, rng := tr.day.Scenario, tr.rng
	steps := func(most int) int { return s.Rules.TimeStepMinutes * rng.IntN(most+1) }
	for n := range rng.IntN(5) {
		f := oneOf(rng, s.Flights)
		start := f.Arrival + clock.Minute(steps(4)-steps(2))
		check := airline.Maintenance{
			ID: fmt.Sprint("U", n), Aircraft: oneOf(rng, s.Aircraft).ID, Airport: f.Destination, MaxDelayMinutes: steps(5),
			Period: clock.Period{Start: start, End: start + clock.Minute(s.Rules.TimeStepMinutes+steps(2))}, SkipCost: new(float64(300 * rng.IntN(100))),
		}
		if rng.IntN(2) == 0 {
			check.MaxBlockMinutesBefore = new(steps(8))
		}
		s.Maintenance = append(s.Maintenance, check)
	}
	if rng.IntN(6) == 0 {
		oneOf(rng, s.Aircraft).BarredAirports = []string{oneOf(rng, s.Flights).Origin}
	}
	if rng.IntN(3) == 0 {
		s.Costs = new(tr.day.Costs)
		s.Costs.OutOfPositionInFamily, s.Costs.SwapBlockHours = new(1000.0), true
	}
	tr.day = airline.NewDay(s, nil)
	return tr
}

// withFleetPlans gives some flights a faster plan on one fleet alone, as the planner does.
func (tr *trial) withFleetPlans() *trial {
	s, rng, plans := tr.day.Scenario, tr.rng, airline.GeneratedPlans{}
	for _, f := range s.Flights {
		if fleet := oneOf(rng, s.Fleets); len(f.Plans) == 0 && f.Aircraft != "" && rng.IntN(3) == 0 {
			normal := airline.FlightPlan{ID: "normal", Minutes: int(f.Arrival - f.Departure), FuelKg: 3000}
			fast := airline.FlightPlan{ID: "fast", Minutes: normal.Minutes - s.Rules.TimeStepMinutes, FuelKg: 3200}
			plans[f.ID] = map[string][]airline.GeneratedPlan{fleet.ID: {{FlightPlan: normal}, {FlightPlan: fast}}}
		}
	}
	tr.day = airline.NewDay(s, plans)
	return tr
}

func oneOf[T any](rng *rand.Rand, values []T) *T { return &values[rng.IntN(len(values))] }

func TestSearchMatchesEnumerationOnUntidyDays(t *testing.T) {
	forTrials(t, 50, synthetic.Tiny, synthetic.Disruptions, onGrid, func(t *testing.T, tr *trial) { matchEnumeration(t, tr.untidy().withFleetPlans()) })
}

func TestArcFlowAgreesWithTheSearchOnUntidyDays(t *testing.T) {
	forTrials(t, 20, middling, synthetic.Disruptions, onGrid, func(t *testing.T, tr *trial) { agreeWithArcFlow(t, tr.untidy().withFleetPlans()) })
}

func TestSearchMatchesEnumerationWhereATransitIsLongerThanATurn(t *testing.T) {
	forTrials(t, 250, synthetic.Tiny, synthetic.Disruptions|synthetic.ThroughFlights, 0, func(t *testing.T, tr *trial) {
		tr.day.Fleets[0].Turn, tr.day.Fleets[0].Transit = 0, 120
		matchEnumeration(t, tr)
	})
}

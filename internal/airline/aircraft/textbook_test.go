package aircraft

import (
	"math"
	"strings"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
)

// middling is beyond enumeration, and still quick for HiGHS.
func middling(features synthetic.Feature) synthetic.Size {
	return synthetic.Size{Aircraft: 4, Airports: 3, Flights: 10, Itineraries: 12, TimeStepMinutes: 20, MaxDelayMinutes: 80, Features: features}
}

func (tr trial) with(method Method) *trial {
	tr.options.Method = method
	return &tr
}

func TestArcFlowMatchesEnumeration(t *testing.T) {
	forTrials(t, 30, synthetic.Tiny, synthetic.Disruptions, onGrid, func(t *testing.T, tr *trial) { matchEnumeration(t, tr.with(MethodArcFlow)) })
}

func agreeWithArcFlow(t *testing.T, tr *trial) {
	tr.options.NoSwaps, tr.options.Speed = tr.rng.IntN(8) == 0, []Speed{"", "", SpeedNormal}[tr.rng.IntN(3)]
	auto, arc := tr.solve(t), tr.with(MethodArcFlow).solve(t)
	if math.Abs(auto.Objective-arc.Objective) > cent {
		t.Fatalf("the search reaches %.2f with%s\nand arc_flow %.2f with%s", auto.Objective, describe(tr.day, auto.Schedule), arc.Objective, describe(tr.day, arc.Schedule))
	}
	wantEqual(t, "the search's bound", auto.Bound, auto.Objective)
	wantEqual(t, "arc_flow's bound", arc.Bound, arc.Objective)
}

func TestArcFlowAgreesWithTheSearch(t *testing.T) {
	forTrials(t, 20, middling, synthetic.Disruptions, onGrid, agreeWithArcFlow)
}

func TestTextbookBoundsAllowForTheFerriesLeftOut(t *testing.T) {
	forTrials(t, 3, synthetic.Tiny, synthetic.Disruptions|synthetic.Ferries, onGrid, func(t *testing.T, tr *trial) {
		// One odd block time puts a ferry at every minute, which is more than the model takes. Flights stay on the grid.
		tr.day.Airports[0].Ferries[0].Block++
		best := tr.solve(t)
		for _, method := range methods[1:] {
			if result := tr.with(method).solve(t); result.Bound > best.Objective+cent && keepsToGrid(tr.day, best.Schedule) {
				t.Errorf("%s proves %.2f, and the search reaches %.2f", method, result.Bound, best.Objective)
			}
		}
	})
}

func TestFleetFlowBracketsTheOptimum(t *testing.T) {
	saved := 0.0
	forTrials(t, 30, middling, synthetic.Disruptions, onGrid, func(t *testing.T, tr *trial) {
		best, fleet := tr.solve(t), tr.with(MethodFleetFlow).solve(t)
		if fleet.Bound > best.Objective+cent || fleet.Objective < best.Bound-cent {
			t.Errorf("fleet_flow reaches %.2f and proves %.2f, and the optimum is %.2f", fleet.Objective, fleet.Bound, best.Objective)
		}
		saved += tr.objective(t, tr.day.Baseline().Schedule()) - fleet.Objective
	})
	if saved <= 0 {
		t.Error("no plan is better than its baseline")
	}
}

func TestFleetFlowIsExactWhereTailsAreAlike(t *testing.T) {
	const alike = synthetic.Capacity | synthetic.Ferries | synthetic.FlightPlans | synthetic.SlotPrograms | synthetic.Fleets | synthetic.EndPositions
	forTrials(t, 20, middling, synthetic.Disruptions, alike, func(t *testing.T, tr *trial) {
		tr.day.Costs.TailSwap, tr.options.ActionPenalty, tr.options.ProtectionBonus = 0, 0, 0
		wantEqual(t, "fleet_flow's objective", tr.with(MethodFleetFlow).solve(t).Objective, tr.solve(t).Objective)
	})
}

func TestAModelTooLargeIsRefused(t *testing.T) {
	day := airline.NewDay(synthetic.Hub(synthetic.HubOptions{Seed: 1, TroubleSeed: 1, Scale: 5, Trouble: synthetic.BadMorning}), nil)
	result, err := Search(t.Context(), day, Options{Method: MethodArcFlow, Cores: 1}, nil)
	if err == nil || !strings.Contains(err.Error(), "flight arcs") || result.Schedule == nil {
		t.Errorf("got %v, want the baseline and an error that names the size", err)
	}
}

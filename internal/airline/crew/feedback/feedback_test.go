package feedback_test

import (
	"math/rand/v2"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/crew"
	"leeway/internal/airline/crew/feedback"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

// With the planned aircraft, the terms cost nothing exactly when the rosters still hold.
func TestTermsPriceBrokenRostersAndNothingElse(t *testing.T) {
	broken := 0
	for seed := range uint64(400) {
		scenario := synthetic.Random(seed, synthetic.Small(synthetic.Crews|synthetic.OffGrid|synthetic.ShortTurns|synthetic.FixedFlights))
		day := airline.NewDay(scenario, nil)
		terms, _ := feedback.New(day).Terms()
		if cost := terms.Cost(day.AsPlanned()); cost != 0 {
			t.Fatalf("seed %d: the undisrupted day costs %v", seed, cost)
		}
		late := *scenario
		delayed := day.Flights[day.Open[int(seed)%len(day.Open)]].ID
		late.Disruptions = []airline.Disruption{{Type: airline.FlightDelayed, Flight: delayed, Minutes: new(int(seed % 60))}}
		s := airline.NewDay(&late, nil).WithoutCrews().Baseline()
		if v := day.EvaluateSchedule(s); v.Err() != nil || v.Cost.Cancellation > 0 {
			continue
		}
		v := day.EvaluateCrews(s)
		holds := v.Err() == nil && v.Cost.Crew == 0
		if cost := terms.Cost(s); holds != (cost == 0) {
			t.Errorf("seed %d: the terms come to %v, and the evaluator says %+v", seed, cost, v)
		}
		if !holds {
			broken++
		}
	}
	if broken < 20 {
		t.Errorf("only %d rosters broke", broken)
	}
}

func TestTheFloorIsNeverAboveWhatCrewsCost(t *testing.T) {
	counted, reached := 0, 0
	for seed := range uint64(150) {
		scenario := synthetic.Random(seed, synthetic.Small(synthetic.Everything))
		for n := 0; n < len(scenario.Crews); n += 1 + int(seed%5) {
			end := scenario.Window.Start + clock.Minute(60*(1+seed%12))
			sick := airline.Disruption{Type: airline.CrewUnavailable, Crew: scenario.Crews[n].ID, Start: &scenario.Window.Start, End: &end}
			scenario.Disruptions = append(scenario.Disruptions, sick)
		}
		day := airline.NewDay(scenario, nil)
		s := airlinetest.Wander(day, rand.New(rand.NewPCG(seed, 1)), int(seed%20))
		if err := crew.Recover(t.Context(), day, s); err != nil {
			t.Fatal(err)
		}
		floor, v := feedback.Floor(day).Cost(s), day.EvaluateCrews(s)
		if v.Err() != nil || floor > v.Cost.Crew {
			t.Errorf("seed %d: the floor is %v, and the evaluator says %+v", seed, floor, v)
		}
		if floor > 0 {
			counted++
		}
		if floor > v.Cost.Crew/2 {
			reached++
		}
	}
	if counted < 20 || reached < 5 {
		t.Errorf("the floor counts something on %d days, and over half of the cost on %d", counted, reached)
	}
}

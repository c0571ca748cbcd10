package recovery_test

import (
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/recovery"
)

// twentyMinutesToGain has ten passengers on B1, which lands at 16:50, while X1 has seats and lands at 16:30.
// Cancelling B1 is too dear to be a reason to move them.
const twentyMinutesToGain = `costs {"cancellation": 1000000}
	disruptions/- {"type": "flight_delayed", "flight": "B1", "minutes": 300}
	itineraries/- {"id": "P", "passengers": 10, "flights": ["B1"]}`

func TestPassengersAreMovedOnlyForMoreThanThePenalty(t *testing.T) {
	request := &job.Request{Airline: airlinetest.Scenario(t, twentyMinutesToGain)}
	for name, c := range map[string]struct {
		setting job.Setting
		moved   float64
	}{
		"no penalty":     {job.Setting{Passengers: "rebooked"}, 10},
		"a high penalty": {job.Setting{Passengers: "rebooked", RebookingPenalty: new(1000.0)}, 0},
		"the default":    {recovery.Settings(request)[0], 0},
	} {
		plan := solveAirline(t.Context(), t, airlineTask(t, request, c.setting)).Alternative
		if moved := plan.KPIs["rebooked_passengers"]; moved != c.moved {
			t.Errorf("with %s, %v passengers are moved, want %v: %s", name, moved, c.moved, plan.Summary)
		}
	}
}

func TestARebookedSettingHasABoundUnlessItForgoesTheProof(t *testing.T) {
	request := &job.Request{Airline: airlinetest.Scenario(t, twentyMinutesToGain)}
	proving := solveAirline(t.Context(), t, airlineTask(t, request, job.Setting{Passengers: "rebooked"}))
	if proving.StopReason != job.StopGap {
		t.Errorf("by default the search ends on %q", proving.StopReason)
	}
	quick := solveAirline(t.Context(), t, airlineTask(t, request, job.Setting{Passengers: "rebooked", Prove: new(false)}))
	if quick.LowerBound != nil || quick.Objective != proving.Objective {
		t.Errorf("without the proof it reaches %v and the bound %v, want %v and none", quick.Objective, quick.LowerBound, proving.Objective)
	}
}

func TestProveWithoutRebookedPassengersGetsAWarning(t *testing.T) {
	settings := []job.Setting{{Name: "sound", Passengers: "rebooked", Prove: new(true)}, {Name: "idle", Prove: new(true)}}
	warnings, err := recovery.Check(&job.Request{Airline: airlinetest.Scenario(t, ""), Settings: settings})
	warnsOf := func(pointer string) bool {
		return slices.ContainsFunc(warnings, func(n problem.Note) bool { return n.Pointer == pointer })
	}
	if err != nil || warnsOf("/settings/0/prove") || !warnsOf("/settings/1/prove") {
		t.Errorf("got %v and %v, want a warning on the second setting alone", warnings, err)
	}
}

func TestTheDefaultSettingsMindTheTrueCostAndProveItUnlessTheDayIsLarge(t *testing.T) {
	for flights, proves := range map[int]bool{aircraft.DefaultSizes.Large: true, aircraft.DefaultSizes.Large + 1: false} {
		for _, s := range recovery.Settings(&job.Request{Airline: &airline.Scenario{Flights: make([]airline.Flight, flights)}}) {
			if s.Passengers != "rebooked" || (s.Prove == nil || *s.Prove) != proves {
				t.Errorf("for %d flights the setting is %s", flights, asJSON(s))
			}
		}
	}
}

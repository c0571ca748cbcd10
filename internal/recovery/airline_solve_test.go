package recovery_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/synthetic"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/recovery"
	"leeway/internal/testkit"
)

// airlineTask prepares a request for one setting, with time to spare.
func airlineTask(t *testing.T, request *job.Request, setting job.Setting) recovery.Task {
	t.Helper()
	prepared, err := recovery.Prepare(t.Context(), request, nil)
	if err != nil {
		t.Fatal(err)
	}
	return recovery.Task{Request: request, Prepared: prepared, Setting: setting, Deadline: time.Now().Add(2 * time.Minute)}
}

// solveAirline checks that the result, sent back as a controller's own plan, is legal at the same cost.
func solveAirline(ctx context.Context, t *testing.T, task recovery.Task) recovery.Progress {
	t.Helper()
	result, err := recovery.Solve(ctx, task, func(recovery.Progress) {})
	if err != nil {
		t.Fatal(err)
	}
	if slices.ContainsFunc(result.Warnings, func(n problem.Note) bool { return strings.Contains(n.Detail, "contradicted") }) {
		t.Error(result.Warnings)
	}
	priced, err := recovery.Evaluate(t.Context(), &job.Evaluation{Airline: task.Request.Airline, Plan: result.Alternative.Changes}, nil)
	if err != nil || len(priced.BrokenRules) > 0 || priced.Cost.Total() != result.Alternative.Cost.Total() {
		t.Fatalf("a plan at %v is evaluated at %v, breaking %v: %v", result.Alternative.Cost, priced.Cost, priced.BrokenRules, err)
	}
	return result
}

func pointersOf(err error) (pointers []string) {
	invalid, _ := errors.AsType[problem.Invalid](err)
	for _, note := range invalid {
		pointers = append(pointers, note.Pointer)
	}
	return pointers
}

func TestAirlineSettingsAreChecked(t *testing.T) {
	for field, setting := range map[string]job.Setting{
		"name":              {Name: "sound"},
		"scope":             {Scope: "network"},
		"cargo_weight":      {CargoWeight: new(1.0)},
		"omissions":         {Omissions: new(false)},
		"speed":             {Speed: "fast"},
		"method":            {Method: "simplex"},
		"passengers":        {Passengers: "exact"},
		"rebooking":         {Passengers: "rebooked", Rebooking: "sequential"},
		"action_penalty":    {ActionPenalty: -1},
		"protection_bonus":  {ProtectionBonus: new(1e12)},
		"rebooking_penalty": {RebookingPenalty: new(-1.0)},
		"extra_leg_penalty": {ExtraLegPenalty: new(-1.0)},
		"min_gain_minutes":  {MinGainMinutes: new(-1)},
		"max_hold_minutes":  {MaxHoldMinutes: new(-5)},
	} {
		sound := job.Setting{Name: "sound", Speed: "rule_of_thumb", Method: "fleet_flow", Passengers: "ignored", MaxHoldMinutes: new(0)}
		_, err := recovery.Check(&job.Request{Airline: airlinetest.Scenario(t, ""), Settings: []job.Setting{sound, setting}})
		if want := []string{"/settings/1/" + field}; !slices.Equal(pointersOf(err), want) {
			t.Errorf("got %v, want a mistake at %s alone", err, want)
		}
	}
}

func TestAirlineSettingsReachTheSearch(t *testing.T) {
	for _, c := range []struct {
		scenario string
		setting  job.Setting
	}{
		{"tail-swap", job.Setting{Swaps: new(false)}},
		{"tail-swap", job.Setting{ActionPenalty: 1e6}},
		{"ferry", job.Setting{Ferries: new(false)}},
		{"around-or-wait", job.Setting{Reroutes: new(false)}},
		{"speed-up", job.Setting{Speed: "normal"}},
		{"hold-for-connection", job.Setting{MaxHoldMinutes: new(5)}},
		{"hold-for-connection", job.Setting{Passengers: "ignored"}},
	} {
		known := testkit.LoadCase(t, c.scenario)
		for _, f := range known.Request.Airline.Flights {
			for n := range f.Plans {
				f.Plans[n].Reroute = f.Plans[n].ID == "around"
			}
		}
		result := solveAirline(t.Context(), t, airlineTask(t, &known.Request, c.setting))
		if result.Alternative.Cost.Total() <= known.Total+0.005 {
			t.Errorf("%s: %+v should rule out the best plan, and gives %q", c.scenario, c.setting, result.Alternative.Summary)
		}
	}
}

func TestAirlinePlansSurviveEvaluation(t *testing.T) {
	settings := []job.Setting{{}, {ActionPenalty: 2000}, {Passengers: "ignored", Rebooking: "sequential"}, {Passengers: "rebooked"}}
	for seed := range uint64(12) {
		size := synthetic.Small(synthetic.Everything &^ (synthetic.Crews | synthetic.Stands))
		if seed%3 == 0 {
			size = synthetic.Tiny(synthetic.Everything)
		}
		request, setting := &job.Request{Airline: synthetic.Random(seed, size), Gap: new(0.01)}, settings[seed%4]
		result := solveAirline(t.Context(), t, airlineTask(t, request, setting))
		if result.Proved(0.01) != (result.StopReason == job.StopGap) {
			t.Errorf("seed %d: objective %.2f and bound %v end on %q", seed, result.Objective, result.LowerBound, result.StopReason)
		}
	}
}

func TestAnAirlineEvaluationRebooksAndNamesBrokenRules(t *testing.T) {
	scenario := airlinetest.Scenario(t, `itineraries/- {"id": "I1", "passengers": 12, "flights": ["B1"]}`)
	evaluate := func(lists string) (job.Alternative, error) {
		return recovery.Evaluate(t.Context(), &job.Evaluation{Airline: scenario, Plan: job.Changes{AirlinePlan: airlinetest.Plan(t, lists)}}, nil)
	}
	const cancelled = `"flights": [{"id": "B1", "status": "cancelled"}, {"id": "B2", "status": "cancelled"}]`
	priced, err := evaluate(cancelled)
	// Twelve passengers take the partner's flight, and land 280 minutes late.
	if want := 2*20_000 + 12*280*1.09; err != nil || len(priced.BrokenRules) > 0 || math.Abs(priced.Cost.Total()-want) > 0.005 {
		t.Errorf("got %+v and %v, want a legal plan at %.2f", priced.Report, err, want)
	}
	if priced, err := evaluate(cancelled + `, "passengers": []`); err != nil || len(priced.BrokenRules) == 0 {
		t.Errorf("passengers left on a cancelled flight break %v: %v", priced.BrokenRules, err)
	}
	const unknownTail = `"flights": [{"id": "B1", "aircraft": "KX"}]`
	if _, err := evaluate(unknownTail); !slices.Equal(pointersOf(err), []string{"/plan/flights/0/aircraft"}) {
		t.Errorf("an unknown aircraft gives %v", err)
	}
}

func hubRequest() *job.Request {
	return &job.Request{Airline: synthetic.Hub(synthetic.HubOptions{Seed: 1, TroubleSeed: 1, Trouble: synthetic.BadMorning})}
}

func TestAnAirlineSearchCutShortKeepsAPlan(t *testing.T) {
	task := airlineTask(t, hubRequest(), job.Setting{})
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if result := solveAirline(stopped, t, task); result.StopReason != job.StopStopped {
		t.Errorf("a stop ends on %q", result.StopReason)
	}
	task.Deadline = time.Now()
	if result := solveAirline(t.Context(), t, task); result.StopReason != job.StopTimeLimit {
		t.Errorf("a deadline ends on %q", result.StopReason)
	}
}

func TestAnAirlineSearchTakesUpHints(t *testing.T) {
	request := hubRequest()
	request.Gap = new(0.01)
	task := airlineTask(t, request, job.Setting{Rebooking: "sequential"})
	known := solveAirline(t.Context(), t, task)

	// The last send returns only once the hints before it are with the search.
	hints := make(chan job.Changes)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	go func() {
		nonsense := job.Changes{AirlinePlan: airlinetest.Plan(t, `"flights": [{"id": "no such flight", "status": "cancelled"}]`)}
		for _, hint := range append([]job.Changes{nonsense, {}}, slices.Repeat([]job.Changes{known.Alternative.Changes}, 3)...) {
			select {
			case hints <- hint:
			case <-ctx.Done():
			}
		}
		stop()
	}()
	task.Hints, request.Gap = hints, new(0.0)
	if result := solveAirline(ctx, t, task); result.Objective > known.Objective {
		t.Errorf("the search ends at %.2f, though it was sent a plan at %.2f", result.Objective, known.Objective)
	}
}

func TestAirlinesRecoverWithoutHiGHS(t *testing.T) {
	if !testkit.WithoutHiGHS(t) {
		return
	}
	known := testkit.LoadCase(t, "tail-swap")
	result := solveAirline(t.Context(), t, airlineTask(t, &known.Request, job.Setting{}))
	warned := slices.ContainsFunc(result.Warnings, func(n problem.Note) bool { return strings.Contains(n.Detail, "HiGHS") })
	if !warned || result.LowerBound != nil || result.Alternative.Cost.Total() > known.Total {
		t.Errorf("got %q with the bound %v and the warnings %v", result.Alternative.Summary, result.LowerBound, result.Warnings)
	}
}

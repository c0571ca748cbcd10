package liner

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"leeway/internal/clock"
	"leeway/internal/report"
)

func evaluate(t *testing.T, disruptions []Disruption, calls ...CallChange) (report.Report, *Plan) {
	t.Helper()
	scenario := network()
	scenario.Disruptions = disruptions
	result, plan, err := compiled(t, scenario).Evaluate(&Plan{Calls: calls}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result, plan
}

func TestPricesByHand(t *testing.T) {
	for _, test := range []struct {
		calls                       []CallChange
		fuel, port, cargo, schedule float64
		summary                     string
	}{
		{summary: "Make every call as planned; no cargo late."},
		// 8 knots burn 15.36 t and then wait; 20 knots burn 96 t.
		{calls: []CallChange{called("MAIN-B", 48)}, fuel: (15.36 + 96 - 48) * 600,
			summary: "Delay 1 call by up to 12 h, speed up 1 leg to at most 20.0 knots; no cargo late, 63 t more fuel."},
		{calls: []CallChange{omitted("MAIN-B")}, fuel: (15.36 - 48) * 600, port: -5000, cargo: 10_000,
			summary: "Omit 1 call; 10 containers late (10 misconnected), 33 t less fuel."},
		{calls: []CallChange{called("MAIN-C", 36), called("MAIN-B", 72)}, cargo: 10_000,
			summary: "Swap 2 calls, delay 1 call by up to 36 h, move 1 call earlier; 10 containers late (10 misconnected)."},
		{calls: []CallChange{called("FEED-E", 144)}, fuel: (15.36 - 24) * 600, schedule: 240_000,
			summary: "Delay 1 call by up to 24 h; no cargo late, 9 t less fuel."},
		{calls: []CallChange{called("FEED-E", 147)}, fuel: (15.36 - 24) * 600, cargo: 2000, schedule: 270_000,
			summary: "Delay 1 call by up to 27 h; 4 containers late, 9 t less fuel."},
	} {
		got, _ := evaluate(t, nil, test.calls...)
		want := report.NewCost(map[string]float64{"fuel": test.fuel, "port": test.port, "cargo": test.cargo, "schedule": test.schedule})
		if !maps.Equal(got.Cost, want) || got.Summary != test.summary || got.Actions != len(test.calls) || len(got.BrokenRules) > 0 {
			t.Errorf("got %+v\nwant %v, %q", got, want, test.summary)
		}
	}
}

func TestKPIs(t *testing.T) {
	got, _ := evaluate(t, nil, omitted("MAIN-B"))
	for name, want := range map[string]float64{
		"fuel_tonnes": 135.4, "extra_fuel_tonnes": -32.6, "co2_tonnes": 421.5, "extra_co2_tonnes": -101.6,
		"containers_late": 10, "containers_misconnected": 10, "calls_omitted": 1, "vessels_changed": 1, "saving": 14_584,
	} {
		if got.KPIs[name] != want {
			t.Errorf("%s is %g, want %g", name, got.KPIs[name], want)
		}
	}
}

func TestAVesselAtSeaChangesSpeedOnlyForTheMilesLeft(t *testing.T) {
	scenario := network()
	scenario.Window.Start = hour(24)
	got, plan, _ := compiled(t, scenario).Evaluate(&Plan{Calls: []CallChange{called("MAIN-B", 30)}}, nil)
	if want := (12 + 48 + 15.36 - 48) * 600; got.Cost["fuel"] != want || plan.Calls[0].Knots != 20 || len(got.BrokenRules) > 0 {
		t.Errorf("got %+v at %g knots, want fuel for %g", got, plan.Calls[0].Knots, want)
	}
}

func TestBrokenRules(t *testing.T) {
	for says, test := range map[string]struct {
		change      CallChange
		disruptions []Disruption
	}{
		"may not be omitted":   {change: omitted("MAIN-D")},
		"is fixed":             {change: called("MAIN-A", 3)},
		"begin with a shift":   {change: called("MAIN-B", 37)},
		"cannot reach":         {change: called("MAIN-B", 21)},
		"may not begin early":  {change: called("MAIN-D", 105)},
		"may not come before":  {change: called("MAIN-C", 150)},
		"no distance from D":   {change: omitted("FEED-C")},
		"ends at":              {change: CallChange{ID: "MAIN-B", Departure: new(hour(40))}},
		"is closed":            {called("MAIN-B", 39), []Disruption{during(PortClosed, "B", 39, 40)}},
		"its reported arrival": {called("MAIN-B", 39), []Disruption{delayed(ArrivalDelayed, "MAIN-B", 4)}},
		"no berth free":        {called("MAIN-C", 75), []Disruption{oneBerth("C")}},
	} {
		got, _ := evaluate(t, test.disruptions, test.change)
		if !slices.ContainsFunc(got.BrokenRules, func(r report.BrokenRule) bool { return strings.Contains(r.Detail, says) }) {
			t.Errorf("want %q among %v", says, got.BrokenRules)
		}
	}
}

func TestAPlanThatMakesNoSense(t *testing.T) {
	_, _, err := compiled(t, network()).Evaluate(&Plan{Calls: []CallChange{omitted("X"), omitted("MAIN-B"), omitted("MAIN-B")}}, nil)
	want := "/plan/calls/0/id: no call has the id \"X\"\n/plan/calls/2/id: the plan lists call MAIN-B twice"
	if err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestBaselineServesVesselsInOrderOfArrival(t *testing.T) {
	scenario := network()
	scenario.Disruptions = []Disruption{delayed(VesselDelayed, "MAIN-B", 25), oneBerth("C")}
	s := compiled(t, scenario)
	_, plan := s.Describe(s.Baseline())
	// MAIN could reach C at 87, but FEED has been there since 84.
	rows, err := s.Times(plan)
	want := CallTimes{
		ID: "MAIN-C", Port: "C", PortName: "C",
		Planned: clock.Period{Start: hour(72), End: hour(84)}, New: clock.Period{Start: hour(96), End: hour(108)},
	}
	if err != nil || rows[0].Calls[2] != want || rows[1].Calls[1].New.Start != hour(84) {
		t.Errorf("got %+v, %v", rows, err)
	}
}

func TestReasons(t *testing.T) {
	closed, late := []Disruption{during(PortClosed, "B", 30, 42)}, []Disruption{delayed(VesselDelayed, "MAIN-A", 18)}
	for want, test := range map[string]struct {
		disruptions []Disruption
		calls       []CallChange
	}{
		"Omitted: Bravo is closed from 2 Mar 06:00Z to 2 Mar 18:00Z.":          {closed, []CallChange{omitted("MAIN-B")}},
		"Arrives 6 h late: Bravo is closed from 2 Mar 06:00Z to 2 Mar 18:00Z.": {closed, []CallChange{called("MAIN-B", 42)}},
		"Omitted to win back time: MAIN would reach Bravo 6 h late.":           {late, []CallChange{omitted("MAIN-B")}},
		"Arrives 9 h late: it leaves A 18 h late.":                             {late, []CallChange{called("MAIN-B", 45)}},
		"Arrives 6 h late: it waits for cargo relay from MAIN.":                {nil, []CallChange{called("FEED-C", 90), called("MAIN-C", 78)}},
		"Arrives 3 h late: MAIN has the berth at C.": {[]Disruption{oneBerth("C")},
			[]CallChange{called("FEED-C", 87), called("MAIN-C", 75)}},
	} {
		_, plan := evaluate(t, test.disruptions, test.calls...)
		if !slices.ContainsFunc(plan.Calls, func(c CallChange) bool { return c.ID == test.calls[0].ID && c.Reason == want }) {
			t.Errorf("want %q in %+v", want, plan.Calls)
		}
	}
}

func TestNextSailing(t *testing.T) {
	for _, test := range []struct {
		calls []CallChange
		want  CargoChange
	}{
		{[]CallChange{called("MAIN-C", 75)}, CargoChange{
			"relay", StatusMisconnected, "MAIN reaches C 3 h too late for the transfer to FEED.",
			&NextSailing{[]string{"NEXT"}, []CargoLeg{{"NEXT-C", "NEXT-E"}}, hour(192)}, nil,
		}},
		{[]CallChange{omitted("MAIN-B")}, CargoChange{
			"direct", StatusMisconnected, "MAIN omits Bravo, where it was to load.",
			&NextSailing{[]string{"NEXT"}, []CargoLeg{{"NEXT-B", "NEXT-C"}}, hour(156)}, nil,
		}},
		{[]CallChange{omitted("MAIN-C"), called("MAIN-B", 36)}, CargoChange{
			"relay", StatusMisconnected, "MAIN omits C, where it was to discharge.",
			&NextSailing{[]string{"MAIN", "NEXT"}, []CargoLeg{{"MAIN-A", "MAIN-B"}, {"NEXT-B", "NEXT-E"}}, hour(192)}, nil,
		}},
		{[]CallChange{omitted("MAIN-B"), omitted("NEXT-C")}, CargoChange{
			"direct", StatusMisconnected, "MAIN omits Bravo, where it was to load.", nil, nil,
		}},
	} {
		_, plan := evaluate(t, nil, test.calls...)
		if !slices.ContainsFunc(plan.Cargo, func(c CargoChange) bool { return reflect.DeepEqual(c, test.want) }) {
			t.Errorf("want %+v with %+v in %+v", test.want, test.want.NextSailing, plan.Cargo)
		}
	}
}

package liner

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"leeway/internal/problem"
)

func TestMistakesArePointedAt(t *testing.T) {
	disrupt := func(d Disruption) func(*Scenario) { return func(s *Scenario) { s.Disruptions = []Disruption{d} } }
	for _, test := range []struct {
		pointer, says string
		spoil         func(*Scenario)
	}{
		{"window/start", "needs a start", func(s *Scenario) { *s = Scenario{} }},
		{"vessels/0/calls/1/port", "from A to B", func(s *Scenario) { s.Distances = s.Distances[1:] }},
		{"vessels/0/calls/1/arrival", "must begin after", func(s *Scenario) { s.Vessels[0].Calls[1].Arrival = hour(12) }},
		{"vessels/0/calls/1/departure", "ends before", func(s *Scenario) { s.Vessels[0].Calls[1].Departure = hour(30) }},
		{"vessels/1/calls/0/id", "already has", func(s *Scenario) { s.Vessels[1].Calls[0].ID = "MAIN-A" }},
		{"vessels/0/calls", "has 0", func(s *Scenario) { s.Vessels[0].Calls = nil }},
		{"vessels/0/min_knots", "above its max_knots", func(s *Scenario) { s.Vessels[0].MinKnots = 21 }},
		{"vessels/0/design_knots", "must be from", func(s *Scenario) { s.Vessels[0].DesignKnots = math.NaN() }},
		{"cargo/0/legs/0", "load before", func(s *Scenario) { s.Cargo[0].Legs[0] = CargoLeg{"MAIN-C", "MAIN-B"} }},
		{"cargo/0/legs/0", "leg of its own", func(s *Scenario) { s.Cargo[0].Legs[0].Discharge = "FEED-E" }},
		{"cargo/0/legs/0/load", "no call", func(s *Scenario) { s.Cargo[0].Legs[0].Load = "X" }},
		{"cargo/0/legs", "at least one", func(s *Scenario) { s.Cargo[0].Legs = nil }},
		{"cargo/1/legs/1/load", "loads again at D", func(s *Scenario) { s.Cargo[1].Legs[1].Load = "FEED-D" }},
		{"cargo/1/legs/1/load", "cannot connect", func(s *Scenario) { s.Cargo[1].Legs[0] = CargoLeg{"NEXT-B", "NEXT-C"} }},
		{"distances/6", "already given", func(s *Scenario) { s.Distances = append(s.Distances, Distance{"A", "B", 1}) }},
		{"rules/shift_hours", "one minute", func(s *Scenario) { s.Rules = &Rules{} }},
		{"vessels/0/calls/1", "10000 shifts", func(s *Scenario) { s.Ports[0].ShiftHours = new(1.0 / 60) }},
		{"vessels/0/calls/1", "10000 shifts", disrupt(during(PortClosed, "B", 0, 1_000_000))},
		{"disruptions/0/type", "not one of", disrupt(Disruption{Type: "fog"})},
		{"disruptions/0/vessels", "needs", disrupt(during(BerthLimit, "B", 0, 9))},
		{"disruptions/0/call", "does not take", disrupt(delayed(PortClosed, "MAIN-B", 1))},
		{"disruptions/0/port", "no port", disrupt(during(PortClosed, "Z", 0, 9))},
		{"disruptions/0/end", "after it starts", disrupt(during(PortClosed, "B", 9, 9))},
		{"disruptions/0/hours", "must be from", disrupt(delayed(VesselDelayed, "MAIN-B", -1))},
		{"vessels/0/calls/1", "would have begun before", func(s *Scenario) {
			s.Window.Start, s.Disruptions = hour(70), []Disruption{delayed(ArrivalDelayed, "MAIN-A", 40)}
		}},
		{"vessels/2/calls/9/swap_group", "more than 6", func(s *Scenario) {
			for n := range 8 {
				call := Call{ID: fmt.Sprint(n), Port: "E", Arrival: hour(210 + n), Departure: hour(210 + n), SwapGroup: "many"}
				s.Vessels[2].Calls = append(s.Vessels[2].Calls, call)
			}
		}},
	} {
		scenario := network()
		test.spoil(scenario)
		_, err := Compile(scenario)
		notes, _ := errors.AsType[problem.Invalid](err)
		if !slices.ContainsFunc(notes, func(n problem.Note) bool {
			return n.Pointer == "/liner/"+test.pointer && strings.Contains(n.Detail, test.says)
		}) {
			t.Errorf("want %q at %s, got %v", test.says, test.pointer, err)
		}
	}
}

func TestWhatHasNoEffectGetsAWarning(t *testing.T) {
	scenario := network()
	scenario.Vessels[0].Calls[3].MayOmit = true
	scenario.Disruptions = []Disruption{during(PortClosed, "B", -9, 0)}
	var list problem.List
	if Check(scenario, &list) == nil {
		t.Fatal(list.Err())
	}
	if w := list.Warnings(); len(w) != 2 || w[0].Pointer != "/liner/vessels/0/calls/3" || w[1].Pointer != "/liner/disruptions/0/end" {
		t.Errorf("warnings: %v", w)
	}
}

package liner

import (
	"testing"

	"leeway/internal/clock"
)

// hour returns a time counted from the window's start, 1 March 2027.
func hour(h int) clock.Minute { return 30_064_320 + clock.Minute(h)*clock.Hour }

// network is small enough to price by hand: every leg is 240 miles in 24 hours, at the design speed of 10 knots and 24 tonnes.
//
//	MAIN   A 0-12    B 36-48    C 72-84    D 108-120
//	FEED   D 48-60   C 84-96    E 120-132
//	NEXT   B 120-132 C 156-168  E 192-204
func network() *Scenario {
	vessel := func(id string, begins int, ports ...string) Vessel {
		v := Vessel{ID: id, MinKnots: 8, MaxKnots: 20, DesignKnots: 10, FuelTonnesPerDay: 24}
		for n, port := range ports {
			v.Calls = append(v.Calls, Call{ID: id + "-" + port, Port: port, Arrival: hour(begins + 36*n), Departure: hour(begins + 36*n + 12)})
		}
		return v
	}
	s := &Scenario{
		Window:  Window{Start: hour(0)},
		Ports:   []Port{{ID: "B", Name: "Bravo", CallCost: 5000}},
		Vessels: []Vessel{vessel("MAIN", 0, "A", "B", "C", "D"), vessel("FEED", 48, "D", "C", "E"), vessel("NEXT", 120, "B", "C", "E")},
		Cargo: []Cargo{
			{ID: "direct", Containers: 10, Legs: []CargoLeg{{"MAIN-B", "MAIN-C"}}},
			{ID: "relay", Containers: 4, Legs: []CargoLeg{{"MAIN-A", "MAIN-C"}, {"FEED-C", "FEED-E"}}},
		},
	}
	for _, way := range []string{"AB", "BC", "CD", "CE", "AC", "BD"} {
		s.Distances = append(s.Distances, Distance{From: way[:1], To: way[1:], NauticalMiles: 240})
	}
	calls := s.Vessels[0].Calls
	calls[1].MayOmit, calls[1].SwapGroup, calls[2].SwapGroup = true, "near", "near"
	return s
}

func compiled(t *testing.T, scenario *Scenario) *Schedule {
	t.Helper()
	s, err := Compile(scenario)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func called(id string, h int) CallChange { return CallChange{ID: id, Arrival: new(hour(h))} }

func omitted(id string) CallChange { return CallChange{ID: id, Status: StatusOmitted} }

func during(kind DisruptionType, port string, from, to int) Disruption {
	return Disruption{Type: kind, Port: port, Start: new(hour(from)), End: new(hour(to))}
}

func oneBerth(port string) Disruption {
	d := during(BerthLimit, port, 0, 200)
	d.Vessels = new(1)
	return d
}

func delayed(kind DisruptionType, call string, hours float64) Disruption {
	return Disruption{Type: kind, Call: call, Hours: &hours}
}

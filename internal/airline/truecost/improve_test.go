package truecost

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/passengers"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
	"leeway/internal/testkit"
)

const features = synthetic.Everything &^ synthetic.Crews

func started(t *testing.T, scenario *airline.Scenario) (*airline.Day, *airline.Solution) {
	t.Helper()
	day := airline.NewDay(scenario, nil)
	s := day.Baseline()
	if err := passengers.Optimize(t.Context(), day, s); err != nil {
		t.Fatal(err)
	}
	return day, s
}

// objective fails the test if the solution is not legal.
func objective(t *testing.T, day *airline.Day, s *airline.Solution, options aircraft.Options) float64 {
	t.Helper()
	v := day.Evaluate(s)
	if v.Err() != nil {
		t.Fatal(v.Err())
	}
	return v.Cost.Total() + options.Steering(v) + options.Terms.Cost(s)
}

func improve(t *testing.T, day *airline.Day, start *airline.Solution, options aircraft.Options) *airline.Solution {
	t.Helper()
	last := objective(t, day, start, options)
	s, err := Improve(t.Context(), day, start, options, func(s *airline.Solution) {
		if v := day.Evaluate(s); v.Err() != nil {
			t.Errorf("published %v", v.Err())
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	if cost := objective(t, day, s, options); cost > last {
		t.Errorf("rose from %.2f to %.2f", last, cost)
	}
	return s
}

func TestEveryMoveKeepsThePlanLegalAndItsCostTrue(t *testing.T) {
	kept := 0
	for seed := range uint64(40) {
		day, start := started(t, synthetic.Random(seed, synthetic.Small(features)))
		// Any terms will do to stand for those of crews.
		options := aircraft.Options{ActionPenalty: 300, ProtectionBonus: 70, Terms: aircraft.EstimatedPassengers(day)}
		p := newState(day, &options, start, rand.New(rand.NewPCG(seed, 0)))
		for move := range 400 {
			if move == 200 {
				before := p.cost()
				if p.episode(t.Context()); p.cost() > before {
					t.Fatalf("seed %d: an episode rose from %.2f to %.2f", seed, before, p.cost())
				}
			}
			if p.propose(); len(p.drafts) > 0 && p.settle(20_000*p.rng.ExpFloat64()) {
				kept++
			}
			if want := objective(t, day, p.solution(), options); math.Abs(p.cost()-want) > 0.5 {
				t.Fatalf("seed %d, move %d: the search has %.2f, and the evaluator %.2f", seed, move, p.cost(), want)
			}
		}
	}
	if kept < 1000 {
		t.Errorf("only %d moves were kept", kept)
	}
}

func TestCasesReachTheirTotalsFromTheBaseline(t *testing.T) {
	for _, c := range testkit.Cases(t) {
		if c.Request.Airline == nil || len(c.Request.Airline.Crews) > 0 {
			continue
		}
		day, start := started(t, c.Request.Airline)
		if cost := objective(t, day, improve(t, day, start, aircraft.Options{}), aircraft.Options{}); cost > c.Total+0.005 {
			t.Errorf("%s costs %.2f, want %.2f", c.Name, cost, c.Total)
		}
	}
}

func TestOptionsAreHonoured(t *testing.T) {
	options := aircraft.Options{NoSwaps: true, NoFerries: true, NoReroutes: true, Speed: aircraft.SpeedNormal, MaxHold: new(clock.Minute(0))}
	for seed := range uint64(12) {
		day, start := started(t, synthetic.Random(seed, synthetic.Small(features&^synthetic.Maintenance)))
		s := improve(t, day, start, options)
		traffic := day.NewTraffic(s)
		for a, route := range day.Routes(s) {
			stand := day.Aircraft[a].Start
			for _, i := range route {
				leg := s.Legs[i]
				if day.IsFerry(i) || leg.Aircraft != day.Flights[i].Aircraft || leg.Profile != 0 {
					t.Fatalf("seed %d: %s is a ferry, swapped or replanned", seed, day.LegID(s, i))
				}
				traffic.Remove(leg)
				ready := max(day.Flights[i].Earliest, stand.Since+day.GroundTime(day.Aircraft[a].Fleet, stand.After, i))
				if sooner, could := traffic.FirstFit(i, leg, ready, leg.Departure-1); could {
					t.Errorf("seed %d: %s is held from %s to %s", seed, day.LegID(s, i), sooner.Departure, leg.Departure)
				}
				traffic.Add(leg)
				stand = leg.Stand(i)
			}
		}
	}
}

func TestASeedGivesOnePlanOnSeveralCores(t *testing.T) {
	for seed := range uint64(4) {
		day, start := started(t, synthetic.Random(seed, synthetic.Small(features)))
		options := aircraft.Options{Seed: 7, Cores: 2}
		if !reflect.DeepEqual(improve(t, day, start, options), improve(t, day, start, options)) {
			t.Errorf("seed %d: two plans", seed)
		}
	}
}

func TestNothingChangesWhenNothingIsWrong(t *testing.T) {
	for seed := range uint64(5) {
		day, start := started(t, synthetic.Random(seed, synthetic.Small(features&^synthetic.Disruptions)))
		if s := improve(t, day, start, aircraft.Options{}); s != start {
			t.Errorf("seed %d: %+v", seed, day.Changes(s))
		}
	}
}

func TestAStopReturnsTheLastPublishedPlanOrBetter(t *testing.T) {
	day, start := started(t, strandedScenario(true))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var published *airline.Solution
	s, err := Improve(ctx, day, start, aircraft.Options{}, func(s *airline.Solution) { published = s; stop() })
	if err != nil || published == nil || objective(t, day, s, aircraft.Options{}) > objective(t, day, published, aircraft.Options{}) {
		t.Errorf("published %v, error %v", published, err)
	}
}

// strandedScenario has the day's only round trip cancelled, with 100 passengers each way.
func strandedScenario(ferryPassengers bool) *airline.Scenario {
	now, _ := clock.Parse("2027-03-01T06:00:00Z")
	rules := airline.DefaultRules()
	rules.FerryPassengers = ferryPassengers
	return &airline.Scenario{
		Window: clock.Period{Start: now, End: now + clock.Day}, Rules: &rules,
		Fleets:   []airline.Fleet{{ID: "A320", Seats: &airline.Seats{Economy: 150}}},
		Aircraft: []airline.Aircraft{{ID: "T1", Fleet: "A320"}},
		Flights: []airline.Flight{
			{ID: "out", Origin: "CPH", Destination: "ARN", Departure: now + 60, Arrival: now + 120, Aircraft: "T1"},
			{ID: "back", Origin: "ARN", Destination: "CPH", Departure: now + 180, Arrival: now + 240, Aircraft: "T1"},
		},
		Itineraries: []airline.Itinerary{{ID: "I1", Passengers: 100, Flights: []string{"out"}}, {ID: "I2", Passengers: 100, Flights: []string{"back"}}},
		Disruptions: []airline.Disruption{{Type: airline.FlightCancelled, Flight: "out"}, {Type: airline.FlightCancelled, Flight: "back"}},
	}
}

func TestFerriesAreAddedForStrandedPassengersWhereTheyMayRide(t *testing.T) {
	for ferryPassengers, want := range map[bool]float64{true: 2 * 15_000, false: 200 * 1_200} {
		day, start := started(t, strandedScenario(ferryPassengers))
		if cost := objective(t, day, improve(t, day, start, aircraft.Options{}), aircraft.Options{}); cost != want {
			t.Errorf("with ferry_passengers %t it costs %.2f, want %.2f", ferryPassengers, cost, want)
		}
	}
}

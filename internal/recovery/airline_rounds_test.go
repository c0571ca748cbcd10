package recovery_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
	"leeway/internal/job"
	"leeway/internal/recovery"
	"leeway/internal/round"
)

var chains = flag.Int("chains", 16, "how many days each test of rounds runs")

// shift is a day that is run in rounds, each of which accepts the plan of the one before.
type shift struct {
	t       *testing.T
	rng     *rand.Rand
	setting job.Setting
	// morning is the first request, and request the latest, with its plan and baseline.
	morning, request *job.Request
	plan, baseline   job.Alternative
}

// uncoveredSeeds are days on which a flight leaves short of crew, which few do.
var uncoveredSeeds = []uint64{75, 204, 426}

func eachShift(t *testing.T, features synthetic.Feature, run func(*shift)) {
	settings := []job.Setting{
		{ActionPenalty: 500}, {}, {Passengers: "rebooked", ActionPenalty: 200}, {Rebooking: "sequential", Swaps: new(false)},
	}
	seeds := slices.Clone(uncoveredSeeds)
	for seed := range uint64(*chains) {
		seeds = append(seeds, seed)
	}
	for _, seed := range slices.Compact(slices.Sorted(slices.Values(seeds))) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			size := synthetic.Small(features &^ synthetic.Stands) // tight stands can take minutes to prove
			if size.Aircraft, size.Flights = 4, 12; seed%3 > 0 {
				size.Features &^= synthetic.Crews
			}
			s := &shift{t: t, rng: rand.New(rand.NewPCG(seed, 15)), setting: settings[seed%4]}
			s.morning = &job.Request{Airline: synthetic.Random(seed, size), Gap: new(0.01)}
			s.solve(s.morning)
			run(s)
		})
	}
}

func asJSON(value any) json.RawMessage {
	text, _ := json.Marshal(value)
	return text
}

func (s *shift) solve(request *job.Request) {
	s.t.Helper()
	if _, err := recovery.Check(request); err != nil {
		s.t.Fatal(err)
	}
	s.t.Logf("at %s, announced: %s", request.Airline.Window.Start, asJSON(request.Airline.Announced))
	task := airlineTask(s.t, request, s.setting)
	s.request, s.baseline, s.plan = request, task.Prepared.Baseline, solveAirline(s.t.Context(), s.t, task).Alternative
}

// next accepts the plan, moves the clock and solves again. It reports false once the window is over.
func (s *shift) next(edit func(*job.Update)) bool {
	s.t.Helper()
	update := job.Update{Alternative: "a1", Now: new(s.request.Airline.Window.Start + clock.Minute(20+s.rng.IntN(120)))}
	if *update.Now >= s.request.Airline.Window.End {
		return false
	}
	edit(&update)
	next, err := round.Carry(asJSON(s.request), &s.plan, &update)
	var request job.Request
	if err != nil || json.Unmarshal(next.Request, &request) != nil {
		s.t.Fatal(err)
	}
	s.solve(&request)
	return true
}

// operating returns how each flight and ferry operates under the latest plan, by id.
func (s *shift) operating() map[string]airline.Leg {
	day := airline.NewDay(s.request.Airline, nil)
	solution, err := day.Resolve(s.plan.AirlinePlan, "")
	if err != nil {
		s.t.Fatal(err)
	}
	legs := map[string]airline.Leg{}
	for i, leg := range solution.Legs {
		if !leg.Cancelled && leg.Aircraft != airline.None {
			legs[day.LegID(solution, airline.FlightIx(i))] = airline.Leg{Departure: leg.Departure, Arrival: leg.Arrival, Aircraft: leg.Aircraft}
		}
	}
	return legs
}

// delayOne adds a delay to a flight that has not left by the update's clock.
func (s *shift) delayOne(update *job.Update) {
	for _, event := range s.request.Airline.Disruptions {
		update.Disruptions = append(update.Disruptions, asJSON(event))
	}
	f := s.request.Airline.Flights[s.rng.IntN(len(s.request.Airline.Flights))]
	leg, flies := s.operating()[f.ID]
	leftEarly := flies && leg.Departure < *update.Now
	if f.Aircraft != "" && !leftEarly && f.Departure >= *update.Now && f.Departure < s.request.Airline.Window.End {
		event := airline.Disruption{Type: airline.FlightDelayed, Flight: f.ID, Minutes: new(10 + s.rng.IntN(120))}
		update.Disruptions = append(update.Disruptions, asJSON(event))
	}
}

func TestWithNothingNewTheBaselineIsTheAnnouncedPlan(t *testing.T) {
	eachShift(t, synthetic.Everything, func(s *shift) {
		for before := s.operating(); s.next(func(*job.Update) {}); before = s.operating() {
			if s.baseline.Actions != 0 || s.baseline.News == nil || len(s.baseline.News) > 0 {
				s.t.Fatalf("the baseline has %d actions and the news %v:\n%s", s.baseline.Actions, s.baseline.News, asJSON(s.baseline.Changes))
			}
			if s.plan = s.baseline; !reflect.DeepEqual(s.operating(), before) {
				s.t.Fatalf("the baseline flies %v, and the announced plan %v", s.operating(), before)
			}
		}
	})
}

func TestThePastNeverChangesAndTheLastPlanIsLegalForTheWholeDay(t *testing.T) {
	// A later round may still do a check whose landings have run out, which over the whole day is too late.
	eachShift(t, synthetic.Everything&^synthetic.CheckChoices, func(s *shift) {
		for before := s.operating(); s.next(s.delayOne); before = s.operating() {
			now, after := s.request.Airline.Window.Start, s.operating()
			for _, legs := range []map[string]airline.Leg{before, after} {
				for id, leg := range legs {
					if leg.Departure < now && before[id] != after[id] {
						s.t.Fatalf("%s went from %+v to %+v", id, before[id], after[id])
					}
				}
			}
		}
		s.listCrewsSinceMorning()
		whole := *s.morning.Airline
		whole.Disruptions = s.request.Airline.Disruptions
		verdict, err := recovery.Evaluate(s.t.Context(), &job.Evaluation{Airline: &whole, Plan: s.plan.Changes}, nil)
		if err != nil || len(verdict.BrokenRules) > 0 {
			s.t.Errorf("over the whole day the last plan breaks %v: %v\n%s", verdict.BrokenRules, err, asJSON(s.plan.Changes))
		}
	})
}

// listCrewsSinceMorning gives the plan's crews the legs that they flew as rostered before a round first changed them.
func (s *shift) listCrewsSinceMorning() {
	day := airline.NewDay(s.request.Airline, nil)
	for n := range s.plan.Crews {
		change := &s.plan.Crews[n]
		crew := day.Crews()[slices.IndexFunc(day.Crews(), func(c airline.DayCrew) bool { return c.ID == change.ID })]
		for _, w := range slices.Backward(crew.Past[:len(crew.Past)-len(crew.Listed)]) {
			if day.PlannedLeg(w.Leg).Departure >= s.morning.Airline.Window.Start {
				change.Legs = slices.Insert(change.Legs, 0, airline.CrewLeg{Flight: day.Flights[w.Leg].ID})
			}
		}
	}
}

// surprise reports the flights that were to leave since the last round: most as planned, and some late, diverted or not at all.
func (s *shift) surprise(update *job.Update) {
	scenario, day := s.request.Airline, airline.NewDay(s.request.Airline, nil)
	legs := s.operating()
	update.Actuals = map[string]json.RawMessage{}
	for _, f := range day.Flights {
		leg, flies := legs[f.ID]
		if !flies || leg.Departure < scenario.Window.Start || leg.Departure > *update.Now || f.Source.Actual != nil || s.rng.IntN(6) == 0 {
			continue
		}
		actual := airline.Actual{Departure: min(*update.Now, leg.Departure+clock.Minute(s.rng.IntN(20)))}
		actual.Arrival = new(actual.Departure + leg.Block() + clock.Minute(s.rng.IntN(40)))
		switch alternates := day.Airports[f.Destination].Ferries; s.rng.IntN(8) {
		case 0:
			actual.Aircraft = scenario.Aircraft[s.rng.IntN(len(scenario.Aircraft))].ID
		case 1, 2:
			for _, alternate := range alternates {
				if _, known := day.FerryBlock(alternate.Destination, f.Destination); known && len(f.ID) < 5 && s.rng.IntN(2) == 0 {
					actual.Destination = day.Airports[alternate.Destination].ID
				}
			}
		}
		update.Actuals[f.ID] = asJSON(actual)
	}
	s.delayOne(update)
	f := scenario.Flights[s.rng.IntN(len(scenario.Flights))]
	decisions := []airline.Decision{{Status: "cancelled"}, {}, {NotAircraft: []string{f.Aircraft}}, {NotBefore: new(f.Departure + 25)}}
	if decision := decisions[s.rng.IntN(len(decisions))]; f.Aircraft != "" {
		decision.Flight = f.ID
		update.Decisions = []json.RawMessage{asJSON(decision)}
	}
}

// Each round's plan and baseline must be legal, read back at the same cost, and give every change a reason.
func TestRoundsSurviveSurprises(t *testing.T) {
	eachShift(t, synthetic.Everything, func(s *shift) {
		s.request.Airline.Window.Reported = s.rng.IntN(2) == 0
		for s.next(s.surprise) {
			if k := slices.IndexFunc(s.plan.Flights, func(c airline.FlightChange) bool { return c.Reason == "" }); k >= 0 {
				s.t.Errorf("%s has no reason", s.plan.Flights[k].ID)
			}
			again := *s.request.Airline
			again.Announced = s.plan.AirlinePlan
			if baseline := airlineTask(s.t, &job.Request{Airline: &again}, s.setting).Prepared.Baseline; len(baseline.News) > 0 {
				s.t.Fatalf("announced at once, the plan gives the news %v:\n%s\n%s", baseline.News, asJSON(s.plan.Changes), asJSON(baseline.Changes))
			}
		}
	})
}

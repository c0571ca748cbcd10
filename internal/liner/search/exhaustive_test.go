package search

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

const now = clock.Minute(30_000_000)

// tinyScenario makes up some vessels that meet in three ports, with every kind of disruption.
func tinyScenario(r *rand.Rand, vessels int) *liner.Scenario {
	hours := func(from, to int) clock.Minute { return clock.Minute(from+r.IntN(to-from+1)) * clock.Hour }
	ports := []string{"A", "B", "C"}
	s := &liner.Scenario{
		Window: liner.Window{Start: now},
		Ports: []liner.Port{
			{ID: "A", ShiftHours: new(19.0), CallCost: 9000}, {ID: "B", CallCost: 30_000}, {ID: "C", MinTransferHours: new(2.0)},
		},
		Distances: []liner.Distance{
			{From: "A", To: "B", NauticalMiles: 300}, {From: "B", To: "A", NauticalMiles: 380},
			{From: "B", To: "C", NauticalMiles: 150}, {From: "A", To: "C", NauticalMiles: 420},
		},
		Rules: &liner.Rules{ShiftHours: 24, MinTransferHours: 12, LateAfterHours: 20},
		Costs: &liner.Costs{FuelTonne: 600, ContainerLate: 300, ContainerMisconnected: 500, OffScheduleHour: float64(100 + r.IntN(1500))},
	}
	var calls []liner.Call
	var rides [][2]liner.Call
	for v := range vessels {
		vessel := liner.Vessel{ID: fmt.Sprint("V", v), MinKnots: 7, MaxKnots: 20, DesignKnots: 14, FuelTonnesPerDay: float64(20 + r.IntN(60))}
		at := now - hours(0, 40)
		for n := range 3 + min(r.IntN(3), 1) {
			call := liner.Call{
				ID: fmt.Sprint(vessel.ID, "-", n), Port: ports[r.IntN(3)], Arrival: at, Departure: at + 6*hours(0, 4), MayOmit: r.IntN(3) > 0,
			}
			if r.IntN(3) > 0 {
				call.SwapGroup = "near"
			}
			for _, load := range vessel.Calls {
				rides = append(rides, [2]liner.Call{load, call})
			}
			vessel.Calls, at = append(vessel.Calls, call), call.Departure+hours(22, 50)
		}
		s.Vessels, calls = append(s.Vessels, vessel), append(calls, vessel.Calls...)
	}
	for g := range 8 {
		cargo, ride := liner.Cargo{ID: fmt.Sprint("G", g), Containers: float64(1 + r.IntN(40))}, rides[r.IntN(len(rides))]
		cargo.Legs = []liner.CargoLeg{{Load: ride[0].ID, Discharge: ride[1].ID}}
		for _, i := range r.Perm(len(rides))[:5] {
			if next := rides[i]; next[0].Port == ride[1].Port && next[0].Departure >= ride[1].Arrival {
				cargo.Legs, ride = append(cargo.Legs, liner.CargoLeg{Load: next[0].ID, Discharge: next[1].ID}), next
			}
		}
		s.Cargo = append(s.Cargo, cargo)
	}
	for range 1 + r.IntN(3) {
		call, delay := calls[r.IntN(len(calls))], new(float64(1+r.IntN(40)))
		start, end := new(call.Arrival-hours(0, 30)), new(call.Arrival+hours(1, 70))
		s.Disruptions = append(s.Disruptions, []liner.Disruption{
			{Type: liner.VesselDelayed, Call: call.ID, Hours: delay},
			{Type: liner.ArrivalDelayed, Call: call.ID, Hours: delay},
			{Type: liner.PortClosed, Port: call.Port, Start: start, End: end},
			{Type: liner.PortCongested, Port: call.Port, Start: start, End: end, ExtraHours: delay},
			{Type: liner.BerthLimit, Port: call.Port, Start: start, End: end, Vessels: new(min(1, r.IntN(5)))},
		}[r.IntN(5)])
	}
	return s
}

func weigh(bill liner.Bill, o Options) float64 {
	return bill.WithoutCargo() + o.CargoWeight*bill.Cargo + o.ActionPenalty*float64(bill.Actions)
}

type candidate struct {
	times liner.Timetable
	cost  float64
}

// candidates asks the evaluator about every choice of shifts for one vessel, and returns the legal ones, cheapest first.
func candidates(s *liner.Schedule, v liner.VesselIndex, free bool, o Options) []candidate {
	var all []candidate
	t, voyage := s.Baseline(), s.Voyages[v]
	latest := horizon(s, voyage, t)
	var choose func(c liner.CallIndex)
	choose = func(c liner.CallIndex) {
		if c < voyage.FirstOpen || !free {
			if bill := s.PriceVoyage(v, t); len(bill.Broken) == 0 && (o.Swaps || slices.IsSorted(s.Rotation(v, t))) {
				all = append(all, candidate{slices.Clone(t[voyage.First : voyage.Last+1]), weigh(bill, o)})
			}
			return
		}
		until := latest
		if c < voyage.Last {
			until = t[voyage.Last].Arrival
		}
		stop := &s.Stops[c]
		for at := stop.ShiftFrom(s.Start); at <= until; at += stop.Harbour.Shift {
			for cut := clock.Minute(0); float64(cut) <= 60*stop.MaxCutHours; cut += stop.Harbour.Shift {
				t[c] = liner.Stay{Arrival: at, Departure: stop.StayAt(at).Departure - cut}
				choose(c - 1)
			}
		}
		if t[c] = liner.Omitted; o.Omissions && c < voyage.Last {
			choose(c - 1)
		}
	}
	choose(voyage.Last)
	slices.SortFunc(all, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	return all
}

// exhaustive returns the least objective, or the ceiling if that is less. Cargo never pays back, so it skips what costs
// too much without it.
func exhaustive(s *liner.Schedule, o Options, ceiling float64) float64 {
	lists, floors := make([][]candidate, len(s.Voyages)), make([]float64, len(s.Voyages)+1)
	for v, free := range slices.Backward(o.Scope.vessels(s)) {
		lists[v] = candidates(s, liner.VesselIndex(v), free, o)
		floors[v] = floors[v+1] + lists[v][0].cost
	}
	t, best := s.Baseline(), ceiling
	var combine func(v int, cost float64)
	combine = func(v int, cost float64) {
		if v == len(lists) {
			var parts []liner.Part
			if s.Reroutes() {
				var cheapEnough bool
				if parts, cheapEnough = reroute(context.Background(), s, t, (best-cost)/o.CargoWeight); !cheapEnough {
					return
				}
			}
			if bill := s.Price(t, parts...); len(bill.Broken) == 0 {
				best = min(best, weigh(bill, o))
			}
			return
		}
		for _, c := range lists[v] {
			if cost+c.cost+floors[v+1] >= best {
				return
			}
			copy(t[s.Voyages[v].First:], c.times)
			combine(v+1, cost+c.cost)
		}
	}
	combine(0, 0)
	return best
}

// eachTinyScenario calls check with each valid scenario among the first seeds.
func eachTinyScenario(t *testing.T, seeds uint64, check func(seed uint64, r *rand.Rand, s *liner.Schedule)) {
	valid := uint64(0)
	for seed := range seeds {
		r := rand.New(rand.NewPCG(seed, 8))
		if s, err := liner.Compile(tinyScenario(r, 2+r.IntN(2))); err == nil {
			valid++
			check(seed, r, s)
		}
	}
	if valid < seeds*9/10 {
		t.Errorf("only %d of %d scenarios were valid", valid, seeds)
	}
}

func TestSearchMatchesExhaustiveSearch(t *testing.T) {
	eachTinyScenario(t, 200, func(seed uint64, r *rand.Rand, s *liner.Schedule) {
		o := Options{
			Scope: []Scope{Affected, Connected, All}[r.IntN(3)], Omissions: r.IntN(5) > 0, Swaps: r.IntN(5) > 0, Cores: 1 + r.IntN(2),
			ActionPenalty: []float64{0, 0, 2000}[r.IntN(3)], CargoWeight: []float64{1, 1, 0, 0.3, 3}[r.IntN(5)],
		}
		matchExhaustive(t, seed, s, o)
	})
}

// met reports whether the bound has met the objective, and has not passed it.
func met(r Result) bool { return r.Gap <= exact && r.Gap > -1e-4 }

func matchExhaustive(t *testing.T, seed uint64, s *liner.Schedule, o Options) Result {
	t.Helper()
	bound := math.Inf(-1)
	result, err := Solve(t.Context(), s, o, func(r Result) {
		if broken := s.Price(r.Timetable, r.Parts...).Broken; len(broken) > 0 {
			t.Errorf("seed %d: published a plan that breaks %v", seed, broken)
		}
		bound = max(bound, r.Bound)
	})
	got := weigh(s.Price(result.Timetable, result.Parts...), o)
	if want := exhaustive(s, o, got+1); err != nil || !met(result) || math.Abs(got-want) > 0.01 || bound > want+1e-4 {
		t.Errorf("seed %d: objective %.2f, bound %.2f, error %v; want %.2f, proved", seed, got, bound, err, want)
	}
	return result
}

func TestBaselineIsLegalAndMovesOnlyAffectedVessels(t *testing.T) {
	eachTinyScenario(t, 1000, func(seed uint64, _ *rand.Rand, s *liner.Schedule) {
		if broken := s.Price(s.Baseline()).Broken; len(broken) > 0 {
			t.Errorf("seed %d: %v", seed, broken)
		}
		for v := range liner.VesselIndex(len(s.Voyages)) {
			if s.Displaced(v) && !s.Affected(v) {
				t.Errorf("seed %d: the baseline moves vessel %d, which is in no scope but all", seed, v)
			}
		}
	})
}

func TestNeededMovesABystanderOnlyForCargoOrABerth(t *testing.T) {
	moved := 0
	eachTinyScenario(t, 400, func(seed uint64, _ *rand.Rand, s *liner.Schedule) {
		result, err := Solve(t.Context(), s, Options{Scope: Needed, CargoWeight: 1, Omissions: true, Swaps: true}, func(Result) {})
		if err != nil || !met(result) {
			t.Fatalf("seed %d: not proved: %v", seed, err)
		}
		for v, voyage := range s.Voyages {
			undone := slices.Clone(result.Timetable)
			copy(undone[voyage.First:voyage.Last+1], s.Planned()[voyage.First:])
			if s.Displaced(liner.VesselIndex(v)) || slices.Equal(undone, result.Timetable) {
				continue
			}
			moved++
			if bill := s.Price(undone); len(bill.Broken) == 0 && bill.Cargo <= s.Price(result.Timetable).Cargo {
				t.Errorf("seed %d: %s changes, though neither cargo nor a berth needs it", seed, voyage.ID)
			}
		}
	})
	if moved == 0 {
		t.Error("no scenario moved a bystander")
	}
}

func TestAStoppedSearchKeepsALegalPlanAndTakesHints(t *testing.T) {
	eachTinyScenario(t, 100, func(seed uint64, _ *rand.Rand, s *liner.Schedule) {
		o := Options{Scope: All, CargoWeight: 1, Omissions: true, Swaps: true}
		best, _ := Solve(t.Context(), s, o, func(Result) {})
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		o.Hints = func() []liner.Timetable {
			stop()
			return []liner.Timetable{best.Timetable}
		}
		result, err := Solve(ctx, s, o, func(Result) {})
		bill := s.Price(result.Timetable)
		if want := weigh(s.Price(best.Timetable), o); err != nil || len(bill.Broken) > 0 || weigh(bill, o) > want+0.01 {
			t.Errorf("seed %d: objective %.2f, broken rules %v, error %v; the hint had %.2f", seed, weigh(bill, o), bill.Broken, err, want)
		}
	})
}

package aircraft

import (
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

// enumeration tries every schedule on the time grid, and leaves all judging to the evaluator.
type enumeration struct {
	*trial
	s *airline.Solution
	// ways is by flight and fleet.
	ways        [][][]airline.Leg
	ferriesLeft int
	// credit is the most that bonuses, cheaper fleets and saved fuel can take off the objective.
	credit float64

	best      *airline.Solution
	objective float64
}

// enumerate returns the best schedule below a ceiling, or else the plan as it stands and the ceiling.
func enumerate(tr *trial, mostFerries int, ceiling float64) (*airline.Solution, float64) {
	e := &enumeration{trial: tr, s: tr.day.AsPlanned(), best: tr.day.AsPlanned(), objective: ceiling}
	if tr.day.Rules.Ferries && !tr.options.NoFerries {
		e.ferriesLeft = mostFerries
	}
	e.ways = make([][][]airline.Leg, len(tr.day.Flights))
	for _, i := range tr.day.Open {
		e.s.Legs[i].Cancelled, e.ways[i] = true, make([][]airline.Leg, len(tr.day.Fleets))
		cheapestSwap := 0.0
		for a, tail := range tr.day.Aircraft {
			e.ways[i][tail.Fleet] = e.waysOf(i, tail.Fleet)
			cheapestSwap = min(cheapestSwap, tr.day.SwapCost(airline.AircraftIx(a), i))
		}
		e.credit += tr.options.ProtectionBonus - cheapestSwap
		for _, profile := range tr.day.Flights[i].Profiles(airline.None) {
			e.credit += max(0, -profile.Cost)
		}
	}
	e.extend(0, tr.day.Aircraft[0].Start, 0)
	return e.best, e.objective
}

// extend tries each way to go on from an aircraft's stand. Spent is what the ferries and delays so far cost.
func (e *enumeration) extend(a airline.AircraftIx, stand airline.Stand, spent float64) {
	day, step := e.day, clock.Minute(e.day.Rules.TimeStepMinutes)
	if spent-e.credit > e.objective {
		return
	}
	if next := a + 1; int(next) < len(day.Aircraft) {
		e.extend(next, day.Aircraft[next].Start, spent)
	} else {
		e.judge(spent)
	}
	for _, i := range day.Open {
		if f := &day.Flights[i]; day.Unfit(a, i) == "" && e.s.Legs[i].Cancelled && f.Origin == stand.Airport && (!e.options.NoSwaps || f.Aircraft == a) {
			for _, leg := range e.ways[i][day.Aircraft[a].Fleet] {
				if leg.Aircraft = a; leg.Departure >= stand.Since+day.GroundTime(day.Aircraft[a].Fleet, stand.After, i) {
					e.s.Legs[i] = leg
					e.extend(a, leg.Stand(i), spent+float64(leg.Departure-f.Departure)*f.DelayCostPerMinute)
				}
			}
			e.s.Legs[i] = day.CancelledLeg(i)
		}
	}
	if e.ferriesLeft == 0 {
		return
	}
	e.ferriesLeft--
	for _, route := range day.Airports[stand.Airport].Ferries {
		for at := max(day.Window.Start, stand.Since+day.FleetOf(a).Turn); at < day.Window.End; at += step {
			leg := airline.Leg{Origin: stand.Airport, Destination: route.Destination, Departure: at, Arrival: at + route.Block, Aircraft: a, Slot: airline.None}
			e.s.Legs = append(e.s.Legs, leg)
			e.extend(a, leg.Stand(airline.None), spent+day.Costs.Ferry)
			e.s.Legs = e.s.Legs[:len(e.s.Legs)-1]
		}
	}
	e.ferriesLeft++
}

// waysOf lists a flight's departures, plans and slots.
func (e *enumeration) waysOf(i airline.FlightIx, fleet airline.FleetIx) (legs []airline.Leg) {
	f := &e.day.Flights[i]
	for n, profile := range f.Profiles(fleet) {
		if !offered(e.day, i, &profile) || n > 0 && profile.Plan.Reroute && e.options.NoReroutes {
			continue
		}
		for at := f.Earliest; at <= f.Latest; at += clock.Minute(e.day.Rules.TimeStepMinutes) {
			slots := []airline.SlotIx{airline.None}
			if r := e.day.RegulationOf(i, &profile, at); r.Program != nil {
				slots = r.Slots
			}
			for _, slot := range slots {
				legs = append(legs, airline.Leg{
					Origin: f.Origin, Destination: f.Destination, Departure: at, Arrival: at + profile.Block, Profile: n, Slot: slot,
				})
			}
		}
	}
	return legs
}

func (e *enumeration) judge(spent float64) {
	for _, i := range e.day.Open {
		if e.s.Legs[i].Cancelled {
			spent += e.day.Flights[i].CancellationCost
		}
	}
	if spent-e.credit > e.objective {
		return
	}
	e.day.FitChecks(e.s)
	if verdict := e.day.EvaluateSchedule(e.s); len(verdict.Broken) == 0 {
		if objective := e.options.Objective(e.s, verdict); objective < e.objective {
			e.best, e.objective = e.s.Schedule(), objective
		}
	}
}

// matchEnumeration checks that the search proves what enumeration finds.
func matchEnumeration(t *testing.T, tr *trial) {
	result := tr.solve(t)
	ferries := len(result.Schedule.Legs) - len(tr.day.Flights)
	// Ferries multiply the schedules, so only some scenarios are tried with two.
	mostFerries := 1 + tr.rng.IntN(8)/7
	best, objective := enumerate(tr, mostFerries, result.Objective+1)
	if result.Objective > objective+cent || ferries <= mostFerries && result.Objective < objective-cent {
		t.Fatalf("the search reaches %.2f (bound %.2f) with%s\nand enumeration %.2f with%s",
			result.Objective, result.Bound, describe(tr.day, result.Schedule), objective, describe(tr.day, best))
	}
	wantEqual(t, "the bound", result.Bound, result.Objective)
}

func TestSearchMatchesEnumeration(t *testing.T) {
	forTrials(t, 150, synthetic.Tiny, synthetic.Disruptions, onGrid, matchEnumeration)
}

func TestRestrictedSearchMatchesEnumeration(t *testing.T) {
	threeAircraft := func(features synthetic.Feature) synthetic.Size {
		size := synthetic.Tiny(features)
		size.Aircraft, size.Flights = 3, 5
		return size
	}
	forTrials(t, 80, threeAircraft, synthetic.Disruptions, onGrid, func(t *testing.T, tr *trial) {
		tr.options.NoFerries, tr.options.NoSwaps, tr.options.NoReroutes = true, tr.rng.IntN(3) == 0, tr.rng.IntN(3) == 0
		matchEnumeration(t, tr)
	})
}

package searchtest

import (
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

// Minutely is small enough to enumerate at every minute.
func Minutely(features synthetic.Feature) synthetic.Size {
	return synthetic.Size{
		Aircraft: 2, Airports: 3, Flights: 3, Itineraries: 4, TimeStepMinutes: 10, MaxDelayMinutes: 20,
		Features: features&^synthetic.Ferries | synthetic.OffGrid,
	}
}

// Enumeration says which schedules to try.
type Enumeration struct {
	// Step is the minutes between two departures. On a day whose times are all multiples of it, no better plan lies between.
	Step        clock.Minute
	MostFerries int
	// Complete, unless it is nil, gives a legal schedule its best passengers and crews, and returns the objective.
	Complete func(*airline.Solution) float64
}

type enumerator struct {
	Enumeration
	*policy.Policy
	s *airline.Solution
	// credit is the most that bonuses, cheaper fleets and saved fuel can take off the objective.
	credit float64

	best      *airline.Solution
	objective float64
}

// Best tries every schedule, and leaves all judging to the evaluator. It returns the best below a ceiling, or else the
// plan as it stands and the ceiling.
func (how Enumeration) Best(p *policy.Policy, ceiling float64) (*airline.Solution, float64) {
	day := p.Day
	e := &enumerator{Enumeration: how, Policy: p, s: day.AsPlanned(), best: day.AsPlanned(), objective: ceiling}
	if !p.AllowsFerries() {
		e.MostFerries = 0
	}
	for _, i := range day.Open {
		e.s.Legs[i] = day.CancelledLeg(i)
		cheapestSwap, cheapestPlan := 0.0, 0.0
		for a, tail := range day.Aircraft {
			cheapestSwap = min(cheapestSwap, day.SwapCost(airline.AircraftIx(a), i))
			for _, profile := range day.Flights[i].Profiles(tail.Fleet) {
				cheapestPlan = min(cheapestPlan, profile.Cost)
			}
		}
		e.credit += p.ProtectionBonus - cheapestSwap - cheapestPlan
	}
	e.extend(0, day.Aircraft[0].Start, 0)
	return e.best, e.objective
}

// extend tries each way to go on from an aircraft's stay. Spent is what the legs so far cost, which only serves to prune.
func (e *enumerator) extend(a airline.AircraftIx, stay airline.Stay, spent float64) {
	if spent-e.credit > e.objective {
		return
	}
	if next := a + 1; int(next) < len(e.Day.Aircraft) {
		e.extend(next, e.Day.Aircraft[next].Start, spent)
	} else {
		e.judge(spent)
	}
	for _, i := range e.Day.Open {
		if e.s.Legs[i].Cancelled && e.Day.Flights[i].Origin == stay.Airport && e.Day.MayFly(a, i) {
			e.fly(a, stay, i, spent)
		}
	}
	if e.MostFerries > 0 {
		e.MostFerries--
		e.ferry(a, stay, spent)
		e.MostFerries++
	}
}

// fly tries each of a flight's plans, departures and slots.
func (e *enumerator) fly(a airline.AircraftIx, stay airline.Stay, i airline.FlightIx, spent float64) {
	day := e.Day
	first, last := day.DepartureRange(i, day.PlannedLeg(i))
	for n := range airline.ProfileIx(len(day.Flights[i].Profiles(day.Aircraft[a].Fleet))) {
		for at := first; at <= last; at += e.Step {
			leg := day.FlightLeg(i, a, n, at)
			if at < day.ReadyAt(a, stay, i) || !e.AllowsLeg(i, leg) ||
				day.TimingOf(i, leg).Ban != nil || !day.Aircraft[a].Available(at, leg.Arrival) {
				continue
			}
			program, slots := day.ProgramOf(i, leg)
			if program == nil {
				slots = []airline.SlotIx{airline.None}
			}
			for _, leg.Slot = range slots {
				e.s.Legs[i] = leg
				e.extend(a, leg.Stay(i), spent+e.LegPrice(i, leg))
			}
		}
	}
	e.s.Legs[i] = day.CancelledLeg(i)
}

func (e *enumerator) ferry(a airline.AircraftIx, stay airline.Stay, spent float64) {
	day := e.Day
	for _, route := range day.Airports[stay.Airport].Ferries {
		for at := max(day.Window.Start, day.ReadyAt(a, stay, airline.None)); at < day.Window.End; at += e.Step {
			leg := route.Leg(a, stay.Airport, at)
			e.s.Legs = append(e.s.Legs, leg)
			e.extend(a, leg.Stay(airline.None), spent+day.Costs.Ferry)
			e.s.Legs = e.s.Legs[:len(e.s.Legs)-1]
		}
	}
}

func (e *enumerator) judge(spent float64) {
	for _, i := range e.Day.Open {
		if e.s.Legs[i].Cancelled {
			spent += e.LegPrice(i, e.s.Legs[i])
		}
	}
	for n := range e.Links {
		spent += e.Links[n].CostIn(e.s.Legs)
	}
	for a, route := range e.Day.Routes(e.s) {
		if spent-e.credit > e.objective {
			return
		}
		spent += max(0, e.RoutePrice(airline.AircraftIx(a), route, e.s.LegsOf(route)))
	}
	if spent-e.credit > e.objective {
		return
	}
	e.FitChecks(e.s)
	verdict := e.Day.EvaluateSchedule(e.s)
	if len(verdict.Broken) > 0 {
		return
	}
	objective := e.Objective(e.s, verdict)
	if e.Complete != nil && objective < e.objective {
		objective = e.Complete(e.s.Schedule())
	}
	if objective < e.objective {
		e.best, e.objective = e.s.Schedule(), objective
	}
}

// Optimum returns the lowest objective among a plan's and those of all schedules with a few ferries.
// A day that is off the time step is tried at every minute.
func (tr *Trial) Optimum(t testing.TB, known *policy.Plan) float64 {
	t.Helper()
	// Ferries multiply the schedules, so only some days are tried with two.
	how := Enumeration{Step: tr.step(), MostFerries: 1 + tr.Rng.IntN(8)/7}
	best, objective := how.Best(tr.Policy(t), known.Objective+1)
	t.Logf("the search reaches %.2f with%s\nand enumeration %.2f with%s",
		known.Objective, Describe(tr.Day, known.Solution), objective, Describe(tr.Day, best))
	if ferries := len(known.Legs) - len(tr.Day.Flights); ferries <= how.MostFerries && known.Objective < objective-Cent {
		t.Fatal("the search has a plan that enumeration lacks")
	}
	return min(objective, known.Objective)
}

func (tr *Trial) step() clock.Minute {
	step := clock.Minute(tr.Day.Rules.TimeStepMinutes)
	if slices.ContainsFunc(tr.Day.Flights, func(f airline.DayFlight) bool { return f.Departure%step != 0 || f.Arrival%step != 0 }) {
		return 1
	}
	return step
}

// TrueOptimum is Optimum for a trial that prices rebooked passengers. Each schedule gets its best rebooking.
func (tr *Trial) TrueOptimum(t testing.TB, known *policy.Plan) float64 {
	t.Helper()
	p := tr.Policy(t)
	how := Enumeration{Step: tr.step(), MostFerries: 1, Complete: func(s *airline.Solution) float64 { return Rebooked(t, p, s).Objective }}
	best, objective := how.Best(p.Pricing(policy.PassengersIgnored), known.Objective+1)
	t.Logf("the search reaches %.2f with%s\nand enumeration %.2f with%s",
		known.Objective, Describe(tr.Day, known.Solution), objective, Describe(tr.Day, best))
	return min(objective, known.Objective)
}

package truecost

import (
	"math/rand/v2"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/passengers"
)

// restraint is added for each action, so that a change that gains nothing is not kept. It is far below a cent.
const restraint = 1e-3

// state is one walker's plan, with all that it takes to price a change quickly.
type state struct {
	day     *airline.Day
	options *aircraft.Options
	rng     *rand.Rand
	books
	manifest *passengers.Manifest
	// between lists the open flights by their airports.
	between map[[2]airline.AirportIx][]airline.FlightIx
	// focus lists the aircraft that moves are built around: everyone, or a few.
	focus, everyone []airline.AircraftIx
	change
}

// books is the schedule and its running totals.
type books struct {
	// s has no journeys. A cancelled ferry in it is a free place for a new one.
	s       *airline.Solution
	routes  [][]airline.FlightIx
	traffic airline.Traffic
	terms   termIndex
	// routeCost is by aircraft, and present counts the aircraft that meet each of the day's targets.
	routeCost []float64
	present   []int
	// scheduleCost is the objective without the passengers.
	scheduleCost float64
}

func (b books) clone() books {
	b.s, b.routes, b.routeCost, b.present = b.s.Schedule(), slices.Clone(b.routes), slices.Clone(b.routeCost), slices.Clone(b.present)
	b.traffic.Movements, b.traffic.Holders, b.terms.cost = slices.Clone(b.traffic.Movements), slices.Clone(b.traffic.Holders), slices.Clone(b.terms.cost)
	for a, route := range b.routes {
		b.routes[a] = slices.Clone(route)
	}
	return b
}

func newState(day *airline.Day, options *aircraft.Options, start *airline.Solution, rng *rand.Rand) *state {
	p := &state{
		day: day, options: options, rng: rng, manifest: passengers.NewManifest(day, start), between: map[[2]airline.AirportIx][]airline.FlightIx{},
		books: books{
			s: start.Schedule(), routes: day.Routes(start), traffic: *day.NewTraffic(start), terms: indexTerms(day, options.Terms, start),
			routeCost: make([]float64, len(day.Aircraft)), present: make([]int, len(day.Targets)),
		},
	}
	p.scheduleCost = options.Terms.Cost(start)
	for _, target := range day.Targets {
		p.scheduleCost += float64(target.Count) * target.Cost
	}
	for a := range airline.AircraftIx(len(day.Aircraft)) {
		p.routeCost[a] = p.priceRoute(a)
		p.scheduleCost += p.routeCost[a] + p.countAt(a, p.endOf(a), 1)
		p.everyone = append(p.everyone, a)
	}
	p.focus = p.everyone
	for _, i := range day.Open {
		pair := [2]airline.AirportIx{day.Flights[i].Origin, day.Flights[i].Destination}
		p.between[pair] = append(p.between[pair], i)
		p.scheduleCost += p.priceLeg(i, &p.s.Legs[i])
	}
	for i := airline.FlightIx(len(day.Flights)); int(i) < len(p.s.Legs); i++ {
		p.scheduleCost += p.priceLeg(i, &p.s.Legs[i])
	}
	return p
}

func (p *state) cost() float64 { return p.scheduleCost + p.manifest.Cost() }

// standBefore returns where an aircraft is before the leg at a position of its route, or at its end.
func (p *state) standBefore(a airline.AircraftIx, position int) airline.Stand {
	if position == 0 {
		return p.day.Aircraft[a].Start
	}
	i := p.routes[a][position-1]
	return p.s.Legs[i].Stand(i)
}

func (p *state) endOf(a airline.AircraftIx) airline.AirportIx {
	return p.standBefore(a, len(p.routes[a])).Airport
}

// priceLeg returns the part of the objective that depends on one open flight or ferry alone.
func (p *state) priceLeg(i airline.FlightIx, leg *airline.Leg) float64 {
	d, action := p.day, p.options.ActionPenalty+restraint
	if d.IsFerry(i) {
		if leg.Cancelled {
			return 0
		}
		return d.FerryCost(d.Aircraft[leg.Aircraft].Fleet, leg.Block()) + action
	}
	f := &d.Flights[i]
	if leg.Cancelled {
		return f.CancellationCost + action
	}
	cost := float64(leg.Departure-f.Departure)*f.DelayCostPerMinute + d.SwapCost(leg.Aircraft, i) + d.ProfileOf(i, *leg).Cost
	if d.Changed(i, *leg) {
		cost += action
	}
	return cost
}

// priceRoute returns the part of the objective that depends on the order of an aircraft's legs.
func (p *state) priceRoute(a airline.AircraftIx) float64 {
	d, tail, route := p.day, &p.day.Aircraft[a], p.routes[a]
	cost, before, run := 0.0, tail.Start.After, 0
	for n, i := range route {
		cost, before = cost+d.SplitCost(before, i), i
		if run == n && n < len(tail.Open) && i == tail.Open[n] && !d.Changed(i, p.s.Legs[i]) {
			run++
		}
	}
	cost -= p.options.ProtectionBonus * float64(max(0, run-1))
	for _, c := range tail.Checks {
		if state := d.FitCheck(c, p.s.LegsOf(route)); state != (airline.CheckState{}) {
			cost += d.CheckCost(c, state) + p.options.ActionPenalty + restraint
		}
	}
	if tail.Next != airline.None && !d.InPosition(a, p.standBefore(a, len(route))) {
		cost += d.Costs.OutOfPosition
	}
	return cost
}

// countAt adds an aircraft to those that end at an airport, or with -1 takes it away. It returns the change in cost.
func (p *state) countAt(a airline.AircraftIx, at airline.AirportIx, count int) (change float64) {
	if tail := &p.day.Aircraft[a]; tail.Next == airline.None {
		for _, n := range p.day.TargetsMet(tail.Fleet, at) {
			target := &p.day.Targets[n]
			change += target.Cost * float64(max(0, target.Count-p.present[n]-count)-max(0, target.Count-p.present[n]))
			p.present[n] += count
		}
	}
	return change
}

// solution returns the plan as the evaluator takes it.
func (p *state) solution() *airline.Solution {
	flights := len(p.day.Flights)
	s := &airline.Solution{Legs: slices.Clone(p.s.Legs[:flights]), Checks: slices.Clone(p.s.Checks), Journeys: p.manifest.Journeys()}
	renumbered := make([]airline.FlightIx, len(p.s.Legs)-flights)
	for n, ferry := range p.s.Legs[flights:] {
		if !ferry.Cancelled {
			renumbered[n], s.Legs = airline.FlightIx(len(s.Legs)), append(s.Legs, ferry)
		}
	}
	for _, j := range s.Journeys {
		for k, i := range j.Legs {
			if p.day.IsFerry(i) {
				j.Legs[k] = renumbered[int(i)-flights]
			}
		}
	}
	p.day.FitChecks(s)
	return s
}

package truecost

import (
	"math/rand/v2"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/passengers"
	"leeway/internal/airline/policy"
)

// state is one walker's plan, with all that it takes to price a change quickly.
type state struct {
	*policy.Policy
	rng *rand.Rand
	timetable
	manifest *passengers.Manifest
	// between lists the open flights by their airports.
	between map[[2]airline.AirportIx][]airline.FlightIx
	// focus lists the aircraft that moves are built around: everyone, or a few.
	focus, everyone []airline.AircraftIx
	change
	// legs is scratch space.
	legs []airline.Leg
}

// timetable is the schedule and its running totals.
type timetable struct {
	// s has no journeys. A cancelled ferry in it is a free place for a new one.
	s       *airline.Solution
	routes  [][]airline.FlightIx
	traffic *airline.Traffic
	// visits has for each aircraft the airportBits of its route, as of the last move that was kept.
	visits []uint64
	// linkCost is by link.
	linkCost []float64
	// routeCost is by aircraft, and present counts the aircraft that meet each of the day's targets.
	routeCost []float64
	present   []int
	// scheduleCost is the objective without the passengers, of which excessCost is for resources that are exceeded.
	scheduleCost, excessCost float64
}

func (t timetable) clone() timetable {
	t.s, t.traffic, t.routes = t.s.Schedule(), t.traffic.Clone(), slices.Clone(t.routes)
	t.linkCost, t.routeCost, t.present = slices.Clone(t.linkCost), slices.Clone(t.routeCost), slices.Clone(t.present)
	t.visits = slices.Clone(t.visits)
	for a, route := range t.routes {
		t.routes[a] = slices.Clone(route)
	}
	return t
}

func newState(rules *policy.Policy, start *policy.Plan, rng *rand.Rand) *state {
	day := rules.Day
	p := &state{
		Policy: rules, rng: rng, manifest: rules.Penalties.NewManifest(day, start.Solution),
		between: map[[2]airline.AirportIx][]airline.FlightIx{},
	}
	p.timetable = timetable{
		s: start.Schedule(), routes: day.Routes(start.Solution), traffic: day.NewTraffic(start.Solution),
		routeCost: make([]float64, len(day.Aircraft)), present: make([]int, len(day.Targets)), visits: make([]uint64, len(day.Aircraft)),
		scheduleCost: start.Objective - start.Verdict.Cost.Passengers - rules.Penalties.On(day, start.Solution) +
			policy.TieBreak*float64(start.Verdict.Actions),
	}
	p.excessCost = p.traffic.ExcessCost()
	for n := range p.Links {
		p.linkCost = append(p.linkCost, p.Links[n].CostIn(start.Legs))
	}
	for a := range airline.AircraftIx(len(day.Aircraft)) {
		p.routeCost[a] = p.priceRoute(a)
		p.countAt(a, p.endOf(a), 1)
		p.noteVisits(a)
		p.everyone = append(p.everyone, a)
	}
	p.focus = p.everyone
	for _, i := range day.Open {
		pair := [2]airline.AirportIx{day.Flights[i].Origin, day.Flights[i].Destination}
		p.between[pair] = append(p.between[pair], i)
	}
	return p
}

func (p *state) cost() float64 { return p.scheduleCost + p.manifest.Cost() }

// stayBefore returns where an aircraft is before the leg at a position of its route, or at its end.
func (p *state) stayBefore(a airline.AircraftIx, position int) airline.Stay {
	if position == 0 {
		return p.Day.Aircraft[a].Start
	}
	i := p.routes[a][position-1]
	return p.s.Legs[i].Stay(i)
}

func (p *state) endOf(a airline.AircraftIx) airline.AirportIx {
	return p.stayBefore(a, len(p.routes[a])).Airport
}

// airportBit may be shared by several airports. It only lets a search pass over most aircraft that never come to one.
func airportBit(at airline.AirportIx) uint64 { return 1 << (uint64(at) % 64) }

func (p *state) noteVisits(a airline.AircraftIx) {
	p.visits[a] = airportBit(p.Day.Aircraft[a].Start.Airport)
	for _, i := range p.routes[a] {
		p.visits[a] |= airportBit(p.s.Legs[i].Destination)
	}
}

// priceLeg is the policy's LegPrice with a tie-break against actions.
func (p *state) priceLeg(i airline.FlightIx, leg *airline.Leg) float64 {
	price := p.LegPrice(i, *leg)
	if p.Day.IsFerry(i) && !leg.Cancelled || !p.Day.IsFerry(i) && p.Day.Changed(i, *leg) {
		price += policy.TieBreak
	}
	return price
}

// legsOf returns an aircraft's legs so far. They are good until the next call.
func (p *state) legsOf(a airline.AircraftIx) []airline.Leg {
	p.legs = p.s.AppendLegs(p.legs[:0], p.routes[a])
	return p.legs
}

func (p *state) priceRoute(a airline.AircraftIx) float64 {
	return p.RoutePrice(a, p.routes[a], p.legsOf(a))
}

// repriceLinks brings the links of the changed legs up to date, and returns the change in cost.
func (p *state) repriceLinks() (change float64) {
	for _, i := range p.changed {
		for _, n := range p.LinksOf(i) {
			cost := p.Links[n].CostIn(p.s.Legs)
			change, p.linkCost[n] = change+cost-p.linkCost[n], cost
		}
	}
	return change
}

// countAt adds an aircraft to those that end at an airport, or with -1 takes it away. It returns the change in cost.
func (p *state) countAt(a airline.AircraftIx, at airline.AirportIx, count int) (change float64) {
	for _, n := range p.Day.TargetsMet(a, at) {
		target := &p.Day.Targets[n]
		change += target.ShortageCost(p.present[n]+count) - target.ShortageCost(p.present[n])
		p.present[n] += count
	}
	return change
}

// solution returns the plan as the evaluator takes it.
func (p *state) solution() *airline.Solution {
	flights := len(p.Day.Flights)
	s := &airline.Solution{Legs: slices.Clone(p.s.Legs[:flights]), Checks: slices.Clone(p.s.Checks), Journeys: p.manifest.Journeys()}
	renumbered := make([]airline.FlightIx, len(p.s.Legs)-flights)
	for n, ferry := range p.s.Legs[flights:] {
		if !ferry.Cancelled {
			renumbered[n], s.Legs = airline.FlightIx(len(s.Legs)), append(s.Legs, ferry)
		}
	}
	for _, j := range s.Journeys {
		for k, i := range j.Legs {
			if p.Day.IsFerry(i) {
				j.Legs[k] = renumbered[int(i)-flights]
			}
		}
	}
	p.FitChecks(s)
	return s
}

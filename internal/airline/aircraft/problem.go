package aircraft

import (
	"fmt"
	"math"
	"slices"

	"leeway/internal/airline"
)

var inf = math.Inf(1)

// problem is a day under one set of options. It never changes once made. Its lists by flight are indexed by FlightIx.
type problem struct {
	*Options
	day *airline.Day
	// unit is the price of a small change, which sets the scale of tolerances and steps.
	unit float64

	families []family
	// familyOf and rank give each aircraft's family and its place among that family's aircraft.
	familyOf, rank []int

	offers    [][]offer
	deadlines [][]Deadline
	// surcharges holds, by flight and rank, the extra cost on each aircraft; infinite where it may not fly.
	surcharges [][]float64
	// links holds the terms' links with like ones merged, and linksOf those of each flight.
	links   []Link
	linksOf [][]int
	// stretches is nil without ferries.
	stretches *stretches
	// longTransit means that some through flight needs more than a turn. A textbook model then
	// keeps its aircraft from other flights for as long, so that its bound proves nothing.
	longTransit bool
}

// family is a group of aircraft that can fly each other's flights.
type family struct {
	aircraft []airline.AircraftIx
	fleets   []airline.FleetIx
}

func newProblem(day *airline.Day, options *Options) *problem {
	flights := len(day.Flights)
	p := &problem{
		Options: options, day: day, offers: make([][]offer, flights), deadlines: make([][]Deadline, flights),
		surcharges: make([][]float64, flights), linksOf: make([][]int, flights),
	}
	p.groupFamilies()
	p.mergeLinks()
	if p.ferries() {
		p.stretches = newStretches(day)
	}
	for _, deadline := range p.Terms.Deadlines {
		p.deadlines[deadline.Flight] = append(p.deadlines[deadline.Flight], deadline)
	}
	assignments := make([][]Assignment, flights)
	for _, assignment := range p.Terms.Assignments {
		assignments[assignment.Flight] = append(assignments[assignment.Flight], assignment)
	}
	for _, i := range day.Open {
		p.offers[i], p.surcharges[i] = p.offersOf(i), p.surchargesOf(i, assignments[i])
		for _, fleet := range p.families[p.familyOfFlight(i)].fleets {
			p.longTransit = p.longTransit || day.GroundTime(fleet, day.Flights[i].Continues, i) > day.Fleets[fleet].Turn
		}
	}
	p.unit = max(day.Costs.TailSwap+p.ActionPenalty, 10*day.Costs.DelayMinute, p.typicalCancellation()/200, 1)
	return p
}

// typicalCancellation returns the median cost of cancelling one flight, with its links.
func (p *problem) typicalCancellation() float64 {
	costs := make([]float64, max(1, len(p.day.Open)))
	for k, i := range p.day.Open {
		costs[k] = p.day.Flights[i].CancellationCost
		for _, n := range p.linksOf[i] {
			if !p.links[n].GapsOnly {
				costs[k] += p.links[n].Cost
			}
		}
	}
	slices.Sort(costs)
	return costs[len(costs)/2]
}

func (p *problem) groupFamilies() {
	index := map[string]int{}
	for n, tail := range p.day.Aircraft {
		name := p.day.Fleets[tail.Fleet].FamilyID
		if p.NoSwaps {
			name = tail.ID
		}
		if _, known := index[name]; !known {
			index[name] = len(p.families)
			p.families = append(p.families, family{})
		}
		f := &p.families[index[name]]
		p.familyOf, p.rank = append(p.familyOf, index[name]), append(p.rank, len(f.aircraft))
		f.aircraft = append(f.aircraft, airline.AircraftIx(n))
		if !slices.Contains(f.fleets, tail.Fleet) {
			f.fleets = append(f.fleets, tail.Fleet)
		}
	}
}

func (p *problem) mergeLinks() {
	for _, link := range p.Terms.Links {
		if link.Cost <= 0 || len(link.Flights) == 0 {
			continue
		}
		candidates := p.linksOf[link.Flights[0]]
		if k := slices.IndexFunc(candidates, func(n int) bool {
			other := &p.links[n]
			return other.GapsOnly == link.GapsOnly && slices.Equal(other.Flights, link.Flights) && slices.Equal(other.Gaps, link.Gaps)
		}); k >= 0 {
			p.links[candidates[k]].Cost += link.Cost
			continue
		}
		for k, i := range link.Flights {
			if !slices.Contains(link.Flights[:k], i) {
				p.linksOf[i] = append(p.linksOf[i], len(p.links))
			}
		}
		p.links = append(p.links, link)
	}
}

func (p *problem) surchargesOf(i airline.FlightIx, assignments []Assignment) []float64 {
	candidates := p.families[p.familyOfFlight(i)].aircraft
	surcharges := make([]float64, len(candidates))
	for rank, a := range candidates {
		if p.day.Unfit(a, i) != "" {
			surcharges[rank] = inf
			continue
		}
		surcharges[rank] = p.day.SwapCost(a, i)
		for _, assignment := range assignments {
			surcharges[rank] += assignment.Cost(a)
		}
	}
	return surcharges
}

func (p *problem) familyOfFlight(i airline.FlightIx) int {
	return p.familyOf[p.day.Flights[i].Aircraft]
}

func (p *problem) ferries() bool { return p.day.Rules.Ferries && !p.NoFerries }

// permits reports whether a legal schedule uses only what the options allow.
func (p *problem) permits(s *airline.Solution) bool {
	if len(s.Legs) > len(p.day.Flights) && !p.ferries() {
		return false
	}
	return !slices.ContainsFunc(p.day.Open, func(i airline.FlightIx) bool { return !p.permitsLeg(i, s.Legs[i]) })
}

func (p *problem) permitsLeg(i airline.FlightIx, leg airline.Leg) bool {
	return leg.Cancelled || p.familyOf[leg.Aircraft] == p.familyOfFlight(i) &&
		slices.ContainsFunc(p.offers[i], func(o offer) bool { return o.covers(p.day, leg) })
}

// plan is a legal schedule that the options permit. It never changes once made.
type plan struct {
	*airline.Solution
	routes    [][]airline.FlightIx
	objective float64
}

// judge has the evaluator price a schedule.
func (p *problem) judge(s *airline.Solution) (*plan, error) {
	verdict := p.day.EvaluateSchedule(s)
	if err := verdict.Err(); err != nil {
		return nil, fmt.Errorf("judge a schedule: %w", err)
	}
	return &plan{s, p.day.Routes(s), p.Objective(s, verdict)}, nil
}

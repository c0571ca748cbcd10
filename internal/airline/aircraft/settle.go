package aircraft

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// settle moves each leg of the given aircraft, or of all if that is nil,
// forward to the first minute that is legal and costs no more. A flight held
// longer than MaxHold moves forward whatever that costs.
func (p *problem) settle(s *airline.Solution, aircraft []airline.AircraftIx) {
	day, routes := p.day, p.day.Routes(s)
	var legs []airline.FlightIx
	before := map[airline.FlightIx]airline.FlightIx{}
	for a, route := range routes {
		if aircraft != nil && !slices.Contains(aircraft, airline.AircraftIx(a)) {
			continue
		}
		for n, i := range route {
			if day.IsFerry(i) || s.Legs[i].Departure > day.Flights[i].Earliest {
				legs = append(legs, i)
				if n > 0 {
					before[i] = route[n-1]
				}
			}
		}
	}
	slices.SortStableFunc(legs, func(f, g airline.FlightIx) int { return cmp.Compare(s.Legs[f].Departure, s.Legs[g].Departure) })
	traffic := day.NewTraffic(s)
	for moved := true; moved; {
		moved = false
		for _, i := range legs {
			stand := day.Aircraft[s.Legs[i].Aircraft].Start
			if previous, flown := before[i]; flown {
				stand = s.Legs[previous].Stand(previous)
			}
			moved = p.advance(s, i, p.soonest(s, i, stand), traffic) || moved
		}
		if moved {
			day.FitChecks(s)
		}
	}
}

// soonest returns the first minute at which its aircraft and the speed policy let a leg leave.
func (p *problem) soonest(s *airline.Solution, i airline.FlightIx, stand airline.Stand) clock.Minute {
	leg := s.Legs[i]
	tail := &p.day.Aircraft[leg.Aircraft]
	soonest := max(p.day.Window.Start, stand.Since+p.day.GroundTime(tail.Fleet, stand.After, i))
	for _, c := range tail.Checks {
		if released := p.day.Checks[c].End + s.Checks[c].Late; !s.Checks[c].Skipped && released <= leg.Departure {
			soonest = max(soonest, released)
		}
	}
	if !p.day.IsFerry(i) {
		for n := range p.offers[i] {
			if o := &p.offers[i][n]; o.covers(p.day, leg) {
				soonest = max(soonest, o.from)
			}
		}
	}
	return soonest
}

// advance moves one leg forward, no further than to from, and reports whether it moved.
func (p *problem) advance(s *airline.Solution, i airline.FlightIx, from clock.Minute, traffic *airline.Traffic) bool {
	const noise = 1e-6
	old := s.Legs[i]
	if from >= old.Departure {
		return false
	}
	traffic.Remove(old)
	best, bestCost := old, p.legCost(s, i)+noise
	for last := old.Departure - 1; ; {
		leg, fits := traffic.FirstFit(i, old, from, last)
		if !fits {
			break
		}
		if p.MaxHold != nil && leg.Departure+*p.MaxHold < best.Departure {
			last, bestCost = leg.Departure+*p.MaxHold, inf
		}
		s.Legs[i] = leg
		if cost := p.legCost(s, i); cost < bestCost {
			tooLong := bestCost == inf || best != old
			if best, bestCost = leg, cost-noise; !tooLong {
				break
			}
		}
		from = leg.Departure + 1
	}
	s.Legs[i] = best
	traffic.Add(best)
	return best != old
}

// legCost returns the part of the objective that depends on when a leg leaves.
func (p *problem) legCost(s *airline.Solution, i airline.FlightIx) float64 {
	if p.day.IsFerry(i) {
		return 0
	}
	cost := p.timingCost(i, p.day.ProfileOf(i, s.Legs[i]), s.Legs[i].Departure)
	for _, n := range p.linksOf[i] {
		if p.links[n].broken(s.Legs) {
			cost += p.links[n].Cost
		}
	}
	return cost
}

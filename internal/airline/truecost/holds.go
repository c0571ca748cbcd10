package truecost

import (
	"math"

	"leeway/internal/airline"
)

// releaseHolds lets the flights go that have come to wait longer than the options allow, since what held them up has moved.
func (p *state) releaseHolds() {
	p.keepTimes = true
	for range p.day.Open {
		i := p.overheld()
		if i == airline.None {
			return
		}
		p.liftFrom(i)
		if !p.settle(math.Inf(1)) {
			return
		}
	}
}

// overheld returns a flight that leaves more than MaxHold after it could, or None.
func (p *state) overheld() airline.FlightIx {
	if p.options.MaxHold == nil {
		return airline.None
	}
	p.evictions, p.holds = 0, 0
	for n, route := range p.routes {
		for position, i := range route {
			if leg := p.s.Legs[i]; !p.day.IsFerry(i) && leg.Departure > p.day.Flights[i].Earliest+*p.options.MaxHold {
				stand := p.standBefore(airline.AircraftIx(n), position)
				from := max(p.day.Flights[i].Earliest, stand.Since+p.day.GroundTime(p.day.Aircraft[n].Fleet, stand.After, i))
				p.traffic.Remove(leg)
				p.routes[n] = route[:position]
				_, sooner := p.firstFit(i, leg, from, leg.Departure-*p.options.MaxHold-1)
				p.routes[n] = route
				p.traffic.Add(leg)
				if sooner {
					return i
				}
			}
		}
	}
	return airline.None
}

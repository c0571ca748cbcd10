package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// ferry adds the ferries that a label can fly: at once, and whenever capacity next gets cheaper.
func (p *pricer) ferry(l frontLabel, origin airline.AirportIx, now clock.Minute) {
	day := p.m.day
	if p.tail.Barred(origin) {
		return
	}
	for _, route := range day.Airports[origin].Ferries {
		price := l.price + day.FerryCost(p.tail.Fleet, route.Block) + p.m.ActionPenalty
		if p.beaten(route.Destination, standing{price, l.checks, l.flying}) || route.Block > day.Fleets[p.tail.Fleet].MaxBlock || p.tail.Barred(route.Destination) {
			continue
		}
		for departure, lowest := now, inf; departure <= day.LastFerryDeparture(route.Block); {
			leg := airline.Leg{Origin: origin, Destination: route.Destination, Departure: departure, Arrival: departure + route.Block}
			toll, lifted := p.toll(leg)
			if toll < lowest && !p.beaten(route.Destination, standing{price + toll, l.checks, l.flying}) {
				lowest = toll
				after := p.afterLeg(l.standing, price+toll, leg.Departure, leg.Arrival)
				p.land(label{standing: after, Stand: leg.Stand(airline.None), departure: departure, released: always, parent: l.label, option: byFerry})
			}
			departure = lifted
		}
	}
}

// toll returns what a ferry pays for capacity, and the next departure at which that can be less.
func (p *pricer) toll(leg airline.Leg) (toll float64, lifted clock.Minute) {
	for _, period := range p.tail.Unavailable {
		if period.Overlaps(leg.Departure, leg.Arrival) {
			return inf, period.End
		}
	}
	leaving := p.tolls[p.m.stretches.at(leg.Origin, airline.Departures, leg.Departure)]
	landing := p.tolls[p.m.stretches.at(leg.Destination, airline.Arrivals, leg.Arrival)]
	if leaving.price == inf {
		return inf, leaving.lifted
	}
	if landing.price == inf {
		return inf, landing.lifted - leg.Block()
	}
	return leaving.price + landing.price, min(leaving.lifted, landing.lifted-leg.Block())
}

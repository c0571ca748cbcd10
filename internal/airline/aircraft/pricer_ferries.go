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
			if toll < lowest {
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
	lifted = never
	for h := range p.m.day.HoursUsed(leg) {
		if hour := &p.m.day.Hours[h]; p.hourPrice[h] > 0 {
			toll += p.hourPrice[h]
			if hour.Direction == airline.Departures {
				lifted = min(lifted, hour.End)
			} else {
				lifted = min(lifted, hour.End-leg.Block())
			}
		}
	}
	return toll, lifted
}

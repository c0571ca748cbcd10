package aircraft

import (
	"math/bits"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// begin adds the aircraft's first label, and those of the planned flights that earn the protection bonus.
func (p *pricer) begin() {
	m := p.m
	start := label{Stand: p.tail.Start, released: always, parent: none, option: byWaiting}
	for n, c := range p.tail.Checks {
		start.price += m.checkCost(c, airline.CheckState{Skipped: true})
		start.checks |= 1 << n
	}
	p.land(start)
	if m.ProtectionBonus == 0 {
		return
	}
	first := 0
	for n, i := range p.tail.Open {
		o, end := p.plannedOption(i), len(p.labels)
		if o == none {
			return
		}
		service := m.options[o].service
		leg := m.services[service].leg(m.options[o].timing)
		price := p.price[o] + p.tail.surcharge[service-p.tail.network.first] - m.ActionPenalty - m.ProtectionBonus*float64(min(n, 1))
		for k := first; k < end && price < inf && p.tail.Available(leg.Departure, leg.Arrival); k++ {
			l := p.labels[k]
			if l.only == none && l.Airport == leg.Origin && leg.Departure >= max(l.released, l.Since+m.day.GroundTime(p.tail.Fleet, l.After, i)) {
				after := p.afterLeg(l.standing, l.price+price+m.day.SplitCost(l.After, i), leg.Departure, leg.Arrival)
				p.land(p.flightLabel(int32(k), after, o))
			}
		}
		first = end
	}
}

// plannedOption returns the cheapest option on which one of the aircraft's own flights is no action, or none.
func (p *pricer) plannedOption(i airline.FlightIx) int {
	m, best := p.m, none
	if m.flightOf[i] == none {
		return none
	}
	for _, n := range m.flights[m.flightOf[i]].services {
		s := &m.services[n]
		if s.profile != 0 || s.fleet != airline.None && s.fleet != p.tail.Fleet {
			continue
		}
		for o := s.first; o < s.end && m.options[o].departure == s.earliest; o++ {
			if best == none || p.price[o] < p.price[best] {
				best = o
			}
		}
	}
	return best
}

// afterLeg returns a label's standing once it has flown a leg, at a new price.
func (p *pricer) afterLeg(before standing, price float64, departure, arrival clock.Minute) standing {
	after := standing{price: price}
	if before.checks != 0 {
		after.checks = p.stillPossible(before.checks, arrival)
		if p.countFlying {
			after.flying = before.flying + int32(arrival-departure)
		}
	}
	return after
}

// stillPossible returns those of the checks that an aircraft which lands at a minute is not too late for.
func (p *pricer) stillPossible(checks uint32, landing clock.Minute) uint32 {
	for rest := checks; rest != 0; rest &= rest - 1 {
		n := bits.TrailingZeros32(rest)
		if check := &p.m.day.Checks[p.tail.Checks[n]]; landing > check.Start+check.MaxDelay || check.UnderWay {
			checks &^= 1 << n
		}
	}
	return checks
}

// maintain adds a label for each check that a label can do where it stands.
func (p *pricer) maintain(parent int32) {
	m, l := p.m, p.labels[parent]
	for rest := l.checks; rest != 0; rest &= rest - 1 {
		n := bits.TrailingZeros32(rest)
		c := p.tail.Checks[n]
		check, state := &m.day.Checks[c], airline.CheckState{}
		if !check.UnderWay {
			state.Late = max(0, l.Since-check.Start)
			if l.Airport != check.Airport || state.Late > check.MaxDelay || clock.Minute(l.flying) > check.MaxBlockBefore {
				continue
			}
		}
		done := l
		done.parent, done.option, done.released = parent, byWaiting, max(l.released, check.End+state.Late)
		done.price += m.checkCost(c, state) - m.checkCost(c, airline.CheckState{Skipped: true})
		done.checks &^= 1 << n
		// Checks that are due no later come free with this stay, which spares trying every subset.
		if !p.passesOver(&l, n, done.released) {
			p.land(done)
		}
	}
}

// passesOver reports whether doing check n would leave out an earlier-listed one that the same stay allows at no cost.
func (p *pricer) passesOver(l *label, n int, released clock.Minute) bool {
	for rest := l.checks & (1<<n - 1); rest != 0; rest &= rest - 1 {
		check := &p.m.day.Checks[p.tail.Checks[bits.TrailingZeros32(rest)]]
		possible := check.UnderWay || l.Airport == check.Airport && l.Since <= check.Start && clock.Minute(l.flying) <= check.MaxBlockBefore
		if possible && check.End <= released {
			return true
		}
	}
	return false
}

// exceedsFlyingLimit reports whether a route flies longer before some check than that allows.
func (p *pricer) exceedsFlyingLimit(steps []step) bool {
	return slices.ContainsFunc(p.tail.Checks, func(c airline.CheckIx) bool {
		check, flying := &p.m.day.Checks[c], clock.Minute(0)
		for _, s := range steps {
			if s.arrival <= check.Start+check.MaxDelay {
				flying += s.arrival - s.departure
			}
		}
		return flying > check.MaxBlockBefore
	})
}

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

package aircraft

import "leeway/internal/airline"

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

package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// route is what one aircraft of a model flies: a column of the master problem.
// It may fly a flight twice, which pricing allows and the flight's row keeps out of a plan.
type route struct {
	aircraft int
	steps    []step
	end      airline.AirportIx
	cost     float64
	key      uint64

	// entries holds its coefficients, as of the row set's version.
	entries []entry
	version int
}

// step is an option, or else a ferry.
type step struct {
	option             int
	destination        airline.AirportIx
	departure, arrival clock.Minute
}

func keyOf(aircraft int, steps []step) uint64 {
	const prime = 0x9E3779B97F4A7C15
	key := uint64(aircraft+1) * prime
	for _, s := range steps {
		key = (key ^ key>>29 ^ uint64(s.option+1)<<36 ^ uint64(s.destination)<<24 ^ uint64(s.departure)) * prime
	}
	return key
}

// legs calls visit with each leg of a route and its flight, which is None for a ferry.
func (m *model) legs(r *route, visit func(airline.FlightIx, airline.Leg)) {
	a := &m.aircraft[r.aircraft]
	at := a.Start.Airport
	for _, s := range r.steps {
		i := airline.FlightIx(airline.None)
		leg := airline.Leg{Origin: at, Destination: s.destination, Departure: s.departure, Arrival: s.arrival, Slot: airline.None}
		if s.option != none {
			o := &m.options[s.option]
			i, leg = m.flights[m.services[o.service].flight].ix, m.services[o.service].leg(o.timing)
		}
		leg.Aircraft, at = a.ix, s.destination
		visit(i, leg)
	}
}

// newRoute prices a copy of the steps.
func (m *model) newRoute(aircraft int, steps []step) *route {
	a := &m.aircraft[aircraft]
	r := &route{aircraft: aircraft, steps: slices.Clone(steps), key: keyOf(aircraft, steps)}
	var legs []airline.Leg
	stand, n, asPlanned := a.Start, 0, 0
	m.legs(r, func(i airline.FlightIx, leg airline.Leg) {
		if i == airline.None {
			r.cost += m.day.FerryCost(a.Fleet, leg.Block()) + m.ActionPenalty
		} else {
			o := &m.options[steps[n].option]
			r.cost += o.cost + m.surchargeOf(a, &m.services[o.service]) + m.day.SplitCost(stand.After, i)
			if !m.day.Changed(i, leg) {
				r.cost -= m.ActionPenalty
				if asPlanned == n && n < len(a.Open) && a.Open[n] == i {
					asPlanned++
				}
			}
		}
		if len(a.Checks) > 0 {
			legs = append(legs, leg)
		}
		stand, n = leg.Stand(i), n+1
	})
	r.end = stand.Airport
	r.cost -= m.ProtectionBonus * float64(max(0, asPlanned-1))
	for _, c := range a.Checks {
		r.cost += m.checkCost(c, m.day.FitCheck(c, legs))
	}
	if a.Next != airline.None && !m.day.InPosition(a.ix, stand) {
		r.cost += m.day.Costs.OutOfPosition
	}
	return r
}

func (p *problem) checkCost(c airline.CheckIx, state airline.CheckState) float64 {
	if state == (airline.CheckState{}) {
		return 0
	}
	return p.day.CheckCost(c, state) + p.ActionPenalty
}

// routeIn returns an aircraft's route in a plan, or nil if the model lacks one of its legs.
func (m *model) routeIn(p *plan, aircraft int) *route {
	var steps []step
	for _, i := range p.routes[m.aircraft[aircraft].ix] {
		leg := p.Legs[i]
		s := step{none, leg.Destination, leg.Departure, leg.Arrival}
		if !m.day.IsFerry(i) {
			if m.flightOf[i] == none {
				return nil
			}
			for _, n := range m.flights[m.flightOf[i]].services {
				if m.services[n].covers(m.day, leg) {
					s.option = m.optionOf(&m.services[n], leg)
				}
			}
			if s.option == none {
				return nil
			}
		}
		steps = append(steps, s)
	}
	return m.newRoute(aircraft, steps)
}

// taken returns the option that the routes give each flight, or none.
func (m *model) taken(routes []*route) []int {
	taken := slices.Repeat([]int{none}, len(m.flights))
	for _, r := range routes {
		for _, s := range r.steps {
			if s.option != none {
				taken[m.flightOfOption(s.option)] = s.option
			}
		}
	}
	return taken
}

// cost returns the objective, less the constant, of one route for each aircraft.
func (m *model) cost(routes []*route) float64 {
	cost, taken := 0.0, m.taken(routes)
	present := make([]float64, len(m.rows))
	for _, r := range routes {
		cost += r.cost
		for _, row := range m.targetRows(r.aircraft, r.end) {
			present[row]++
		}
	}
	for f, o := range taken {
		if o == none {
			cost += m.flights[f].cancelCost
		}
	}
	for n := range m.chains {
		if m.breaks(&m.chains[n], taken) {
			cost += m.chains[n].cost
		}
	}
	for n := len(m.flights); n < m.fixedRows; n++ {
		cost += m.rows[n].maxPrice * max(0, -m.rows[n].limit-present[n])
	}
	return cost
}

// apply returns a plan's schedule with the model's aircraft on new routes. It
// returns nil if the plan has since given one of the model's flights to
// another aircraft, or another flight to one of the model's aircraft.
func (m *model) apply(onto *plan, routes []*route) *airline.Solution {
	day := m.day
	freed := make([]bool, len(day.Aircraft))
	for _, a := range m.aircraft {
		freed[a.ix] = true
	}
	s := &airline.Solution{Legs: slices.Clone(onto.Legs[:len(day.Flights)]), Checks: slices.Clone(onto.Checks)}
	for _, i := range day.Open {
		if leg := &s.Legs[i]; !leg.Cancelled && freed[leg.Aircraft] != (m.flightOf[i] != none) {
			return nil
		}
	}
	for _, f := range m.flights {
		s.Legs[f.ix] = day.CancelledLeg(f.ix)
	}
	for _, ferry := range onto.Legs[len(day.Flights):] {
		if !freed[ferry.Aircraft] {
			s.Legs = append(s.Legs, ferry)
		}
	}
	for _, r := range routes {
		m.legs(r, func(i airline.FlightIx, leg airline.Leg) {
			if i == airline.None {
				s.Legs = append(s.Legs, leg)
			} else {
				s.Legs[i] = leg
			}
		})
	}
	day.FitChecks(s)
	return s
}

package aircraft

import (
	"slices"

	"leeway/internal/airline"
)

// model is the choice of routes for some aircraft over some flights, while the
// rest of a plan stands. Its aircraft, flights, services, options and rows
// have indices of their own.
type model struct {
	*problem
	base *plan

	aircraft []modelAircraft
	flights  []modelFlight
	// flightOf maps a FlightIx to its index in flights, or to none.
	flightOf []int
	// services are grouped by family and rise by their first departure; each owns a run of options.
	services []service
	options  []option
	chains   []chain
	// hourRoom and slotRoom are what the rest of the plan leaves free.
	hourRoom, slotRoom []int
	// constant is the part of the objective that the model cannot change.
	constant float64
	// start holds the base plan's route for each aircraft.
	start []*route

	rowSet
}

const none = -1

type modelAircraft struct {
	ix airline.AircraftIx
	*airline.DayAircraft
	network *network
	// surcharge is the extra cost of each of its network's services.
	surcharge []float64
	// firstFollowers are the followers of its last departed flight.
	firstFollowers []int
	// targets lists, by AirportIx, the position rows that it counts in by ending there.
	targets [][]int
}

// network is the services of one family.
type network struct {
	first, end int
	// leaving lists the services by AirportIx of their origin.
	leaving [][]int32
}

type modelFlight struct {
	ix         airline.FlightIx
	cancelCost float64
	services   []int
	// followers are the flights that it can be followed by on other terms than a plain turn.
	followers []int
	// special means that how an aircraft goes on depends on its having flown just this flight.
	special bool
}

// newModel frees the aircraft, the flights that they have in the base plan, and some of its cancelled flights.
func newModel(p *problem, base *plan, aircraft []airline.AircraftIx, cancelled []airline.FlightIx) *model {
	m := &model{problem: p, base: base, flightOf: slices.Repeat([]int{none}, len(p.day.Flights))}
	traffic, flights := p.day.NewTraffic(base.Solution), slices.Clone(cancelled)
	for _, a := range aircraft {
		m.aircraft = append(m.aircraft, modelAircraft{ix: a, DayAircraft: &p.day.Aircraft[a]})
		for _, i := range base.routes[a] {
			traffic.Remove(base.Legs[i])
			if !p.day.IsFerry(i) {
				flights = append(flights, i)
			}
		}
	}
	m.hourRoom, m.slotRoom = traffic.Movements, traffic.Holders
	for h := range m.hourRoom {
		m.hourRoom[h] = p.day.Hours[h].Room - m.hourRoom[h]
	}
	for slot := range m.slotRoom {
		m.slotRoom[slot] = 1 - m.slotRoom[slot]
	}
	for n, i := range flights {
		m.flightOf[i] = n
		m.flights = append(m.flights, modelFlight{ix: i, cancelCost: p.day.Flights[i].CancellationCost + p.ActionPenalty})
	}
	m.findFollowers()
	m.addServices()
	m.addNetworks()
	m.foldLinks()
	m.addFixedRows()
	for a := range m.aircraft {
		m.start = append(m.start, m.routeIn(base, a))
	}
	m.constant = base.objective - m.cost(m.start)
	return m
}

// wholeModel frees everything.
func wholeModel(p *problem, base *plan) *model {
	aircraft := make([]airline.AircraftIx, len(p.day.Aircraft))
	for a := range aircraft {
		aircraft[a] = airline.AircraftIx(a)
	}
	return newModel(p, base, aircraft, base.cancelled(p.day))
}

func (m *model) cheapestOption(flight int) float64 {
	cheapest := inf
	for _, n := range m.flights[flight].services {
		for _, o := range m.options[m.services[n].first:m.services[n].end] {
			cheapest = min(cheapest, o.cost)
		}
	}
	return cheapest
}

// simpleBound lets each flight take its cheapest option, as if an aircraft stood ready for it.
func (m *model) simpleBound() float64 {
	bound := m.constant
	for n, f := range m.flights {
		bound += min(f.cancelCost, m.cheapestOption(n)+slices.Min(m.surcharges[f.ix])-m.ActionPenalty)
	}
	for _, a := range m.aircraft {
		bound -= m.ProtectionBonus * float64(max(0, len(a.Open)-1))
	}
	return bound
}

func (p *plan) cancelled(day *airline.Day) []airline.FlightIx {
	return slices.DeleteFunc(slices.Clone(day.Open), func(i airline.FlightIx) bool { return !p.Legs[i].Cancelled })
}

// leaders returns the flights that may precede a flight on other terms than a plain turn.
func (p *problem) leaders(i airline.FlightIx) []airline.FlightIx {
	f := &p.day.Flights[i]
	var leaders []airline.FlightIx
	if f.Continues != airline.None {
		leaders = append(leaders, f.Continues)
	}
	short := func(fleet airline.FleetIx) bool {
		return p.day.GroundTime(fleet, f.Previous, i) < p.day.Fleets[fleet].Turn
	}
	if f.Previous != f.Continues && slices.ContainsFunc(p.families[p.familyOfFlight(i)].fleets, short) {
		leaders = append(leaders, f.Previous)
	}
	return leaders
}

func (m *model) findFollowers() {
	for n, f := range m.flights {
		for _, leader := range m.leaders(f.ix) {
			if k := m.flightOf[leader]; k != none {
				m.flights[k].followers, m.flights[k].special = append(m.flights[k].followers, n), true
			} else if m.day.Flights[leader].State == airline.Departed {
				for a := range m.aircraft {
					if tail := &m.aircraft[a]; tail.Start.After == leader {
						tail.firstFollowers = append(tail.firstFollowers, n)
					}
				}
			}
		}
	}
	for _, a := range m.aircraft {
		if a.Next == airline.None {
			continue
		}
		for _, leader := range m.leaders(a.Next) {
			if k := m.flightOf[leader]; k != none {
				m.flights[k].special = true
			}
		}
	}
}

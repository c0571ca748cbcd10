package aircraft

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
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

// service is a flight on one profile.
type service struct {
	opens, closes, block clock.Minute
	origin, destination  airline.AirportIx
	// options[first:end] rise by departure.
	first, end int
	// density is options per minute.
	density float32
	flight  int
	// owner is the planned aircraft if this is the normal profile, and earliest the departure at which that is no action.
	owner    airline.AircraftIx
	earliest clock.Minute
	// split is the price of not following the flight that it continues.
	split   float64
	special bool
	*offer
}

type option struct {
	timing
	service int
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

// simpleBound lets each flight take its cheapest option, as if an aircraft stood ready for it.
func (m *model) simpleBound() float64 {
	bound := m.constant
	for _, f := range m.flights {
		cheapest, surcharge := f.cancelCost, slices.Min(m.surcharges[f.ix])
		for _, n := range f.services {
			for _, o := range m.options[m.services[n].first:m.services[n].end] {
				cheapest = min(cheapest, o.cost+surcharge-m.ActionPenalty)
			}
		}
		bound += cheapest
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

func (m *model) addServices() {
	options := 0
	for n, flight := range m.flights {
		f := &m.day.Flights[flight.ix]
		for k := range m.offers[flight.ix] {
			o := &m.offers[flight.ix][k]
			s := service{
				opens: o.from, closes: o.to, block: o.block, origin: f.Origin, destination: f.Destination, flight: n,
				owner: airline.None, earliest: f.Earliest, split: m.day.SplitCost(airline.None, flight.ix), special: flight.special, offer: o,
			}
			if o.profile == 0 {
				s.owner = f.Aircraft
			}
			m.services = append(m.services, s)
			options += len(o.timings) + 1
		}
	}
	slices.SortStableFunc(m.services, func(a, b service) int {
		return cmp.Or(cmp.Compare(m.familyOfService(&a), m.familyOfService(&b)), cmp.Compare(a.opens, b.opens))
	})
	m.options = make([]option, 0, options)
	for n := range m.services {
		s := &m.services[n]
		m.flights[s.flight].services = append(m.flights[s.flight].services, n)
		m.addOptions(n)
		s.density = float32(s.end-s.first) / float32(s.closes-s.opens+1)
	}
}

func (m *model) familyOfService(s *service) int { return m.familyOfFlight(m.flights[s.flight].ix) }

// addOptions adds the offered timings that have room, and the base plan's own, which may lie between them.
func (m *model) addOptions(n int) {
	s := &m.services[n]
	s.first = len(m.options)
	for _, t := range s.timings {
		if hasRoom(m.day, m.hourRoom, m.slotRoom, s.leg(t)) {
			m.options = append(m.options, option{t, n})
		}
	}
	s.end = len(m.options)
	i := m.flights[s.flight].ix
	if leg := m.base.Legs[i]; !leg.Cancelled && s.covers(m.day, leg) && m.optionOf(s, leg) == none {
		t := timing{leg.Departure, leg.Slot, m.timingCost(i, m.day.ProfileOf(i, leg), leg.Departure)}
		m.options = slices.Insert(m.options, m.firstFrom(s, leg.Departure), option{t, n})
		s.end++
	}
}

func (s *service) leg(t timing) airline.Leg {
	return airline.Leg{
		Origin: s.origin, Destination: s.destination, Departure: t.departure, Arrival: t.departure + s.block, Profile: s.profile, Slot: t.slot,
	}
}

func hasRoom(day *airline.Day, hourRoom, slotRoom []int, leg airline.Leg) bool {
	for h := range day.HoursUsed(leg) {
		if hourRoom[h] <= 0 {
			return false
		}
	}
	return leg.Slot == airline.None || slotRoom[leg.Slot] > 0
}

// firstFrom returns a service's first option that leaves at or after a minute, or its end.
func (m *model) firstFrom(s *service, from clock.Minute) int {
	low, high := s.first, s.end
	for low < high {
		if middle := int(uint(low+high) >> 1); m.options[middle].departure < from {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// firstFromNear is firstFrom for a minute after the service opens. It starts where evenly spaced options would have it.
func (m *model) firstFromNear(s *service, from clock.Minute) int {
	o := min(s.first+int(float32(from-s.opens)*s.density), s.end)
	for o > s.first && m.options[o-1].departure >= from {
		o--
	}
	for o < s.end && m.options[o].departure < from {
		o++
	}
	return o
}

func (m *model) optionOf(s *service, leg airline.Leg) int {
	for o := m.firstFrom(s, leg.Departure); o < s.end && m.options[o].departure == leg.Departure; o++ {
		if m.options[o].slot == leg.Slot {
			return o
		}
	}
	return none
}

func (m *model) addNetworks() {
	networks := map[int]*network{}
	for n := range m.services {
		s := &m.services[n]
		family := m.familyOfService(s)
		if networks[family] == nil {
			networks[family] = &network{first: n, leaving: make([][]int32, len(m.day.Airports))}
		}
		net := networks[family]
		net.end, net.leaving[s.origin] = n+1, append(net.leaving[s.origin], int32(n))
	}
	empty := &network{leaving: make([][]int32, len(m.day.Airports))}
	for n := range m.aircraft {
		a := &m.aircraft[n]
		a.network = cmp.Or(networks[m.familyOf[a.ix]], empty)
		a.surcharge = make([]float64, a.network.end-a.network.first)
		for k := range a.surcharge {
			a.surcharge[k] = m.surchargeOf(a, &m.services[a.network.first+k])
		}
	}
}

func (m *model) surchargeOf(a *modelAircraft, s *service) float64 {
	if s.fleet != airline.None && s.fleet != a.Fleet {
		return inf
	}
	return m.surcharges[m.flights[s.flight].ix][m.rank[a.ix]]
}

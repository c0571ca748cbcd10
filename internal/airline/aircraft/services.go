package aircraft

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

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

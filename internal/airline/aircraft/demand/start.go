package demand

import (
	"slices"

	"leeway/internal/airline"
)

// seatParties makes the parties, and puts them on a solution's journeys.
func (m *Market) seatParties(s *airline.Solution) {
	m.parties = make([]party, 0, len(m.day.Bookings)) // it must not move
	partyOf := make([]*party, len(m.day.Bookings))
	for n := range airline.BookingIx(len(m.day.Bookings)) {
		b := &m.day.Bookings[n]
		count, unserved := float64(b.Passengers), b.UnservedCost+m.net.Penalties.Of(b, 0)
		if b.Flown < len(b.Flights) && count > 0 {
			m.parties = append(m.parties, party{Booking: b, Rest: m.day.RestOf(b), count: count, journeys: []journey{{cost: unserved}}})
			partyOf[n] = &m.parties[len(m.parties)-1]
			continue
		}
		if own := (airline.Journey{Booking: n, Legs: b.Flights, Cabins: b.Cabins}); count > 0 && m.day.JourneyFault(s, own) == "" {
			unserved = min(unserved, m.day.JourneyCost(s, own))
		}
		m.settled += count * unserved
	}
	for _, j := range m.day.AllJourneys(s) {
		if p := partyOf[j.Booking]; p != nil {
			m.seat(p, s, j)
		}
	}
}

func (m *Market) seat(p *party, s *airline.Solution, j airline.Journey) {
	if len(j.Legs) == 0 {
		p.journeys[0].count += float64(j.Count)
		return
	}
	taken := journey{cost: m.day.JourneyCost(s, j), count: float64(j.Count)}
	if !p.Is(j) {
		taken.cost += m.net.Penalties.Of(p.Booking, len(j.Legs))
	}
	for k := p.Flown; k < len(j.Legs); k++ {
		d, _ := m.departureOf(m.optionOf(j.Legs[k], &s.Legs[j.Legs[k]]))
		taken.legs = append(taken.legs, leg{departure: d, cabin: &d.cabins[j.Cabins[k]]})
	}
	m.addJourney(p, taken)
}

// guessPrices has each party pay for its last legs what it would lose without them, within a limit. Otherwise the
// first routes would take any delay to be free.
func (m *Market) guessPrices() {
	m.inParallel(len(m.parties), func(w *worker, n int) {
		p := &m.parties[n]
		lowest := p.journeys[0].cost
		for _, j := range p.journeys {
			if s := j.lastShare(); s != nil {
				s.price, lowest = inf, min(lowest, j.cost)
			}
		}
		limit := min(p.journeys[0].cost, max(lowest, m.net.Penalties.Of(p.Booking, 0))+firstMinutes*p.DelayCostPerMinute)
		w.findWays(p, min(p.journeys[0].cost, limit*horizonGrowth))
		without := min(limit, w.search(p))
		for _, j := range p.journeys {
			if s := j.lastShare(); s != nil {
				s.price, s.multiplier = 0, max(s.multiplier, firstShare*(without-j.cost))
			}
		}
	})
}

func (j *journey) lastShare() *share {
	for _, l := range slices.Backward(j.legs) {
		if l.share != nil {
			return l.share
		}
	}
	return nil
}

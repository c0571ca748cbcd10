package demand

import "slices"

// Snapshot is the state of a market. The supplies that were in use when it was taken are good again once it is restored.
type Snapshot struct {
	departures []savedDeparture
	shares     []savedShare
	// journeys is by party.
	journeys [][]journey
}

type savedDeparture struct {
	*departure
	prices byCabin
}

type savedShare struct {
	*share
	price float64
}

// Snapshot takes the prices as the multipliers to come back to.
func (m *Market) Snapshot() *Snapshot {
	s := &Snapshot{journeys: make([][]journey, len(m.parties))}
	for i := range m.flights {
		for _, d := range m.flights[i].departures {
			saved := savedDeparture{departure: d}
			for cabin := range d.cabins {
				saved.prices[cabin] = d.cabins[cabin].price
			}
			s.departures = append(s.departures, saved)
			for _, row := range d.shares {
				s.shares = append(s.shares, savedShare{row, row.price})
			}
		}
	}
	for n := range m.parties {
		s.journeys[n] = slices.Clone(m.parties[n].journeys)
	}
	return s
}

// Restore goes back to a snapshot, with no flight settled. Measure must follow.
func (m *Market) Restore(s *Snapshot) {
	for i := range m.flights {
		m.flights[i].departures, m.flights[i].settled = m.flights[i].departures[:0], false
	}
	m.places, m.freePlaces = len(s.departures), nil
	for place, saved := range s.departures {
		d, f := saved.departure, &m.flights[saved.flight]
		d.place, d.idle, d.shares, f.departures = place, 0, d.shares[:0], append(f.departures, d)
		for cabin, price := range saved.prices {
			d.cabins[cabin].multiplier = price
		}
	}
	for n := range m.parties {
		m.parties[n].shares = m.parties[n].shares[:0]
	}
	for _, saved := range s.shares {
		row := saved.share
		row.multiplier, row.journeys = saved.price, 0
		row.party.shares, row.departure.shares = append(row.party.shares, row), append(row.departure.shares, row)
	}
	for n := range m.parties {
		p := &m.parties[n]
		p.journeys = append(p.journeys[:0], s.journeys[n]...)
		for k := range p.journeys {
			p.journeys[k].countIn(1)
		}
	}
}

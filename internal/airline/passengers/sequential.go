package passengers

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
)

// Sequential replaces s.Journeys as most airlines would: all who can travel as
// booked keep their seats, and the others, one itinerary at a time, take the
// cheapest journeys that are left. Higher cabins go first, then earlier departures.
func (p Penalties) Sequential(day *airline.Day, s *airline.Solution) {
	s.Journeys = p.sequential(day, s, true).Journeys()
}

// CarryOn is Sequential, but leaves unserved those whom the announced plan does.
func CarryOn(day *airline.Day, s *airline.Solution) {
	s.Journeys = Penalties{}.sequential(day, s, false).Journeys()
}

func (p Penalties) sequential(day *airline.Day, s *airline.Solution, serveStranded bool) *Manifest {
	m := emptyManifest(day, s, p)
	var waiting []airline.BookingIx
	// Where an aircraft is too small, those with a connection to make keep their seats first.
	for _, connecting := range []bool{true, false} {
		for n := range m.trips {
			b, t := airline.BookingIx(n), &m.trips[n]
			if len(t.Flights) > 1 != connecting {
				continue
			}
			if t.Stranded() && !serveStranded {
				m.seat(b, t.unserved(), t.Passengers)
			} else if j, allowed := m.asBooked(t); allowed && !t.Stranded() {
				m.seat(b, j, m.roomOn(t, j.seats, t.Passengers))
			}
			if m.unseated(b) > 0 {
				waiting = append(waiting, b)
			}
		}
	}
	slices.SortFunc(waiting, func(a, b airline.BookingIx) int {
		s, t := &m.trips[a], &m.trips[b]
		return cmp.Or(cmp.Compare(t.BestCabin, s.BestCabin), cmp.Compare(s.Ready, t.Ready), cmp.Compare(a, b))
	})
	for _, b := range waiting {
		m.rebook(b)
	}
	return m
}

// rebook gives a booking's unseated passengers the cheapest journeys that have room.
func (m *Manifest) rebook(b airline.BookingIx) {
	t := &m.trips[b]
	for left := m.unseated(b); left > 0; {
		j, found := m.finder.cheapest(t, t.unserved().cost)
		if !found {
			j = t.unserved()
		}
		count := m.roomOn(t, j.seats, left)
		m.seat(b, j, count)
		left -= count
	}
}

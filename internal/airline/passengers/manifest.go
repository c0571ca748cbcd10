package passengers

import (
	"math"
	"slices"

	"leeway/internal/airline"
)

// Manifest says who sits where on a schedule. It is for one goroutine at a time.
type Manifest struct {
	day   *airline.Day
	trips []trip
	// legs is the schedule as the timetable and the seats have it.
	legs []airline.Leg
	timetable
	// seats and free are indexed by seat.
	seats, free []int
	// parties is indexed by booking.
	parties [][]party
	cost    float64
	finder  finder
	// revision is nil unless NewManifest made it.
	*revision
}

// emptyManifest returns a schedule's seats with nobody in them.
func emptyManifest(day *airline.Day, s *airline.Solution, penalties Penalties) *Manifest {
	m := &Manifest{
		day: day, trips: tripsOf(day, penalties), timetable: newTimetable(len(day.Airports)), parties: make([][]party, len(day.Bookings)),
	}
	m.finder = finder{Manifest: m, newest: slices.Repeat([]labelIx{airline.None}, len(day.Airports))}
	m.grow(len(s.Legs))
	for i := range s.Legs {
		m.setLeg(airline.FlightIx(i), s.Legs[i], m.seatsOn(s, airline.FlightIx(i)))
	}
	return m
}

// grow makes room for so many legs.
func (m *Manifest) grow(legs int) {
	if more := legs - len(m.legs); more > 0 {
		m.legs = append(m.legs, slices.Repeat([]airline.Leg{{Cancelled: true}}, more)...)
		m.seats = append(m.seats, make([]int, more*airline.CabinCount)...)
		m.free = append(m.free, make([]int, more*airline.CabinCount)...)
		m.finder.room = m.free
		if m.revision != nil {
			m.riders = append(m.riders, make([][]airline.BookingIx, more)...)
		}
	}
}

func (m *Manifest) seatsOn(s *airline.Solution, i airline.FlightIx) (seats [airline.CabinCount]int) {
	for cabin := range seats {
		if m.boardable(&s.Legs[i]) {
			seats[cabin] = m.day.SeatsOn(s, i, airline.Cabin(cabin))
		}
	}
	return seats
}

// setLeg replaces a leg. Its passengers stay in their seats, whether or not they still fit.
func (m *Manifest) setLeg(i airline.FlightIx, leg airline.Leg, seats [airline.CabinCount]int) {
	if m.boardable(&m.legs[i]) {
		m.remove(i, &m.legs[i])
	}
	if m.legs[i] = leg; m.boardable(&leg) {
		m.add(i, &leg)
	}
	for cabin, count := range seats {
		s := seatOn(i, airline.Cabin(cabin))
		m.free[s], m.seats[s] = m.free[s]+count-m.seats[s], count
	}
}

func (m *Manifest) boardable(leg *airline.Leg) bool {
	return !leg.Cancelled && !leg.Departed
}

func (m *Manifest) connects(t *trip, before, after airline.FlightIx) bool {
	in, out := &m.legs[before], &m.legs[after]
	gap := out.Departure - in.Arrival
	return in.Destination == out.Origin &&
		(gap >= m.day.NewConnection(t.Booking, out.Origin, before, after) || gap >= m.day.ConnectionTime(t.Booking, out.Origin, before, after))
}

// costOf returns the cost of finishing a trip in the given seats, which is infinite if their times do not allow it.
func (m *Manifest) costOf(t *trip, seats []seat) float64 {
	cost, before := t.Sunk, t.lastFlown()
	for k, s := range seats {
		leg := &m.legs[s.leg()]
		if !m.boardable(leg) || k == 0 && !t.MayStartOn(s.leg(), leg.Departure) || before != airline.None && !m.connects(t, before, s.leg()) {
			return math.Inf(1)
		}
		cost, before = cost+t.seatCost(s), s.leg()
	}
	arrival := m.legs[before].Arrival
	if arrival-t.Due > t.MaxDelay {
		return math.Inf(1)
	}
	if t.penalties != (Penalties{}) && !slices.Equal(seats, t.booked) {
		cost += t.penalty(len(seats))
	}
	return cost + t.LateCost(arrival)
}

// asBooked returns a trip's own journey, and whether the schedule still allows it.
func (m *Manifest) asBooked(t *trip) (journey, bool) {
	cost := m.costOf(t, t.booked)
	return journey{t.booked, cost}, !math.IsInf(cost, 1)
}

// roomOn returns how many of so many of a trip's passengers find the seats free.
func (m *Manifest) roomOn(t *trip, seats []seat, passengers int) int {
	for _, s := range seats {
		passengers = min(passengers, m.free[s])
	}
	return max(0, passengers) / t.unit * t.unit
}

// seat puts some of a booking's passengers on a journey, or with a negative count takes them off it.
func (m *Manifest) seat(b airline.BookingIx, j journey, count int) {
	if count == 0 {
		return
	}
	m.cost += float64(count) * j.cost
	for _, s := range j.seats {
		m.free[s] -= count
	}
	parties, joined := m.parties[b], 0
	switch n := m.partyOn(b, j.seats); {
	case n < 0:
		m.parties[b], joined = append(parties, party{j, count}), 1
	case parties[n].count+count == 0:
		m.parties[b], joined = slices.Delete(parties, n, n+1), -1
	default:
		parties[n].count += count
	}
	if m.revision != nil {
		m.record(b, party{j, count}, joined)
	}
}

// partyOn returns the index of a booking's party in the given seats, or -1.
func (m *Manifest) partyOn(b airline.BookingIx, seats []seat) int {
	return slices.IndexFunc(m.parties[b], func(p party) bool { return slices.Equal(p.seats, seats) })
}

// unseated returns how many of a booking's passengers are in no party.
func (m *Manifest) unseated(b airline.BookingIx) int {
	count := m.trips[b].Passengers
	for _, p := range m.parties[b] {
		count -= p.count
	}
	return count
}

// Journeys returns the passengers who do not stay as booked.
func (m *Manifest) Journeys() []airline.Journey {
	var journeys []airline.Journey
	for b, parties := range m.parties {
		t := &m.trips[b]
		for _, p := range parties {
			j := airline.Journey{Booking: airline.BookingIx(b), Count: p.count}
			if slices.Equal(p.seats, t.booked) {
				// A trip with nothing left to fly has no seats either way.
				if _, allowed := m.asBooked(t); allowed {
					continue
				}
			}
			if len(p.seats) > 0 {
				j.Legs, j.Cabins = slices.Clone(t.Flights[:t.Flown]), slices.Clone(t.Cabins[:t.Flown])
			}
			for _, s := range p.seats {
				j.Legs, j.Cabins = append(j.Legs, s.leg()), append(j.Cabins, s.cabin())
			}
			journeys = append(journeys, j)
		}
	}
	return journeys
}

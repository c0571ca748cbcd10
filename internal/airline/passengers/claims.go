package passengers

import (
	"math"
	"math/rand/v2"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// Claim is a stretch that some passengers would gain by travelling sooner, or at all.
type Claim struct {
	From, To airline.AirportIx
	// They can leave from Ready, and gain by landing no later than Latest.
	Ready, Latest clock.Minute
	Booking       airline.BookingIx
}

// claims indexes the bookings that cost something, as of the last Commit.
type claims struct {
	byFrom, byTo [][]Claim
	// claimed is the cost under which each booking is filed, and troubled lists those that are.
	claimed  []float64
	troubled []airline.BookingIx
	// reach is scratch space, by airport.
	reach []clock.Minute
}

func newClaims(day *airline.Day) claims {
	airports := len(day.Airports)
	return claims{
		byFrom: make([][]Claim, airports), byTo: make([][]Claim, airports),
		claimed: make([]float64, len(day.Bookings)), reach: make([]clock.Minute, airports),
	}
}

// claimsOf returns the one claim of a trip whose worst journey has the given cost, or the two of a round trip.
func (m *Manifest) claimsOf(b airline.BookingIx, cost float64) (claims [2]Claim, count int) {
	t := &m.trips[b]
	whole := Claim{t.From, t.Destination, t.Ready, t.LastArrival(cost - negligible), b}
	if last := t.lastFlown(); last != airline.None {
		whole.Ready = max(t.Ready, m.legs[last].Arrival+m.day.UsualConnection(t.Booking, t.From))
	}
	n := slices.IndexFunc(t.booked, func(s seat) bool { return m.day.Flights[s.leg()].Origin == t.Via })
	if n < 0 {
		return [2]Claim{whole}, 1
	}
	out, back := whole, whole
	back.From, back.Ready = t.Via, m.day.Flights[t.booked[n].leg()].Departure
	out.To, out.Latest = t.Via, whole.Latest-(t.Due-back.Ready)
	if cost < t.UnservedCost {
		return [2]Claim{back}, 1
	}
	return [2]Claim{back, out}, 2
}

// claim files a booking under its present cost.
func (m *Manifest) claim(b airline.BookingIx) {
	old, cost := m.claimed[b], m.worst(b).cost
	if cost < negligible || len(m.trips[b].booked) == 0 {
		cost = 0
	}
	if m.claimed[b] = cost; cost == old {
		return
	}
	if old > 0 {
		claims, count := m.claimsOf(b, old)
		for _, c := range claims[:count] {
			m.byFrom[c.From], m.byTo[c.To] = without(m.byFrom[c.From], c), without(m.byTo[c.To], c)
		}
		m.troubled = without(m.troubled, b)
	}
	if cost > 0 {
		claims, count := m.claimsOf(b, cost)
		for _, c := range claims[:count] {
			m.byFrom[c.From], m.byTo[c.To] = append(m.byFrom[c.From], c), append(m.byTo[c.To], c)
		}
		m.troubled = append(m.troubled, b)
	}
}

// without removes an item that a list holds, and does not keep the order.
func without[T comparable](list []T, item T) []T {
	last := len(list) - 1
	list[slices.Index(list, item)] = list[last]
	return list[:last]
}

func (m *Manifest) hasRoom(i airline.FlightIx) bool {
	free := m.free[seatOn(i, 0):][:airline.CabinCount]
	return free[airline.Economy] > 0 || free[airline.Business] > 0 || free[airline.Premium] > 0 || free[airline.First] > 0
}

// wakeClaims queues the bookings that a leg with room may help, alone or with one connection.
func (m *Manifest) wakeClaims(i airline.FlightIx) {
	leg := &m.legs[i]
	if !m.boardable(leg) || !m.hasRoom(i) {
		return
	}
	// Zero in reach stands for an airport that has not been looked at.
	clear(m.reach)
	m.reach[leg.Destination] = leg.Arrival
	for n := range m.byFrom[leg.Origin] {
		if c := &m.byFrom[leg.Origin][n]; c.Ready <= leg.Departure && leg.Arrival <= c.Latest {
			if m.reach[c.To] == 0 {
				m.reach[c.To] = m.firstArrivalAfter(leg, c.To)
			}
			if m.reach[c.To] <= c.Latest {
				m.enqueueIfBetter(c, i, m.reach[c.To])
			}
		}
	}
	clear(m.reach)
	for n := range m.byTo[leg.Destination] {
		if c := &m.byTo[leg.Destination][n]; c.Ready <= leg.Departure && leg.Arrival <= c.Latest {
			if m.reach[c.From] == 0 {
				m.reach[c.From] = m.lastDepartureBefore(leg, c.From)
			}
			if c.Ready <= m.reach[c.From] {
				m.enqueueIfBetter(c, i, leg.Arrival)
			}
		}
	}
}

// enqueueIfBetter queues a claim's booking if a seat on a leg, and the arrival that it brings, would be better than what it has.
func (m *Manifest) enqueueIfBetter(c *Claim, i airline.FlightIx, arrival clock.Minute) {
	t := &m.trips[c.Booking]
	_, cost := m.finder.bestSeat(t, i)
	if !slices.Contains(t.Flights, i) {
		cost += t.penalty(0)
	}
	if cost += t.LateCost(arrival); cost < m.worst(c.Booking).cost-negligible {
		m.enqueue(request{booking: c.Booking, leg: i, floor: cost})
	}
}

// firstArrivalAfter returns when a connection with room brings a leg's passengers to an airport.
func (m *Manifest) firstArrivalAfter(leg *airline.Leg, to airline.AirportIx) clock.Minute {
	if c := m.between(leg.Destination, to); c != nil {
		for _, s := range c.from(leg.Arrival + m.day.Airports[leg.Destination].MinConnection) {
			if m.hasRoom(s.leg) {
				return s.arrival
			}
		}
	}
	return 2 * airline.Unlimited
}

// lastDepartureBefore returns when the last leg with room that connects to another leaves an airport.
func (m *Manifest) lastDepartureBefore(leg *airline.Leg, from airline.AirportIx) clock.Minute {
	if c := m.between(from, leg.Origin); c != nil {
		landed := leg.Departure - m.day.Airports[leg.Origin].MinConnection
		for _, s := range slices.Backward(c.departures[:len(c.departures)-len(c.from(landed))]) {
			if s.arrival <= landed && m.hasRoom(s.leg) {
				return s.departure
			}
		}
	}
	return -airline.Unlimited
}

// Troubled returns how many bookings cost something that a plan might save.
func (m *Manifest) Troubled() int { return len(m.troubled) }

// RandomClaim returns the claim of a troubled booking, and one of the legs that it has booked or rides. The booking is
// the dearest of a sample of any size, since on a bad day a few of thousands hold much of the cost.
func (m *Manifest) RandomClaim(rng *rand.Rand) (Claim, airline.FlightIx) {
	b, dearest := m.troubled[0], -1.0
	for range int(math.Pow(max(smallSample, sampleShare*float64(len(m.troubled))), rng.Float64())) {
		other := m.troubled[rng.IntN(len(m.troubled))]
		if cost := m.costAbove(other, 0); cost > dearest {
			b, dearest = other, cost
		}
	}
	seats := m.worst(b).seats
	if len(seats) == 0 || rng.IntN(2) == 0 {
		seats = m.trips[b].booked
	}
	claims, count := m.claimsOf(b, m.claimed[b])
	return claims[rng.IntN(count)], seats[rng.IntN(len(seats))].leg()
}

// Empty reports whether nobody is on a leg.
func (m *Manifest) Empty(i airline.FlightIx) bool {
	return int(i) >= len(m.riders) || len(m.riders[i]) == 0
}

// Transfer is a party's change of legs, for which the second must leave at least Gap after the first lands.
// At the start of a journey From is None, and Gap is the minute from which they can leave.
type Transfer struct {
	From, To airline.FlightIx
	Gap      clock.Minute
}

// Transfers appends those by which a leg's passengers come to it and go on from it.
func (m *Manifest) Transfers(list []Transfer, i airline.FlightIx) []Transfer {
	if m.Empty(i) {
		return list
	}
	for _, b := range m.riders[i] {
		t := &m.trips[b]
		for _, p := range m.parties[b] {
			before := t.lastFlown()
			for k, s := range p.seats {
				if s.leg() == i && k == 0 {
					list = append(list, Transfer{airline.None, i, t.Ready})
				}
				if before != airline.None && (s.leg() == i || before == i) {
					list = append(list, Transfer{before, s.leg(), m.day.ConnectionTime(t.Booking, m.legs[before].Destination, before, s.leg())})
				}
				before = s.leg()
			}
		}
	}
	return list
}

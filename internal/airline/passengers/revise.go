package passengers

import (
	"cmp"
	"math"
	"slices"

	"leeway/internal/airline"
)

// revision is what a Manifest needs in order to follow a changing schedule, and to take a change back.
type revision struct {
	// riders lists, for each leg, the booking of each party on it.
	riders [][]airline.BookingIx
	claims
	// journal is what has happened since the last Commit or Rollback, and history what was committed since Mark, or nil.
	journal
	history *journal
	// queue holds the bookings to rebook, each marked in queued, and opened the legs that have gained room.
	queue  []request
	queued []bool
	opened []airline.FlightIx
	// aboard is scratch space.
	aboard []airline.BookingIx
}

// request asks for a booking to be rebooked: for the sake of one leg, or with None in any case.
type request struct {
	booking airline.BookingIx
	leg     airline.FlightIx
	// floor is about the least that one of its passengers can come to cost, and dearest what the dearest costs now.
	floor, dearest float64
	// potential is about the most that it can save.
	potential float64
}

// NewManifest seats the passengers as a solution does, in which the evaluator finds no fault with them.
func (p Penalties) NewManifest(day *airline.Day, s *airline.Solution) *Manifest {
	m := emptyManifest(day, s, p)
	m.revision = &revision{riders: make([][]airline.BookingIx, len(s.Legs)), claims: newClaims(day), queued: make([]bool, len(m.trips))}
	for _, j := range s.Journeys {
		t := &m.trips[j.Booking]
		taken := t.unserved()
		if len(j.Legs) > 0 {
			for k := t.Flown; k < len(j.Legs); k++ {
				taken.seats = append(taken.seats, seatOn(j.Legs[k], j.Cabins[k]))
			}
			taken.cost = m.costOf(t, taken.seats)
		}
		m.seat(j.Booking, taken, j.Count)
	}
	for b := range airline.BookingIx(len(m.trips)) {
		own, _ := m.asBooked(&m.trips[b])
		m.seat(b, own, m.unseated(b))
	}
	m.Commit()
	return m
}

// Cost returns what the passengers cost, plus a hundredth of a cent or so for each seat that was not booked.
func (m *Manifest) Cost() float64 { return m.cost }

// Revise takes over the changed legs of a schedule, in which ferries may be cancelled too. It rebooks those whose journeys
// got worse, and those whom the changes may help. It may give up once the cost cannot come below limit. Commit or Rollback must follow.
func (m *Manifest) Revise(s *airline.Solution, changed []airline.FlightIx, limit float64) {
	m.grow(len(s.Legs))
	for _, i := range changed {
		old := oldLeg{i, m.legs[i], [airline.CabinCount]int(m.seats[seatOn(i, 0):])}
		m.oldLegs = append(m.oldLegs, old)
		m.setLeg(i, s.Legs[i], m.seatsOn(s, i))
	}
	for _, old := range m.oldLegs {
		leg := &m.legs[old.index]
		moved := leg.Cancelled != old.leg.Cancelled || leg.Departure != old.leg.Departure || leg.Arrival != old.leg.Arrival
		if moved {
			m.aboard = append(m.aboard[:0], m.riders[old.index]...)
			for _, b := range m.aboard {
				m.reprice(b)
			}
		}
		if !leg.Cancelled && (moved || old.seats != [airline.CabinCount]int(m.seats[seatOn(old.index, 0):])) {
			m.opened = append(m.opened, old.index)
		}
	}
	for _, i := range changed {
		m.offload(i)
	}
	// The second pass fills the seats that the first one gave up.
	for range 2 {
		for _, i := range m.opened {
			m.wakeClaims(i)
		}
		m.opened = m.opened[:0]
		if !m.serveQueue(limit) {
			break
		}
	}
	m.opened = m.opened[:0]
}

// reprice brings a booking's costs up to date, and leaves unserved the parties whose journeys no longer work.
func (m *Manifest) reprice(b airline.BookingIx) {
	t := &m.trips[b]
	for n := len(m.parties[b]) - 1; n >= 0; n-- {
		p := &m.parties[b][n]
		if len(p.seats) == 0 {
			continue
		}
		switch cost := m.costOf(t, p.seats); {
		case math.IsInf(cost, 1):
			m.strand(b, *p, p.count)
		case cost != p.cost:
			worse := cost > p.cost
			m.steps = append(m.steps, step{b, party{journey: p.journey}})
			m.cost += float64(p.count) * (cost - p.cost)
			if p.cost = cost; worse {
				m.enqueue(request{booking: b, leg: airline.None})
			}
		}
	}
}

// offload takes off a leg the passengers for whom it has no seats, those first who lose least by it.
func (m *Manifest) offload(i airline.FlightIx) {
	for s := seatOn(i, airline.Economy); s <= seatOn(i, airline.First); s++ {
		for m.free[s] < 0 {
			bumped, _ := m.cheapestIn(s)
			m.strand(bumped.booking, bumped.party, min(bumped.count, max(-m.free[s], m.trips[bumped.booking].unit)))
		}
	}
}

// cheapestIn returns the party in a seat that loses least by being unserved, and how much that is for each passenger.
func (m *Manifest) cheapestIn(s seat) (bumped step, loss float64) {
	loss = math.Inf(1)
	for _, b := range m.riders[s.leg()] {
		for _, p := range m.parties[b] {
			if lost := m.trips[b].UnservedCost - p.cost; lost < loss && slices.Contains(p.seats, s) {
				bumped, loss = step{b, p}, lost
			}
		}
	}
	return bumped, loss
}

func (m *Manifest) strand(b airline.BookingIx, p party, count int) {
	m.move(b, p.journey, m.trips[b].unserved(), count)
	m.enqueue(request{booking: b, leg: airline.None})
}

// move takes passengers from one journey to another, and notes the full legs on which that makes room.
func (m *Manifest) move(b airline.BookingIx, from, to journey, count int) {
	for _, s := range from.seats {
		if m.free[s] == 0 && !slices.Contains(to.seats, s) && !slices.Contains(m.opened, s.leg()) {
			m.opened = append(m.opened, s.leg())
		}
	}
	m.seat(b, from, -count)
	m.seat(b, to, count)
}

func (m *Manifest) enqueue(r request) {
	if !m.queued[r.booking] {
		m.queued[r.booking] = true
		m.queue = append(m.queue, r)
	}
}

// serveQueue rebooks the queue, the dearest passengers first. It gives up,
// and reports false, when the rest has no hope of bringing the cost below limit.
func (m *Manifest) serveQueue(limit float64) bool {
	potential := 0.0
	for n := range m.queue {
		r := &m.queue[n]
		r.dearest, r.potential, m.queued[r.booking] = m.worst(r.booking).cost, m.costAbove(r.booking, r.floor), false
		potential += r.potential
	}
	slices.SortFunc(m.queue, func(a, b request) int {
		return cmp.Or(cmp.Compare(b.dearest, a.dearest), cmp.Compare(a.booking, b.booking))
	})
	queue := m.queue
	m.queue = m.queue[:0]
	for _, r := range queue {
		if m.cost-potential > limit {
			return false
		}
		if potential -= r.potential; r.leg == airline.None || m.hasRoom(r.leg) {
			m.improve(r.booking)
		}
	}
	return true
}

// improve moves a booking's dearest passengers to cheaper journeys, for as long as there are any.
func (m *Manifest) improve(b airline.BookingIx) {
	for {
		p := m.worst(b)
		for _, s := range p.seats {
			m.free[s] += p.count
		}
		better, found := m.finder.cheapest(&m.trips[b], p.cost-leastGain)
		count := m.roomOn(&m.trips[b], better.seats, p.count)
		for _, s := range p.seats {
			m.free[s] -= p.count
		}
		if !found {
			return
		}
		m.move(b, p.journey, better, count)
	}
}

func (m *Manifest) worst(b airline.BookingIx) (worst party) {
	for _, p := range m.parties[b] {
		if p.cost >= worst.cost {
			worst = p
		}
	}
	return worst
}

// costAbove returns what a booking's passengers cost beyond so much each.
func (m *Manifest) costAbove(b airline.BookingIx, floor float64) (cost float64) {
	for _, p := range m.parties[b] {
		cost += float64(p.count) * max(0, p.cost-floor)
	}
	return cost
}

package passengers

import (
	"slices"

	"leeway/internal/airline"
)

// journal lists changes to a Manifest, in order, and its cost before them.
type journal struct {
	steps   []step
	oldLegs []oldLeg
	oldCost float64
}

// step is a call of seat, or with a count of zero a journey's cost before it was repriced.
type step struct {
	booking airline.BookingIx
	party
}

type oldLeg struct {
	index airline.FlightIx
	leg   airline.Leg
	seats [airline.CabinCount]int
}

// Commit keeps what has changed.
func (m *Manifest) Commit() {
	for _, s := range m.steps {
		m.claim(s.booking)
	}
	if h := m.history; h != nil {
		h.steps, h.oldLegs = append(h.steps, m.steps...), append(h.oldLegs, m.oldLegs...)
	}
	m.journal = journal{m.steps[:0], m.oldLegs[:0], m.cost}
}

// Rollback takes back all since the last Commit.
func (m *Manifest) Rollback() {
	m.reverse(m.journal)
	m.journal = journal{m.steps[:0], m.oldLegs[:0], m.cost}
}

// Mark begins a series of commits, which Release ends.
func (m *Manifest) Mark() { m.history = &journal{oldCost: m.cost} }

// Release keeps all that was committed since Mark, or else takes it back.
func (m *Manifest) Release(keep bool) {
	history := m.history
	if m.history = nil; keep {
		return
	}
	m.reverse(*history)
	m.steps = append(m.steps[:0], history.steps...)
	m.Commit()
}

func (m *Manifest) reverse(j journal) {
	for _, s := range slices.Backward(j.steps) {
		if s.count != 0 {
			m.seat(s.booking, s.journey, -s.count)
		} else {
			m.parties[s.booking][m.partyOn(s.booking, s.seats)].cost = s.cost
		}
	}
	for _, old := range slices.Backward(j.oldLegs) {
		m.setLeg(old.index, old.leg, old.seats)
	}
	m.cost = j.oldCost
}

// record notes a call of seat, which has started or ended a party if joined is 1 or -1.
func (r *revision) record(b airline.BookingIx, p party, joined int) {
	r.steps = append(r.steps, step{b, p})
	for _, s := range p.seats {
		switch riders := r.riders[s.leg()]; joined {
		case 1:
			r.riders[s.leg()] = append(riders, b)
		case -1:
			last := len(riders) - 1
			riders[slices.Index(riders, b)], r.riders[s.leg()] = riders[last], riders[:last]
		}
	}
}

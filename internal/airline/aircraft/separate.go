package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// mix is a fractional solution: a share of each route, of each flight's cancellation, and of each chain's breaking.
type mix struct {
	routes            []share
	cancelled, broken []float64
}

type share struct {
	*route
	weight float64
}

// use is the share of a flight that takes one option.
type use struct {
	option             int
	departure, arrival clock.Minute
	weight             float64
}

// uses returns, by flight, the options that a mix takes.
func (m *model) uses(x *mix) [][]use {
	uses := make([][]use, len(m.flights))
	for _, r := range x.routes {
	steps:
		for _, s := range r.steps {
			if s.option == none {
				continue
			}
			f := m.flightOfOption(s.option)
			for k := range uses[f] {
				if uses[f][k].option == s.option {
					uses[f][k].weight += r.weight
					continue steps
				}
			}
			uses[f] = append(uses[f], use{s.option, s.departure, s.arrival, r.weight})
		}
	}
	return uses
}

// separate adds the rows that a mix violates by more than the tolerance, and returns how many.
func (m *model) separate(x *mix, tolerance float64) int {
	before := len(m.rows)
	m.separateTraffic(x, tolerance)
	if len(m.chains) > 0 {
		uses := m.uses(x)
		for n := range m.chains {
			m.separateChain(n, x, uses, x.broken[n]+tolerance)
		}
	}
	return len(m.rows) - before
}

func (m *model) separateTraffic(x *mix, tolerance float64) {
	if len(m.hourRoom)+len(m.slotRoom) == 0 {
		return
	}
	movements, holders := make([]float64, len(m.hourRoom)), make([]float64, len(m.slotRoom))
	for _, r := range x.routes {
		m.legs(r.route, func(_ airline.FlightIx, leg airline.Leg) {
			for h := range m.day.HoursUsed(leg) {
				movements[h] += r.weight
			}
			if leg.Slot != airline.None {
				holders[leg.Slot] += r.weight
			}
		})
	}
	for h, used := range movements {
		if used > float64(m.hourRoom[h])+tolerance {
			m.addRow(rowKey{kind: hourRow, index: h})
		}
	}
	for slot, used := range holders {
		if used > float64(m.slotRoom[slot])+tolerance {
			m.addRow(rowKey{kind: slotRow, index: slot})
		}
	}
}

// separateChain adds the cut that shows the chain to break most, if that is more than it is paid for.
func (m *model) separateChain(n int, x *mix, uses [][]use, paid float64) {
	c := &m.chains[n]
	worst := cut{from: none, to: none}
	try := func(k cut) {
		if broken := k.breaking(c.gapsOnly, x, uses); broken > paid {
			worst, paid = k, broken
		}
	}
	for _, member := range c.members {
		try(cut{member.flight, none, min(member.landBy+1, never), 0})
		if member.leaveFrom != always {
			try(cut{none, member.flight, 0, member.leaveFrom})
		}
	}
	for _, g := range c.gaps {
		for _, u := range uses[g.from] {
			try(cut{g.from, g.to, u.arrival, u.arrival + g.minutes})
		}
	}
	if worst.from != none || worst.to != none {
		m.addRow(rowKey{cutRow, n, worst})
	}
}

// breaking returns the share of a chain that the cut shows to be broken.
func (k cut) breaking(gapsOnly bool, x *mix, uses [][]use) float64 {
	broken := 1.0
	if k.from != none {
		broken = 0
		if !gapsOnly {
			broken = x.cancelled[k.from]
		}
		for _, u := range uses[k.from] {
			if u.arrival >= k.landsAt {
				broken += u.weight
			}
		}
	}
	if k.to != none {
		if gapsOnly {
			broken -= x.cancelled[k.to]
		}
		for _, u := range uses[k.to] {
			if u.departure >= k.leavesAt {
				broken -= u.weight
			}
		}
	}
	return broken
}

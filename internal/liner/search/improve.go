package search

import (
	"context"
	"slices"

	"leeway/internal/liner"
)

// improve gives one vessel after another its best route against the others' routes, until none gains.
// A vessel that has no berth moves at any price. It needs no solver.
func (m *model) improve(ctx context.Context, p *pass, current plan) {
	stale := slices.Repeat([]bool{true}, len(m.networks))
	for slices.Contains(stale, true) && ctx.Err() == nil {
		for i := range m.networks {
			if !stale[i] {
				continue
			}
			stale[i] = false
			if before := current.routes[i]; m.respond(ctx, p, current, i) {
				m.markNeighbours(stale, i, before, current.routes[i])
			}
		}
	}
}

// markNeighbours marks the vessels whose best route may be another now that one has changed its own.
func (m *model) markNeighbours(stale []bool, slot int, before, after *route) {
	moved := func(c liner.CallIndex) bool {
		return c != noCall && m.slotOf(c) == slot && before.stay(c) != after.stay(c)
	}
	mark := func(calls ...liner.CallIndex) {
		for _, c := range calls {
			if m.networkOf(c) != nil {
				stale[m.slotOf(c)] = true
			}
		}
	}
	for _, l := range m.lossesOf[slot] {
		failures := m.losses[l].failures
		if slices.ContainsFunc(failures, func(h int) bool {
			return moved(m.failures[h].safe.call) || moved(m.failures[h].feeding) || moved(m.failures[h].onward)
		}) {
			for _, h := range failures {
				mark(m.failures[h].safe.call, m.failures[h].feeding, m.failures[h].onward)
			}
		}
	}
	for c := after.voyage.FirstOpen; c <= after.voyage.Last; c++ {
		for _, berths := range m.schedule.Stops[c].Harbour.BerthLimits {
			if moved(c) {
				mark(berths.Harbour.Calls...)
			}
		}
	}
}

// respond tries one vessel's best route, and reports whether it took it.
func (m *model) respond(ctx context.Context, p *pass, current plan, slot int) bool {
	old, t := current.routes[slot], current.times
	cost := func(r *route) float64 {
		total := r.cost
		for _, l := range m.lossesOf[slot] {
			total += m.lossIn(l, t)
		}
		return total
	}
	toBeat := cost(old)
	if m.lacksBerth(old, t) {
		toBeat = infinity
	}
	if r := m.answer(ctx, p, current, slot, terms{rewards: m.stakes(slot, t)}); r != nil {
		r.writeTo(t)
		if cost(r) < toBeat-max(tieBreak/2, 1e-14*min(toBeat, 1e30)) {
			current.routes[slot] = r
			return true
		}
		old.writeTo(t)
	}
	return false
}

func (m *model) lacksBerth(r *route, t liner.Timetable) bool {
	for c := r.voyage.FirstOpen; c <= r.voyage.Last; c++ {
		if _, full := m.schedule.BerthConflict(c, t[c], t); full {
			return true
		}
	}
	return false
}

// answer returns a vessel's cheapest route on some terms, among those for which the others leave berths. It may be nil.
func (m *model) answer(ctx context.Context, p *pass, current plan, slot int, on terms) *route {
	old, t := current.routes[slot], current.times
	clear(t[old.voyage.FirstOpen : old.voyage.Last+1]) // the old route must not bar the new one
	defer old.writeTo(t)
	on.barred = func(c liner.CallIndex, stay liner.Stay) bool {
		_, full := m.schedule.BerthConflict(c, stay, t)
		return full
	}
	r, _ := p.cheapest(ctx, old.network, on)
	return r
}

// stakes returns what cargo offers one vessel for meeting conditions, while the others keep their times.
// A loss that needs several conditions does not split exactly: those that fail now share its cost.
func (m *model) stakes(slot int, t liner.Timetable) []reward {
	var rewards []reward
	var safe, failing []condition
	index := map[condition]int{}
losses:
	for _, l := range m.lossesOf[slot] {
		safe, failing = safe[:0], failing[:0]
		for _, h := range m.losses[l].failures {
			c, own := m.ownPart(&m.failures[h], slot, t)
			switch occurs := m.occurs(&m.failures[h], t); {
			case own && occurs:
				failing = append(failing, c)
			case own:
				safe = append(safe, c)
			case occurs:
				continue losses
			}
		}
		offered, amount := safe, m.losses[l].cost
		if len(failing) > 0 {
			offered, amount = failing, amount/float64(len(failing))
		}
		for _, c := range offered {
			if _, known := index[c]; !known {
				index[c], rewards = len(rewards), append(rewards, reward{condition: c})
			}
			rewards[index[c]].amount += amount
		}
	}
	return rewards
}

// ownPart returns the condition by which one vessel averts a failure, if it can.
func (m *model) ownPart(h *failure, slot int, t liner.Timetable) (condition, bool) {
	switch {
	case !h.isTransfer():
		return h.safe, m.slotOf(h.safe.call) == slot
	case m.slotOf(h.feeding) == slot && t[h.onward].Made():
		return arrivesBy(h.feeding, t[h.onward].Departure-h.needs), true
	case m.slotOf(h.onward) == slot && t[h.feeding].Made():
		return leavesFrom(h.onward, t[h.feeding].Arrival+h.needs), true
	default:
		return condition{}, false
	}
}

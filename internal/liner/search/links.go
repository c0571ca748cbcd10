package search

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// violation is how far a mix must break a link for it to be added. It is well above the solver's own tolerance.
const violation = 1e-5

// violatedLinks returns the links that a solution of the master breaks, and that are not active.
func (m *master) violatedLinks(x *mix) []*link {
	links := slices.Concat(m.cargoLinks(x), m.berthLinks(x), m.flows.violatedLinks(x))
	slices.SortFunc(links, func(a, b *link) int { return a.id - b.id })
	return slices.DeleteFunc(slices.Compact(links), func(k *link) bool { return k.active })
}

// cargoLinks returns new links for the losses that a mix pays too little of, and for the failures that it understates.
func (m *master) cargoLinks(x *mix) (links []*link) {
	risks, averting := make([]float64, len(m.failures)), make([][]condition, len(m.failures))
	for h := range m.failures {
		risks[h], averting[h] = m.risk(&m.failures[h], x)
	}
	for l, loss := range m.losses {
		if loss.direct() {
			m.watched[loss.failures[0]] = true
			continue
		}
		paid := x.variables[m.lossVariable(l)] + 2*violation
		if worst := m.likeliest(loss, risks, paid); risks[worst] > paid && !m.linked[[2]int{l, worst}] {
			m.linked[[2]int{l, worst}], m.watched[worst] = true, true
			links = append(links, m.file(link{plus: m.lossVariable(l), minus: worst}))
		}
	}
	for h, watched := range m.watched {
		if watched && risks[h] > x.variables[h]+violation {
			links = append(links, m.file(link{plus: h, minus: noVariable, conditions: averting[h], sign: 1, floor: 1}))
		}
	}
	return links
}

// likeliest returns the loss's failure with the highest risk. A joint one makes a network grow, so it counts only above what is paid.
func (m *master) likeliest(l loss, risks []float64, paid float64) int {
	worst := slices.MaxFunc(l.failures, func(a, b int) int { return cmp.Compare(risks[a], risks[b]) })
	for _, h := range l.joint {
		load := m.failures[h].load
		if n := m.networkOf(load); risks[h] > max(paid, risks[worst]+violation) && n.remember(n.position(load)) {
			worst = h
		}
	}
	return worst
}

// risk returns how much of a failure occurs in a mix, and conditions of which one is met whenever it does not occur.
// For a transfer and any time t: the feeder arrives before t, or the onward vessel stays until cargo landed at t is aboard.
func (m *model) risk(h *failure, x *mix) (float64, []condition) {
	if !h.isTransfer() {
		return 1 - m.weight(x, h.safe), []condition{h.safe}
	}
	var worst float64
	var averting []condition
	for _, s := range x.shares[m.slotOf(h.feeding)] {
		t := s.stay(h.feeding).Arrival
		if !s.stay(h.feeding).Made() {
			continue // the omission is a failure of its own
		}
		before, waits := arrivesBy(h.feeding, t-1), leavesFrom(h.onward, t+h.needs)
		before.after = h.load
		if risk := 1 - m.weight(x, before) - m.weight(x, waits); risk > worst {
			worst, averting = risk, []condition{before, waits}
		}
	}
	return worst, averting
}

func (m *master) berthLinks(x *mix) (links []*link) {
	for _, berths := range m.schedule.BerthLimits {
		links = append(links, m.overfilled(berths, x)...)
	}
	return links
}

// overfilled returns a link for each moment at which the mix has too many vessels alongside.
func (m *master) overfilled(berths *liner.Berths, x *mix) []*link {
	var moments []clock.Minute
	for _, c := range berths.Harbour.Calls {
		if m.networkOf(c) == nil {
			moments = append(moments, max(m.baseline[c].Arrival, berths.Start))
			continue
		}
		for _, s := range x.shares[m.slotOf(c)] {
			moments = append(moments, max(s.stay(c).Arrival, berths.Start))
		}
	}
	slices.Sort(moments)
	var links []*link
	for _, moment := range slices.Compact(moments) {
		if moment >= berths.End {
			break
		}
		k, room, used := link{plus: m.overflowVariable(), minus: noVariable, sign: -1}, berths.Vessels, 0.0
		for _, c := range berths.Harbour.Calls {
			if there := alongside(c, moment); m.networkOf(c) != nil {
				k.conditions, used = append(k.conditions, there), used+m.weight(x, there)
			} else if there.metBy(m.schedule, m.baseline, 0) {
				room--
			}
		}
		if k.floor = -float64(max(0, room)); used+k.floor > x.overflow+violation {
			links = append(links, m.fileOnce(k))
		}
	}
	return links
}

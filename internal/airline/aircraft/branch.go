package aircraft

import (
	"math"
	"slices"

	"leeway/internal/clock"
)

// decision splits the ways to operate one flight in two: those that match it, and all others with its cancellation.
type decision struct {
	flight int
	// A way matches if it leaves by leavesBy and has the option and the aircraft, where these are not none.
	leavesBy         clock.Minute
	option, aircraft int
	// match says on which side of the split a branch lies.
	match bool
}

type savedSurcharge struct {
	at    *float64
	value float64
}

// restrict puts decisions in force in place of the earlier ones, and keeps pricing off the flights of the fixed routes.
func (t *tariff) restrict(decisions []decision) {
	for _, s := range slices.Backward(t.saved) {
		*s.at = s.value
	}
	t.saved = t.saved[:0]
	clear(t.banned)
	clear(t.mustFly)
	for _, d := range decisions {
		t.mustFly[d.flight] = t.mustFly[d.flight] || d.match
		for _, n := range t.m.flights[d.flight].services {
			t.restrictService(d, n)
		}
	}
	for _, r := range t.fixed {
		if r == nil {
			continue
		}
		for _, s := range r.steps {
			if s.option != none {
				t.banFlight(t.m.flightOfOption(s.option))
			}
		}
	}
}

func (t *tariff) restrictService(d decision, service int) {
	m := t.m
	if d.aircraft == none {
		for o := m.services[service].first; o < m.services[service].end; o++ {
			if matches := m.options[o].departure <= d.leavesBy && (d.option == none || d.option == o); matches != d.match {
				t.banned[o] = true
			}
		}
		return
	}
	for a := range m.aircraft {
		if net := m.aircraft[a].network; net.first <= service && service < net.end && (a == d.aircraft) != d.match {
			at := &m.aircraft[a].surcharge[service-net.first]
			t.saved, *at = append(t.saved, savedSurcharge{at, *at}), inf
		}
	}
}

func (t *tariff) banFlight(flight int) {
	for _, n := range t.m.flights[flight].services {
		for o := t.m.services[n].first; o < t.m.services[n].end; o++ {
			t.banned[o] = true
		}
	}
}

func (t *tariff) forbids(r *route) bool {
	if fixed := t.fixed[r.aircraft]; fixed != nil {
		return r.key != fixed.key
	}
	tail := &t.m.aircraft[r.aircraft]
	return slices.ContainsFunc(r.steps, func(s step) bool {
		return s.option != none && (t.banned[s.option] || tail.surcharge[t.m.options[s.option].service-tail.network.first] == inf)
	})
}

// candidate is a decision that a mix leaves open.
type candidate struct {
	decision
	// share is how much of the flight matches, and stake a guess at what the two sides differ by.
	share, stake float64
}

func (c candidate) score() float64 { return c.share * (1 - c.share) * c.stake }

// candidates returns the decisions that a mix leaves open.
func (m *model) candidates(x *mix) []candidate {
	var found []candidate
	offer := func(d decision, share, stake float64) {
		if share > 10*whole && share < 1-10*whole {
			found = append(found, candidate{d, share, stake})
		}
	}
	for f, uses := range m.uses(x) {
		slices.SortFunc(uses, func(a, b use) int { return int(a.departure - b.departure) })
		share, cost, total := 0.0, 0.0, x.cancelled[f]*m.flights[f].cancelCost
		for _, u := range uses {
			total += u.weight * m.options[u.option].cost
		}
		for n, u := range uses {
			share, cost = share+u.weight, cost+u.weight*m.options[u.option].cost
			if n+1 < len(uses) && uses[n+1].departure == u.departure {
				offer(decision{f, never, u.option, none, false}, u.weight, m.unit)
				continue
			}
			leavesBy := never
			if n+1 < len(uses) {
				leavesBy = (u.departure + uses[n+1].departure) >> 1
			}
			offer(decision{f, leavesBy, none, none, false}, share, m.unit+math.Abs((total-cost)/(1-share)-cost/share))
		}
	}
	shares := map[[2]int]float64{}
	var order [][2]int
	for _, r := range x.routes {
		for _, s := range r.steps {
			if s.option != none && r.weight < 1-whole {
				key := [2]int{m.flightOfOption(s.option), r.aircraft}
				if shares[key] == 0 {
					order = append(order, key)
				}
				shares[key] += r.weight
			}
		}
	}
	for _, key := range order {
		offer(decision{key[0], never, none, key[1], false}, shares[key], m.unit/10)
	}
	return found
}

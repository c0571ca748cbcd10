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

// restriction is the decisions in force in a master problem.
type restriction struct {
	decisions []decision
	// saved holds the surcharges that were made infinite.
	saved []savedSurcharge
}

type savedSurcharge struct {
	at    *float64
	value float64
}

// restrict puts decisions, and the master's fixed routes, in force in pricing and in the linear program.
func (ms *master) restrict(r *restriction, decisions []decision) {
	t, before := ms.tariff, slices.Clone(ms.tariff.mustFly)
	for _, s := range slices.Backward(r.saved) {
		*s.at = s.value
	}
	r.decisions, r.saved = decisions, r.saved[:0]
	clear(t.banned)
	clear(t.mustFly)
	for _, d := range decisions {
		t.mustFly[d.flight] = t.mustFly[d.flight] || d.match
		for _, n := range ms.flights[d.flight].services {
			ms.restrictService(r, d, n)
		}
	}
	t.banFlightsOf(ms.fixed)
	var changed []int
	var costs []float64
	for f := range ms.flights {
		if t.mustFly[f] != before[f] {
			changed, costs = append(changed, f), append(costs, t.cancelCost(f))
		}
	}
	ms.lp.SetCosts(changed, costs)
	var banned, allowed []int
	for k := range ms.columns {
		c := &ms.columns[k]
		if now := ms.forbids(c.route); now && !c.banned {
			c.banned, banned = true, append(banned, ms.slacks+k)
		} else if !now && c.banned {
			c.banned, allowed = false, append(allowed, ms.slacks+k)
		}
	}
	ms.lp.SetColumnBounds(banned, 0, 0)
	ms.lp.SetColumnBounds(allowed, 0, inf)
}

func (ms *master) restrictService(r *restriction, d decision, service int) {
	if d.aircraft == none {
		for o := ms.services[service].first; o < ms.services[service].end; o++ {
			if matches := ms.options[o].departure <= d.leavesBy && (d.option == none || d.option == o); matches != d.match {
				ms.tariff.banned[o] = true
			}
		}
		return
	}
	for a, tail := range ms.aircraft {
		if net := tail.network; net.first <= service && service < net.end && (a == d.aircraft) != d.match {
			at := &tail.surcharge[service-net.first]
			r.saved, *at = append(r.saved, savedSurcharge{at, *at}), inf
		}
	}
}

// banFlightsOf keeps pricing off the flights of the routes, of which any may be nil.
func (t *tariff) banFlightsOf(routes []*route) {
	for _, r := range routes {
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

func (t *tariff) banFlight(flight int) {
	for _, n := range t.m.flights[flight].services {
		for o := t.m.services[n].first; o < t.m.services[n].end; o++ {
			t.banned[o] = true
		}
	}
}

func (ms *master) forbids(r *route) bool {
	if fixed := ms.fixed[r.aircraft]; fixed != nil {
		return r.key != fixed.key
	}
	tail := &ms.aircraft[r.aircraft]
	return slices.ContainsFunc(r.steps, func(s step) bool {
		return s.option != none && (ms.tariff.banned[s.option] || tail.surcharge[ms.options[s.option].service-tail.network.first] == inf)
	})
}

// candidate is a decision that a mix leaves open.
type candidate struct {
	decision
	// share is how much of the flight matches, and stake a guess at what the two sides differ by.
	share, stake float64
}

func (c candidate) score() float64 { return c.share * (1 - c.share) * c.stake }

// candidates returns the decisions that a mix leaves open: on times and options, or failing those on aircraft.
func (ms *master) candidates(x *mix) []candidate {
	var found []candidate
	offer := func(d decision, share, stake float64) {
		if share > 10*whole && share < 1-10*whole {
			found = append(found, candidate{d, share, stake + ms.unit()})
		}
	}
	for f, uses := range ms.uses(x) {
		slices.SortFunc(uses, func(a, b use) int { return int(a.departure - b.departure) })
		share, cost, total := 0.0, 0.0, x.cancelled[f]*ms.flights[f].cancelCost
		for _, u := range uses {
			total += u.weight * ms.options[u.option].cost
		}
		for n, u := range uses {
			share, cost = share+u.weight, cost+u.weight*ms.options[u.option].cost
			if n+1 < len(uses) && uses[n+1].departure == u.departure {
				offer(decision{f, never, u.option, none, false}, u.weight, 0)
				continue
			}
			leavesBy := never
			if n+1 < len(uses) {
				leavesBy = (u.departure + uses[n+1].departure) >> 1
			}
			offer(decision{f, leavesBy, none, none, false}, share, math.Abs((total-cost)/(1-share)-cost/share))
		}
	}
	if len(found) > 0 {
		return found
	}
	shares := map[[2]int]float64{}
	var order [][2]int
	for _, r := range x.routes {
		for _, s := range r.steps {
			if s.option != none && r.weight < 1-whole {
				key := [2]int{ms.flightOfOption(s.option), r.aircraft}
				if shares[key] == 0 {
					order = append(order, key)
				}
				shares[key] += r.weight
			}
		}
	}
	for _, key := range order {
		offer(decision{key[0], never, none, key[1], false}, shares[key], 0)
	}
	return found
}

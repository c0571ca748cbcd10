package aircraft

import (
	"cmp"
	"context"
	"slices"

	"leeway/internal/airline"
)

// ledger tracks what a set of routes takes of a model's flights, capacity and slots.
type ledger struct {
	m                  *model
	flown              []int
	hourRoom, slotRoom []int
}

func (m *model) newLedger(routes []*route) *ledger {
	l := &ledger{m, make([]int, len(m.flights)), slices.Clone(m.hourRoom), slices.Clone(m.slotRoom)}
	for _, r := range routes {
		if r != nil {
			l.count(r, 1)
		}
	}
	return l
}

// count enters a route so many times, and reports whether all that it takes is there to be had.
func (l *ledger) count(r *route, times int) bool {
	fits := true
	l.m.legs(r, func(i airline.FlightIx, leg airline.Leg) {
		if i != airline.None {
			l.flown[l.m.flightOf[i]] += times
			fits = fits && l.flown[l.m.flightOf[i]] <= 1
		}
		for h := range l.m.day.HoursUsed(leg) {
			l.hourRoom[h] -= times
			fits = fits && l.hourRoom[h] >= 0
		}
		if leg.Slot != airline.None {
			l.slotRoom[leg.Slot] -= times
			fits = fits && l.slotRoom[leg.Slot] >= 0
		}
	})
	return fits
}

// enter enters a route if it fits, and reports whether it did.
func (l *ledger) enter(r *route) bool {
	if l.count(r, 1) {
		return true
	}
	l.count(r, -1)
	return false
}

// fits reports whether a route can join others, of which any may be nil.
func (m *model) fits(r *route, others []*route) bool { return m.newLedger(others).enter(r) }

// ban keeps pricing off all that the ledger's routes have taken.
func (l *ledger) ban(t *tariff) {
	m := l.m
	for n := range m.services {
		s := &m.services[n]
		for o := s.first; o < s.end; o++ {
			t.banned[o] = l.flown[s.flight] > 0 || !hasRoom(m.day, l.hourRoom, l.slotRoom, s.leg(m.options[o].timing))
		}
	}
	for h := range t.hourPrice {
		if t.hourPrice[h] = 0; l.hourRoom[h] <= 0 {
			t.hourPrice[h] = inf
		}
	}
}

// dive turns the relaxation into whole routes without HiGHS: it fixes the
// weightiest routes, a few at a time, and lets the rest adapt for some rounds.
// It returns nil if ctx ends first. The relaxation is of no use afterwards.
func (r *relaxation) dive(ctx context.Context, steps, rounds int) []*route {
	l := r.newLedger(nil)
	for _, p := range r.tariff.pricers {
		p.distinct = true
	}
	for left := len(r.aircraft); left > 0; steps = max(1, steps-1) {
		for a := range r.bundles {
			r.dropMisfits(a, l)
		}
		r.measure()
		for range rounds {
			if ctx.Err() != nil {
				return nil
			}
			r.round()
		}
		left -= r.fixWeightiest(l, (left+steps-1)/steps)
		l.ban(r.tariff)
	}
	return r.fixed
}

// dropMisfits drops an aircraft's routes that no longer fit, and gives their weight to the others.
func (r *relaxation) dropMisfits(a int, l *ledger) {
	if r.fixed[a] != nil {
		return
	}
	bundle := slices.DeleteFunc(r.bundles[a], func(b bundled) bool {
		fits := l.count(b.route, 1)
		l.count(b.route, -1)
		return !fits
	})
	if len(bundle) == 0 {
		bundle = append(bundle, bundled{share: share{route: r.newRoute(a, nil)}})
	}
	total := 0.0
	for n := range bundle {
		bundle[n].weight += whole
		total += bundle[n].weight
	}
	for n := range bundle {
		bundle[n].weight /= total
	}
	r.bundles[a] = bundle
}

// fixWeightiest fixes at least one route and at most quota, and returns how many.
func (r *relaxation) fixWeightiest(l *ledger, quota int) int {
	var shares []share
	for a, bundle := range r.bundles {
		for _, b := range bundle {
			if r.fixed[a] == nil {
				shares = append(shares, b.share)
			}
		}
	}
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.weight, a.weight) })
	shares = append(shares, share{route: r.newRoute(shares[0].aircraft, nil)})
	fixed := 0
	for _, s := range shares {
		if fixed == quota || fixed > 0 && s.weight < tune("minfix", 0.3) {
			break
		}
		if r.fixed[s.aircraft] == nil && l.enter(s.route) {
			r.fixed[s.aircraft], r.bundles[s.aircraft] = s.route, []bundled{{share: share{s.route, 1}}}
			fixed++
		}
	}
	return fixed
}

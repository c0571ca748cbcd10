package aircraft

import (
	"cmp"
	"context"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/budget"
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

// weightiest returns the routes of a mix that weigh at least so much and fit
// together, the weightiest first, and the aircraft that stay on the ground for lack of one.
func (m *model) weightiest(x *mix, least float64) (routes []*route, grounded []int) {
	shares := slices.Clone(x.routes)
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.weight, a.weight) })
	routes = make([]*route, len(m.aircraft))
	l := m.newLedger(nil)
	for _, s := range shares {
		if s.weight >= least && routes[s.aircraft] == nil && l.enter(s.route) {
			routes[s.aircraft] = s.route
		}
	}
	for a := range routes {
		if routes[a] == nil {
			routes[a], grounded = m.newRoute(a, nil), append(grounded, a)
		}
	}
	return routes, grounded
}

// ban keeps pricing off all that the ledger's routes have taken.
func (l *ledger) ban(t *tariff) {
	m := l.m
	for n := range m.services {
		s := &m.services[n]
		for o := s.first; o < s.end; o++ {
			t.banned[o] = l.flown[s.flight] > 0 || !hasRoom(m.day, l.hourRoom, l.slotRoom, s.leg(m.options[o].timing))
		}
	}
	t.closeFullHours(l.hourRoom)
}

// dive turns the relaxation into whole routes without HiGHS: it fixes the
// weightiest routes, a few at a time, and lets the rest adapt for some rounds.
// It returns nil if ctx ends first. The relaxation must be restored afterwards.
func (r *relaxation) dive(ctx context.Context, steps int) []*route {
	const rounds = 7
	l := r.newLedger(nil)
	r.tariff.distinct = true
	defer func() { r.tariff.distinct = false }()
	for left := len(r.aircraft); left > 0; steps = max(1, steps-1) {
		r.dropRoutes(func(route *route) bool {
			defer l.count(route, -1)
			return !l.count(route, 1) && r.tariff.fixed[route.aircraft] == nil
		})
		// When time is short, each step makes do with fewer rounds.
		step, stop := budget.Share(ctx, 1/float64(steps+1))
		for n := 0; n == 0 || n < rounds && step.Err() == nil; n++ {
			r.round(n == 0)
		}
		stop()
		if ctx.Err() != nil {
			return nil
		}
		left -= r.fixWeightiest(l, (left+steps-1)/steps)
		l.ban(r.tariff)
	}
	return slices.Clone(r.tariff.fixed)
}

// fixWeightiest fixes at least one route and at most quota, and returns how many.
func (r *relaxation) fixWeightiest(l *ledger, quota int) int {
	const leastWeight = 0.3
	var shares []share
	for a, bundle := range r.bundles {
		for _, b := range bundle {
			if r.tariff.fixed[a] == nil {
				shares = append(shares, b.share)
			}
		}
	}
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.weight, a.weight) })
	shares = append(shares, share{route: r.newRoute(shares[0].aircraft, nil)})
	fixed := 0
	for _, s := range shares {
		if fixed == quota || fixed > 0 && s.weight < leastWeight {
			break
		}
		if r.tariff.fixed[s.aircraft] == nil && l.enter(s.route) {
			r.tariff.fixed[s.aircraft], r.bundles[s.aircraft] = s.route, []bundled{{share: share{s.route, 1}}}
			fixed++
		}
	}
	return fixed
}

package demand

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// worth is what a party gives for being ready at a stop by a minute. Its levels rise in time and fall in amount, and
// after the last it is nothing. The bound rests only on its never rising.
type worth []level

type level struct {
	until  clock.Minute
	amount float64
}

func (w worth) at(m clock.Minute) float64 {
	for _, l := range w {
		if l.until >= m {
			return l.amount
		}
	}
	return 0
}

// raised returns the worth with at least an amount until a minute, and reports whether that changed it.
func (w worth) raised(l level) (worth, bool) {
	if w.at(l.until) >= l.amount {
		return w, false
	}
	w = slices.DeleteFunc(w, func(old level) bool { return old.until <= l.until && old.amount <= l.amount })
	k := 0
	for k < len(w) && w[k].until < l.until {
		k++
	}
	return slices.Insert(w, k, l), true
}

// makeBids splits a budget among a party's stops, after a search.
//
// A stop is worth what is left of the budget after the cheapest way on, but no more than the cheapest way there. So no
// departure at hand gets a bid above its price. Between those two there is a choice of which other minutes to tempt.
// A way on counts for a while after it has left, so that a flight which waits only a little earns nothing by it.
func (w *worker) makeBids(p *party, budget float64) {
	w.findHopes(p, budget)
	changed := budget != p.budget || len(p.worths) != len(p.connections)
	p.budget = budget
	p.worths = slices.Grow(p.worths, max(0, len(p.connections)-len(p.worths)))[:len(p.connections)]
	for at := start + 1; int(at) < len(p.worths); at++ {
		if w.spare = w.appendWorth(w.spare[:0], at); !slices.Equal(w.spare, p.worths[at]) {
			p.worths[at], changed = append(p.worths[at][:0], w.spare...), true
		}
	}
	p.before, p.bidding = p.bidding, p.before[:0]
	for _, h := range p.hops {
		if p.bidsFor(h, &w.flights[h.flight]) {
			p.bidding = append(p.bidding, h)
		}
	}
	p.rebid = changed || !slices.Equal(p.before, p.bidding)
}

// findHopes works out, by stop, what is left of a budget after the cheapest way on.
func (w *worker) findHopes(p *party, budget float64) {
	stops := len(p.connections)
	w.hopes = slices.Grow(w.hopes[:0], stops)[:stops]
	for at := range w.hopes {
		w.hopes[at] = w.hopes[at][:0]
	}
	// A way on that counts for longer can serve a ride that the pass has left behind.
	for again := true; again; {
		again, w.asked = false, w.asked[:0]
		for range stops {
			w.asked = append(w.asked, airline.Never)
		}
		for n := len(w.rides) - 1; n >= 0; n-- {
			r := &w.rides[n]
			if r.from == start {
				continue
			}
			if left := w.worthAfter(p, r, budget) - r.price; left > negligible {
				until, raised := min(r.leaves+clock.Minute(left/w.unit*waitPerUnit), w.flights[r.flight].last), false
				w.hopes[r.from], raised = w.hopes[r.from].raised(level{until, left})
				again = again || raised && until >= w.asked[r.from]
			}
		}
	}
}

func (w *worker) worthAfter(p *party, r *ride, budget float64) float64 {
	if r.to == end {
		return budget - p.LateCost(r.lands)
	}
	ready := r.lands + p.connections[r.to]
	w.asked[r.to] = min(w.asked[r.to], ready)
	hope := w.hopes[r.to].at(ready)
	if hope > 0 {
		_, price := w.cheapestBy(r.to, ready)
		hope = min(hope, price)
	}
	return hope
}

// appendWorth appends the lower of a stop's hopes and the price of getting there.
func (w *worker) appendWorth(levels worth, at stopIx) worth {
	hopes := w.hopes[at]
	if len(hopes) == 0 {
		return levels
	}
	raise := func(until clock.Minute) {
		_, price := w.cheapestBy(at, until)
		levels, _ = levels.raised(level{until, min(price, hopes.at(until))})
	}
	for _, l := range hopes {
		raise(l.until)
	}
	for n := w.newest[at]; n != none; n = w.labels[n].sibling {
		raise(w.labels[n].ready - 1)
	}
	return levels
}

// gain returns what a hop adds to a party's worth, fare aside, if its flight leaves and lands at two minutes.
func (p *party) gain(h *hop, leaves, lands clock.Minute) float64 {
	switch {
	case leaves < h.notBefore || h.to == end && lands-p.Due > p.MaxDelay:
		return 0
	case h.to == end:
		return p.budget - p.LateCost(lands) - p.worths[h.from].at(leaves)
	}
	return p.worths[h.to].at(lands+p.connections[h.to]) - p.worths[h.from].at(leaves)
}

// bidsFor reports whether a hop gains more than its fare at any minute. A gain rises only where the worth of staying falls.
func (p *party) bidsFor(h hop, f *flight) bool {
	if h.to != end && len(p.worths[h.to]) == 0 {
		return false
	}
	fare := slices.Min(p.fares[h.fare][:]) + roundingError
	if p.gain(&h, h.notBefore, h.notBefore+f.shortest) > fare {
		return true
	}
	return slices.ContainsFunc(p.worths[h.from], func(l level) bool {
		return l.until < f.last && p.gain(&h, l.until+1, l.until+1+f.shortest) > fare
	})
}

package demand

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// ride is a hop on one of its flight's departures, in the cabin that is cheapest at the present prices.
type ride struct {
	*departure
	from, to stopIx
	cabin    airline.Cabin
	// cost is the fare, and price includes the rows'.
	cost, price float64
}

// label is a way to be ready at a stop. Labels form a tree, and a list for each stop.
type label struct {
	ready                 clock.Minute
	price                 float64
	ride, parent, sibling int32
}

// journeyFinder finds the cheapest journey of one party at a time, in one pass over its rides.
type journeyFinder struct {
	// rides are in order of departure.
	rides, unsorted []ride
	order           []int64
	labels          []label
	// newest is by stop, and sharePrices by a departure's place.
	newest      []int32
	sharePrices []float64
	// best is the label at the end, or None.
	best int32
	// hopes and asked are by stop.
	hopes []worth
	asked []clock.Minute
	spare worth
}

// FindJourneys gives each party a journey that is cheaper than those at hand, if there is one, and has it bid anew.
// It passes over those whose bids show that there is none.
func (m *Market) FindJourneys() {
	m.inParallel(len(m.parties), func(w *worker, n int) {
		if p := &m.parties[n]; p.worths == nil || w.bidsAreOff(p) {
			w.makeBids(p, w.findJourney(p))
		}
	})
	for n := range m.parties {
		p := &m.parties[n]
		if p.found.legs != nil {
			m.addJourney(p, p.found)
			p.found = journey{}
		}
		if p.rebid {
			m.markStale(p.before)
			m.markStale(p.bidding)
			p.rebid = false
		}
	}
}

func (m *Market) markStale(hops []hop) {
	for _, h := range hops {
		f := &m.flights[h.flight]
		f.bids, f.outbid, f.stale = f.bids[:0], true, true
	}
}

// bidsAreOff reports whether a party's budget is notably not the price of its cheapest journey at hand, or it bids
// notably more for a departure than the price.
func (w *worker) bidsAreOff(p *party) bool {
	tolerance := w.Tolerance / p.count
	if _, atHand := p.cheapest(); math.Abs(atHand-p.budget) > tolerance {
		return true
	}
	defer w.clearSharePrices(p)
	w.noteSharePrices(p)
	for k := range p.bidding {
		h := &p.bidding[k]
		for _, d := range w.flights[h.flight].departures {
			if gain := p.gain(h, d.leaves, d.lands); gain > tolerance && gain > w.rideOn(d, h, &p.fares[h.fare]).price+tolerance {
				return true
			}
		}
	}
	return false
}

func (w *worker) noteSharePrices(p *party) {
	w.sharePrices = append(w.sharePrices, make([]float64, max(0, w.places-len(w.sharePrices)))...)
	for _, s := range p.shares {
		w.sharePrices[s.departure.place] = s.price
	}
}

func (w *worker) clearSharePrices(p *party) {
	for _, s := range p.shares {
		w.sharePrices[s.departure.place] = 0
	}
}

// rideOn needs the party's share prices.
func (w *worker) rideOn(d *departure, h *hop, fare *byCabin) ride {
	r := ride{departure: d, from: h.from, to: h.to, price: inf}
	for cabin := range airline.Cabin(airline.CabinCount) {
		if price := fare[cabin] + d.cabins[cabin].price; price < r.price && d.seats[cabin] > 0 {
			r.cabin, r.cost, r.price = cabin, fare[cabin], price
		}
	}
	r.price += w.sharePrices[d.place]
	return r
}

// findJourney returns the price of a party's cheapest journey, or of none. It widens the ways until they hold that.
func (w *worker) findJourney(p *party) float64 {
	_, atHand := p.cheapest()
	price, unserved := w.search(p), p.journeys[0].cost
	for price > p.horizon && p.horizon < unserved {
		w.findWays(p, min(unserved, horizonGrowth*min(price, atHand, 2*p.horizon+w.unit)+w.unit))
		price = w.search(p)
	}
	if price < atHand-negligible {
		p.found = w.bestJourney(p)
	}
	return min(price, unserved)
}

// search returns the price of the cheapest journey on a party's ways, which is infinite if there is none.
func (w *worker) search(p *party) float64 {
	w.listRides(p)
	w.labels = append(w.labels[:0], label{ready: airline.Always, ride: none, parent: none, sibling: none})
	w.newest = w.newest[:0]
	for range p.connections {
		w.newest = append(w.newest, none)
	}
	w.newest[start], w.best = 0, none
	lowest := inf
	for n := range w.rides {
		r := &w.rides[n]
		parent, price := w.cheapestBy(r.from, r.leaves)
		if price += r.price; price >= lowest {
			continue
		}
		if r.to == end {
			if price += p.LateCost(r.lands); price < lowest {
				w.best, lowest = int32(len(w.labels)), price
				w.labels = append(w.labels, label{r.lands, price, int32(n), parent, none})
			}
			continue
		}
		ready := r.lands + p.connections[r.to]
		if _, known := w.cheapestBy(r.to, ready); price < known {
			w.labels = append(w.labels, label{ready, price, int32(n), parent, w.newest[r.to]})
			w.newest[r.to] = int32(len(w.labels) - 1)
		}
	}
	return lowest
}

// cheapestBy returns the cheapest label that is ready at a stop by a minute, or None at an infinite price.
func (w *worker) cheapestBy(at stopIx, m clock.Minute) (cheapest int32, price float64) {
	cheapest, price = none, inf
	for n := w.newest[at]; n != none; n = w.labels[n].sibling {
		if l := &w.labels[n]; l.ready <= m && l.price < price {
			cheapest, price = n, l.price
		}
	}
	return cheapest, price
}

// listRides leaves out those that the horizon rules out.
func (w *worker) listRides(p *party) {
	defer w.clearSharePrices(p)
	w.noteSharePrices(p)
	w.unsorted, w.order = w.unsorted[:0], w.order[:0]
	latest := p.LastArrival(p.horizon)
	for k := range p.hops {
		h := &p.hops[k]
		for _, d := range w.flights[h.flight].departures {
			if d.leaves < h.notBefore || d.lands > latest {
				continue
			}
			if r := w.rideOn(d, h, &p.fares[h.fare]); r.price <= p.horizon {
				// Sorting a minute and a position in one number is several times as fast as sorting the rides.
				w.order = append(w.order, int64(d.leaves-w.day.Window.Start)<<32|int64(len(w.unsorted)))
				w.unsorted = append(w.unsorted, r)
			}
		}
	}
	slices.Sort(w.order)
	w.rides = w.rides[:0]
	for _, key := range w.order {
		w.rides = append(w.rides, w.unsorted[uint32(key)])
	}
}

func (w *worker) bestJourney(p *party) journey {
	j := journey{cost: p.LateCost(w.labels[w.best].ready)}
	for n := w.best; n > 0; n = w.labels[n].parent {
		r := &w.rides[w.labels[n].ride]
		j.legs, j.cost = append(j.legs, leg{departure: r.departure, cabin: &r.cabins[r.cabin]}), j.cost+r.cost
	}
	slices.Reverse(j.legs)
	return j
}

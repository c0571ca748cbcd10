package demand

import (
	"slices"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/clock"
)

// bid is a party's interest in a flight, by one hop.
type bid struct {
	party *party
	hop
}

// collectBids brings up to date the bids of the flights for which some have changed.
func (m *Market) collectBids() {
	for n := range m.parties {
		p := &m.parties[n]
		for _, h := range p.bidding {
			if f := &m.flights[h.flight]; f.outbid {
				f.bids = append(f.bids, bid{p, h})
			}
		}
	}
	for i := range m.flights {
		m.flights[i].outbid = false
	}
}

// drawEarnings works out what each variant of a flight earns at each minute.
//
// Between two minutes at which some bid jumps or begins to fall, earnings are the highest of some straight lines. So
// the line from one such minute to the next is never below them, as the bound needs. More minutes only bring it closer.
func (w *worker) drawEarnings(f *flight) {
	if !f.stale || f.settled {
		return
	}
	if f.stale = false; f.variants == nil {
		w.takeBids(f, f.first, f.first+f.shortest)
		f.earned, _ = w.sell(&f.most)
		return
	}
	w.drawn = w.drawn[:0]
	for k, index := range f.variants {
		if block := w.net.Variants[index].Block; !slices.Contains(w.drawn, block) {
			w.drawn = append(w.drawn, block)
			w.drawBlock(f, f.variants[k:], block)
		}
	}
}

// drawBlock draws the earnings of those of some variants that have a block time.
func (w *worker) drawBlock(f *flight, variants []network.VariantIx, block clock.Minute) {
	w.alike = w.alike[:0]
	for _, index := range variants {
		if v := &w.net.Variants[index]; v.Block == block {
			v.Earnings, w.alike = v.Earnings[:0], append(w.alike, index)
		}
	}
	if len(f.bids) == 0 {
		return
	}
	for _, m := range w.corners(f, block) {
		w.takeBids(f, m, m+block)
		for _, index := range w.alike {
			earnings, _ := w.sell(&w.layouts[index])
			line := &w.net.Variants[index].Earnings
			if n := len(*line); n > 1 && (*line)[n-1].Amount == earnings && (*line)[n-2].Amount == earnings {
				*line = (*line)[:n-1]
			}
			*line = append(*line, network.Point{At: m, Amount: earnings})
		}
	}
}

// corners returns, in order, the departures at which a flight's earnings are worked out for a block time.
func (w *worker) corners(f *flight, block clock.Minute) []clock.Minute {
	w.minutes = append(w.minutes[:0], f.first, f.last)
	corner := func(m clock.Minute) {
		if f.first < m && m < f.last {
			w.minutes = append(w.minutes, m)
		}
	}
	jumpAfter := func(m clock.Minute) {
		corner(m)
		corner(m + 1)
	}
	for _, d := range f.departures {
		corner(d.leaves)
	}
	for k := range f.bids {
		b, p := &f.bids[k], f.bids[k].party
		jumpAfter(b.notBefore - 1)
		for _, l := range p.worths[b.from] {
			jumpAfter(l.until)
		}
		if b.to != end {
			for _, l := range p.worths[b.to] {
				jumpAfter(l.until - p.connections[b.to] - block)
			}
			continue
		}
		corner(p.Due - block)
		jumpAfter(p.Due + p.MaxDelay - block)
		for _, step := range p.DelaySteps {
			jumpAfter(p.Due + clock.Minute(step.AfterMinutes) - block)
		}
	}
	for m := f.first + cornerMinutes; m < f.last; m += cornerMinutes {
		corner(m)
	}
	slices.Sort(w.minutes)
	return slices.Compact(w.minutes)
}

// takeBids gives the auction each party's best bid for each cabin of a flight that leaves and lands at two minutes.
func (w *worker) takeBids(f *flight, leaves, lands clock.Minute) {
	w.bidders = w.bidders[:0]
	for k := range f.bids {
		b := &f.bids[k]
		gain, fare := b.party.gain(&b.hop, leaves, lands), &b.party.fares[b.fare]
		if gain <= 0 {
			continue
		}
		last := len(w.bidders) - 1
		if last < 0 || w.bidders[last].party != b.party {
			w.bidders, last = append(w.bidders, bidder{party: b.party, count: b.party.count}), last+1
		}
		offers := &w.bidders[last].offers
		for cabin := range fare {
			if offer := gain - fare[cabin]; offer > offers[cabin] {
				offers[cabin] = offer
			}
		}
	}
	w.cabins = f.cabins
	w.poll(&w.free, &byCabin{})
}

// priceByBids gives a new departure the prices at which it earns what its line says.
func (w *worker) priceByBids(d *departure) {
	w.takeBids(&w.flights[d.flight], d.leaves, d.lands)
	_, prices := w.sell(&d.seats)
	for cabin, price := range prices {
		if d.seats[cabin] > 0 {
			d.cabins[cabin] = row{multiplier: price, price: price}
		}
	}
	for k := range w.bidders {
		if surplus, _ := w.bidders[k].choice(&prices, w.cabins); surplus > 0 {
			s := w.shareOf(w.bidders[k].party, d)
			s.multiplier = surplus
			s.add(0)
		}
	}
}

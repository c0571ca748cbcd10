package search

import (
	"cmp"
	"context"
	"slices"

	"leeway/internal/liner"
	"leeway/internal/parallel"
)

// quote prices one consignment's ways, for one container.
type quote struct {
	transport
	finder *liner.Finder
	c      *consignment
	// leaving is the price of not keeping to the planned way.
	leaving float64
	// charged lists the calls that have charges.
	charged []liner.CallIndex
}

// workspace is one core's memory for quotes.
type workspace struct {
	finder  liner.Finder
	charges [][]charge
}

// eachQuote visits the consignments at some prices, on all cores.
func (f *flows) eachQuote(ctx context.Context, p prices, visit func(i int, q *quote)) {
	room, priced := f.roomPricesAt(p), make([][]charge, len(f.consignments))
	for id, dual := range p.links {
		if dual == 0 {
			continue
		}
		if k := f.links[id].flow; k != nil && k.owner != nil {
			priced[k.owner.position] = append(priced[k.owner.position], charge{k, dual / k.owner.weight})
		}
	}
	parallel.Each(len(f.workspaces), len(f.consignments), func(core, i int) {
		if ctx.Err() != nil {
			return
		}
		c, ws := &f.consignments[i], &f.workspaces[core]
		if ws.charges == nil {
			ws.charges = make([][]charge, len(f.schedule.Stops))
		}
		q := quote{transport: transport{flows: f, room: room, floors: c.floors, charges: ws.charges}, finder: &ws.finder, c: c}
		for _, n := range priced[i] {
			if n.kind == keepRow {
				q.leaving += n.price
			} else {
				q.levy(n)
			}
		}
		visit(i, &q)
		for _, call := range q.charged {
			ws.charges[call] = ws.charges[call][:0]
		}
	})
}

func (q *quote) levy(n charge) {
	q.charges[n.call], q.charged = append(q.charges[n.call], n), append(q.charged, n.call)
}

// recentWays is how many of a consignment's ways are kept at hand: 6 to 12.
const recentWays = 12

// cheapestRecent is cheapest among the recent ways alone, which gives the search a value to beat.
func (q *quote) cheapestRecent() (best way, least float64) {
	c, stranding := q.c, q.schedule.Costs.ContainerStranded
	if least = infinity; c.breakable() {
		best, least = way{owner: c, cost: stranding, stranded: true}, stranding+q.leaving
	}
	for i := range c.recent {
		if value := q.valueOf(&c.recent[i]); value < least {
			best, least = c.recent[i], value
		}
	}
	return best, least
}

// cheapest returns the way with the least value, and that value.
func (q *quote) cheapest() (best way, least float64) {
	s, c := q.schedule, q.c
	best, least = q.cheapestRecent()
	known := least
	if !c.certain {
		if found, exists := q.finder.AsPlanned(s, c.Lot, &q.transport, least); exists {
			best, least = q.wayOf(c, found, true), found.Value
		}
	}
	if c.breakable() {
		if found, exists := q.finder.Cheapest(s, c.Lot, &q.transport, least-q.leaving); exists {
			best, least = q.wayOf(c, found, false), found.Value+q.leaving
		}
	}
	if least < known-tolerance {
		c.recent = append(c.recent[max(0, len(c.recent)-recentWays+1):], best)
	}
	return best, least
}

// valueOf returns a way's cost, and what the prices charge it.
func (q *quote) valueOf(w *way) float64 {
	value := w.cost
	if !w.planned {
		value += q.leaving
	}
	for i := range w.found {
		value += q.surcharge(&w.found[i])
	}
	return value
}

// propose keeps the cheapest way for the master, and returns its value.
func (q *quote) propose() float64 {
	best, least := q.cheapest()
	if least < infinity {
		q.c.proposals = append(q.c.proposals, best)
	}
	return least
}

// relax returns the sum of the values of the consignments' cheapest ways.
func (f *flows) relax(ctx context.Context, p prices) (total float64) {
	if f == nil {
		return 0
	}
	values := make([]float64, len(f.consignments))
	f.eachQuote(ctx, p, func(i int, q *quote) { values[i] = q.c.weight * q.propose() })
	for _, value := range values {
		total += value
	}
	return total
}

// complete puts a price on the conditions that each consignment's way in the mix asks for, as high as leaves that way the cheapest.
// The master's duals leave most of them free, and a vessel would omit or delay calls as if cargo did not mind. The consignment's
// value rises by the whole price, and no vessel's falls by more, so this can only raise the bound. The mix may be nil.
func (f *flows) complete(ctx context.Context, p prices, x *mix) prices {
	if f == nil {
		return p
	}
	raised := make([][]charge, len(f.consignments))
	f.eachQuote(ctx, p, func(i int, q *quote) { raised[i] = q.raise(f.askedBy(q.c.heaviest(x))) })
	for _, n := range slices.Concat(raised...) {
		id := f.linkFor(*n.flowRow).id
		p.links = append(p.links, make([]float64, max(0, id+1-len(p.links)))...)
		p.links[id] += n.price * n.owner.weight
	}
	return p
}

// raise prices the rows one after the other. Each shares what doing without it would cost with the later ones of its kind.
func (q *quote) raise(rows []flowRow) (raised []charge) {
	least, shipment := q.propose(), q.c.Shipment
	highest := q.schedule.Costs.ContainerStranded + shipment.LatePrice/shipment.Containers
	for n := range rows {
		row, rivals := &rows[n], 0.0
		for _, other := range rows[n:] {
			if other.timed() == row.timed() {
				rivals++
			}
		}
		q.levy(charge{row, infinity})
		_, without := q.cheapest()
		charges, price := q.charges[row.call], min(without-least, highest)/rivals
		if charges[len(charges)-1].price = price; price > tolerance {
			raised, least = append(raised, charge{row, price}), least+price
		} else {
			q.charges[row.call] = charges[:len(charges)-1]
		}
	}
	return raised
}

func (c *consignment) heaviest(x *mix) *way {
	if x == nil {
		return c.ways[len(c.ways)-1]
	}
	return slices.MaxFunc(c.ways, func(a, b *way) int { return cmp.Compare(x.value(&a.member), x.value(&b.member)) })
}

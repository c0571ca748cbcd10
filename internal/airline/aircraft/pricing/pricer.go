// Package pricing finds each aircraft's cheapest route through a network, at given prices for its rows.
//
// The price of every row lands on departures, as a jump at some minute. So a flight's price is a straight line in
// pieces, and an aircraft that is ready need only try its first minute and each later one at which the price has fallen.
// That makes the search exact for every whole minute, with no grid. The cheapest routes of all aircraft together give a
// Lagrangian bound, at any prices.
package pricing

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/parallel"
)

const none = network.None

var forbidden = policy.Forbidden

// Pricer prices the routes of one network.
type Pricer struct {
	net *network.Network
	// Fixed holds, by tail, the routes that a dive has settled on.
	Fixed []*network.Route
	// Elementary forbids a route to fly a flight twice, at the price of exactness.
	Elementary bool
	// AtHand may hold, by tail, a route that the restrictions allow. Pricing is far quicker for having one to beat.
	AtHand []*network.Route
	// Cheapest holds each tail's cheapest route as of the last call of Price.
	Cheapest []Found

	restrictions
	rowPrices []float64
	curves
	fees      fees
	labellers []*labeller
	// outlookOf and discounted are by tail. They are made when a route is first at hand.
	outlooks, outlookOf []*outlook
	discounted          [][]network.VariantIx
}

// Found is a route with its price.
type Found struct {
	Steps []network.Step
	Price float64
}

// New returns a pricer that keeps so many goroutines busy.
func New(net *network.Network, cores int) *Pricer {
	p := &Pricer{
		net: net, Fixed: make([]*network.Route, len(net.Tails)), Cheapest: make([]Found, len(net.Tails)),
		curves: curves{of: make([]curve, len(net.Variants))}, fees: newFees(net.Day),
	}
	p.Restrict(nil)
	p.UseCores(cores)
	return p
}

// UseCores changes how many goroutines the pricer keeps busy.
func (p *Pricer) UseCores(cores int) {
	p.labellers = nil
	for range max(1, cores) {
		p.labellers = append(p.labellers, newLabeller(p))
	}
}

// Cores returns how many goroutines the pricer keeps busy.
func (p *Pricer) Cores() int { return len(p.labellers) }

// Price finds each tail's cheapest route at the rows' prices, and returns the Lagrangian bound that follows. A tail
// keeps its fixed route, or else its entry in kept, which may be nil; the result is then no bound on the network.
func (p *Pricer) Price(rowPrices []float64, kept []*network.Route) float64 {
	given := slices.Clone(p.Fixed)
	for t, r := range kept {
		given[t] = cmp.Or(given[t], r)
	}
	p.rowPrices = rowPrices
	p.fees.set(p.net, rowPrices)
	p.drawCurves()
	if p.AtHand != nil {
		p.drawOutlooks()
	}
	p.labelAll(given)
	for t, r := range given {
		if found := &p.Cheapest[t]; r != nil {
			found.Steps, found.Price = append(found.Steps[:0], r.Steps...), p.net.PriceOf(r, rowPrices)
		}
	}
	return p.bound()
}

func (p *Pricer) drawOutlooks() {
	if p.outlookOf == nil {
		p.outlookOf, p.outlooks = newOutlooks(p)
		p.discounted = make([][]network.VariantIx, len(p.net.Tails))
		for t, o := range p.outlookOf {
			if o != nil {
				p.discounted[t] = o.discounted(&p.net.Tails[t])
			}
		}
	}
	parallel.Each(p.Cores(), len(p.outlooks), func(_, o int) { p.outlooks[o].draw() })
}

// labelAll shares out the tails that have no given route.
func (p *Pricer) labelAll(given []*network.Route) {
	for _, l := range p.labellers {
		l.board.reset()
	}
	parallel.Each(p.Cores(), len(given), func(core, t int) {
		if given[t] == nil {
			p.labellers[core].findCheapest(network.TailIx(t), &p.Cheapest[t])
		}
	})
}

func (p *Pricer) bound() float64 {
	net := p.net
	bound := net.Constant
	for _, found := range p.Cheapest {
		bound += found.Price
	}
	for r := range net.Rows {
		bound -= p.rowPrices[r] * net.Rows[r].Most
	}
	for s := range network.SlackIx(len(net.Slacks)) {
		least, most := p.SlackRange(s)
		price := network.Priced(p.SlackCost(s), net.Slacks[s].Entries, p.rowPrices)
		bound += min(least*price, most*price)
	}
	return bound
}

// slotPrice returns the price of holding a slot.
func (p *Pricer) slotPrice(slot airline.SlotIx) float64 {
	if row := p.net.LimitRow(p.net.Day.Slots[slot].Limit); row != none {
		return p.rowPrices[row]
	}
	return 0
}

// targetPrice returns what a tail earns from the target rows by ending at an airport, which is at most nothing.
func (p *Pricer) targetPrice(tail *network.Tail, at airline.AirportIx) float64 {
	price := 0.0
	for _, row := range tail.TargetRows(at) {
		price -= p.rowPrices[row]
	}
	return price
}

// leastFerryPrice leaves out fees.
func (p *Pricer) leastFerryPrice() float64 { return p.net.Day.Costs.Ferry + p.net.ActionPenalty }

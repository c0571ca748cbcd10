package aircraft

import (
	"math"
	"slices"

	"leeway/internal/airline/aircraft/demand"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/aircraft/pricing"
)

// relaxation solves a network's linear program roughly and fast, at any size, by the method of multipliers. A row's
// price is its multiplier plus its penalty times its violation. Each round finds routes at those prices, shifts weight
// between the routes at hand to lower the augmented Lagrangian, and moves the multipliers. Every full round gives a bound.
type relaxation struct {
	*network.Network
	pricer *pricing.Pricer
	// market is nil unless passengers are rebooked.
	market *demand.Market
	// average is nil unless rounds are being summed, and summedPrices is its sum of each row's price.
	average      *average
	summedPrices []float64

	// columns holds each tail's routes, whose weights add up to one, and slacks the value of each slack.
	columns [][]column
	slacks  []float64
	// fruitless counts, by tail, the rounds since pricing found it a notably better route.
	fruitless []int

	// By row. Unclamped is the price before it is held within the row's limits.
	multipliers, penalties, unclamped, prices []float64
	idle                                      []int

	scale  float64
	rounds int
	// bound is the best so far, and bestPrices the prices that gave it.
	bound      float64
	bestPrices []float64
}

type column struct {
	network.Share
	// entries is the route's, as of the last measure.
	entries []network.Entry
	supply  demand.Supply
	// idle counts the rounds since it last had any weight.
	idle int
}

func (r *relaxation) newColumn(route *network.Route, weight float64) column {
	c := column{Share: network.Share{Route: route, Weight: weight}, entries: r.Entries(route)}
	if r.market != nil {
		c.supply = r.market.SupplyOf(route)
	}
	return c
}

func (r *relaxation) priceOf(c *column) float64 {
	return network.Priced(c.Cost, c.entries, r.prices) - c.supply.Earnings()
}

func newRelaxation(net *network.Network, cores int) *relaxation {
	r := &relaxation{
		Network: net, pricer: pricing.New(net, cores), slacks: net.SlacksOf(net.Start),
		fruitless: make([]int, len(net.Tails)), bound: -inf, scale: 2 * minScale,
	}
	r.pricer.AtHand = slices.Clone(net.Start)
	for _, start := range net.Start {
		r.columns = append(r.columns, []column{r.newColumn(start, 1)})
	}
	r.growRows()
	for f := range network.FlightIx(len(net.Flights)) {
		// At these prices a flight pays on its own aircraft and on no other, as is right where nothing is wrong.
		r.multipliers[f] = -min(net.CheapestDeparture(f)+(net.Day.Costs.TailSwap-net.ActionPenalty)/2, net.Slacks[f].Cost)
	}
	r.measure()
	return r
}

func (r *relaxation) rowLists() []*[]float64 {
	return []*[]float64{&r.multipliers, &r.penalties, &r.unclamped, &r.prices, &r.bestPrices, &r.summedPrices}
}

func (r *relaxation) growRows() {
	for _, list := range r.rowLists() {
		*list = append(*list, make([]float64, len(r.Rows)-len(*list))...)
	}
	r.idle = append(r.idle, make([]int, len(r.Rows)-len(r.idle))...)
}

func (r *relaxation) fractional() *network.Fractional {
	x := &network.Fractional{Slacks: r.slacks}
	for _, columns := range r.columns {
		for _, c := range columns {
			if c.Weight > 0 {
				x.Routes = append(x.Routes, c.Share)
			}
		}
	}
	return x
}

// work returns the effort so far, in units that do not depend on the clock.
func (r *relaxation) work() int { return r.rounds * len(r.Flights) }

// round does one round. A full one prices every tail; the others pass over those for which pricing has lately found
// nothing. It returns the bound of a full round, and otherwise a value that the bound cannot have exceeded.
func (r *relaxation) round(full bool) float64 {
	r.rounds++
	lowest, kept := make([]float64, len(r.Tails)), make([]*network.Route, len(r.Tails))
	for t, columns := range r.columns {
		var cheapest *column
		cheapest, lowest[t] = r.cheapest(columns)
		if r.pricer.AtHand[t] = cheapest.Route; !full && r.fruitless[t] >= fruitlessRounds {
			kept[t] = cheapest.Route
		}
	}
	passengers, taken := r.takeBids()
	if !taken {
		return -inf
	}
	bound := passengers + r.pricer.Price(r.prices, kept)
	if full && bound > r.bound {
		r.bound = bound
		copy(r.bestPrices, r.prices)
	}
	if r.market != nil {
		r.disperseCrowds(lowest)
	}
	r.adaptScale(r.addColumns(lowest))
	copy(r.multipliers, r.prices)
	r.dropIdleColumns()
	if r.market != nil {
		r.stepMarket()
	}
	r.dropIdleRows()
	r.Separate(r.fractional(), notableViolation)
	r.growRows()
	r.measure()
	r.balance()
	if r.market != nil {
		r.settleMarket()
	}
	return bound
}

func (r *relaxation) cheapest(columns []column) (cheapest *column, lowest float64) {
	lowest = inf
	for k := range columns {
		if price := r.priceOf(&columns[k]); price < lowest {
			cheapest, lowest = &columns[k], price
		}
	}
	return cheapest, lowest
}

// addColumns adds each route that pricing found and that is cheaper than its tail's lowest. It returns by how much in all.
func (r *relaxation) addColumns(lowest []float64) (gain float64) {
	for t, found := range r.pricer.Cheapest {
		r.fruitless[t]++
		if own := lowest[t] - found.Price; own > negligible {
			gain += own
			r.columns[t] = append(r.columns[t], r.newColumn(r.NewRoute(network.TailIx(t), found.Steps), 0))
			if own > notableGain*r.Unit {
				r.fruitless[t] = 0
			}
		}
	}
	return gain
}

// adaptScale raises the penalties while prices move too slowly to need new routes, and lowers them while they outrun the routes at hand.
func (r *relaxation) adaptScale(gain float64) {
	movement, wanted := 0.0, float64(gainPerMovement)
	if r.market != nil {
		movement, _ = r.market.Movement()
		wanted = jointGainPerMovement
	}
	for row, price := range r.prices {
		movement += (price - r.multipliers[row]) * (price - r.multipliers[row]) / r.penalties[row]
	}
	step := math.Pow(wanted*movement/max(gain, negligible), scaleResponse)
	r.scale = min(max(r.scale*min(max(step, 1/scaleFall), scaleRise), minScale), maxScale)
}

func (r *relaxation) dropIdleColumns() {
	for t, columns := range r.columns {
		for k := range columns {
			if columns[k].idle++; columns[k].Weight > 0 {
				columns[k].idle = 0
			}
		}
		r.columns[t] = slices.DeleteFunc(columns, func(c column) bool { return c.idle > idleRounds })
	}
}

func (r *relaxation) dropIdleRows() {
	keep := make([]bool, len(r.Rows))
	for row := range network.RowIx(len(r.Rows)) {
		if r.idle[row]++; r.prices[row] != 0 {
			r.idle[row] = 0
		}
		keep[row] = row < r.FixedRows || r.idle[row] <= idleRounds || r.bestPrices[row] != 0 || r.summedPrices[row] != 0
	}
	if r.rounds%dropRowsEvery != 0 || !slices.Contains(keep, false) {
		return
	}
	r.KeepRows(keep)
	r.idle = network.Kept(r.idle, keep)
	for _, list := range r.rowLists() {
		*list = network.Kept(*list, keep)
	}
}

// value returns the cost of the fractional solution, with what is left of each row's violation at its price.
func (r *relaxation) value() float64 {
	value := r.Constant
	if r.market != nil {
		_, passengers := r.market.Movement()
		value += passengers
	}
	for _, columns := range r.columns {
		for _, c := range columns {
			value += c.Weight * c.Cost
		}
	}
	for s, weight := range r.slacks {
		value += weight * r.Slacks[s].Cost
	}
	for row := range r.Rows {
		value += r.prices[row] * (r.unclamped[row] - r.multipliers[row]) / r.penalties[row]
	}
	return value
}

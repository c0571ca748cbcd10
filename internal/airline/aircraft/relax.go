package aircraft

import (
	"math"
	"slices"
)

// relaxation solves a model's linear relaxation roughly and fast, at any size,
// by the method of multipliers. A row's price is its centre plus its stiffness
// times its violation. Each round prices routes at those prices, shifts weight
// between the routes at hand to lower the augmented Lagrangian, and moves the
// centre. Every round gives a proved bound.
type relaxation struct {
	*model
	tariff *tariff

	// bundles holds each aircraft's routes, whose weights add up to one.
	bundles           [][]bundled
	cancelled, broken []float64
	// fruitless counts, by aircraft, the rounds since pricing found it a notably better route.
	fruitless []int

	// By row: pull is the price before it is held within the row's limits.
	centre, stiffness, pull, prices, change []float64
	idle                                    []int

	scale  float64
	rounds int
	// bound is the best so far, and bestPrices the prices that gave it.
	bound      float64
	bestPrices []float64
}

type bundled struct {
	share
	// idle counts the rounds since it last had any weight.
	idle int
}

func newRelaxation(m *model, cores int) *relaxation {
	r := &relaxation{
		model: m, tariff: newTariff(m, cores), cancelled: make([]float64, len(m.flights)), broken: make([]float64, len(m.chains)),
		fruitless: make([]int, len(m.aircraft)), bound: -inf, scale: tune("scale", 2),
	}
	for _, start := range m.start {
		r.bundles = append(r.bundles, []bundled{{share: share{start, 1}}})
	}
	r.growRows()
	taken := m.taken(m.start)
	for f, o := range taken {
		// At these prices a flight pays on its aircraft and does not on another, as is right where nothing is wrong.
		if o == none {
			r.cancelled[f], r.centre[f] = 1, -m.flights[f].cancelCost*tune("c0", 0.05)
		} else {
			r.centre[f] = -m.options[o].cost - m.day.Costs.TailSwap/2 + m.ActionPenalty/2
		}
	}
	for n := range m.chains {
		if m.breaks(&m.chains[n], taken) {
			r.broken[n] = 1
		}
	}
	r.measure()
	return r
}

// unit returns the price of a small change, which sets the scale of the rows' stiffness.
func (m *model) unit() float64 {
	costs := &m.day.Costs
	return max(costs.TailSwap+m.ActionPenalty, 10*costs.DelayMinute, costs.Cancellation/100, 1)
}

func (r *relaxation) growRows() {
	for _, list := range []*[]float64{&r.centre, &r.stiffness, &r.pull, &r.prices, &r.change, &r.bestPrices} {
		*list = append(*list, make([]float64, len(r.rows)-len(*list))...)
	}
	r.idle = append(r.idle, make([]int, len(r.rows)-len(r.idle))...)
}

func (r *relaxation) mix() *mix {
	x := &mix{cancelled: r.cancelled, broken: r.broken}
	for _, bundle := range r.bundles {
		for _, b := range bundle {
			if b.weight > 0 {
				x.routes = append(x.routes, b.share)
			}
		}
	}
	return x
}

// round does one round. A full one prices every aircraft; the others pass over
// those for which pricing has lately found nothing. It returns the bound of a
// full round, and otherwise a value that the bound cannot have exceeded.
func (r *relaxation) round(full bool) float64 {
	r.rounds++
	cheapest, lowest, kept := make([]*route, len(r.aircraft)), make([]float64, len(r.aircraft)), make([]*route, len(r.aircraft))
	for a, bundle := range r.bundles {
		lowest[a] = inf
		for _, b := range bundle {
			if price := priced(b.cost, b.entries, r.prices); price < lowest[a] {
				cheapest[a], lowest[a] = b.route, price
			}
		}
		if !full && r.fruitless[a] >= int(tune("fruitless", 2)) {
			kept[a] = cheapest[a]
		}
	}
	bound := r.tariff.quote(r.prices, kept)
	if full && bound > r.bound {
		r.bound = bound
		copy(r.bestPrices, r.prices)
	}
	regret := 0.0
	for a, q := range r.tariff.quotes {
		r.fruitless[a]++
		if gain := lowest[a] - q.price; gain > 1e-6 {
			regret += gain
			r.bundles[a] = append(r.bundles[a], bundled{share: share{route: r.newRoute(a, q.steps)}})
			if gain > r.unit()*tune("gain", 0.02) {
				r.fruitless[a] = 0
			}
		}
	}
	r.adapt(regret)
	copy(r.centre, r.prices)
	r.forget()
	r.separate(r.mix(), tune("septol", 0.03))
	r.growRows()
	r.measure()
	r.balance()
	return bound
}

// adapt stiffens the rows while prices move too slowly to need new routes, and softens them while they outrun the routes at hand.
// Regret is how much cheaper the new routes are than those.
func (r *relaxation) adapt(regret float64) {
	movement := 0.0
	for n, price := range r.prices {
		movement += (price - r.centre[n]) * (price - r.centre[n]) / r.stiffness[n]
	}
	if regret > tune("ratio", 4)*movement {
		r.scale = max(r.scale/tune("down", 1.1), tune("minscale", 1))
	} else {
		r.scale = min(r.scale*tune("up", 1.1), tune("maxscale", 30))
	}
}

// forget drops the routes and rows that have long played no part.
func (r *relaxation) forget() {
	patience := int(tune("patience", 10))
	for a, bundle := range r.bundles {
		for n := range bundle {
			if bundle[n].idle++; bundle[n].weight > 0 {
				bundle[n].idle = 0
			}
		}
		r.bundles[a] = slices.DeleteFunc(bundle, func(b bundled) bool { return b.idle > patience })
	}
	keep := make([]bool, len(r.rows))
	for n := range r.rows {
		if r.idle[n]++; r.prices[n] != 0 {
			r.idle[n] = 0
		}
		keep[n] = n < r.fixedRows || r.idle[n] <= patience || r.bestPrices[n] != 0
	}
	if r.rounds%5 == 0 && slices.Contains(keep, false) {
		r.rows, r.idle = kept(r.rows, keep), kept(r.idle, keep)
		for _, list := range []*[]float64{&r.centre, &r.stiffness, &r.pull, &r.prices, &r.change, &r.bestPrices} {
			*list = kept(*list, keep)
		}
		r.reindexRows()
	}
}

// measure works out the rows' prices afresh.
func (r *relaxation) measure() {
	unit := r.unit()
	kappa, cutk, hourk := tune("kappa", 0.05), tune("cutk", 0.5), tune("hourk", 0.5)
	for n := range r.rows {
		row := &r.rows[n]
		stiffness := r.scale * (unit + kappa*math.Abs(r.centre[n]))
		switch row.kind {
		case cutRow:
			stiffness = min(stiffness*tune("cutm", 1), cutk*r.chains[row.index].cost)
		case hourRow:
			stiffness *= hourk
		}
		r.stiffness[n], r.pull[n] = stiffness, r.centre[n]-stiffness*row.limit
		r.prices[n] = min(max(r.pull[n], row.minPrice), row.maxPrice)
	}
	for _, bundle := range r.bundles {
		for _, b := range bundle {
			r.shift(r.entriesOf(b.route), b.weight)
		}
	}
	for f, weight := range r.cancelled {
		r.shift(r.cancelEntries[f], weight)
	}
	for n, weight := range r.broken {
		r.shift(r.chainEntries[n], weight)
	}
}

// shift adds weight to a column.
func (r *relaxation) shift(entries []entry, weight float64) {
	if weight == 0 {
		return
	}
	for _, e := range entries {
		n := int(e.index)
		pull := r.pull[n] + r.stiffness[n]*float64(e.value)*weight
		r.pull[n] = pull
		if n >= len(r.flights) {
			if pull < 0 {
				pull = 0
			} else if n < r.fixedRows {
				pull = min(pull, r.rows[n].maxPrice)
			}
		}
		r.prices[n] = pull
	}
}

// stride returns how much weight, at most limit, is best moved along entries that gain so much for each unit.
// Rows that stay without a price over the whole move add no curvature.
func (r *relaxation) stride(entries []entry, sign, gain, limit float64) float64 {
	curvature := 0.0
	for _, e := range entries {
		n, value := int(e.index), float64(e.value)
		if n < len(r.flights) || r.pull[n] > 0 || r.pull[n]+r.stiffness[n]*value*sign*limit > 0 {
			curvature += r.stiffness[n] * value * value
		}
	}
	if gain >= limit*curvature {
		return limit
	}
	return gain / curvature
}

// balance shifts weight between the routes at hand until the prices are nearly steady.
func (r *relaxation) balance() {
	for range int(tune("sweeps", 12)) {
		r.sweep()
	}
}

func (r *relaxation) sweep() {
	var difference []entry
	for a, bundle := range r.bundles {
		if len(bundle) == 1 || r.tariff.fixed[a] != nil {
			continue
		}
		cheapest, dearest, low, high := &bundle[0], &bundle[0], inf, -inf
		for n := range bundle {
			b := &bundle[n]
			price := priced(b.cost, b.entries, r.prices)
			if price < low {
				cheapest, low = b, price
			}
			if b.weight > 0 && price > high {
				dearest, high = b, price
			}
		}
		if high-low > 1e-6 {
			difference = subtract(difference[:0], cheapest.entries, dearest.entries)
			weight := r.stride(difference, 1, high-low, dearest.weight)
			cheapest.weight += weight
			dearest.weight -= weight
			r.shift(difference, weight)
		}
	}
	for f := range r.cancelled {
		r.adjust(&r.cancelled[f], r.tariff.cancelCost(f), r.cancelEntries[f])
	}
	for n := range r.broken {
		r.adjust(&r.broken[n], r.chains[n].cost, r.chainEntries[n])
	}
}

// adjust moves a share between zero and one towards its best value.
func (r *relaxation) adjust(weight *float64, cost float64, entries []entry) {
	change := 0.0
	if price := priced(cost, entries, r.prices); price < 0 && *weight < 1 {
		change = r.stride(entries, 1, -price, 1-*weight)
	} else if price > 0 && *weight > 0 {
		change = -r.stride(entries, -1, price, *weight)
	}
	*weight += change
	r.shift(entries, change)
}

// subtract appends a - b to difference. Both are sorted by row.
func subtract(difference, a, b []entry) []entry {
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].index < b[0].index:
			difference, a = append(difference, a[0]), a[1:]
		case len(a) == 0 || b[0].index < a[0].index:
			difference, b = append(difference, entry{b[0].index, -b[0].value}), b[1:]
		default:
			if a[0].value != b[0].value {
				difference = append(difference, entry{a[0].index, a[0].value - b[0].value})
			}
			a, b = a[1:], b[1:]
		}
	}
	return difference
}

// value returns the cost of the mix, which need not be feasible.
func (r *relaxation) value() float64 {
	value := r.constant
	for _, bundle := range r.bundles {
		for _, b := range bundle {
			value += b.weight * b.cost
		}
	}
	for f, weight := range r.cancelled {
		value += weight * r.flights[f].cancelCost
	}
	for n, weight := range r.broken {
		value += weight * r.chains[n].cost
	}
	// What is left of each row's violation counts at its price.
	for n := range r.rows {
		value += r.prices[n] * (r.pull[n] - r.centre[n]) / r.stiffness[n]
	}
	return value
}

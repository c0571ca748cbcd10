package aircraft

import (
	"slices"
)

// relaxation solves a model's linear relaxation roughly and fast, at any size,
// by the method of multipliers. A row's price is its centre plus its stiffness
// times its violation. Each round prices routes at those prices, shifts weight
// between the routes at hand to lower the augmented Lagrangian, and moves the
// centre. Every full round gives a proved bound.
type relaxation struct {
	*model
	tariff *tariff

	// bundles holds each aircraft's routes, whose weights add up to one.
	bundles           [][]bundled
	cancelled, broken []float64
	// fruitless counts, by aircraft, the rounds since pricing found it a notably better route.
	fruitless []int

	// By row: pull is the price before it is held within the row's limits.
	centre, stiffness, pull, prices []float64
	idle                            []int

	scale  float64
	rounds int
	// bound is the best so far, and bestPrices the prices that gave it.
	bound      float64
	bestPrices []float64
}

const (
	// The scale of the rows' stiffness moves by scaleStep each round, to keep regret at regretPerMovement.
	minScale, maxScale, scaleStep = 0.3, 30, 1.1
	regretPerMovement             = 4
	sweepsPerRound                = 12
	// fruitlessRounds is after how many an aircraft is priced in full rounds only.
	fruitlessRounds  = 2
	notableViolation = 0.03
)

type bundled struct {
	share
	// idle counts the rounds since it last had any weight.
	idle int
}

func newRelaxation(m *model, cores int) *relaxation {
	r := &relaxation{
		model: m, tariff: newTariff(m, cores), cancelled: make([]float64, len(m.flights)), broken: make([]float64, len(m.chains)),
		fruitless: make([]int, len(m.aircraft)), bound: -inf, scale: 2 * minScale,
	}
	for _, start := range m.start {
		r.bundles = append(r.bundles, []bundled{{share: share{start, 1}}})
	}
	r.growRows()
	taken := m.taken(m.start)
	for f, o := range taken {
		if o == none {
			r.cancelled[f] = 1
		}
		// At these prices a flight pays on its own aircraft and on no other, as is right where nothing is wrong.
		r.centre[f] = -min(m.cheapestOption(f)+(m.day.Costs.TailSwap-m.ActionPenalty)/2, m.flights[f].cancelCost)
	}
	for n := range m.chains {
		if m.breaks(&m.chains[n], taken) {
			r.broken[n] = 1
		}
	}
	r.measure()
	return r
}

func (r *relaxation) growRows() {
	for _, list := range []*[]float64{&r.centre, &r.stiffness, &r.pull, &r.prices, &r.bestPrices} {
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
		if !full && r.fruitless[a] >= fruitlessRounds {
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
			if gain > r.unit/50 {
				r.fruitless[a] = 0
			}
		}
	}
	r.adapt(regret)
	copy(r.centre, r.prices)
	r.forget()
	r.separate(r.mix(), notableViolation)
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
	if regret > regretPerMovement*movement {
		r.scale = max(r.scale/scaleStep, minScale)
	} else {
		r.scale = min(r.scale*scaleStep, maxScale)
	}
}

// forget drops the routes and rows that have long played no part.
func (r *relaxation) forget() {
	const patience, rowsEvery = 10, 5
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
	if r.rounds%rowsEvery == 0 && slices.Contains(keep, false) {
		r.rows, r.idle = kept(r.rows, keep), kept(r.idle, keep)
		for _, list := range []*[]float64{&r.centre, &r.stiffness, &r.pull, &r.prices, &r.bestPrices} {
			*list = kept(*list, keep)
		}
		r.reindexRows()
	}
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

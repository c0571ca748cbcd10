package search

import (
	"context"
	"math"
)

// The pace of an ascent. Within the ranges given, a search takes about as long.
const (
	// The scale starts at firstScale (10 to 100). Within these limits, it keeps what new choices gain at gainPerMovement
	// (4 to 12) times the multipliers' movement.
	firstScale, leastScale, mostScale, gainPerMovement = 30, 1, 3000, 6
	// Each round it moves by the power scaleResponse (0.1 to 0.5) of how far that is off, and at most by scaleStep (1.1 to 1.5).
	scaleResponse, scaleStep = 0.25, 1.3
	// After fewestRounds (4 to 10), a branch is split once the bound and the mix agree to within splitShare (0.15 to 0.3) of the gap.
	fewestRounds, splitShare = 6, 0.25
	// After patientRounds (16 to 40), it has stalled if stallRounds (6 to 12) have closed less than stallShare (0.01 to 0.05) of the gap.
	patientRounds, stallRounds, stallShare = 24, 8, 0.03
	// A choice without weight and a link without a price are dropped after idleRounds (3 to 6).
	idleRounds = 4
	// A link on one consignment is added once more than roughness (0.02 to 0.06) of that breaks it.
	roughness = 0.05
)

// ascent solves the master roughly and fast, by the method of multipliers. Each round finds routes and ways at the
// links' prices, shifts weight between those at hand, and moves the multipliers to the prices.
// Far from the best prices that is many times faster than the simplex method, whose duals then say little.
type ascent struct {
	*master
	// choices has the routes at hand for each network, and then the ways for each consignment.
	choices [][]choice
	rows    []pricedLink
	// scale is the price for one container by which a link's price exceeds its multiplier if it is wholly broken.
	scale float64
	// difference is scratch space, by row.
	difference []float64
}

// start is where an ascent begins: a mix, whose duals are the multipliers, and a scale.
type start struct {
	*mix
	scale float64
}

// firstStart returns a plan's routes, with the ways that were seeded for it.
func (f *flows) firstStart(p plan, multipliers prices) start {
	if f == nil {
		return start{}
	}
	x := &mix{duals: multipliers.links}
	for _, r := range p.routes {
		x.shares = append(x.shares, []share{{r, 1}})
	}
	for i := range f.consignments {
		x.ways = append(x.ways, []wayShare{{f.consignments[i].heaviest(nil), 1}})
	}
	return start{x, firstScale}
}

// ascend raises a branch's bound while that is cheap. It returns the last mix, or nil if the bound closes the branch.
func (s *searcher) ascend(ctx context.Context, b *branch, decisions [][]decision) (*mix, error) {
	a := newAscent(s.master, b.start, decisions)
	// history has the best bound after each round.
	var history []float64
	for trial, best := b.centre, -infinity; ; trial = a.prices() {
		routes, bound, err := s.relax(ctx, trial, decisions)
		if err != nil {
			return nil, err
		}
		if bound > best {
			best = bound
			s.recentre(b, trial, bound)
		}
		if s.closes(b.bound) {
			return nil, nil
		}
		if len(history) > 0 {
			a.adaptScale(a.boundAtHand() - bound)
			a.moveMultipliers()
		}
		a.add(a.flows.mixOf(routes))
		a.settle()
		if history = append(history, best); s.hasEnded(a, history) {
			x := a.mix()
			x.duals, b.start = a.prices().links, start{x, a.scale}
			return x, nil
		}
	}
}

// hasEnded reports whether an ascent has stalled, or has shown that more rounds would leave much of the gap.
func (s *searcher) hasEnded(a *ascent, history []float64) bool {
	rounds, best := len(history), history[len(history)-1]
	gap := s.bestObjective - best
	if rounds > patientRounds && best-history[rounds-1-stallRounds] <= stallShare*gap {
		return true
	}
	value, unsettled := a.value()
	return rounds >= fewestRounds && !s.closes(value) && max(math.Abs(value-best), unsettled) < splitShare*gap
}

func newAscent(m *master, from start, decisions [][]decision) *ascent {
	a := &ascent{master: m, scale: from.scale, choices: make([][]choice, len(m.networks)+len(m.flows.consignments))}
	for slot, shares := range from.shares {
		for _, s := range shares {
			if s.follows(decisions[slot]) {
				a.choices[slot] = append(a.choices[slot], choice{route: s.route, cost: s.cost, weight: s.weight})
			}
		}
	}
	for i, ways := range from.ways {
		list := &a.choices[len(m.networks)+i]
		for _, w := range ways {
			*list = append(*list, choice{way: w.way, cost: w.objective(), weight: w.weight})
		}
	}
	for id, multiplier := range from.duals {
		if multiplier > 0 {
			a.rows = append(a.rows, pricedLink{link: m.links[id], multiplier: multiplier})
		}
	}
	return a
}

// mix returns the choices that have weight, without duals.
func (a *ascent) mix() *mix {
	x := &mix{shares: make([][]share, len(a.networks)), ways: make([][]wayShare, len(a.flows.consignments)), roughness: roughness}
	for n, choices := range a.choices {
		for _, c := range choices {
			switch i := n - len(a.networks); {
			case c.weight == 0:
			case i < 0:
				x.shares[n] = append(x.shares[n], share{c.route, c.weight})
			default:
				x.ways[i] = append(x.ways[i], wayShare{c.way, c.weight})
			}
		}
	}
	return x
}

// boundAtHand returns what the prices would prove if there were no other routes and ways than those at hand.
func (a *ascent) boundAtHand() float64 {
	bound := a.constant + a.unavoidable
	for _, row := range a.rows {
		bound += row.price * row.needed
	}
	for _, choices := range a.choices {
		lowest := infinity
		for k := range choices {
			lowest = min(lowest, a.priceOf(&choices[k]))
		}
		bound += lowest
	}
	return bound
}

// value returns the cost of the mix with what it lacks of each link at its price, and how much of that is for links
// that it does not just meet.
func (a *ascent) value() (value, unsettled float64) {
	value = a.constant + a.unavoidable
	for _, choices := range a.choices {
		for _, c := range choices {
			value += c.weight * c.cost
		}
	}
	for _, row := range a.rows {
		lacking := row.price * (row.unclamped - row.multiplier) / row.penalty
		value, unsettled = value+lacking, unsettled+math.Abs(lacking)
	}
	return value, unsettled
}

// adaptScale raises the penalties while prices move too slowly to need new choices, and lowers them while they outrun those at hand.
func (a *ascent) adaptScale(gain float64) {
	movement := 0.0
	for _, row := range a.rows {
		movement += (row.price - row.multiplier) * (row.price - row.multiplier) / row.penalty
	}
	step := math.Pow(gainPerMovement*movement/max(gain, tolerance), scaleResponse)
	a.scale = min(max(a.scale*min(max(step, 1/scaleStep), scaleStep), leastScale), mostScale)
}

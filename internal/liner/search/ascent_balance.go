package search

import "slices"

// sweepsPerRound (10 to 30) is how often weight is shifted between the choices at hand before new ones are priced.
const sweepsPerRound = 20

// choice is a route or a way that an ascent has at hand.
type choice struct {
	route        *route
	way          *way
	cost, weight float64
	// entries are as of the last measure. A route's are differences from its network's first.
	entries []entry
	// idle counts the rounds since it had any weight.
	idle int
}

// entry is a choice's coefficient in one of the ascent's rows.
type entry struct {
	row   int
	value float64
}

func (c *choice) same(other choice) bool {
	if c.way != nil {
		return c.way.same(other.way)
	}
	return slices.Equal(c.route.stays, other.route.stays)
}

// add takes a route for each network and a way for each consignment. They get the weight that a branch's decisions have freed.
func (a *ascent) add(latest *mix) {
	for n, choices := range a.choices {
		var found choice
		if i := n - len(a.networks); i < 0 {
			found = choice{route: latest.shares[n][0].route, cost: latest.shares[n][0].cost}
		} else {
			found = choice{way: latest.ways[i][0].way, cost: latest.ways[i][0].objective()}
		}
		total := 0.0
		for k := range choices {
			c := &choices[k]
			if c.idle++; c.weight > 0 {
				c.idle, total = 0, total+c.weight
			}
		}
		at := slices.IndexFunc(choices, found.same)
		if at < 0 {
			at, choices = len(choices), append(choices, found)
		}
		choices[at].idle, choices[at].weight = 0, max(0, choices[at].weight+1-total)
		a.choices[n] = slices.DeleteFunc(choices, func(c choice) bool { return c.idle > idleRounds })
	}
}

// settle adds the links that the mix breaks, and shifts weight until the prices are nearly steady.
func (a *ascent) settle() {
	a.addBrokenLinks()
	a.measure()
	for range sweepsPerRound {
		for _, choices := range a.choices {
			if len(choices) > 1 {
				a.balance(choices)
			}
		}
	}
}

func (a *ascent) priceOf(c *choice) float64 {
	price := c.cost
	for _, e := range c.entries {
		price -= e.value * a.rows[e.row].price
	}
	return price
}

// shift adds weight to a choice's rows.
func (a *ascent) shift(entries []entry, weight float64) {
	for k := 0; k < len(entries) && weight != 0; k++ {
		row := &a.rows[entries[k].row]
		row.unclamped -= row.penalty * entries[k].value * weight
		row.price = max(0, row.unclamped)
	}
}

// balance moves weight from the dearest of some choices to the cheapest.
func (a *ascent) balance(choices []choice) {
	cheapest, dearest, low, high := &choices[0], &choices[0], infinity, -infinity
	for k := range choices {
		c := &choices[k]
		price := a.priceOf(c)
		if price < low {
			cheapest, low = c, price
		}
		if c.weight > 0 && price > high {
			dearest, high = c, price
		}
	}
	if high-low <= tolerance {
		return
	}
	weight := dearest.weight
	if curvature := a.curvature(cheapest, dearest); high-low < weight*curvature {
		weight = (high - low) / curvature
	}
	cheapest.weight, dearest.weight = cheapest.weight+weight, dearest.weight-weight
	a.shift(cheapest.entries, weight)
	a.shift(dearest.entries, -weight)
}

// curvature returns how fast it gets dearer to move weight to one choice from another.
// A row that would be without a price even if all of the weight moved adds nothing.
func (a *ascent) curvature(to, from *choice) (curvature float64) {
	for _, e := range to.entries {
		a.difference[e.row] += e.value
	}
	for _, e := range from.entries {
		a.difference[e.row] -= e.value
	}
	for _, entries := range [...][]entry{to.entries, from.entries} {
		for _, e := range entries {
			row, value := &a.rows[e.row], a.difference[e.row]
			if a.difference[e.row] = 0; row.unclamped > 0 || row.unclamped > row.penalty*value*from.weight {
				curvature += row.penalty * value * value
			}
		}
	}
	return curvature
}

package aircraft

import (
	"math"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/parallel"
)

// negligible is a price or a weight that is no more than a rounding error.
const negligible = 1e-6

// measure works out the rows' prices afresh.
func (r *relaxation) measure() {
	for n := range r.Rows {
		row := &r.Rows[n]
		r.penalties[n] = r.penaltyOf(row, r.multipliers[n])
		r.unclamped[n] = r.multipliers[n] - r.penalties[n]*row.Most
		r.prices[n] = min(max(r.unclamped[n], row.MinPrice), row.MaxPrice)
	}
	if r.market != nil {
		r.market.Measure(r.scale)
	}
	parallel.Each(r.pricer.Cores(), len(r.columns), func(_, t int) {
		for k := range r.columns[t] {
			c := &r.columns[t][k]
			c.entries = r.Entries(c.Route)
		}
	})
	for _, columns := range r.columns {
		for k := range columns {
			c := &columns[k]
			c.supply.Fly(c.Weight)
			r.shift(c.entries, c.Weight)
		}
	}
	for s, weight := range r.slacks {
		r.shift(r.Slacks[s].Entries, weight)
	}
}

func (r *relaxation) penaltyOf(row *network.Row, multiplier float64) float64 {
	penalty := r.scale * (r.Unit + penaltyPerMultiplier*math.Abs(multiplier))
	switch {
	case row.Kind == network.CutRow:
		// Its price has no reason to pass the link's cost.
		return min(penalty, r.Slacks[r.Network.Links[row.Link].Broken].Cost/2)
	case len(row.Movements) > 0:
		// Many flights push on it at once.
		return penalty / 2
	}
	return penalty
}

// shift adds weight to a column.
func (r *relaxation) shift(entries []network.Entry, weight float64) {
	if weight == 0 {
		return
	}
	for _, e := range entries {
		price := r.unclamped[e.Row] + r.penalties[e.Row]*float64(e.Value)*weight
		r.unclamped[e.Row] = price
		switch {
		case int(e.Row) < len(r.Flights):
		case price < 0:
			price = 0
		case e.Row < r.FixedRows:
			price = min(price, r.Rows[e.Row].MaxPrice)
		}
		r.prices[e.Row] = price
	}
}

// stepLength returns how much weight, at most limit, is best moved along entries that gain so much for each unit.
// Rows that stay without a price over the whole move add nothing to the curvature that it has already.
func (r *relaxation) stepLength(entries []network.Entry, sign, gain, limit, curvature float64) float64 {
	for _, e := range entries {
		value, price, penalty := float64(e.Value), r.unclamped[e.Row], r.penalties[e.Row]
		if int(e.Row) < len(r.Flights) || price > 0 || price+penalty*value*sign*limit > 0 {
			curvature += penalty * value * value
		}
	}
	if gain >= limit*curvature {
		return limit
	}
	return gain / curvature
}

// balance shifts weight between the routes at hand until the prices are nearly steady.
func (r *relaxation) balance() {
	var difference []network.Entry
	sweeps := sweepsPerRound
	if r.market != nil {
		sweeps = jointSweepsPerRound
	}
	for sweep := range sweeps {
		for t, columns := range r.columns {
			if len(columns) > 1 && r.pricer.Fixed[t] == nil {
				difference = r.balanceTail(columns, difference[:0])
			}
		}
		for s := range network.SlackIx(len(r.slacks)) {
			r.balanceSlack(s)
		}
		if r.market != nil {
			r.market.Balance(sweep%allPartiesEvery == 0)
		}
	}
}

// balanceTail moves weight from a tail's dearest route to its cheapest. It returns its scratch space.
func (r *relaxation) balanceTail(columns []column, difference []network.Entry) []network.Entry {
	cheapest, dearest, low, high := &columns[0], &columns[0], inf, -inf
	for k := range columns {
		c := &columns[k]
		price := r.priceOf(c)
		if price < low {
			cheapest, low = c, price
		}
		if c.Weight > 0 && price > high {
			dearest, high = c, price
		}
	}
	if high-low > negligible {
		difference = subtract(difference, cheapest.entries, dearest.entries)
		weight := r.stepLength(difference, 1, high-low, dearest.Weight, cheapest.supply.Curvature(dearest.supply, dearest.Weight))
		cheapest.Weight += weight
		dearest.Weight -= weight
		r.shift(difference, weight)
		cheapest.supply.Replace(dearest.supply, weight)
	}
	return difference
}

// balanceSlack moves a slack towards its best value.
func (r *relaxation) balanceSlack(s network.SlackIx) {
	slack, change := &r.Slacks[s], 0.0
	least, most := r.pricer.SlackRange(s)
	switch price := network.Priced(r.pricer.SlackCost(s), slack.Entries, r.prices); {
	case price < 0 && r.slacks[s] < most:
		change = r.stepLength(slack.Entries, 1, -price, most-r.slacks[s], 0)
	case price > 0 && r.slacks[s] > least:
		change = -r.stepLength(slack.Entries, -1, price, r.slacks[s]-least, 0)
	}
	r.slacks[s] += change
	r.shift(slack.Entries, change)
}

// subtract appends a - b to difference. Both are sorted by row.
func subtract(difference, a, b []network.Entry) []network.Entry {
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].Row < b[0].Row:
			difference, a = append(difference, a[0]), a[1:]
		case len(a) == 0 || b[0].Row < a[0].Row:
			difference, b = append(difference, network.Entry{Row: b[0].Row, Value: -b[0].Value}), b[1:]
		default:
			if a[0].Value != b[0].Value {
				difference = append(difference, network.Entry{Row: a[0].Row, Value: a[0].Value - b[0].Value})
			}
			a, b = a[1:], b[1:]
		}
	}
	return difference
}

package aircraft

import (
	"math"
)

// measure works out the rows' prices afresh.
func (r *relaxation) measure() {
	for n := range r.rows {
		row := &r.rows[n]
		// A price that is high already may move faster, and a cut's cannot pass its chain's cost.
		stiffness := r.scale * (r.unit + math.Abs(r.centre[n])/20)
		switch row.kind {
		case cutRow:
			stiffness = min(stiffness, r.chains[row.index].cost/2)
		case hourRow:
			stiffness /= 2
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
	for range sweepsPerRound {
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

package network

import (
	"slices"

	"leeway/internal/airline/policy"
)

// Entries returns a route's coefficients in rising order of rows, with each row named once.
func (n *Network) Entries(r *Route) []Entry {
	if r.version == n.version {
		return r.entries
	}
	entries := r.entries[:0]
	for k := range r.Steps {
		step := &r.Steps[k]
		entries = n.AppendLimitEntries(entries, step)
		if step.Variant == None {
			continue
		}
		f := n.Variants[step.Variant].Flight
		entries = append(entries, Entry{RowIx(f), 1})
		for _, threshold := range n.Thresholds[f] {
			if from, value := threshold.Departure(step.Arrival - step.Departure); step.Departure >= from {
				entries = append(entries, Entry{threshold.Row, float32(value)})
			}
		}
	}
	for _, row := range n.Tails[r.Tail].TargetRows(r.End) {
		entries = append(entries, Entry{row, -1})
	}
	r.entries, r.version = Merged(entries), n.version
	return r.entries
}

// AppendLimitEntries appends a step's coefficients in the limit rows.
func (n *Network) AppendLimitEntries(entries []Entry, step *Step) []Entry {
	if n.limitRows == nil {
		return entries
	}
	_, leg := n.Leg(None, step)
	for use := range n.Day.Uses(leg) {
		if use.End-use.First == 1 {
			if row := n.limitRows[use.First]; row != None {
				entries = append(entries, Entry{row, float32(use.Weight)})
			}
			continue
		}
		// A priced resource has far more limits than rows, and each row is an entry of its slack.
		for _, e := range n.Slacks[n.excessOf[n.Day.Limits[use.First].Resource]].Entries {
			if l := n.Rows[e.Row].Limit; use.First <= l && l < use.End {
				entries = append(entries, Entry{e.Row, float32(use.Weight)})
			}
		}
	}
	return entries
}

// Merged sorts entries by row, and adds up those of one row.
func Merged(entries []Entry) []Entry {
	slices.SortFunc(entries, func(a, b Entry) int { return int(a.Row - b.Row) })
	merged := entries[:0]
	for _, e := range entries {
		last := len(merged) - 1
		switch {
		case last < 0 || merged[last].Row != e.Row:
			merged = append(merged, e)
		case merged[last].Value+e.Value == 0:
			merged = merged[:last]
		default:
			merged[last].Value += e.Value
		}
	}
	return merged
}

// Priced returns a cost plus its entries at the rows' prices.
func Priced(cost float64, entries []Entry, prices []float64) float64 {
	for _, e := range entries {
		cost += float64(e.Value) * prices[e.Row]
	}
	return cost
}

// PriceOf returns a route's cost plus its entries at the rows' prices, less its earnings.
func (n *Network) PriceOf(r *Route, prices []float64) float64 {
	price := Priced(r.Cost, n.Entries(r), prices)
	for k := 0; n.Passengers == policy.PassengersRebooked && k < len(r.Steps); k++ {
		if step := &r.Steps[k]; step.Variant != None {
			price -= n.Variants[step.Variant].Earnings.At(step.Departure)
		}
	}
	return price
}

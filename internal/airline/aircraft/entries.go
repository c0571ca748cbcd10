package aircraft

import (
	"slices"

	"leeway/internal/airline"
)

// entriesOf returns a route's coefficients, with each row named once.
func (m *model) entriesOf(r *route) []entry {
	if r.version == m.version {
		return r.entries
	}
	entries, at := r.entries[:0], m.aircraft[r.aircraft].Start.Airport
	for _, s := range r.steps {
		if s.option == none {
			for h := range m.day.HoursUsed(airline.Leg{Origin: at, Destination: s.destination, Departure: s.departure, Arrival: s.arrival}) {
				if n, known := m.rowOf[rowKey{kind: hourRow, index: int(h)}]; known {
					entries = append(entries, entry{int32(n), 1})
				}
			}
		} else {
			f := m.flightOfOption(s.option)
			entries = append(entries, entry{int32(f), 1})
			for _, span := range m.spans[f] {
				if span.first <= s.option && s.option < span.end {
					entries = append(entries, entry{int32(span.row), float32(span.value)})
				}
			}
		}
		at = s.destination
	}
	for _, n := range m.targetRows(r.aircraft, r.end) {
		entries = append(entries, entry{int32(n), -1})
	}
	r.entries, r.version = merged(entries), m.version
	return r.entries
}

// merged sorts entries and adds up those of one row.
func merged(entries []entry) []entry {
	slices.SortFunc(entries, func(a, b entry) int { return int(a.index - b.index) })
	n := 0
	for _, e := range entries {
		if n > 0 && entries[n-1].index == e.index {
			if entries[n-1].value += e.value; entries[n-1].value == 0 {
				n--
			}
		} else {
			entries[n] = e
			n++
		}
	}
	return entries[:n]
}

// priced returns a cost plus its entries at the rows' prices.
func priced(cost float64, entries []entry, prices []float64) float64 {
	for _, e := range entries {
		cost += float64(e.value) * prices[e.index]
	}
	return cost
}

package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// rowSet holds the rows that tie a model's routes together. Row f says that
// flight f is flown once or cancelled. Position targets follow, and then the
// capacity hours, slots and cuts that have been found violated.
//
// Every other row reads "activity <= limit". A row's price is what a unit of
// its activity costs, and so is minus its dual.
type rowSet struct {
	rows      []row
	fixedRows int
	// version changes whenever the rows do.
	version int

	// spans and cancelEntries are by flight, chainEntries by chain.
	spans         [][]rowSpan
	cancelEntries [][]entry
	chainEntries  [][]entry
	rowOf         map[rowKey]int
}

type rowKind int8

const (
	coverRow rowKind = iota
	targetRow
	hourRow
	slotRow
	cutRow
)

// rowKey names a row. Index is a flight, target, hour, slot or chain.
type rowKey struct {
	kind  rowKind
	index int
	cut   cut
}

// cut says that a chain breaks if flight from lands at or after landsAt, or
// does not fly, unless flight to leaves at or after leavesAt. Either flight may be none.
type cut struct {
	from, to          int
	landsAt, leavesAt clock.Minute
}

type row struct {
	rowKey
	limit              float64
	minPrice, maxPrice float64
	spans              []span
	// cancellations has an entry for each flight whose cancellation counts in the row.
	cancellations []entry
}

// span gives options[first:end], all of one service, a coefficient.
type span struct {
	first, end int
	value      float64
}

type rowSpan struct {
	span
	row int
}

type entry struct {
	index int32
	value float32
}

// addRow adds the row unless it is there, and reports whether it did.
func (m *model) addRow(key rowKey) bool {
	if _, known := m.rowOf[key]; known {
		return false
	}
	r := row{rowKey: key, maxPrice: inf}
	switch key.kind {
	case hourRow:
		m.fillHourRow(&r)
	case slotRow:
		m.fillSlotRow(&r)
	default:
		m.fillCutRow(&r)
	}
	m.rows = append(m.rows, r)
	m.indexRow(len(m.rows) - 1)
	m.version++
	return true
}

func (r *row) add(first, end int, value float64) {
	if first < end {
		r.spans = append(r.spans, span{first, end, value})
	}
}

func (m *model) fillHourRow(r *row) {
	hour := &m.day.Hours[r.index]
	r.limit = float64(m.hourRoom[r.index])
	for n := range m.services {
		s := &m.services[n]
		if hour.Direction == airline.Departures && s.origin == hour.Airport {
			r.add(m.firstFrom(s, hour.Start), m.firstFrom(s, hour.End), 1)
		} else if hour.Direction == airline.Arrivals && s.destination == hour.Airport {
			r.add(m.firstFrom(s, hour.Start-s.block), m.firstFrom(s, hour.End-s.block), 1)
		}
	}
}

func (m *model) fillSlotRow(r *row) {
	r.limit = float64(m.slotRoom[r.index])
	for n := range m.services {
		for o := m.services[n].first; o < m.services[n].end && m.services[n].regulated; o++ {
			if int(m.options[o].slot) == r.index {
				r.add(o, o+1, 1)
			}
		}
	}
}

// fillCutRow writes cancelled(from) + [from lands late] - [to leaves late] - broken <= 0,
// in which routes that run on time have no entry.
func (m *model) fillCutRow(r *row) {
	c, gapsOnly := r.cut, m.chains[r.index].gapsOnly
	if c.from == none {
		r.limit = -1
	} else {
		for _, n := range m.flights[c.from].services {
			s := &m.services[n]
			r.add(m.firstFrom(s, c.landsAt-s.block), s.end, 1)
		}
		if !gapsOnly {
			r.cancellations = append(r.cancellations, entry{int32(c.from), 1})
		}
	}
	if c.to != none {
		for _, n := range m.flights[c.to].services {
			s := &m.services[n]
			r.add(m.firstFrom(s, c.leavesAt), s.end, -1)
		}
		if gapsOnly {
			r.cancellations = append(r.cancellations, entry{int32(c.to), -1})
		}
	}
}

func (m *model) indexRow(n int) {
	r := &m.rows[n]
	for _, s := range r.spans {
		f := m.flightOfOption(s.first)
		m.spans[f] = append(m.spans[f], rowSpan{s, n})
	}
	for _, e := range r.cancellations {
		m.cancelEntries[e.index] = append(m.cancelEntries[e.index], entry{int32(n), e.value})
	}
	if r.kind == cutRow {
		m.chainEntries[r.index] = append(m.chainEntries[r.index], entry{int32(n), -1})
	}
	if n >= m.fixedRows {
		m.rowOf[r.rowKey] = n
	}
}

func (m *model) reindexRows() {
	m.spans, m.cancelEntries = emptied(m.spans, len(m.flights)), emptied(m.cancelEntries, len(m.flights))
	m.chainEntries, m.rowOf = emptied(m.chainEntries, len(m.chains)), make(map[rowKey]int, len(m.rows)-m.fixedRows)
	for n := range m.rows {
		m.indexRow(n)
	}
	m.version++
}

// emptied returns n empty lists, in the memory of the old ones if there are any.
func emptied[T any](lists [][]T, n int) [][]T {
	if lists == nil {
		return make([][]T, n)
	}
	for k := range lists {
		lists[k] = lists[k][:0]
	}
	return lists
}

// kept returns the values whose keep is true.
func kept[T any](values []T, keep []bool) []T {
	n := 0
	for k, value := range values {
		if keep[k] {
			values[n] = value
			n++
		}
	}
	return values[:n]
}

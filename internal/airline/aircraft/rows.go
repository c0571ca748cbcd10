package aircraft

import (
	"slices"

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

func (m *model) addFixedRows() {
	targets := map[airline.FleetIx][][]int{}
	for f := range m.flights {
		m.rows = append(m.rows, row{rowKey: rowKey{index: f}, limit: 1, minPrice: -inf, maxPrice: inf, cancellations: []entry{{int32(f), 1}}})
	}
	lacking, rowOf := m.lacking(), map[int]int{}
	for _, a := range m.aircraft {
		if a.Next != airline.None || targets[a.Fleet] != nil {
			continue
		}
		targets[a.Fleet] = make([][]int, len(m.day.Airports))
		for at := range m.day.Airports {
			for _, n := range m.day.TargetsMet(a.Fleet, airline.AirportIx(at)) {
				if lacking[n] <= 0 {
					continue
				}
				if _, known := rowOf[n]; !known {
					rowOf[n] = len(m.rows)
					m.rows = append(m.rows, row{rowKey: rowKey{kind: targetRow, index: n}, limit: -float64(lacking[n]), maxPrice: m.day.Targets[n].Cost})
				}
				targets[a.Fleet][at] = append(targets[a.Fleet][at], rowOf[n])
			}
		}
	}
	for a := range m.aircraft {
		m.aircraft[a].targets = targets[m.aircraft[a].Fleet]
	}
	m.fixedRows = len(m.rows)
	m.reindexRows()
}

// lacking returns how many aircraft each position target needs besides those outside the model.
func (m *model) lacking() []int {
	lacking := make([]int, len(m.day.Targets))
	for n, target := range m.day.Targets {
		lacking[n] = target.Count
	}
	count := func(a airline.AircraftIx, change int) {
		if tail := &m.day.Aircraft[a]; tail.Next == airline.None {
			for _, n := range m.day.TargetsMet(tail.Fleet, m.base.endOf(m.day, a)) {
				lacking[n] += change
			}
		}
	}
	for a := range m.day.Aircraft {
		count(airline.AircraftIx(a), -1)
	}
	for _, a := range m.aircraft {
		count(a.ix, 1)
	}
	return lacking
}

func (p *plan) endOf(day *airline.Day, a airline.AircraftIx) airline.AirportIx {
	if route := p.routes[a]; len(route) > 0 {
		return p.Legs[route[len(route)-1]].Destination
	}
	return day.Aircraft[a].Start.Airport
}

// targetRows returns the position rows that an aircraft counts in by ending at an airport.
func (m *model) targetRows(aircraft int, at airline.AirportIx) []int {
	if a := &m.aircraft[aircraft]; a.Next == airline.None {
		return a.targets[at]
	}
	return nil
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

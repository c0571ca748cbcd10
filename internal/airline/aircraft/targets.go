package aircraft

import (
	"leeway/internal/airline"
)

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

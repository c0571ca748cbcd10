package aircraft

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"leeway/internal/clock"
	"leeway/internal/highs"
)

// program is a textbook model in the solver's terms. Its first rows are the
// model's. Then each option has a row that sums its arcs into a column: the
// share of its service that leaves then or later, of which a span needs only two.
type program struct {
	m       *model
	rows    []highs.Row
	columns []highs.Column
	// arcs lists the columns that are legs.
	arcs []legArc
	// ferryInterval is the time between two ferries on a route.
	ferryInterval clock.Minute
}

type legArc struct {
	hop
	column, commodity int
}

// addAllRows adds every capacity hour and slot, and every cut that the others do not imply.
func (m *model) addAllRows() {
	for h, room := range m.hourRoom {
		if room > 0 {
			m.addRow(rowKey{kind: hourRow, index: h})
		}
	}
	for slot := range m.slotRoom {
		m.addRow(rowKey{kind: slotRow, index: slot})
	}
	for n, c := range m.chains {
		for _, member := range c.members {
			m.addRow(rowKey{cutRow, n, cut{member.flight, none, min(member.landBy+1, never), 0}})
			if member.leaveFrom != always {
				m.addRow(rowKey{cutRow, n, cut{none, member.flight, 0, member.leaveFrom}})
			}
		}
		for _, g := range c.gaps {
			departures := m.minutesOf(g.to, func(o int) clock.Minute { return m.options[o].departure })
			missed := 0
			for _, arrival := range m.minutesOf(g.from, m.arrival) {
				if more, _ := slices.BinarySearch(departures, arrival+g.minutes); more > missed {
					missed = more
					m.addRow(rowKey{cutRow, n, cut{g.from, g.to, arrival, arrival + g.minutes}})
				}
			}
		}
	}
}

// minutesOf returns a minute of each of a flight's options, in rising order.
func (m *model) minutesOf(flight int, of func(option int) clock.Minute) (minutes []clock.Minute) {
	for _, n := range m.flights[flight].services {
		for o := m.services[n].first; o < m.services[n].end; o++ {
			minutes = append(minutes, of(o))
		}
	}
	slices.Sort(minutes)
	return minutes
}

// newProgram writes all but the network.
func newProgram(m *model) *program {
	p := &program{m: m}
	for _, r := range m.rows {
		if r.kind == coverRow {
			p.addRow(r.limit, r.limit)
		} else {
			p.addRow(-highs.Inf, r.limit)
		}
	}
	for o, option := range m.options {
		p.addRow(0, 0)
		p.addColumn(0, false, highs.Entry{Index: p.optionRow(o), Value: -1})
		if s := &m.services[option.service]; o == s.first {
			p.enter(o, s.flight, 1)
		} else {
			p.enter(o, p.optionRow(o-1), 1)
		}
	}
	for n, r := range m.rows {
		for _, s := range r.spans {
			p.enter(s.first, n, s.value)
			if s.end < m.services[m.options[s.first].service].end {
				p.enter(s.end, n, -s.value)
			}
		}
		if r.kind == targetRow {
			p.addColumn(r.maxPrice, false, highs.Entry{Index: n, Value: -1})
		}
	}
	for f := range m.flights {
		p.addSlack(m.flights[f].cancelCost, m.cancelEntries[f])
	}
	for n := range m.chains {
		p.addSlack(m.chains[n].cost, m.chainEntries[n])
	}
	// The constant is a column, so that HiGHS measures its gap against the true objective.
	p.columns = append(p.columns, highs.Column{Cost: m.constant, Lower: 1, Upper: 1})
	return p
}

func (p *program) optionRow(o int) int { return len(p.m.rows) + o }

func (p *program) addRow(lower, upper float64) int {
	p.rows = append(p.rows, highs.Row{Lower: lower, Upper: upper})
	return len(p.rows) - 1
}

func (p *program) addColumn(cost float64, integer bool, entries ...highs.Entry) int {
	p.columns = append(p.columns, highs.Column{Cost: cost, Upper: highs.Inf, Integer: integer, Entries: entries})
	return len(p.columns) - 1
}

func (p *program) addSlack(cost float64, entries []entry) {
	column := p.addColumn(cost, true)
	p.columns[column].Upper = 1
	for _, e := range entries {
		p.enter(column, int(e.index), float64(e.value))
	}
}

// enter adds to a coefficient. The parts of one coefficient must come one after the other.
func (p *program) enter(column, row int, value float64) {
	entries := &p.columns[column].Entries
	if last := len(*entries) - 1; last >= 0 && (*entries)[last].Index == row {
		(*entries)[last].Value += value
		return
	}
	*entries = append(*entries, highs.Entry{Index: row, Value: value})
}

// flow is what HiGHS made of a program.
type flow struct {
	// hops holds each commodity's legs, and is nil if no solution was found.
	hops [][]hop
	// bound is proved for the search's own problem.
	bound       float64
	interrupted bool
}

// solveFlow gives HiGHS a share of the time that is left. HiGHS can overrun
// that by a minute, so it is left behind, to end by itself, when ctx ends.
func solveFlow(ctx context.Context, m *model, commodities []commodity, share float64) (flow, error) {
	p := newProgram(m)
	interval, complete := ferryInterval(m, commodities)
	p.ferryInterval = interval
	for n := 0; n < len(commodities) && ctx.Err() == nil; n++ {
		p.addNetwork(n, commodities[n])
	}
	solving := ctx
	if deadline, limited := ctx.Deadline(); limited {
		var stop func()
		solving, stop = context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
		defer stop()
	}
	var solution highs.Solution
	done := make(chan error, 1)
	go func() { done <- p.solve(solving, &solution) }()
	select {
	case <-ctx.Done():
		return flow{bound: -inf}, nil
	case err := <-done:
		if err != nil {
			return flow{bound: -inf}, fmt.Errorf("solve the %s model: %w", m.Method, err)
		}
	}
	found := flow{bound: solution.Bound, interrupted: solution.Status == highs.Interrupted}
	if len(commodities) > 0 && commodities[0].anonymous {
		found.bound -= m.mostProtection()
	}
	if !complete {
		found.bound = min(found.bound, m.leastWithFerry())
	}
	if solution.Values != nil {
		found.hops = make([][]hop, len(commodities))
		for _, arc := range p.arcs {
			if solution.Values[arc.column] > 0.5 {
				found.hops[arc.commodity] = append(found.hops[arc.commodity], arc.hop)
			}
		}
	}
	return found, nil
}

func (p *program) solve(ctx context.Context, solution *highs.Solution) error {
	mip, err := highs.New()
	if err != nil {
		return err
	}
	defer mip.Close()
	mip.SetOption("mip_rel_gap", p.m.Gap)
	mip.AddRows(p.rows...)
	mip.AddColumns(p.columns...)
	p.rows, p.columns = nil, nil
	if *solution, err = mip.Solve(ctx); solution.Status == highs.Infeasible {
		return errors.New("HiGHS finds no solution, though every flight may be cancelled")
	}
	return err
}

func (m *model) mostProtection() float64 {
	flights := 0
	for _, tail := range m.aircraft {
		flights += max(0, len(tail.Open)-1)
	}
	return m.ProtectionBonus * float64(flights)
}

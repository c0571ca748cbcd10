package search

import (
	"slices"

	"leeway/internal/highs"
)

// program is a linear program that stays small: a row or a column that has long been of no use is retired, and may come back.
type program struct {
	lp *highs.Model
	// The members are the last of the solver's rows and columns, in order.
	rowMembers, columnMembers []*member
	// waiting has the columns that are active but not yet handed to the solver.
	waiting []highs.Column
}

// member is a row or a column. It has an index in the program while it is active.
type member struct {
	active bool
	index  int
	// permanent keeps it from being retired.
	permanent bool
	// idle counts the solutions since one used it, and spells how often it has become active.
	idle, spells int
}

// patience is how many solutions must do without a member before it is retired. From 2 to 6 does about as well.
const patience = 3

func (m *member) activate(index int) {
	m.active, m.index, m.idle, m.spells = true, index, 0, m.spells+1
}

// due reports whether it is time to retire. Each return earns more patience, so nothing comes and goes for ever.
func (m *member) due() bool { return !m.permanent && m.idle >= patience+m.spells/2 }

func (p *program) addColumn(m *member, cost float64, entries []highs.Entry) {
	m.activate(p.lp.Columns() + len(p.waiting))
	p.columnMembers = append(p.columnMembers, m)
	p.waiting = append(p.waiting, highs.Column{Cost: cost, Upper: highs.Inf, Entries: entries})
}

// flushColumns hands the waiting columns to the solver, and returns how many there were.
func (p *program) flushColumns() int {
	added := len(p.waiting)
	p.lp.AddColumns(p.waiting...)
	p.waiting = p.waiting[:0]
	return added
}

// age counts the last solution against what it can do without: rows that are basic, and columns that are not.
func (p *program) age() {
	basicColumns, basicRows := p.lp.Basic()
	for _, m := range p.columnMembers {
		if m.idle++; basicColumns[m.index] {
			m.idle = 0
		}
	}
	for _, m := range p.rowMembers {
		if m.idle++; !basicRows[m.index] {
			m.idle = 0
		}
	}
}

// retireIdle deletes the members that are due.
func (p *program) retireIdle() {
	p.columnMembers = retireFrom(p.columnMembers, p.lp.Columns(), p.lp.DeleteColumns)
	p.rowMembers = retireFrom(p.rowMembers, p.lp.Rows(), p.lp.DeleteRows)
}

func retireFrom(members []*member, total int, remove func(func(int) bool)) []*member {
	first := total - len(members)
	remove(func(i int) bool { return i >= first && members[i-first].due() })
	members = slices.DeleteFunc(members, func(m *member) bool {
		m.active = !m.due()
		return !m.active
	})
	for i, m := range members {
		m.index = first + i
	}
	return members
}

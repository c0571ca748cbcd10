package crew

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/highs"
)

// fraction is the least distance from a whole number that counts in a solution.
const fraction = 1e-6

// Indices into the model's rows and columns.
type (
	rowIx    int
	columnIx int
)

// master is the set covering program, written as departures from an assignment: a column replaces one crew's
// pairing. A flight or a crew has a row only once a column touches it, so the program is as large as the
// disruption, whatever the size of the airline.
type master struct {
	*assignment
	model *highs.Model
	// flightRow is indexed by node and crewRow by member. Both are None until needed.
	flightRow, crewRow []rowIx
	// columns has one entry for each column of the model. Those of the missing crews, which missing lists, have None for a member.
	columns []proposal
	missing []columnIx
	// missingCost is the price of a missing crew for now. It starts low, which keeps the duals calm, and rises while any is missing.
	missingCost float64
}

func newMaster(a *assignment) (*master, error) {
	model, err := highs.New()
	if err != nil {
		return nil, err
	}
	model.SetOption("presolve", "off")
	none := []rowIx{airline.None}
	m := &master{assignment: a, model: model, flightRow: slices.Repeat(none, len(a.nodes)), crewRow: slices.Repeat(none, len(a.pairings))}
	costs := &a.day.Costs
	m.missingCost = min(costs.CrewUncovered, max(1, (costs.CrewChange+costs.CrewDeadhead+costs.CrewReserve+costs.CrewOutOfPosition)/10))
	var short []nodeIx
	for n := range nodeIx(len(a.nodes)) {
		if a.short[n] > 0 {
			short = append(short, n)
		}
	}
	m.addFlightRows(short)
	var planned []proposal
	for k := range a.members() {
		if p, ok := a.asPlanned(k); ok {
			planned = append(planned, proposal{pairing: p, member: k})
		}
	}
	m.add(planned)
	return m, nil
}

// addFlightRows gives each of the nodes that needs crew and has no row one, with a column for its missing crews.
func (m *master) addFlightRows(nodes []nodeIx) {
	var rows []highs.Row
	var missing []highs.Column
	for _, n := range nodes {
		if m.needed[n] == 0 || m.flightRow[n] != airline.None {
			continue
		}
		m.flightRow[n] = rowIx(m.model.Rows() + len(rows))
		rows = append(rows, highs.Row{Lower: float64(m.short[n]), Upper: highs.Inf})
		missing = append(missing, highs.Column{Cost: m.missingCost, Upper: highs.Inf, Entries: []highs.Entry{m.flightRow[n].entry(1)}})
		m.missing = append(m.missing, columnIx(len(m.columns)))
		m.columns = append(m.columns, proposal{member: airline.None})
	}
	m.model.AddRows(rows...)
	m.model.AddColumns(missing...)
}

// difference returns the nodes that one pairing operates and another does not.
func (m *master) difference(p, other pairing) []nodeIx {
	var nodes []nodeIx
	for _, w := range p.work {
		if n := m.nodeOf[w.Leg]; !w.Deadhead && m.needed[n] > 0 && !slices.Contains(other.work, w) {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func (m *master) add(proposals []proposal) {
	var touched []nodeIx
	var crewRows []highs.Row
	for _, o := range proposals {
		touched = append(append(touched, m.difference(o.pairing, m.pairings[o.member])...), m.difference(m.pairings[o.member], o.pairing)...)
		if m.crewRow[o.member] == airline.None {
			m.crewRow[o.member] = rowIx(m.model.Rows() + len(crewRows))
			crewRows = append(crewRows, highs.Row{Lower: -highs.Inf, Upper: 1})
		}
	}
	m.model.AddRows(crewRows...)
	m.addFlightRows(touched)

	columns := make([]highs.Column, len(proposals))
	for j, o := range proposals {
		base := m.pairings[o.member]
		entries := []highs.Entry{m.crewRow[o.member].entry(1)}
		for _, n := range m.difference(o.pairing, base) {
			entries = append(entries, m.flightRow[n].entry(1))
		}
		for _, n := range m.difference(base, o.pairing) {
			entries = append(entries, m.flightRow[n].entry(-1))
		}
		columns[j] = highs.Column{Cost: o.cost - base.cost, Upper: highs.Inf, Entries: entries}
	}
	m.model.AddColumns(columns...)
	m.columns = append(m.columns, proposals...)
}

// raise makes missing crews dearer if a solution has any, and reports whether it did.
func (m *master) raise(values []float64) bool {
	const growth = 4 // 2 to 10
	used := slices.ContainsFunc(m.missing, func(j columnIx) bool { return values[j] > fraction })
	if !used || m.missingCost == m.day.Costs.CrewUncovered {
		return false
	}
	m.priceMissing(min(m.day.Costs.CrewUncovered, growth*m.missingCost))
	return true
}

func (m *master) priceMissing(cost float64) {
	m.missingCost = cost
	m.model.SetCosts(forSolver(m.missing...), slices.Repeat([]float64{cost}, len(m.missing)))
}

// pairingColumns returns the columns that are no missing crew's.
func (m *master) pairingColumns() []columnIx {
	var columns []columnIx
	for j := range columnIx(len(m.columns)) {
		if m.columns[j].member != airline.None {
			columns = append(columns, j)
		}
	}
	return columns
}

func (r rowIx) entry(value float64) highs.Entry { return highs.Entry{Index: int(r), Value: value} }

// dual returns the row's dual, which is nothing if the program had no such row when it was solved.
func (r rowIx) dual(lp *highs.Solution) float64 {
	if r == airline.None || int(r) >= len(lp.Duals) {
		return 0
	}
	return lp.Duals[r]
}

func forSolver(columns ...columnIx) []int {
	indices := make([]int, len(columns))
	for n, j := range columns {
		indices[n] = int(j)
	}
	return indices
}

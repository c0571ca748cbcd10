package search

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"leeway/internal/highs"
)

// master is the linear program that mixes the routes found so far.
// Its columns are the failures, the losses, the overflow of the berths, and then routes and ways.
// Its rows are one for each network, and then links.
type master struct {
	*model
	program
	// columns holds each network's routes. The first is the reference: the others' entries
	// are differences from it, which leaves a route that changes little with few of them.
	columns [][]*column
	// links has every link that has been made, active or not.
	links []*link
	// linksOf lists the links that are active and have a condition on each network.
	linksOf [][]*link
	// linked holds the pairs of a loss and a failure that have a link.
	linked map[[2]int]bool
	// watched marks the failures that have a cost in the master, their own or through a link.
	watched []bool
	// flows takes the place of the failures and losses if cargo is rerouted.
	flows *flows
	// filed has the links of fileOnce, by what they say.
	filed map[string]*link
}

type column struct {
	*route
	member
	barred bool
}

// link is a row: a variable, less another if there is one, plus sign times the conditions met, is at least floor.
type link struct {
	member
	// id is its position in the master's links, and in prices.
	id          int
	plus, minus int
	conditions  []condition
	sign, floor float64
	// flow, unless it is nil, says how the ways of rerouted cargo count in the row, which then may have no variable.
	flow *flowRow
}

const noVariable = -1

func (m *master) lossVariable(l int) int { return len(m.failures) + l }

func (m *master) overflowVariable() int { return len(m.failures) + len(m.losses) }

// newMaster starts from a legal plan. Overflow is the price of one vessel too many alongside.
func newMaster(m *model, start plan, overflow float64) (*master, error) {
	lp, err := highs.New()
	if err != nil {
		return nil, err
	}
	lp.SetOption("presolve", "off")
	if m.schedule.Reroutes() {
		withoutLosses := *m
		withoutLosses.cargoModel = cargoModel{}
		m = &withoutLosses
	}
	lp.AddRows(slices.Repeat([]highs.Row{{Lower: 1, Upper: 1}}, len(m.networks))...)
	master := &master{
		model: m, program: program{lp: lp}, columns: make([][]*column, len(m.networks)), linksOf: make([][]*link, len(m.networks)),
		linked: map[[2]int]bool{}, filed: map[string]*link{}, watched: make([]bool, len(m.failures)),
	}
	variables := slices.Repeat([]highs.Column{{Upper: highs.Inf}}, master.overflowVariable()+1)
	for l, loss := range m.losses {
		if loss.direct() {
			variables[loss.failures[0]].Cost = loss.cost
		} else {
			variables[master.lossVariable(l)].Cost = loss.cost
		}
	}
	variables[master.overflowVariable()].Cost = overflow
	lp.AddColumns(variables...)
	master.addRoutes(start.routes)
	if m.schedule.Reroutes() && m.cargoWeight > 0 {
		master.flows = newFlows(master)
	}
	return master, nil
}

// addRoutes takes a route for each network, and returns how many were new.
func (m *master) addRoutes(routes []*route) int {
	for slot, r := range routes {
		m.addRoute(slot, r)
	}
	return m.flushColumns()
}

// addShares takes the routes of a mix.
func (m *master) addShares(x *mix) {
	for slot, shares := range x.shares {
		for _, s := range shares {
			m.addRoute(slot, s.route)
		}
	}
	m.flushColumns()
}

func (m *master) addRoute(slot int, r *route) {
	at := slices.IndexFunc(m.columns[slot], func(c *column) bool { return slices.Equal(c.stays, r.stays) })
	if at < 0 {
		at, m.columns[slot] = len(m.columns[slot]), append(m.columns[slot], &column{route: r})
	}
	c := m.columns[slot][at]
	if !c.active {
		m.addColumn(&c.member, r.cost, m.routeEntries(slot, r))
	}
	c.idle = 0
}

func (m *master) routeEntries(slot int, r *route) []highs.Entry {
	entries := []highs.Entry{{Index: slot, Value: 1}}
	for _, k := range m.linksOf[slot] {
		if entry := m.met(k, slot, r) - m.met(k, slot, m.columns[slot][0].route); entry != 0 {
			entries = append(entries, highs.Entry{Index: k.index, Value: entry})
		}
	}
	return entries
}

// met returns a route's term in a link.
func (m *master) met(k *link, slot int, r *route) float64 {
	sum := 0.0
	for _, c := range k.conditions {
		if m.slotOf(c.call) == slot && r.meets(c) {
			sum += k.sign
		}
	}
	return sum
}

// file gives a new link its id.
func (m *master) file(k link) *link {
	k.id = len(m.links)
	m.links = append(m.links, &k)
	return &k
}

// fileOnce is file for a link on berths, or a keepRow, that may have been made before.
func (m *master) fileOnce(k link) *link {
	key := fmt.Sprint(k.conditions, k.floor)
	if k.flow != nil {
		key += fmt.Sprint(" of ", k.flow.owner.position)
	}
	if m.filed[key] == nil {
		m.filed[key] = m.file(k)
	}
	return m.filed[key]
}

// addLinks makes links active. Only those on one consignment at one call, which are most of them, may be retired again.
func (m *master) addLinks(links []*link) {
	rows := make([]highs.Row, len(links))
	for i, k := range links {
		k.activate(m.lp.Rows() + i)
		k.permanent = k.flow == nil || !k.flow.atCall()
		m.rowMembers = append(m.rowMembers, &k.member)
		row := highs.Row{Lower: k.floor, Upper: highs.Inf}
		if k.flow != nil {
			row.Entries = m.flows.register(k)
		}
		if k.plus != noVariable {
			row.Entries = append(row.Entries, highs.Entry{Index: k.plus, Value: 1})
		}
		if k.minus != noVariable {
			row.Entries = append(row.Entries, highs.Entry{Index: k.minus, Value: -1})
		}
		for _, c := range k.conditions {
			m.enterRoutes(&row, k, m.slotOf(c.call))
		}
		rows[i] = row
	}
	m.lp.AddRows(rows...)
}

// enterRoutes adds a network's active routes to the row of a link, unless another of its conditions has done so.
func (m *master) enterRoutes(row *highs.Row, k *link, slot int) {
	if list := m.linksOf[slot]; len(list) > 0 && list[len(list)-1] == k {
		return
	}
	m.linksOf[slot] = append(m.linksOf[slot], k)
	reference := m.met(k, slot, m.columns[slot][0].route)
	row.Lower -= reference
	for _, column := range m.columns[slot][1:] {
		if !column.active {
			continue
		}
		if entry := m.met(k, slot, column.route) - reference; entry != 0 {
			row.Entries = append(row.Entries, highs.Entry{Index: column.index, Value: entry})
		}
	}
}

// restrict bars the routes that go against a decision, and frees all others. Decisions are by network.
func (m *master) restrict(decisions [][]decision) {
	var bar, free []int
	for slot, columns := range m.columns {
		for _, c := range columns {
			barred := !c.follows(decisions[slot])
			if c.active && barred && !c.barred {
				bar = append(bar, c.index)
			} else if c.active && c.barred && !barred {
				free = append(free, c.index)
			}
			c.barred = barred
		}
	}
	slices.Sort(bar)
	slices.Sort(free)
	m.lp.SetColumnBounds(bar, 0, 0)
	m.lp.SetColumnBounds(free, 0, highs.Inf)
}

// tolerance is the least weight or violation that counts.
const tolerance = 1e-6

func (m *master) solve(ctx context.Context) (*mix, error) {
	solution, err := m.lp.Solve(ctx)
	if err != nil {
		return nil, err
	}
	if solution.Status != highs.Optimal {
		if solution.Status == highs.Interrupted {
			return nil, errInterrupted
		}
		return nil, errors.New("HiGHS found no solution to a linear program that has one")
	}
	x := &mix{
		objective: m.constant + m.unavoidable + solution.Objective, shares: make([][]share, len(m.networks)),
		variables: solution.Values, duals: make([]float64, len(m.links)), rowDuals: solution.Duals,
	}
	for _, k := range m.links {
		if k.active {
			x.duals[k.id] = solution.Duals[k.index]
		}
	}
	for slot, columns := range m.columns {
		for _, c := range columns {
			if weight := x.value(&c.member); weight > tolerance/100 {
				x.shares[slot] = append(x.shares[slot], share{c.route, weight})
			}
		}
	}
	x.overflow, x.ways = x.variables[m.overflowVariable()], m.flows.sharesIn(x)
	return x, nil
}

// retire takes out of the program what has long been of no use.
func (m *master) retire() {
	m.retireIdle()
	retired := func(k *link) bool { return !k.active }
	for slot := range m.linksOf {
		m.linksOf[slot] = slices.DeleteFunc(m.linksOf[slot], retired)
	}
	if m.flows != nil {
		for i := range m.flows.consignments {
			c := &m.flows.consignments[i]
			c.rows = slices.DeleteFunc(c.rows, retired)
		}
	}
}

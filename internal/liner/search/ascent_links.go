package search

import (
	"slices"

	"leeway/internal/liner"
	"leeway/internal/parallel"
)

const (
	// typicalLoad is the containers of one call, 300 to 1,000. It sets how fast the prices of berths and of room move.
	typicalLoad = 300.0
	// doublingPrice is the price for one container, 100 to 400, that moves twice as fast as a price of 0.
	doublingPrice = 100.0
)

// pricedLink is a link whose price is its multiplier, plus its penalty times what the mix lacks of it, or else zero.
type pricedLink struct {
	*link
	multiplier, penalty, unclamped, price float64
	// needed is the floor, less what the first route of each network gives.
	needed float64
	// idle counts the rounds since it had a price.
	idle int
}

func (a *ascent) prices() prices {
	p := prices{constant: a.constant + a.unavoidable, links: make([]float64, len(a.links))}
	for _, row := range a.rows {
		p.links[row.id] = row.price
		p.constant += row.price * row.floor
	}
	return p
}

// moveMultipliers also drops the rows that have long had no price.
func (a *ascent) moveMultipliers() {
	for n := range a.rows {
		row := &a.rows[n]
		if row.multiplier, row.idle = row.price, row.idle+1; row.price > 0 {
			row.idle = 0
		}
	}
	a.rows = slices.DeleteFunc(a.rows, func(row pricedLink) bool { return row.idle > idleRounds })
}

func (a *ascent) addBrokenLinks() {
	x := a.mix()
	broken := slices.Concat(a.berthLinks(x), a.flows.violatedLinks(x))
	present := make([]bool, len(a.links))
	for _, row := range a.rows {
		present[row.id] = true
	}
	for _, k := range broken {
		if !present[k.id] {
			present[k.id], a.rows = true, append(a.rows, pricedLink{link: k})
		}
	}
}

// measure works out the entries and the prices afresh.
func (a *ascent) measure() {
	rowsOf, shared := a.sortRows()
	parallel.Each(len(a.flows.workspaces), len(a.choices), func(_, n int) {
		if n < len(a.networks) {
			a.enterRoutes(n, rowsOf[n])
			return
		}
		for k := range a.choices[n] {
			a.enterWay(&a.choices[n][k], rowsOf[n], shared)
		}
	})
	for n := range a.rows {
		a.rows[n].needed = a.rows[n].floor
	}
	for slot := range a.networks {
		for _, n := range rowsOf[slot] {
			a.rows[n].needed -= a.met(a.rows[n].link, slot, a.choices[slot][0].route)
		}
	}
	for n := range a.rows {
		row := &a.rows[n]
		row.penalty = a.scale * pace(row.link, row.multiplier)
		row.unclamped = row.multiplier + row.penalty*row.needed
		row.price = max(0, row.unclamped)
	}
	for _, choices := range a.choices {
		for _, c := range choices {
			a.shift(c.entries, c.weight)
		}
	}
	a.difference = append(a.difference[:0], make([]float64, len(a.rows))...)
}

// sortRows lists the rows by position in choices, and apart from those the rows on room: by vessel, and last those of the land moves.
func (a *ascent) sortRows() (rowsOf, shared [][]int) {
	rowsOf, shared = make([][]int, len(a.choices)), make([][]int, len(a.schedule.Voyages)+1)
	enter := func(list *[]int, row int) {
		if len(*list) == 0 || (*list)[len(*list)-1] != row {
			*list = append(*list, row)
		}
	}
	for n, row := range a.rows {
		for _, c := range row.conditions {
			enter(&rowsOf[a.slotOf(c.call)], n)
		}
		switch k := row.flow; {
		case k == nil:
		case k.owner != nil:
			enter(&rowsOf[len(a.networks)+k.owner.position], n)
		case k.kind == roomRow:
			enter(&shared[a.schedule.Stops[k.stretch.After].Vessel], n)
		default:
			enter(&shared[len(shared)-1], n)
		}
	}
	return rowsOf, shared
}

func (a *ascent) enterRoutes(slot int, rows []int) {
	choices := a.choices[slot]
	for k := range choices {
		choices[k].entries = choices[k].entries[:0]
	}
	for _, n := range rows {
		reference := a.met(a.rows[n].link, slot, choices[0].route)
		for k := 1; k < len(choices); k++ {
			if value := a.met(a.rows[n].link, slot, choices[k].route) - reference; value != 0 {
				choices[k].entries = append(choices[k].entries, entry{n, value})
			}
		}
	}
}

func (a *ascent) enterWay(c *choice, own []int, shared [][]int) {
	c.entries = c.entries[:0]
	enter := func(rows []int) {
		for _, n := range rows {
			if value := a.flows.entry(a.rows[n].flow, c.way); value != 0 {
				c.entries = append(c.entries, entry{n, value})
			}
		}
	}
	enter(own)
	carrier := func(step liner.Step) int {
		if step.Road != liner.BySea {
			return len(shared) - 1
		}
		return int(a.schedule.Stops[step.Load].Vessel)
	}
	for n, step := range c.way.steps {
		if !slices.ContainsFunc(c.way.steps[:n], func(before liner.Step) bool { return carrier(before) == carrier(step) }) {
			enter(shared[carrier(step)])
		}
	}
}

// pace scales a link's penalty, so that all prices move alike when counted for one container.
func pace(k *link, price float64) float64 {
	switch {
	case k.flow == nil:
		return typicalLoad
	case k.flow.owner == nil:
		return 1 / typicalLoad
	}
	return k.flow.owner.Containers * (1 + price/k.flow.owner.weight/doublingPrice)
}

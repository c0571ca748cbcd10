package aircraft

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/highs"
)

// weaver adds one commodity's network to a program. It works forward from the
// aircraft's stands, so a node or an arc exists only if they can reach it.
type weaver struct {
	*program
	commodity
	index int
	fleet airline.FleetIx
	// lines holds each airport's departures in order of time.
	lines [][]departure

	nodeRows map[vertexKey]int
	pending  []vertexKey
	// checks are those of a single aircraft, and flyingRows their limits on block minutes, or none.
	checks     []airline.CheckIx
	flyingRows []int
	// readyRows has, for each tail with a later flight, the row that wants an aircraft for it. freeRow limits the rest.
	readyRows []int
	freeRow   int
}

// departure is a leg that the commodity can fly, and its cost but for a split through flight.
type departure struct {
	hop
	cost float64
}

// vertexKey names a node: a minute on an airport's time line, or else a stand from
// which more is possible than a plain turn: a check, a short turn or a protected flight.
type vertexKey struct {
	airline.Stand
	onLine bool
	// released is the end of the stay's last check, and checks has a bit for each one that can still be done.
	released clock.Minute
	checks   uint32
	// run counts the planned flights that an aircraft has flown unchanged from its start, or is none.
	run int
	// follower is the one flight that can leave from the node, or none.
	follower int
}

func (p *program) addNetwork(index int, c commodity) {
	w := &weaver{program: p, commodity: c, index: index, fleet: c.tails[0].Fleet, nodeRows: map[vertexKey]int{}}
	w.listDepartures()
	w.addEndRows()
	start := vertexKey{released: always, run: none, follower: none}
	if !c.anonymous {
		w.addCheckRows()
		start.checks = 1<<len(w.checks) - 1
		if p.m.ProtectionBonus > 0 {
			start.run = 0
		}
	}
	for _, tail := range c.tails {
		start.Stand = tail.Start
		source := w.node(start)
		w.rows[source].Lower--
		w.rows[source].Upper--
	}
	for n := 0; n < len(w.pending); n++ {
		if key := w.pending[n]; key.onLine {
			w.leaveLine(key)
		} else {
			w.leaveStand(key)
		}
	}
}

func (w *weaver) listDepartures() {
	m, net := w.m, w.tails[0].network
	w.lines = make([][]departure, len(m.day.Airports))
	add := func(h hop) {
		if w.only == nil || w.only[h] {
			if cost := w.hopCost(h); cost < inf {
				w.lines[h.origin] = append(w.lines[h.origin], departure{h, cost})
			}
		}
	}
	for _, s := range m.services[net.first:net.end] {
		for o := s.first; o < s.end; o++ {
			add(hop{step{o, s.destination, m.options[o].departure, m.arrival(o)}, s.origin})
		}
	}
	for _, ferry := range w.ferries() {
		add(ferry)
	}
	for _, line := range w.lines {
		slices.SortFunc(line, func(a, b departure) int {
			return cmp.Or(cmp.Compare(a.departure, b.departure), cmp.Compare(a.option, b.option), cmp.Compare(a.destination, b.destination))
		})
	}
}

func (h hop) leg() airline.Leg {
	return airline.Leg{Origin: h.origin, Destination: h.destination, Departure: h.departure, Arrival: h.arrival, Slot: airline.None}
}

// hopCost returns the least that a leg costs on any of the commodity's aircraft.
func (w *weaver) hopCost(h hop) float64 {
	m, lowest := w.m, inf
	for _, tail := range w.tails {
		switch {
		case !tail.Available(h.departure, h.arrival):
		case h.option != none:
			o := &m.options[h.option]
			cost := o.cost + tail.surcharge[o.service-tail.network.first]
			if w.unchanged(tail, h) {
				cost -= m.ActionPenalty
			}
			lowest = min(lowest, cost)
		case !tail.Barred(h.origin) && !tail.Barred(h.destination) && hasRoom(m.day, m.hourRoom, m.slotRoom, h.leg()):
			return m.day.FerryCost(w.fleet, h.arrival-h.departure) + m.ActionPenalty
		}
	}
	return lowest
}

func (w *weaver) unchanged(tail *modelAircraft, h hop) bool {
	s := &w.m.services[w.m.options[h.option].service]
	return s.owner == tail.ix && h.departure == s.earliest
}

// node returns the row that keeps a node's flow, and adds the node if it is new.
func (w *weaver) node(key vertexKey) int {
	row, known := w.nodeRows[key]
	if !known {
		row = w.addRow(0, 0)
		w.nodeRows[key], w.pending = row, append(w.pending, key)
	}
	return row
}

// arc adds a column that leaves a node. Checks that can no longer be done where it leads are paid for as skipped.
func (w *weaver) arc(from, to vertexKey, cost float64, integer bool) int {
	return w.addColumn(cost+w.skipCost(from.checks&^to.checks), integer,
		highs.Entry{Index: w.node(from), Value: -1}, highs.Entry{Index: w.node(to), Value: 1})
}

// leaving returns the departures of a node's line from a minute on.
func (w *weaver) leaving(at airline.AirportIx, from clock.Minute) []departure {
	n, _ := slices.BinarySearchFunc(w.lines[at], from, func(d departure, at clock.Minute) int { return cmp.Compare(d.departure, at) })
	return w.lines[at][n:]
}

func (w *weaver) flies(d departure, flight int) bool {
	return d.option != none && w.m.flightOfOption(d.option) == flight
}

// onLine returns the first node of a time line, from a minute on, at which something can happen. The last is at never.
func (w *weaver) onLine(line vertexKey, from clock.Minute) vertexKey {
	key := vertexKey{Stand: airline.Stand{Airport: line.Airport, Since: never, After: airline.None}, onLine: true, run: none, follower: line.follower}
	for _, d := range w.leaving(line.Airport, from) {
		if line.follower == none || w.flies(d, line.follower) {
			key.Since = d.departure
			break
		}
	}
	if line.follower != none {
		key.After = line.After
	} else {
		key.Since = min(key.Since, w.nextDue(line.Airport, from))
	}
	key.checks = w.stillPossible(line.checks, key.Since)
	return key
}

func (w *weaver) leaveLine(key vertexKey) {
	if key.Since == never {
		w.addEnds(key)
		return
	}
	for _, d := range w.leaving(key.Airport, key.Since) {
		if d.departure > key.Since {
			break
		}
		if key.follower == none || w.flies(d, key.follower) {
			w.fly(key, d, none)
		}
	}
	if key.follower == none {
		w.addReadyArcs(key)
	}
	w.wait(key, key, key.Since+1)
}

// wait adds a ground arc onto a line. A follower's own line ends with its last departure.
func (w *weaver) wait(from, line vertexKey, until clock.Minute) {
	if to := w.onLine(line, until); to.follower == none || to.Since != never {
		w.arc(from, to, 0, false)
	}
}

func (w *weaver) leaveStand(key vertexKey) {
	m, ground := w.m, w.m.day.Fleets[w.fleet].Turn
	for _, follower := range w.followersOf(key.After) {
		line, need := key, m.day.GroundTime(w.fleet, key.After, m.flights[follower].ix)
		line.follower, ground = follower, max(ground, need)
		w.wait(key, line, max(key.Since+need, key.released))
	}
	w.wait(key, key, max(key.Since+ground, key.released))
	w.addReadyArcs(key)
	w.addCheckArcs(key)
	if tail := w.tails[0]; key.run != none && key.run < len(tail.Open) {
		i := tail.Open[key.run]
		for _, d := range w.leaving(key.Airport, max(key.Since+m.day.GroundTime(w.fleet, key.After, i), key.released)) {
			if w.flies(d, m.flightOf[i]) && w.unchanged(tail, d.hop) {
				d.cost -= m.ProtectionBonus * float64(min(key.run, 1))
				w.fly(key, d, key.run+1)
			}
		}
	}
}

func (w *weaver) followersOf(i airline.FlightIx) []int {
	if i == airline.None {
		return nil
	}
	if n := slices.IndexFunc(w.tails, func(a *modelAircraft) bool { return a.Start.After == i }); n >= 0 {
		return w.tails[n].firstFollowers
	}
	return w.m.flights[w.m.flightOf[i]].followers
}

// fly adds a leg's arc, which leads straight to a time line unless its stand allows more.
func (w *weaver) fly(from vertexKey, d departure, run int) {
	m, i, special := w.m, airline.FlightIx(airline.None), run != none
	if d.option != none {
		f := &m.flights[m.flightOfOption(d.option)]
		i, special = f.ix, special || f.special
	}
	to := vertexKey{Stand: d.leg().Stand(i), released: always, checks: w.stillPossible(from.checks, d.arrival), run: run, follower: none}
	before := to.checks
	if !special {
		to.After = airline.None
		if !w.canCheck(to) {
			to = w.onLine(to, d.arrival+m.day.Fleets[w.fleet].Turn)
		}
	}
	column := w.arc(from, to, d.cost+m.day.SplitCost(from.After, i), true)
	w.arcs = append(w.arcs, legArc{d.hop, column, w.index})
	w.countFlying(column, before, d.arrival-d.departure)
	if d.option != none {
		w.columns[column].Upper = 1
		w.enter(column, w.optionRow(d.option), 1)
		return
	}
	for h := range m.day.HoursUsed(d.leg()) {
		w.enter(column, m.rowOf[rowKey{kind: hourRow, index: int(h)}], 1)
	}
}

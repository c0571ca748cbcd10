package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/highs"
)

// addCheckRows limits flying before a check: block minutes + slack * done <= limit + slack.
func (w *weaver) addCheckRows() {
	w.checks = w.tails[0].Checks
	for _, c := range w.checks {
		row := none
		if check := &w.m.day.Checks[c]; w.flyingSlack(check) > 0 {
			row = w.addRow(-highs.Inf, float64(check.MaxBlockBefore+w.flyingSlack(check)))
		}
		w.flyingRows = append(w.flyingRows, row)
	}
}

// flyingSlack returns by how much an aircraft can at most exceed a check's limit on block minutes.
func (w *weaver) flyingSlack(check *airline.Check) clock.Minute {
	return check.Start + check.MaxDelay - w.m.day.Window.Start - check.MaxBlockBefore
}

func (w *weaver) countFlying(column int, checks uint32, block clock.Minute) {
	for n, row := range w.flyingRows {
		if row != none && checks&(1<<n) != 0 {
			w.enter(column, row, float64(block))
		}
	}
}

// stillPossible returns those of the checks that an aircraft which lands at a minute is not too late for.
func (w *weaver) stillPossible(checks uint32, landing clock.Minute) uint32 {
	for n, c := range w.checks {
		if check := &w.m.day.Checks[c]; landing > check.Start+check.MaxDelay || check.UnderWay {
			checks &^= 1 << n
		}
	}
	return checks
}

func (w *weaver) skipCost(checks uint32) (cost float64) {
	for n, c := range w.checks {
		if checks&(1<<n) != 0 {
			cost += w.m.checkCost(c, airline.CheckState{Skipped: true})
		}
	}
	return cost
}

// lateFor returns how late a check starts on a stand, and whether it can be done there.
func (w *weaver) lateFor(n int, key vertexKey) (clock.Minute, bool) {
	check, due := &w.m.day.Checks[w.checks[n]], key.checks&(1<<n) != 0
	if check.UnderWay {
		return 0, due
	}
	late := max(0, key.Since-check.Start)
	return late, due && key.Airport == check.Airport && late <= check.MaxDelay
}

func (w *weaver) canCheck(key vertexKey) bool {
	for n := range w.checks {
		if _, possible := w.lateFor(n, key); possible {
			return true
		}
	}
	return false
}

func (w *weaver) addCheckArcs(key vertexKey) {
	for n, c := range w.checks {
		late, possible := w.lateFor(n, key)
		if !possible {
			continue
		}
		check, done := &w.m.day.Checks[c], key
		done.checks, done.released = key.checks&^(1<<n), max(key.released, check.End+late)
		column := w.arc(key, done, w.m.checkCost(c, airline.CheckState{Late: late})-w.skipCost(1<<n), true)
		if row := w.flyingRows[n]; row != none {
			w.enter(column, row, float64(w.flyingSlack(check)))
		}
	}
}

func (w *weaver) addEndRows() {
	free := 0.0
	for _, tail := range w.tails {
		row := none
		if tail.Next == airline.None {
			free++
		} else {
			row = w.addRow(1, 1)
			w.addColumn(w.m.day.Costs.OutOfPosition, false, highs.Entry{Index: row, Value: 1})
		}
		w.readyRows = append(w.readyRows, row)
	}
	w.freeRow = w.addRow(0, free)
}

// nextDue returns the first minute, from one on, at which a later flight wants an aircraft at an airport.
func (w *weaver) nextDue(at airline.AirportIx, from clock.Minute) clock.Minute {
	due := never
	for _, tail := range w.tails {
		if tail.Next != airline.None {
			if next := &w.m.day.Flights[tail.Next]; next.Origin == at && next.Earliest >= from {
				due = min(due, next.Earliest)
			}
		}
	}
	return due
}

// sink adds an arc by which an aircraft leaves the network.
func (w *weaver) sink(key vertexKey) int {
	return w.addColumn(w.skipCost(key.checks), false, highs.Entry{Index: w.node(key), Value: -1})
}

// addReadyArcs lets an aircraft end at a node in time for a later flight.
func (w *weaver) addReadyArcs(key vertexKey) {
	for n, tail := range w.tails {
		if tail.Next == airline.None {
			continue
		}
		next := &w.m.day.Flights[tail.Next]
		if key.Airport == next.Origin && (key.onLine && key.Since == next.Earliest || !key.onLine && w.m.day.InPosition(tail.ix, key.Stand)) {
			w.enter(w.sink(key), w.readyRows[n], 1)
		}
	}
}

// addEnds lets an aircraft stay at an airport, where one with no later flight counts towards its targets.
func (w *weaver) addEnds(key vertexKey) {
	w.sink(key)
	for _, tail := range w.tails {
		if tail.Next == airline.None && len(tail.targets[key.Airport]) > 0 {
			column := w.sink(key)
			w.enter(column, w.freeRow, 1)
			for _, row := range tail.targets[key.Airport] {
				w.enter(column, row, -1)
			}
			return
		}
	}
}

package search

import (
	"leeway/internal/highs"
	"leeway/internal/liner"
)

type rowKind int

const (
	// coverRow gives all of a consignment a way.
	coverRow rowKind = iota
	// loadRow and dischargeRow let no more of a consignment ask for a condition than the routes meet it.
	loadRow
	dischargeRow
	// keepRow lets no more of a consignment leave its planned way than misconnects.
	keepRow
	// roomRow and roadRow limit the containers on a stretch and on a land move. They have no owner.
	roomRow
	roadRow
)

// flowRow says how ways count in a link.
type flowRow struct {
	kind  rowKind
	owner *consignment
	condition
	stretch liner.Stretch
	road    int
}

// atCall reports whether the row is a loadRow or a dischargeRow.
func (k *flowRow) atCall() bool { return k.kind == loadRow || k.kind == dischargeRow }

func (k *flowRow) timed() bool { return k.condition != made(k.call) }

// asks reports whether a step can only be taken if the condition of a loadRow or a dischargeRow is met.
func (k *flowRow) asks(step *liner.Step) bool {
	if k.kind == loadRow {
		return step.Load == k.call && step.Ready >= k.leaveFrom
	}
	return step.Discharge == k.call && step.Arrival <= k.arriveBy && (k.after == noCall || step.Load == k.after)
}

// entry returns a way's coefficient in a row.
func (f *flows) entry(k *flowRow, w *way) (entry float64) {
	switch {
	case k.kind == coverRow:
		return 1
	case k.kind == keepRow && !w.planned:
		return -1
	}
	for i := range w.steps {
		switch step := &w.steps[i]; k.kind {
		case loadRow, dischargeRow:
			if k.asks(step) {
				entry--
			}
		case roomRow:
			// A ride on another vessel has both of its calls on one side of the stretch.
			if step.Road == liner.BySea && f.schedule.Spans(k.stretch, step.Load, step.Discharge) {
				entry -= w.owner.Containers
			}
		case roadRow:
			if step.Road == k.road {
				entry -= w.owner.Containers
			}
		}
	}
	return entry
}

// demand returns what the ways of a mix take out of a row.
func (f *flows) demand(k *flowRow, x *mix, load cargoLoad) (total float64) {
	switch k.kind {
	case roomRow:
		return f.across(k.stretch, load.aboard[f.schedule.Stops[k.stretch.After].Vessel])
	case roadRow:
		return load.onRoad[k.road]
	}
	for _, w := range x.ways[k.owner.position] {
		total -= w.weight * f.entry(k, w.way)
	}
	return total
}

// register notes a link that has just become active, and returns the entries of the ways in it.
func (f *flows) register(k *link) (entries []highs.Entry) {
	concerned := f.consignments
	switch row := k.flow; row.kind {
	case roomRow:
		v := f.schedule.Stops[row.stretch.After].Vessel
		f.roomRows[v] = append(f.roomRows[v], k)
	case roadRow:
		f.roadRows[row.road] = k
	default:
		row.owner.rows, concerned = append(row.owner.rows, k), concerned[row.owner.position:][:1]
	}
	for i := range concerned {
		for _, w := range concerned[i].ways {
			if !w.active {
				continue
			}
			if entry := f.entry(k.flow, w); entry != 0 {
				entries = append(entries, highs.Entry{Index: w.index, Value: entry})
			}
		}
	}
	return entries
}

// linkFor returns the link of a loadRow, a dischargeRow or a roadRow, which may not be active.
func (f *flows) linkFor(row flowRow) *link {
	if k := f.linkOf[row]; k != nil {
		return k
	}
	k := link{plus: noVariable, minus: noVariable, flow: new(row)}
	if row.kind == roadRow {
		k.floor = -f.schedule.Roads[row.road].Room
	} else {
		k.conditions, k.sign = []condition{row.condition}, 1
	}
	f.linkOf[row] = f.file(k)
	return f.linkOf[row]
}

// askedBy lists what a way asks of the routes: first its times, and then only that its calls are made.
func (f *flows) askedBy(w *way) (timed []flowRow) {
	var untimed []flowRow
	for _, step := range w.steps {
		if step.Road != liner.BySea {
			continue
		}
		if n := f.networkOf(step.Load); n != nil {
			if step.Ready > f.sailings[step.Load].firstDeparture {
				timed = append(timed, flowRow{kind: loadRow, owner: w.owner, condition: leavesFrom(step.Load, step.Ready)})
			}
			if n.visits[n.position(step.Load)].optional {
				untimed = append(untimed, flowRow{kind: loadRow, owner: w.owner, condition: made(step.Load)})
			}
		}
		if n := f.networkOf(step.Discharge); n != nil {
			k := flowRow{kind: dischargeRow, owner: w.owner, condition: arrivesBy(step.Discharge, step.Arrival)}
			if stops := f.schedule.Stops; stops[step.Load].Group == stops[step.Discharge].Group {
				k.after = step.Load
			}
			timed = append(timed, k)
			if n.visits[n.position(step.Discharge)].optional {
				untimed = append(untimed, flowRow{kind: dischargeRow, owner: w.owner, condition: made(step.Discharge)})
			}
		}
	}
	return append(timed, untimed...)
}

package liner

import (
	"slices"

	"leeway/internal/clock"
	"leeway/internal/queue"
)

// Transport is the rides and land moves that cargo can use. A surcharge is for one container, comes on top of the rules' prices,
// and is infinite where there is no room.
type Transport interface {
	// Landings appends where cargo can be discharged if it makes a boarding.
	Landings(to []Landing, b Boarding) []Landing
	// Road returns the surcharge on a land move.
	Road(road int) float64
}

// Boarding is cargo that is Aboard already, or is to be loaded at a call that must not leave before it is Ready.
type Boarding struct {
	Load   CallIndex
	Ready  clock.Minute
	Aboard bool
	// Budget is what the rest of the way must cost less than. The transport may leave out what cannot.
	Budget float64
}

// Landing is the end of a ride.
type Landing struct {
	Discharge CallIndex
	Arrival   clock.Minute
	Surcharge float64
}

// Way takes a lot from where it is to its destination port. If the lot is aboard, the first step finishes that ride.
type Way struct {
	Steps []Step
	// Cost is what the rules charge one container, its past included. Value adds the surcharges.
	Cost, Value float64
}

// Finder searches for ways. The zero value is ready, and keeps its memory from one search to the next.
type Finder struct {
	labels   []label
	open     queue.Least[int32]
	landings []Landing
	// earliest is, by port, the soonest arrival among the labels taken, all of which cost no more than those to come.
	earliest []clock.Minute
}

// label is a step, and the cost and surcharges up to its end.
type label struct {
	Step
	before      int32
	cost, value float64
}

// Cheapest returns the way with the least value, if that is below a limit.
func (f *Finder) Cheapest(s *Schedule, lot *Lot, transport Transport, limit float64) (Way, bool) {
	return f.search(s, lot, transport, limit, nil)
}

// AsPlanned is Cheapest for the planned rides alone, of which some must be left.
func (f *Finder) AsPlanned(s *Schedule, lot *Lot, transport Transport, limit float64) (Way, bool) {
	return f.search(s, lot, transport, limit, lot.RidesLeft())
}

// waySearch is Dijkstra's search by value. A dearer label is kept only if it is in its port sooner.
type waySearch struct {
	*Finder
	*Schedule
	lot       *Lot
	transport Transport
	goal      *Harbour
	// only, unless it is nil, has the rides to take.
	only  []Ride
	best  int32
	limit float64
}

func (f *Finder) search(s *Schedule, lot *Lot, transport Transport, limit float64, only []Ride) (Way, bool) {
	w := waySearch{Finder: f, Schedule: s, lot: lot, transport: transport, only: only, best: -1, limit: limit}
	w.goal = s.Stops[lot.Shipment.Destination()].Harbour
	f.labels, f.open = append(f.labels[:0], label{before: -1, cost: lot.paid, value: lot.paid}), f.open[:0]
	f.earliest = slices.Grow(f.earliest[:0], len(s.ports))[:len(s.ports)]
	for i := range f.earliest {
		f.earliest[i] = -never
	}
	switch {
	case lot.paid >= limit:
	case lot.Aboard:
		w.ride(0, lot.Past[len(lot.Past)-1].Load, never, 0, true)
	case lot.at.port == w.goal && only == nil:
		cost := lot.paid + s.Lateness(lot.Shipment, lot.at.since)
		return Way{Cost: cost, Value: cost}, cost < limit
	default:
		w.leave(0, lot.at)
	}
	for len(f.open) > 0 {
		at, value := f.open.Take()
		if value >= w.limit {
			break
		}
		if step := f.labels[at].Step; value+s.Lateness(lot.Shipment, step.Arrival) < w.limit {
			w.leave(at, s.quayAfter(step))
		}
	}
	if w.best < 0 {
		return Way{}, false
	}
	last := f.labels[w.best]
	way := Way{Cost: last.cost + s.Lateness(lot.Shipment, last.Arrival), Value: w.limit}
	for at := w.best; at > 0; at = f.labels[at].before {
		way.Steps = append(way.Steps, f.labels[at].Step)
	}
	slices.Reverse(way.Steps)
	return way, true
}

// stepsTo counts the steps up to a label.
func (w *waySearch) stepsTo(at int32) (steps int) {
	for ; at > 0; at = w.labels[at].before {
		steps++
	}
	return steps
}

// leave tries each way out of a port.
func (w *waySearch) leave(from int32, q quay) {
	board := func(load CallIndex) {
		if ready, fee := w.boarding(w.lot.Shipment, q, load); w.labels[from].value+fee < w.limit {
			w.ride(from, load, ready, fee, false)
		}
	}
	if w.only != nil {
		board(w.only[w.stepsTo(from)].Load)
		return
	}
	if q.since >= w.earliest[q.port.index] {
		// Only a planned connection, which may need less time, can still be of use.
		for n, ride := range w.lot.Shipment.Rides[1:] {
			if w.lot.Shipment.Rides[n].Discharge == q.by && ride.Transfer < q.port.transfer {
				board(ride.Load)
			}
		}
		return
	}
	if !q.origin {
		w.earliest[q.port.index] = q.since
	}
	for _, load := range q.port.Calls {
		board(load)
	}
	for _, r := range q.port.roads {
		ready, fee := w.boarding(w.lot.Shipment, q, noCall)
		ready = max(ready, w.Start)
		step := Step{Load: noCall, Discharge: noCall, Road: r, Ready: ready, Arrival: ready + w.Roads[r].Time}
		w.reach(from, &step, w.Roads[r].To, fee+w.Roads[r].Cost, w.transport.Road(r))
	}
}

func (w *waySearch) ride(from int32, load CallIndex, ready clock.Minute, fee float64, aboard bool) {
	b := Boarding{Load: load, Ready: ready, Aboard: aboard, Budget: w.limit - w.labels[from].value - fee}
	w.landings = w.transport.Landings(w.landings[:0], b)
	for _, l := range w.landings {
		if w.only == nil || w.only[w.stepsTo(from)].Discharge == l.Discharge {
			step := Step{Load: load, Discharge: l.Discharge, Road: BySea, Ready: ready, Arrival: l.Arrival}
			w.reach(from, &step, w.Stops[l.Discharge].Harbour, fee, l.Surcharge)
		}
	}
}

func (w *waySearch) reach(from int32, step *Step, port *Harbour, cost, surcharge float64) {
	value := w.labels[from].value + cost + surcharge
	delivered := value + w.Lateness(w.lot.Shipment, step.Arrival)
	if delivered >= w.limit {
		return
	}
	index := int32(len(w.labels))
	switch {
	case port == w.goal && (w.only == nil || w.stepsTo(from) == len(w.only)-1):
		w.best, w.limit = index, delivered
	case w.only != nil || step.Arrival < w.earliest[port.index] || w.lot.Shipment.discharges(step.Discharge):
		w.open.Add(index, value)
	default:
		return
	}
	w.labels = append(w.labels, label{Step: *step, before: from, cost: w.labels[from].cost + cost, value: value})
}

func (g *Shipment) discharges(c CallIndex) bool {
	return slices.ContainsFunc(g.Rides, func(r Ride) bool { return r.Discharge == c })
}

// Loosen lets each ride of a way end as late as it can without missing the next step, or costing more. Departs returns a call's
// departure if that is certain. Where it is not, the ride before keeps its end.
func (s *Schedule) Loosen(lot *Lot, steps []Step, departs func(CallIndex) (clock.Minute, bool)) {
	var slack clock.Minute
	for n := len(steps) - 1; n >= 0; n-- {
		step := &steps[n]
		if n == len(steps)-1 {
			slack = max(0, lot.Shipment.DueBy-step.Arrival)
		}
		if step.Arrival += slack; step.Road == BySea {
			departure, certain := departs(step.Load)
			if slack = 0; certain && n > 0 {
				slack = departure - step.Ready
			}
		}
		step.Ready += slack
	}
}

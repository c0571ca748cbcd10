package search

import (
	"fmt"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// failure is one way for cargo to be late or to misconnect. For most, one vessel fails to meet the condition safe.
// For a transfer between two calls that can both move, safe is empty.
type failure struct {
	safe            condition
	feeding, onward liner.CallIndex
	needs           clock.Minute
	// load, unless it is noCall, makes this a joint failure: it also occurs if the cargo's load call is omitted.
	// That omission is a failure already, so a plan pays no more. But a mix of one route that omits the load
	// and another that fails the discharge now pays for both.
	load liner.CallIndex
}

func (h *failure) isTransfer() bool { return h.safe.call == noCall }

// loss is a cost that falls due once, if any of its failures occurs: some cargo is late, or misconnects.
type loss struct {
	cost     float64
	failures []int
	// joint has the joint failures, which only the master needs.
	joint []int
}

// cargoModel is the cargo part of the objective. Shipments with the same failures share a loss.
type cargoModel struct {
	failures []failure
	losses   []loss
	// unavoidable is the cost of the harm that no vessel in scope can undo.
	unavoidable float64

	failureIndex map[failure]int
	lossIndex    map[string]int
}

// exposure collects the failures that can befall one shipment.
type exposure struct {
	failures []failure
	certain  bool
	// rides are those whose load may be omitted, and is not of the discharge's swap group.
	rides []liner.Ride
}

// withJoint returns the failures, and a joint one for each that is at the end of one of the rides.
func (e *exposure) withJoint() []failure {
	failures := slices.Clip(e.failures)
	for _, ride := range e.rides {
		for _, h := range e.failures {
			if h.safe.call == ride.Discharge && h.safe.after == noCall {
				h.safe.after = ride.Load
			} else if h.feeding != ride.Discharge {
				continue
			}
			h.load = ride.Load
			failures = append(failures, h)
		}
	}
	return failures
}

// require adds a condition. Those on the same call become one, which makes the relaxation tighter.
func (e *exposure) require(c condition) {
	for i := range e.failures {
		if safe := &e.failures[i].safe; safe.call == c.call && (safe.after == c.after || c.after == noCall) {
			safe.arriveBy, safe.leaveFrom = min(safe.arriveBy, c.arriveBy), max(safe.leaveFrom, c.leaveFrom)
			return
		}
	}
	e.failures = append(e.failures, failure{safe: c})
}

func (m *model) addCargo(weight float64) {
	m.failureIndex, m.lossIndex = map[failure]int{}, map[string]int{}
	for i := range m.schedule.Shipments {
		shipment := &m.schedule.Shipments[i]
		e := m.exposureOf(shipment)
		m.addLoss(e, weight*m.misconnectionPrice(shipment))
		m.expose(&e, arrivesBy(shipment.Destination(), shipment.DueBy))
		m.addLoss(e, weight*shipment.LatePrice)
	}
}

// misconnectionPrice is only a guess if cargo is rerouted: one more vessel, a week later. It then guides the first plans, and no bound.
func (m *model) misconnectionPrice(shipment *liner.Shipment) float64 {
	if costs := &m.schedule.Costs; m.schedule.Reroutes() {
		return shipment.Containers * (costs.ContainerRerouted + 7*costs.ContainerDayLate)
	}
	return shipment.MisconnectionPrice
}

// exposureOf returns the failures that make a shipment misconnect.
func (m *model) exposureOf(shipment *liner.Shipment) exposure {
	e := exposure{certain: shipment.Diverted}
	for n, ride := range shipment.Rides {
		m.exposeRide(&e, ride)
		if n > 0 {
			m.exposeTransfer(&e, shipment.Rides[n-1].Discharge, ride)
		}
	}
	return e
}

func (m *model) expose(e *exposure, c condition) {
	if m.networkOf(c.call) != nil {
		e.require(c)
	} else if !c.metBy(m.schedule, m.baseline, 0) {
		e.certain = true
	}
}

func (m *model) exposeRide(e *exposure, ride liner.Ride) {
	n := m.networkOf(ride.Discharge)
	switch load := &m.schedule.Stops[ride.Load]; {
	case n == nil:
		// Only a fixed call can come before a discharge that is fixed.
		e.certain = e.certain || !m.schedule.Carries(ride.Load, ride.Discharge, m.baseline)
		return
	case load.Fixed:
		e.certain = e.certain || !m.baseline[ride.Load].Made()
	case load.Group == m.schedule.Stops[ride.Discharge].Group:
		inOrder := made(ride.Discharge)
		inOrder.after = ride.Load
		e.require(inOrder)
		return
	}
	for _, c := range []liner.CallIndex{ride.Load, ride.Discharge} {
		if c >= n.voyage.FirstOpen && n.visits[n.position(c)].optional {
			e.require(made(c))
		}
	}
	if load := n.position(ride.Load); load > 0 && n.visits[load].optional {
		e.rides = append(e.rides, ride)
		n.visits[load].lastDischarge = max(n.visits[load].lastDischarge, n.position(ride.Discharge))
	}
}

func (m *model) exposeTransfer(e *exposure, feeding liner.CallIndex, ride liner.Ride) {
	switch {
	case feeding == ride.Load: // the cargo stays aboard
	case m.networkOf(feeding) == nil:
		m.expose(e, leavesFrom(ride.Load, m.baseline[feeding].Arrival+ride.Transfer))
	case m.networkOf(ride.Load) == nil:
		m.expose(e, arrivesBy(feeding, m.baseline[ride.Load].Departure-ride.Transfer))
	default:
		e.failures = append(e.failures, failure{feeding: feeding, onward: ride.Load, needs: ride.Transfer})
	}
}

func (m *cargoModel) addLoss(e exposure, cost float64) {
	if e.certain {
		m.unavoidable += cost
	}
	if e.certain || cost == 0 || len(e.failures) == 0 {
		return
	}
	failures := e.withJoint()
	indices := make([]int, len(failures))
	for i, h := range failures {
		if _, known := m.failureIndex[h]; !known {
			m.failureIndex[h], m.failures = len(m.failures), append(m.failures, h)
		}
		indices[i] = m.failureIndex[h]
	}
	slices.Sort(indices)
	indices = slices.Compact(indices)
	key := fmt.Sprint(indices)
	if _, known := m.lossIndex[key]; !known {
		m.lossIndex[key], m.losses = len(m.losses), append(m.losses, m.newLoss(indices))
	}
	m.losses[m.lossIndex[key]].cost += cost
}

func (m *cargoModel) newLoss(failures []int) loss {
	var l loss
	for _, h := range failures {
		if m.failures[h].load == noCall {
			l.failures = append(l.failures, h)
		} else {
			l.joint = append(l.joint, h)
		}
	}
	return l
}

// direct reports whether the loss is simply the cost of one failure, and so needs no variable of its own.
func (l *loss) direct() bool { return len(l.failures) == 1 }

func (m *model) occurs(h *failure, t liner.Timetable) bool {
	if h.isTransfer() {
		return !t[h.feeding].Made() || !leavesFrom(h.onward, t[h.feeding].Arrival+h.needs).metBy(m.schedule, t, 0)
	}
	return !h.safe.metBy(m.schedule, t, 0)
}

// lossIn returns what one loss costs in a timetable.
func (m *model) lossIn(l int, t liner.Timetable) float64 {
	for _, h := range m.losses[l].failures {
		if m.occurs(&m.failures[h], t) {
			return m.losses[l].cost
		}
	}
	return 0
}

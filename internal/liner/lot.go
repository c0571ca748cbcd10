package liner

import (
	"math"
	"slices"

	"leeway/internal/clock"
)

// Lot is the containers of a shipment that are in one place at the window's start. Most shipments are one lot.
type Lot struct {
	Shipment   *Shipment
	Containers float64
	// Past has the steps that it has taken. If it is Aboard, the last is a ride that has no discharge yet.
	Past   []Step
	Aboard bool
	// paid is what those steps cost for one container.
	paid float64
	at   quay
}

// Step is a ride on a vessel, or a land move.
type Step struct {
	Load, Discharge CallIndex
	// Road is a position in Schedule.Roads, or BySea.
	Road int
	// Ready is the earliest that the cargo can leave, and Arrival when the step ends.
	Ready, Arrival clock.Minute
}

// BySea is the Road of a ride.
const BySea = -1

// noCall stands where a step has no call.
const noCall CallIndex = -1

// quay is where cargo waits, since when, and the call that brought it. Cargo at its origin needs no time to transfer.
type quay struct {
	port   *Harbour
	since  clock.Minute
	by     CallIndex
	origin bool
}

func (s *Schedule) quayAfter(step Step) quay {
	if step.Road != BySea {
		return quay{port: s.Roads[step.Road].To, since: step.Arrival, by: noCall}
	}
	return quay{port: s.Stops[step.Discharge].Harbour, since: step.Arrival, by: step.Discharge}
}

// boarding returns the earliest departure of a call that cargo on a quay can board, and what that costs one container.
// The load is noCall for a land move.
func (s *Schedule) boarding(shipment *Shipment, q quay, load CallIndex) (ready clock.Minute, fee float64) {
	ready, fee = q.since+q.port.transfer, s.Costs.ContainerRerouted
	if q.origin {
		ready = q.since
	}
	for n, ride := range shipment.Rides {
		if ride.Load != load {
			continue
		}
		if fee = 0; n == 0 && q.origin {
			ready = never
		} else if n > 0 && shipment.Rides[n-1].Discharge == q.by {
			ready = q.since + ride.Transfer
		}
	}
	return ready, fee
}

// BoardingFee returns what one container of a shipment pays for being loaded at a call.
func (s *Schedule) BoardingFee(shipment *Shipment, load CallIndex) float64 {
	_, fee := s.boarding(shipment, quay{port: s.Stops[load].Harbour, by: noCall}, load)
	return fee
}

// findLots follows each shipment up to the window's start: on its announced ways, or else its planned one.
func (c *compiler) findLots() {
	if !c.Reroutes() {
		return
	}
	announced := map[string]int{}
	changes := valueOr(c.scenario.Announced, Plan{}).Cargo
	for i, change := range changes {
		announced[change.ID] = i + 1
	}
	for i := range c.Shipments {
		shipment := &c.Shipments[i]
		var rides []Step
		for _, ride := range shipment.Rides {
			rides = append(rides, Step{Load: ride.Load, Discharge: ride.Discharge, Road: BySea})
			voyage := &c.Voyages[c.Stops[ride.Load].Vessel]
			voyage.booked = append(voyage.booked, booking{ride.Load, ride.Discharge, shipment.Containers})
		}
		lots := []Lot{c.advance(shipment, shipment.Containers, rides)}
		if n := announced[shipment.ID] - 1; n >= 0 && len(changes[n].Parts) > 0 {
			told := c.announcedLots(place{"announced", "cargo", n, "parts"}, shipment, changes[n].Parts, lots[0])
			shipment.Diverted = slices.ContainsFunc(told, func(lot Lot) bool { return !slices.Equal(lot.Past, lots[0].Past) })
			lots = told
		}
		c.Lots = append(c.Lots, lots...)
	}
	for _, lot := range c.Lots {
		for _, step := range lot.Past {
			if step.Road != BySea {
				c.Roads[step.Road].Room = max(0, c.Roads[step.Road].Room-lot.Containers)
			} else if step.Discharge == noCall {
				c.Voyages[c.Stops[step.Load].Vessel].aboard += lot.Containers
			}
		}
	}
}

// announcedLots follows the announced parts. Containers that they do not cover have gone as planned.
func (c *compiler) announcedLots(at place, shipment *Shipment, parts []CargoPart, planned Lot) (lots []Lot) {
	add := func(lot Lot) {
		if i := slices.IndexFunc(lots, func(other Lot) bool { return slices.Equal(other.Past, lot.Past) }); i >= 0 {
			lots[i].Containers += lot.Containers
		} else {
			lots = append(lots, lot)
		}
	}
	for i, part := range parts {
		add(c.advance(shipment, c.number(at.field(i), "containers", part.Containers, 0, maxContainers), c.readWay(at.field(i, "way"), part.Way)))
		planned.Containers -= part.Containers
	}
	if planned.Containers > sliver {
		add(planned)
	} else if planned.Containers < -sliver {
		c.errorf(at, "the parts hold more than the %g containers of cargo %s", shipment.Containers, shipment.ID)
	}
	return lots
}

func (c *compiler) readWay(at place, legs []WayLeg) (steps []Step) {
	for i, leg := range legs {
		var known bool
		step := Step{Load: noCall, Discharge: noCall, Road: valueOr(leg.LandMove, BySea), Ready: leg.Departure}
		if leg.LandMove == nil {
			if step.Load, known = c.call(at.field(i, "load"), leg.Load); known && leg.Discharge != "" {
				step.Discharge, known = c.call(at.field(i, "discharge"), leg.Discharge)
			}
		} else if known = step.Road >= 0 && step.Road < len(c.Roads); !known {
			c.errorf(at.field(i, "land_move"), "land_moves has no entry at position %d", step.Road)
		}
		if !known {
			return nil
		}
		steps = append(steps, step)
	}
	return steps
}

// advance takes the steps that have begun by the window's start. Cargo whose vessel has passed its discharge call by stays aboard.
func (c *compiler) advance(shipment *Shipment, containers float64, steps []Step) Lot {
	first := &c.Stops[shipment.Rides[0].Load]
	lot := Lot{Shipment: shipment, Containers: containers, at: quay{port: first.Harbour, since: first.Arrival, by: noCall, origin: true}}
	for _, step := range steps {
		ready, fee := c.boarding(shipment, lot.at, step.Load)
		if step.Road != BySea {
			road := c.Roads[step.Road]
			step.Ready = max(step.Ready, ready)
			if step.Arrival, fee = step.Ready+road.Time, fee+road.Cost; road.From != lot.at.port || step.Ready >= c.Start {
				break
			}
		} else {
			load := &c.Stops[step.Load]
			step.Ready = load.past.Departure
			if !load.past.Made() || load.Harbour != lot.at.port || step.Ready < ready || c.Boardable(step.Load, load.past, never) {
				break
			}
			if lot.Aboard = step.Discharge <= step.Load || !c.Stops[step.Discharge].past.Made() ||
				c.Stops[step.Discharge].Vessel != load.Vessel; lot.Aboard {
				step.Discharge, lot.paid = noCall, lot.paid+fee
				lot.Past = append(lot.Past, step)
				break
			}
			step.Arrival = c.Stops[step.Discharge].past.Arrival
		}
		lot.Past, lot.paid, lot.at = append(lot.Past, step), lot.paid+fee, c.quayAfter(step)
	}
	return lot
}

// RidesLeft returns the planned rides that a lot on its planned way has not finished.
func (l *Lot) RidesLeft() []Ride {
	done := len(l.Past)
	if l.Aboard {
		done--
	}
	return l.Shipment.Rides[done:]
}

// Whole reports whether the lot is a whole number of containers, which its parts should be too.
func (l *Lot) Whole() bool { return l.Containers == math.Round(l.Containers) }

// sliver is an amount of containers that only rounding leaves.
const sliver = 1e-6

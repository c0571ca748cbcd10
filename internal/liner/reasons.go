package liner

import (
	"cmp"
	"fmt"
	"strings"

	"leeway/internal/clock"
)

// A reason is read from the plan and the scenario, so a controller's own plan gets reasons too.

func (d *describer) whyOmitted(c CallIndex) string {
	stop := &d.Stops[c]
	if obstacle := d.obstacle(c); obstacle != "" {
		return "Omitted: " + obstacle + "."
	}
	if delay := d.baseline[c] - stop.Arrival; delay > 0 {
		return fmt.Sprintf("Omitted to win back time: %s would reach %s %s late.", d.vesselID(c), stop.Harbour.Name, duration(delay))
	}
	if stop.Stay > stop.Departure-stop.Arrival {
		return fmt.Sprintf("Omitted: the stay would last %s longer than planned.", duration(stop.Stay-stop.Departure+stop.Arrival))
	}
	if d.Displaced(stop.Vessel) {
		return fmt.Sprintf("Omitted to give %s time for its other calls.", d.vesselID(c))
	}
	return "Omitted to save the call's cost and fuel."
}

func (d *describer) whyChanged(c CallIndex, p passage) string {
	stop, arrival := &d.Stops[c], d.t[c]
	var clauses []string
	if p.swapped {
		clauses = append(clauses, "swapped with "+d.Stops[p.overtaken].Harbour.Name)
	}
	switch delay := arrival - stop.Arrival; {
	case delay > 0:
		clauses = append(clauses, fmt.Sprintf("arrives %s late: %s", duration(delay), d.whyLate(c, p)))
	case delay < 0:
		clauses = append(clauses, fmt.Sprintf("arrives %s early: %s", duration(-delay), d.whyEarly(c, p)))
	case p.changesSpeed():
		clauses = append(clauses, fmt.Sprintf("sails from %s at %.1f knots instead of %.1f to arrive as planned", d.Stops[p.from].Harbour.Name, p.knots, p.plannedKnots))
	}
	if extra := stop.Stay - (stop.Departure - stop.Arrival); extra > 0 {
		clauses = append(clauses, fmt.Sprintf("stays %s longer, as reported", duration(extra)))
	}
	if extra := stop.congestionAt(arrival); extra > 0 {
		clauses = append(clauses, fmt.Sprintf("stays %s longer in congestion", duration(extra)))
	}
	return sentence(strings.Join(clauses, "; "))
}

func (d *describer) whyLate(c CallIndex, p passage) string {
	stop := &d.Stops[c]
	if stop.Fixed || stop.NotBefore > stop.Arrival && d.t[c] <= stop.ShiftFrom(stop.NotBefore) {
		return "its arrival is reported for " + moment(stop.NotBefore)
	}
	// What stands in the way of the shift before explains the last of the delay.
	sooner := max(stop.Arrival, d.t[c]-stop.Harbour.Shift)
	leg, _ := d.Leg(p.from, c)
	if reachable := d.SetsOff(p.from, d.t[p.from])+leg.Fastest <= sooner; reachable {
		if cause := cmp.Or(d.obstacleAt(c, sooner), d.connectionKept(c, sooner)); cause != "" {
			return cause
		}
	}
	if p.swapped {
		return cmp.Or(d.obstacle(c), d.obstacle(p.overtaken), "the new order saves time or fuel")
	}
	before := &d.Stops[p.from]
	if behind := before.Leaves(d.t[p.from]) - before.Departure; behind > 0 && p.from != c {
		return fmt.Sprintf("it leaves %s %s late", before.Harbour.Name, duration(behind))
	}
	if stop.NotBefore > stop.Arrival {
		return "it cannot arrive before " + moment(stop.NotBefore)
	}
	return cmp.Or(d.obstacle(c), "sailing slower saves fuel")
}

func (d *describer) whyEarly(c CallIndex, p passage) string {
	stop := &d.Stops[c]
	if cause := cmp.Or(d.obstacle(c), d.connectionKept(c, stop.Arrival)); cause != "" {
		return cause
	}
	if p.swapped {
		return cmp.Or(d.obstacle(p.overtaken), "the new order saves time or fuel")
	}
	if stop.Stay > stop.Departure-stop.Arrival {
		return "that makes up for part of the longer stay"
	}
	voyage := d.Voyages[stop.Vessel]
	for other := voyage.FirstOpen; other <= voyage.Last; other++ {
		if name := d.Stops[other].Harbour.Name; d.t[other] == Omitted {
			return "it omits " + name
		} else if other > c && (d.DisplacedCall(other) || d.obstacle(other) != "") {
			return "it gains time ahead of the disruption at " + name
		}
	}
	return "a steadier speed saves fuel"
}

// obstacle says what is wrong with making the call at its planned time, if anything.
func (d *describer) obstacle(c CallIndex) string { return d.obstacleAt(c, d.Stops[c].Arrival) }

func (d *describer) obstacleAt(c CallIndex, arrival clock.Minute) string {
	stop := &d.Stops[c]
	if closure, closed := stop.Harbour.ClosedAt(arrival); closed {
		return fmt.Sprintf("%s is closed from %s to %s", stop.Harbour.Name, moment(closure.Start), moment(closure.End))
	}
	if others, full := d.BerthConflict(c, arrival, d.t); full && len(others) > 0 {
		return fmt.Sprintf("%s has the berth at %s", d.vesselID(others[0]), stop.Harbour.Name)
	} else if full {
		return stop.Harbour.Name + " has no berth"
	}
	if avoided := stop.congestionAt(arrival) - stop.congestionAt(d.t[c]); avoided > 0 {
		return fmt.Sprintf("that avoids %s of congestion at %s", duration(avoided), stop.Harbour.Name)
	}
	return ""
}

// connectionKept names a transfer that the plan keeps, and that would fail if the call began at the other time.
func (d *describer) connectionKept(c CallIndex, other clock.Minute) string {
	for _, x := range d.transfers[c] {
		if _, missed := d.brokenRide(x.shipment, d.t); missed || x.feeding == x.onward {
			continue
		}
		onward := &d.Stops[x.onward]
		if c == x.onward && onward.Leaves(other)-d.t[x.feeding] < x.needs {
			return fmt.Sprintf("it waits for cargo %s from %s", x.shipment.ID, d.vesselID(x.feeding))
		}
		if c == x.feeding && onward.Leaves(d.t[x.onward])-other < x.needs {
			return fmt.Sprintf("cargo %s must catch %s", x.shipment.ID, d.vesselID(x.onward))
		}
	}
	return ""
}

func (d *describer) whyMisconnected(shipment *Shipment, n int) string {
	ride := shipment.Rides[n]
	vessel, load, discharge := d.vesselID(ride.Load), &d.Stops[ride.Load], &d.Stops[ride.Discharge]
	switch {
	case d.t[ride.Load] == Omitted:
		return fmt.Sprintf("%s omits %s, where it was to load.", vessel, load.Harbour.Name)
	case !d.boards(shipment, n, d.t):
		feeding := shipment.Rides[n-1].Discharge
		short := d.t[feeding] + ride.Transfer - load.Leaves(d.t[ride.Load])
		return fmt.Sprintf("%s reaches %s %s too late for the transfer to %s.", d.vesselID(feeding), load.Harbour.Name, duration(short), vessel)
	case d.t[ride.Discharge] == Omitted:
		return fmt.Sprintf("%s omits %s, where it was to discharge.", vessel, discharge.Harbour.Name)
	default:
		return fmt.Sprintf("%s calls at %s before it loads at %s.", vessel, discharge.Harbour.Name, load.Harbour.Name)
	}
}

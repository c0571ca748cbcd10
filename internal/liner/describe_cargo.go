package liner

import (
	"fmt"
	"strings"
)

func (d *describer) cargoChanges(parts []Part) []CargoChange {
	changes, partsOf := []CargoChange{}, map[*Shipment][]Part{}
	for _, part := range parts {
		shipment := d.Lots[part.Lot].Shipment
		partsOf[shipment] = append(partsOf[shipment], part)
	}
	var events []portEvent
	for i := range d.Shipments {
		shipment := &d.Shipments[i]
		ride, missed := d.brokenRide(shipment, d.t)
		switch last := &d.Stops[shipment.Destination()]; {
		case len(partsOf[shipment]) > 0:
			cause := "It has left its planned way, as announced."
			if missed {
				cause = d.whyMisconnected(shipment, ride)
			}
			d.tally.misconnected += shipment.Containers
			changes = append(changes, d.rerouted(shipment, partsOf[shipment], cause))
		case missed:
			if events == nil {
				events = d.portEvents()
			}
			d.tally.late += shipment.Containers
			d.tally.misconnected += shipment.Containers
			changes = append(changes, CargoChange{
				ID: shipment.ID, Status: StatusMisconnected,
				Reason: d.whyMisconnected(shipment, ride), NextSailing: d.nextSailing(shipment, ride, events),
			})
		case shipment.delivery(d.t) > shipment.DueBy:
			d.tally.late += shipment.Containers
			vessel, delay := d.vesselID(shipment.Destination()), shipment.delivery(d.t)-last.Arrival
			changes = append(changes, CargoChange{
				ID: shipment.ID, Status: StatusLate, Reason: fmt.Sprintf("%s reaches %s %s late.", vessel, last.Harbour.Name, duration(delay)),
			})
		}
	}
	return changes
}

func (d *describer) rerouted(shipment *Shipment, parts []Part, cause string) CargoChange {
	change, fates := CargoChange{ID: shipment.ID, Status: StatusStranded}, []string{}
	for _, part := range parts {
		steps, arrival := d.wholeWay(part)
		entry := CargoPart{Containers: part.Containers, Way: make([]WayLeg, len(steps)), Stranded: part.Stranded}
		var means []string
		for n, step := range steps {
			entry.Way[n] = d.wayLeg(step)
			if leg := entry.Way[n]; leg.LandMove != nil {
				means = append(means, "overland to "+d.ports[leg.To].Name)
			} else if leg.To != "" {
				means = append(means, "on "+leg.Vessel+" to "+d.ports[leg.To].Name)
			}
		}
		count := counted(part.Containers, "container")
		if part.Stranded {
			d.tally.stranded += part.Containers
			fates = append(fates, count+" stranded: "+d.whyStranded(part))
		} else {
			change.Status, entry.Arrival, entry.Late = StatusRerouted, &arrival, arrival > shipment.DueBy
			d.tally.rerouted += part.Containers
			timing := "in time"
			if entry.Late {
				d.tally.late += part.Containers
				timing = duration(arrival-d.Stops[shipment.Destination()].Arrival) + " late"
			}
			fates = append(fates, strings.TrimSpace(count+" "+strings.Join(means, ", then "))+", "+timing)
		}
		change.Parts = append(change.Parts, entry)
	}
	change.Reason = cause + " " + strings.Join(fates, "; ") + "."
	return change
}

func (d *describer) wayLeg(step Step) WayLeg {
	leg := WayLeg{Departure: step.Ready, Arrival: step.Arrival}
	if step.Road != BySea {
		leg.LandMove, leg.From, leg.To = &step.Road, d.Roads[step.Road].From.ID, d.Roads[step.Road].To.ID
		return leg
	}
	leg.Vessel, leg.Load, leg.From = d.vesselID(step.Load), d.Stops[step.Load].ID, d.Stops[step.Load].Port
	if step.Discharge != noCall {
		leg.Discharge, leg.To = d.Stops[step.Discharge].ID, d.Stops[step.Discharge].Port
	}
	return leg
}

// whyStranded looks for a way as if every vessel were empty.
func (d *describer) whyStranded(part Part) string {
	if d.empty == nil {
		d.empty = d.Stow(d.t)
		for hold := range d.empty.Room {
			d.empty.Room[hold] = 1
		}
	}
	switch way, found := d.finder.Cheapest(d.Schedule, &d.Lots[part.Lot], d.empty, maxMoney); {
	case !found:
		return "no sailing or land move gets there"
	case way.Cost >= d.Costs.ContainerStranded:
		return "every way costs more than that"
	}
	return "the ways that would pay are full"
}

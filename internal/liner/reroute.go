package liner

import (
	"cmp"
	"math"
	"slices"

	"leeway/internal/clock"
)

// Part is some containers of a misconnected lot, and the steps that they take from where they are. Lot is a position in Schedule.Lots.
type Part struct {
	Lot        int
	Containers float64
	Steps      []Step
	Stranded   bool
}

// loading is a bill whose misconnected cargo is being given ways.
type loading struct {
	*Stowage
	bill *Bill
	// left is, by lot, the containers that have no way yet.
	left []float64
}

// addParts checks and prices the parts given, and finds ways for the containers that they leave over.
func (s *Schedule) addParts(bill *Bill, t Timetable, parts []Part) {
	l := loading{Stowage: s.Stow(t), bill: bill, left: make([]float64, len(s.Lots))}
	for i, lot := range s.Lots {
		if s.Misconnects(lot.Shipment, t) {
			l.left[i] = lot.Containers
		}
	}
	for _, part := range parts {
		l.take(part)
	}
	var finder Finder
	for i := range s.Lots {
		for l.left[i] > sliver {
			way, found := finder.Cheapest(s, &s.Lots[i], l.Stowage, s.Costs.ContainerStranded)
			if containers := l.fitting(i, way.Steps); containers > 0 {
				l.take(Part{Lot: i, Containers: containers, Steps: way.Steps, Stranded: !found})
			}
		}
	}
	slices.SortStableFunc(bill.Parts, func(a, b Part) int { return cmp.Compare(a.Lot, b.Lot) })
}

// take checks a part, uses up its room, and adds it to the bill.
func (l *loading) take(part Part) {
	lot, cost := &l.s.Lots[part.Lot], l.s.Costs.ContainerStranded
	id := lot.Shipment.ID
	if l.left[part.Lot] -= part.Containers; l.left[part.Lot] < -sliver {
		l.bill.breaks(id, "more of cargo %s is rerouted than misconnects", id)
	}
	if !part.Stranded {
		var fault string
		if part.Steps, cost, fault = l.s.follow(lot, part.Steps, l.t); fault != "" {
			l.bill.breaks(id, "the new way of cargo %s %s", id, fault)
			return
		}
	}
	for _, hold := range l.Holds(part.Steps) {
		if l.Room[hold] -= part.Containers; l.Room[hold] < -sliver {
			l.bill.breaks(id, "the new way of cargo %s has no room for %g containers", id, part.Containers)
		}
	}
	l.bill.Cargo += part.Containers * cost
	l.bill.Parts = append(l.bill.Parts, part)
}

// fitting returns how much of what is left of a lot has room on some steps.
// It closes a hold that is too small for a whole container, so that the next search finds another way.
func (l *loading) fitting(lot int, steps []Step) float64 {
	containers := l.left[lot]
	for _, hold := range l.Holds(steps) {
		room := l.Room[hold]
		if l.s.Lots[lot].Whole() {
			room = math.Floor(room + sliver)
		}
		if room == 0 {
			l.Room[hold] = 0
		}
		containers = min(containers, room)
	}
	return containers
}

// follow takes a lot along some steps. It returns them with the timetable's times and the cost for one container, or what is wrong.
func (s *Schedule) follow(lot *Lot, steps []Step, t Timetable) (timed []Step, cost float64, fault string) {
	at, cost := lot.at, lot.paid
	for n, step := range steps {
		ready, fee := s.boarding(lot.Shipment, at, step.Load)
		switch {
		case n == 0 && lot.Aboard:
			if fee = 0; step.Load != lot.Past[len(lot.Past)-1].Load {
				return nil, 0, "does not begin on the vessel that has it aboard"
			}
		case step.Road != BySea:
			if fee += s.Roads[step.Road].Cost; s.Roads[step.Road].From != at.port {
				return nil, 0, "takes a land move from a port where it is not"
			}
		case s.Stops[step.Load].Harbour != at.port || !s.Boardable(step.Load, t[step.Load], ready):
			return nil, 0, "does not catch call " + s.Stops[step.Load].ID
		}
		if step.Road != BySea {
			step.Ready = max(ready, s.Start)
			step.Arrival = step.Ready + s.Roads[step.Road].Time
		} else if to := &s.Stops[step.Discharge]; to.Fixed || to.Vessel != s.Stops[step.Load].Vessel || !s.Carries(step.Load, step.Discharge, t) {
			return nil, 0, "is not carried to call " + to.ID
		} else {
			step.Ready, step.Arrival = t[step.Load].Departure, t[step.Discharge].Arrival
		}
		timed, cost, at = append(timed, step), cost+fee, s.quayAfter(step)
	}
	if at.port != s.Stops[lot.Shipment.Destination()].Harbour || lot.Aboard && len(steps) == 0 {
		return nil, 0, "does not end in its destination port"
	}
	return timed, cost + s.Lateness(lot.Shipment, at.since), ""
}

// wholeWay returns a part's steps from its origin on, and when they end.
func (s *Schedule) wholeWay(part Part) ([]Step, clock.Minute) {
	lot := &s.Lots[part.Lot]
	if len(part.Steps) == 0 {
		return lot.Past, lot.at.since
	}
	past := lot.Past
	if lot.Aboard {
		past = past[:len(past)-1]
	}
	return slices.Concat(past, part.Steps), part.Steps[len(part.Steps)-1].Arrival
}

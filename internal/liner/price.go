package liner

import (
	"fmt"

	"leeway/internal/clock"
	"leeway/internal/report"
)

// Bill is what a timetable costs, counted from the schedule, and the rules that it breaks.
type Bill struct {
	Fuel, Port, Cargo, Schedule float64
	// Tonnes is the fuel of the legs into open calls, and ExtraTonnes its excess over the planned legs.
	Tonnes, ExtraTonnes float64
	Actions             int
	Broken              []report.BrokenRule
}

// Cost returns the parts in cents, with their total.
func (b *Bill) Cost() report.Cost {
	return report.NewCost(map[string]float64{"fuel": b.Fuel, "port": b.Port, "cargo": b.Cargo, "schedule": b.Schedule})
}

func (b *Bill) breaks(id, format string, args ...any) {
	b.Broken = append(b.Broken, report.BrokenRule{ID: id, Detail: fmt.Sprintf(format, args...)})
}

// Price applies every rule and price to a timetable.
func (s *Schedule) Price(t Timetable) Bill {
	var bill Bill
	for v := range s.Voyages {
		s.addVoyage(&bill, VesselIndex(v), t)
	}
	for c := range s.Stops {
		if stop := &s.Stops[c]; !stop.Fixed && t[c] != Omitted {
			if _, full := s.BerthConflict(CallIndex(c), t[c], t); full {
				bill.breaks(stop.ID, "%s has no berth free for the whole of call %s", stop.Harbour.Name, stop.ID)
			}
		}
	}
	for i := range s.Shipments {
		shipment := &s.Shipments[i]
		if _, missed := s.brokenRide(shipment, t); missed {
			bill.Cargo += shipment.LatePrice + shipment.MisconnectionPrice
		} else if shipment.delivery(t) > shipment.DueBy {
			bill.Cargo += shipment.LatePrice
		}
	}
	return bill
}

// PriceVoyage applies the rules and prices that concern one vessel alone: all but those of berths and cargo.
func (s *Schedule) PriceVoyage(v VesselIndex, t Timetable) Bill {
	var bill Bill
	s.addVoyage(&bill, v, t)
	return bill
}

func (s *Schedule) addVoyage(bill *Bill, v VesselIndex, t Timetable) {
	voyage := s.Voyages[v]
	for c := voyage.First; c <= voyage.Last; c++ {
		s.addCall(bill, c, t[c])
	}
	if last := &s.Stops[voyage.Last]; t[voyage.Last] >= last.Arrival {
		bill.Schedule += hoursOf(t[voyage.Last]-last.Arrival) * s.Costs.OffScheduleHour
	} else if t[voyage.Last] != Omitted {
		bill.breaks(last.ID, "call %s is where %s rejoins its schedule, so it may not begin early", last.ID, voyage.ID)
	}
	tonnes, rotation := 0.0, s.Rotation(v, t)
	for n, to := range rotation {
		for _, before := range rotation[:n] {
			if before > to && !s.MaySwap(to, before) {
				bill.breaks(s.Stops[before].ID, "call %s may not come before call %s", s.Stops[before].ID, s.Stops[to].ID)
				break
			}
		}
		if n > 0 && !s.Stops[to].Fixed {
			tonnes += s.sail(bill, rotation[n-1], to, t)
		}
	}
	extra := tonnes - s.PlannedTonnes(v)
	bill.Tonnes += tonnes
	bill.ExtraTonnes += extra
	bill.Fuel += extra * s.Costs.FuelTonne
}

func (s *Schedule) addCall(bill *Bill, c CallIndex, arrival clock.Minute) {
	stop := &s.Stops[c]
	if arrival == Omitted {
		bill.Port -= stop.Fee
		bill.Actions++
		if !s.MayOmit(c) {
			bill.breaks(stop.ID, "call %s may not be omitted", stop.ID)
		}
		return
	}
	if stop.Fixed {
		if arrival != stop.unchangedArrival() {
			bill.breaks(stop.ID, "call %s is fixed, and begins at %s", stop.ID, stop.unchangedArrival())
		}
		return
	}
	if arrival != stop.Arrival {
		bill.Actions++
	}
	if arrival < stop.NotBefore {
		bill.breaks(stop.ID, "call %s begins before its reported arrival at %s", stop.ID, stop.NotBefore)
	} else if arrival < s.Start {
		bill.breaks(stop.ID, "call %s begins before the window's start", stop.ID)
	}
	if next := stop.ShiftFrom(arrival); next != arrival {
		bill.breaks(stop.ID, "call %s does not begin with a shift; the next is at %s", stop.ID, next)
	}
	if closure, closed := stop.Harbour.ClosedAt(arrival); closed {
		bill.breaks(stop.ID, "call %s begins while %s is closed, until %s", stop.ID, stop.Harbour.Name, closure.End)
	}
}

// sail returns the tonnes that a leg burns.
func (s *Schedule) sail(bill *Bill, from, to CallIndex, t Timetable) float64 {
	origin, stop := &s.Stops[from], &s.Stops[to]
	leg, known := s.Leg(from, to)
	if !known {
		bill.breaks(stop.ID, "call %s cannot follow call %s: there is no distance from %s to %s", stop.ID, origin.ID, origin.Port, stop.Port)
		return 0
	}
	setsOff := s.SetsOff(from, t[from])
	if t[to] < setsOff+leg.Fastest {
		bill.breaks(stop.ID, "%s cannot reach call %s from call %s before %s", s.Voyages[stop.Vessel].ID, stop.ID, origin.ID, setsOff+leg.Fastest)
	}
	return leg.Tonnes(t[to] - setsOff)
}

// brokenRide returns the first ride that the shipment cannot make.
func (s *Schedule) brokenRide(shipment *Shipment, t Timetable) (int, bool) {
	for n, ride := range shipment.Rides {
		if !s.boards(shipment, n, t) || !s.Carries(ride.Load, ride.Discharge, t) {
			return n, true
		}
	}
	return 0, false
}

// boards reports whether a shipment that has made the rides before the nth is loaded for that one.
func (s *Schedule) boards(shipment *Shipment, n int, t Timetable) bool {
	ride := shipment.Rides[n]
	return t[ride.Load] != Omitted &&
		(n == 0 || s.Stops[ride.Load].Leaves(t[ride.Load])-t[shipment.Rides[n-1].Discharge] >= ride.Transfer)
}

// Carries reports whether a vessel makes both calls, and the load before the discharge.
func (s *Schedule) Carries(load, discharge CallIndex, t Timetable) bool {
	return t[load] != Omitted && t[discharge] != Omitted && s.CompareCalls(load, t[load], discharge, t[discharge]) < 0
}

func (g *Shipment) destination() CallIndex { return g.Rides[len(g.Rides)-1].Discharge }

func (g *Shipment) delivery(t Timetable) clock.Minute { return t[g.destination()] }

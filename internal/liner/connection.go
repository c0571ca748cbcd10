package liner

import "leeway/internal/clock"

// Misconnects reports whether a shipment cannot keep to its planned way.
func (s *Schedule) Misconnects(shipment *Shipment, t Timetable) bool {
	_, missed := s.brokenRide(shipment, t)
	return missed || shipment.Diverted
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
	return t[ride.Load].Made() && (n == 0 || t[ride.Load].Departure-t[shipment.Rides[n-1].Discharge].Arrival >= ride.Transfer)
}

// Carries reports whether a vessel makes both calls, and the load before the discharge.
func (s *Schedule) Carries(load, discharge CallIndex, t Timetable) bool {
	return t[load].Made() && t[discharge].Made() && CompareCalls(load, t[load], discharge, t[discharge]) < 0
}

// Lateness returns what one container of a shipment pays for being delivered at a moment.
func (s *Schedule) Lateness(shipment *Shipment, delivery clock.Minute) float64 {
	switch {
	case delivery <= shipment.DueBy:
		return 0
	case !s.Reroutes():
		return shipment.lateCost
	}
	return shipment.lateCost + s.Costs.ContainerDayLate*float64(delivery-s.Stops[shipment.Destination()].Arrival)/float64(clock.Day)
}

// Destination returns the planned last discharge call.
func (g *Shipment) Destination() CallIndex { return g.Rides[len(g.Rides)-1].Discharge }

func (g *Shipment) delivery(t Timetable) clock.Minute { return t[g.Destination()].Arrival }

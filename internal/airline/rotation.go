package airline

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
)

// DayAircraft is an aircraft with its planned rotation and its state at the window's start.
type DayAircraft struct {
	ID     string
	Source *Aircraft
	Fleet  FleetIx
	Seats  *Seats
	// Rotation lists all its planned flights by scheduled departure, and Past those that it has left on, in order.
	Rotation, Past []FlightIx
	// Start is where it is, or will land, at the window's start.
	Start Stay
	// Next is its first later flight, or None.
	Next        FlightIx
	Unavailable []clock.Period
	Checks      []CheckIx

	route  []FlightIx
	home   AirportIx
	barred []AirportIx
}

// Stay is an aircraft on the ground: where, since when, and after which leg. Before its first leg, those are Always and None.
type Stay struct {
	Airport AirportIx
	Since   clock.Minute
	After   FlightIx
}

// Barred reports whether the aircraft may not fly to or from an airport.
func (a *DayAircraft) Barred(at AirportIx) bool { return slices.Contains(a.barred, at) }

// FleetOf returns an aircraft's fleet.
func (d *Day) FleetOf(a AircraftIx) *DayFleet { return &d.Fleets[d.Aircraft[a].Fleet] }

func (d *Day) indexAircraft() {
	for i := range d.Scenario.Aircraft {
		s := &d.Scenario.Aircraft[i]
		a := DayAircraft{ID: s.ID, Source: s, Fleet: d.FleetByID[s.Fleet], Next: None, home: None}
		a.Seats = cmp.Or(s.Seats, d.Fleets[a.Fleet].Seats)
		if s.Airport != "" {
			a.home = d.airport(s.Airport)
		}
		for _, id := range s.BarredAirports {
			a.barred = append(a.barred, d.airport(id))
		}
		d.AircraftByID[s.ID] = AircraftIx(i)
		d.Aircraft = append(d.Aircraft, a)
	}
	for _, event := range d.Disruptions(AircraftUnavailable) {
		a := &d.Aircraft[d.AircraftByID[event.Aircraft]]
		a.Unavailable = append(a.Unavailable, event.Period())
	}
}

func (d *Day) indexRotations() {
	for i := range d.Scenario.Flights {
		if a := d.Flights[i].Aircraft; a != None {
			d.Aircraft[a].Rotation = append(d.Aircraft[a].Rotation, FlightIx(i))
		}
	}
	for i := range d.Aircraft {
		a := &d.Aircraft[i]
		slices.SortStableFunc(a.Rotation, func(f, g FlightIx) int { return cmp.Compare(d.Flights[f].Departure, d.Flights[g].Departure) })
		for n := 1; n < len(a.Rotation); n++ {
			d.Flights[a.Rotation[n]].Previous = d.lastPart(a.Rotation[n-1])
		}
		if a.home == None {
			a.home = d.Flights[a.Rotation[0]].Origin
		}
		a.Start = Stay{Airport: a.home, Since: Always, After: None}
	}
}

package airline

import (
	"cmp"
	"maps"
	"slices"

	"leeway/internal/clock"
)

// Solution is a Plan in the terms of a Day.
type Solution struct {
	// Legs has one entry for each flight of the day, and then the ferries.
	Legs []Leg
	// Checks has one entry for each check of the day.
	Checks []CheckState
	// Journeys holds the passengers who do not stay as booked.
	Journeys []Journey
	// Crews holds the work of each crew that does not keep its own open flights.
	Crews map[CrewIx][]CrewWork
	// FerryIDs holds the names that a user gave the ferries. The others are named in order.
	FerryIDs map[FlightIx]string
}

// Leg is a flight or a ferry as it operates.
type Leg struct {
	Origin, Destination AirportIx
	Departure, Arrival  clock.Minute
	// Aircraft is None on a partner's flight.
	Aircraft AircraftIx
	Profile  ProfileIx
	// Slot is the slot that it holds, or None.
	Slot      SlotIx
	Cancelled bool
	// Departed marks a flight, ours or a partner's, that has left.
	Departed bool
}

// Block returns the time from departure to arrival.
func (l Leg) Block() clock.Minute { return l.Arrival - l.Departure }

// At returns the leg moved to another departure.
func (l Leg) At(departure clock.Minute) Leg {
	l.Departure, l.Arrival = departure, departure+l.Block()
	return l
}

// Stay returns where the leg leaves its aircraft.
func (l Leg) Stay(i FlightIx) Stay {
	return Stay{Airport: l.Destination, Since: l.Arrival, After: i}
}

// Journey takes some passengers of a booking all the way, flown legs included. One without legs leaves them unserved.
type Journey struct {
	Booking BookingIx
	Count   int
	Legs    []FlightIx
	Cabins  []Cabin
}

// CrewWork is a leg that a crew operates or rides.
type CrewWork struct {
	Leg      FlightIx
	Deadhead bool
}

// PlannedLeg returns a flight on its own aircraft and normal plan, at its earliest departure, or else as it has left.
func (d *Day) PlannedLeg(i FlightIx) Leg {
	f := &d.Flights[i]
	if f.inForce.Departed {
		return f.inForce
	}
	return Leg{
		Origin: f.Origin, Destination: f.Destination, Departure: f.Earliest, Arrival: f.Earliest + f.Block(),
		Aircraft: f.Aircraft, Slot: None, Cancelled: f.State == Dropped,
	}
}

// CancelledLeg returns a flight that does not operate.
func (d *Day) CancelledLeg(i FlightIx) Leg {
	leg := d.PlannedLeg(i)
	leg.Cancelled = true
	return leg
}

// FlightLeg returns an open flight as an aircraft flies it on a profile, without a slot.
func (d *Day) FlightLeg(i FlightIx, a AircraftIx, profile ProfileIx, departure clock.Minute) Leg {
	f := &d.Flights[i]
	return Leg{
		Origin: f.Origin, Destination: f.Destination, Aircraft: a, Profile: profile, Slot: None,
		Departure: departure, Arrival: departure + f.Profiles(d.Aircraft[a].Fleet)[profile].Block,
	}
}

// DepartureRange returns the first and last minute at which an open flight or a ferry may leave.
func (d *Day) DepartureRange(i FlightIx, leg Leg) (first, last clock.Minute) {
	if d.isFlight(i) {
		return d.Flights[i].First, d.Flights[i].Latest
	}
	return d.Window.Start, d.LastFerryDeparture(leg.Block())
}

// UsualDeparture returns the first minute at which an open flight or a ferry may leave without being early.
func (d *Day) UsualDeparture(i FlightIx) clock.Minute {
	if d.isFlight(i) {
		return d.Flights[i].Earliest
	}
	return d.Window.Start
}

// AsPlanned returns the solution that flies the schedule, which need not be legal.
func (d *Day) AsPlanned() *Solution {
	s := &Solution{Legs: make([]Leg, len(d.Flights)), Checks: make([]CheckState, len(d.Checks))}
	for i := range s.Legs {
		if s.Legs[i] = d.PlannedLeg(FlightIx(i)); d.Flights[i].Ferry && d.Flights[i].State == Open {
			s.Legs[i].Cancelled = true
		}
	}
	return s
}

// Clone returns a copy. It shares the lists inside each Journey and each crew's work: replace those, never edit them.
func (s *Solution) Clone() *Solution {
	return &Solution{slices.Clone(s.Legs), slices.Clone(s.Checks), slices.Clone(s.Journeys), maps.Clone(s.Crews), maps.Clone(s.FerryIDs)}
}

// Schedule returns a copy of the legs and checks alone.
func (s *Solution) Schedule() *Solution {
	return &Solution{Legs: slices.Clone(s.Legs), Checks: slices.Clone(s.Checks)}
}

// LegsOf returns the legs at the given indices.
func (s *Solution) LegsOf(route []FlightIx) []Leg {
	return s.AppendLegs(make([]Leg, 0, len(route)), route)
}

// AppendLegs is LegsOf for a caller that has memory to reuse.
func (s *Solution) AppendLegs(legs []Leg, route []FlightIx) []Leg {
	for _, i := range route {
		legs = append(legs, s.Legs[i])
	}
	return legs
}

// IsFerry reports whether a leg's index is a ferry's.
func (d *Day) IsFerry(i FlightIx) bool { return int(i) >= len(d.Flights) }

// Decides reports whether a leg is a plan's to decide: an open flight or a ferry.
func (d *Day) Decides(i FlightIx) bool { return d.IsFerry(i) || d.Flights[i].State == Open }

// ProfileOf returns the profile on which one of our own flights operates.
func (d *Day) ProfileOf(i FlightIx, leg Leg) *Profile {
	return &d.Flights[i].Profiles(d.Aircraft[leg.Aircraft].Fleet)[leg.Profile]
}

// Cancelled returns the open flights that a solution cancels.
func (d *Day) Cancelled(s *Solution) []FlightIx {
	return slices.DeleteFunc(slices.Clone(d.Open), func(i FlightIx) bool { return !s.Legs[i].Cancelled })
}

// Routes returns, for each aircraft, its open flights and ferries in order of departure.
func (d *Day) Routes(s *Solution) [][]FlightIx {
	routes := make([][]FlightIx, len(d.Aircraft))
	for a := range routes {
		routes[a] = make([]FlightIx, 0, len(d.Aircraft[a].route))
	}
	for i := range s.Legs {
		if leg := &s.Legs[i]; d.Decides(FlightIx(i)) && !leg.Cancelled {
			routes[leg.Aircraft] = append(routes[leg.Aircraft], FlightIx(i))
		}
	}
	for _, route := range routes {
		slices.SortStableFunc(route, func(f, g FlightIx) int { return cmp.Compare(s.Legs[f].Departure, s.Legs[g].Departure) })
	}
	return routes
}

// LegID returns the id of a flight or a ferry.
func (d *Day) LegID(s *Solution, i FlightIx) string {
	if !d.IsFerry(i) {
		return d.Flights[i].ID
	}
	if id, named := s.FerryIDs[i]; named {
		return id
	}
	id := ferryName(d.lastFerryNumber + int(i) - len(d.Flights) + 1)
	for {
		if _, taken := d.FlightByID[id]; !taken && !slices.Contains(slices.Collect(maps.Values(s.FerryIDs)), id) {
			return id
		}
		id += "X"
	}
}

// isFlight tells a scheduled flight from a ferry and from None.
func (d *Day) isFlight(f FlightIx) bool { return f >= 0 && int(f) < len(d.Flights) }

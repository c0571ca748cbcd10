package airline

import (
	"leeway/internal/clock"
)

// Indices into the lists of a Day. Flights, aircraft, fleets, bookings and crews keep the scenario's order.
// After its flights come the announced ferries and the rests of diverted flights, and after its bookings the announced parties.
type (
	// FlightIx indexes Day.Flights and Solution.Legs, where ferries follow the flights.
	FlightIx int
	// AircraftIx indexes Day.Aircraft.
	AircraftIx int
	// FleetIx indexes Day.Fleets.
	FleetIx int
	// AirportIx indexes Day.Airports.
	AirportIx int
	// CheckIx indexes Day.Checks.
	CheckIx int
	// BookingIx indexes Day.Bookings.
	BookingIx int
	// CrewIx indexes Scenario.Crews.
	CrewIx int
	// ResourceIx indexes Day.Resources.
	ResourceIx int
	// LimitIx indexes Day.Limits.
	LimitIx int
	// IntervalIx indexes Day.Intervals.
	IntervalIx int32
	// TargetIx indexes Day.Targets.
	TargetIx int
	// ProfileIx indexes a flight's profiles for one fleet. Zero is the normal one.
	ProfileIx int
	// SlotIx indexes Day.Slots.
	SlotIx int
)

// None is the index of nothing.
const None = -1

// Day is a valid scenario with ids resolved, defaults applied and disruptions
// worked in. It never changes once made, so goroutines may share it.
type Day struct {
	Scenario *Scenario
	Window   clock.Period
	Rules    Rules
	Costs    Costs

	Airports []DayAirport
	Fleets   []DayFleet
	Aircraft []DayAircraft
	Flights  []DayFlight
	// Open lists the open flights in order of earliest departure.
	Open     []FlightIx
	Checks   []Check
	Bookings []Booking
	Slots    []DaySlot
	Targets  []PositionTarget

	Resources []Resource
	// Priced lists the resources that may be exceeded.
	Priced    []ResourceIx
	Limits    []Limit
	Intervals []Interval

	FlightByID   map[string]FlightIx
	AircraftByID map[string]AircraftIx
	FleetByID    map[string]FleetIx
	AirportByID  map[string]AirportIx

	legRules legRules
	// chargesAtAirports means that the scenario has a curfew or a parking limit.
	chargesAtAirports bool
	congestions       []*Disruption
	programs          []program
	targetsAt         map[place][]TargetIx
	crews             crewIndex
	plannedAs         []FleetIx
	// hasFares means that some flight has a seat cost.
	hasFares bool
	// lastFerryNumber is the highest in the name of an announced ferry.
	lastFerryNumber int
	// parties lists the bookings that the announced plan has split off an itinerary's own.
	parties map[BookingIx][]BookingIx
	// pastChecks holds the announced changes to maintenance that is over.
	pastChecks []MaintenanceChange
}

// NewDay indexes a scenario that Validate has passed. Plans may be nil.
func NewDay(s *Scenario, plans GeneratedPlans) *Day {
	s, _ = s.WithOneNamePerAirport()
	d := &Day{
		Scenario: s, Window: s.Window.Period, Rules: valueOr(s.Rules, DefaultRules()), Costs: valueOr(s.Costs, DefaultCosts()),
		FlightByID: make(map[string]FlightIx, len(s.Flights)), AircraftByID: map[string]AircraftIx{},
		FleetByID: map[string]FleetIx{}, AirportByID: map[string]AirportIx{},
	}
	d.indexAirports()
	d.indexFleets()
	d.indexAircraft()
	d.indexFlights(plans)
	d.indexRotations()
	d.sortOutFlights()
	d.indexChecks()
	d.indexFerries()
	d.indexTargets()
	for _, add := range rulebook {
		add(d)
	}
	d.indexIntervals()
	d.indexConnectionTimes()
	d.indexBookings()
	d.addAnnouncedParties()
	d.indexCrews()
	return d
}

// Disruptions returns the scenario's disruptions of one type, in order.
func (d *Day) Disruptions(kind DisruptionType) []*Disruption {
	var found []*Disruption
	for i := range d.Scenario.Disruptions {
		if event := &d.Scenario.Disruptions[i]; event.Type == kind {
			found = append(found, event)
		}
	}
	return found
}

func valueOr[T any](p *T, fallback T) T {
	if p == nil {
		return fallback
	}
	return *p
}

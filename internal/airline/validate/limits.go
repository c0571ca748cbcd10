package validate

import (
	"leeway/internal/clock"
)

// The most entries that each list may have. docs/airline.md states all limits to users.
const (
	MaxAirports         = 10_000
	MaxFleets           = 500
	MaxAircraft         = 5_000
	MaxFlights          = 50_000
	MaxMaintenance      = 20_000
	MaxItineraries      = 300_000
	MaxCrews            = 50_000
	MaxBlockTimes       = 250_000
	MaxEndPositions     = 20_000
	MaxDisruptions      = 50_000
	MaxDecisions        = 10_000
	MaxAnnouncedFerries = 10_000
	MaxRegulations      = 100 // congested areas and slot programs together
	MaxSlots            = 10_000
	MaxCapacityEntries  = 2_000 // for one airport
	MaxPlans            = 100   // for one flight
	MaxCrossings        = 100   // for one plan
	MaxItineraryFlights = 20
	MaxCrewFlights      = 500
	MaxDelaySteps       = 50
	MaxCostIndices      = 20
	MaxCapabilities     = 100    // of one aircraft or flight
	MaxCurfews          = 24     // for one airport
	MaxBarredRoutes     = 10_000 // for one aircraft
	MaxParkingLimits    = 500
	MaxConnectionTimes  = 250_000
	MaxOtherAirports    = 100 // of one maintenance
	// MaxChecksPerAircraft counts the maintenance in the window. The search keeps a bit for each.
	MaxChecksPerAircraft = 32
)

// The largest values.
const (
	MaxIDLength      = 200
	MaxWindowMinutes = int(14 * clock.Day)
	// MaxDelayMinutes bounds how long a plan may hold a flight.
	MaxDelayMinutes = int(7 * clock.Day)
	MaxBlockMinutes = int(7 * clock.Day)
	MaxEarlyMinutes = int(clock.Day)
	// MaxSpanMinutes bounds every other length of time.
	MaxSpanMinutes     = int(365 * clock.Day)
	MaxTimeStepMinutes = int(clock.Day)
	// MaxCount bounds the passengers of an itinerary and the seats of a cabin.
	MaxCount            = 100_000
	MaxMovementsPerHour = 10_000
	MaxCostIndex        = 9_999
	MaxMoney            = 1e12
	MaxFuelKg           = 1e6
)

// The limits on work. They are products, so a scenario can exceed one with every factor in range.
const (
	// MaxDepartureOptions bounds the departure times on the grid, summed over our flights that may be open.
	MaxDepartureOptions = 10_000_000
	// MaxFerryOptions bounds the ferry routes times the time steps in the window.
	MaxFerryOptions = 250_000_000
	// MaxCapacityHours bounds the hours and slices of all capacity entries and closures that a plan can reach.
	MaxCapacityHours = 500_000
	// MaxParkingHours bounds the hours of all parking limits that a plan can reach.
	MaxParkingHours = 10_000
	// MaxEstimatedAirports bounds the airports between all of which block times are estimated.
	MaxEstimatedAirports = 500
)

// listsFit refuses oversized lists before anything walks them.
func (c *checker) listsFit() bool {
	s, top := c.Scenario, c.object("")
	top.length("airports", len(s.Airports), MaxAirports)
	top.length("fleets", len(s.Fleets), MaxFleets)
	top.length("aircraft", len(s.Aircraft), MaxAircraft)
	top.length("flights", len(s.Flights), MaxFlights)
	top.length("maintenance", len(s.Maintenance), MaxMaintenance)
	top.length("itineraries", len(s.Itineraries), MaxItineraries)
	top.length("crews", len(s.Crews), MaxCrews)
	top.length("block_times", len(s.BlockTimes), MaxBlockTimes)
	top.length("connection_times", len(s.ConnectionTimes), MaxConnectionTimes)
	top.length("end_positions", len(s.EndPositions), MaxEndPositions)
	top.length("disruptions", len(s.Disruptions), MaxDisruptions)
	return c.mistakes == 0
}

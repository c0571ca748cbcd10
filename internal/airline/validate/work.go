package validate

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// workFits checks the limits on work, in a scenario that has no other mistake.
func (c *checker) workFits() {
	rules, settings := c.rules(), c.object("/rules")
	options, lastLanding := 0, c.Window.End
	routes := map[[2]string]bool{}
	for i := range c.Flights {
		f := &c.Flights[i]
		if f.Aircraft == "" {
			continue
		}
		routes[[2]string{f.Origin, f.Destination}], routes[[2]string{f.Destination, f.Origin}] = true, true
		if due := f.Departure + c.imposedDelay[i]; f.Departure < c.Window.End {
			delay := valueOr(f.MaxDelayMinutes, rules.MaxDelayMinutes)
			options += 1 + (delay+f.MaxEarlyMinutes)/rules.TimeStepMinutes
			lastLanding = max(lastLanding, due+f.NormalBlock()+clock.Minute(delay))
		}
	}
	for _, b := range c.BlockTimes {
		routes[[2]string{b.Origin, b.Destination}] = true
	}
	if options > MaxDepartureOptions {
		settings.errorf("max_delay_minutes",
			"the flights have %d possible departure times, and the limit is %d; allow less delay or take a longer time step",
			options, MaxDepartureOptions)
	}
	ferryRoutes := max(len(routes), c.estimatedRoutes())
	if ferries := ferryRoutes * (c.Window.Minutes() / rules.TimeStepMinutes); rules.Ferries && ferries > MaxFerryOptions {
		settings.errorf("ferries", "%d ferry routes at every time step of the window make %d ferries, and the limit is %d; "+
			"shorten the window, take a longer time step or allow no ferries",
			ferryRoutes, ferries, MaxFerryOptions)
	}
	if len(c.airportsNamed) > MaxAirports {
		c.object("").errorf("flights", "the scenario names %d airports, and the limit is %d", len(c.airportsNamed), MaxAirports)
	}
	c.reach = clock.Period{Start: c.Window.Start, End: lastLanding + clock.Day}
	c.capacityFits()
	c.parkingFits()
}

func (c *checker) capacityFits() {
	hours, entries := 0, map[string]int{}
	count := func(airport string, p clock.Period, slice *int, e entry) {
		hours += hoursIn(p, c.reach)
		if slice != nil {
			hours += hoursIn(p, c.reach) * int(clock.Hour) / *slice
		}
		if entries[airport]++; entries[airport] == MaxCapacityEntries+1 {
			e.errorf("", "%s has more than %d capacity entries and closures", airport, MaxCapacityEntries)
		}
	}
	for n, airport := range c.Airports {
		for _, capacity := range airport.Capacity {
			count(airport.ID, capacity.Period, capacity.SliceMinutes, c.entry("/airports", n))
		}
	}
	for n := range c.Disruptions {
		if event := &c.Disruptions[n]; event.Type == airline.AirportClosed || event.Type == airline.AirportCapacity {
			count(event.Airport, event.Period(), event.SliceMinutes, c.entry("/disruptions", n))
		}
	}
	if hours > MaxCapacityHours {
		c.object("").errorf("airports",
			"capacity entries and closures cover %d hours and slices in all, and the limit is %d; "+
				"shorten the window or leave out airports that are never full",
			hours, MaxCapacityHours)
	}
}

// parkingFits counts up to the last landing of any flight, since later flights take stands too.
func (c *checker) parkingFits() {
	reach, limits, hours := c.reach, 0, 0
	for i := range c.Flights {
		if c.Flights[i].Aircraft != "" {
			reach.End = max(reach.End, c.Flights[i].Arrival+c.imposedDelay[i])
		}
	}
	for n := range c.Disruptions {
		if event := &c.Disruptions[n]; event.Type == airline.ParkingLimit {
			limits, hours = limits+1, hours+hoursIn(event.Period(), reach)
		}
	}
	if limits > MaxParkingLimits || hours > MaxParkingHours {
		c.object("").errorf("disruptions", "there are %d parking limits over %d hours in all, and the limits are %d and %d",
			limits, hours, MaxParkingLimits, MaxParkingHours)
	}
}

// estimatedRoutes returns the most ferry routes that estimate_block_times can make.
func (c *checker) estimatedRoutes() int {
	rules, airports := c.rules(), len(c.airportsNamed)
	if !rules.EstimateBlockTimes || !rules.Ferries {
		return 0
	}
	if rules.FerryAirports != nil {
		airports = len(rules.FerryAirports)
	}
	if airports > MaxEstimatedAirports {
		c.object("/rules").errorf("estimate_block_times", "ferries could join %d airports, and the limit is %d; name fewer in ferry_airports",
			airports, MaxEstimatedAirports)
		return 0
	}
	return airports * (airports - 1)
}

// hoursIn returns how many hours of a period, rounded up, lie inside another.
func hoursIn(p, reach clock.Period) int {
	return int(max(0, min(p.End, reach.End)-max(p.Start, reach.Start)+clock.Hour-1) / clock.Hour)
}

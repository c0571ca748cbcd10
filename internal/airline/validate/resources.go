package validate

import (
	"cmp"
	"time"
	_ "time/tzdata" // a zone must not be valid on one machine and unknown on the next

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func (c *checker) checkWindow() {
	e := c.object("/window")
	if e.moment("start", c.Window.Start) && e.moment("end", c.Window.End) && e.period(c.Window.Period) &&
		c.Window.Minutes() > MaxWindowMinutes {
		e.errorf("end", "the window is %.1f days long, and the limit is %d",
			float64(c.Window.Minutes())/float64(clock.Day), MaxWindowMinutes/int(clock.Day))
	}
}

func (c *checker) checkAirports() {
	catalogueOf(c, "airport", "/airports", c.Airports, func(a *airline.Airport) string { return a.ID })
	zones := map[string]bool{"": true}
	for n, a := range c.Airports {
		e := c.entry("/airports", n)
		c.airportsNamed[a.ID] = true
		e.number("latitude", a.Latitude, -90, 90)
		e.number("longitude", a.Longitude, -180, 180)
		if (a.Latitude == nil) != (a.Longitude == nil) {
			e.errorf("", "give both latitude and longitude, or neither")
		}
		if !zones[a.TimeZone] {
			if _, err := time.LoadLocation(a.TimeZone); err != nil || a.TimeZone == "Local" {
				e.errorf("time_zone", "%q is not an IANA time zone such as Europe/Copenhagen", a.TimeZone)
			} else {
				zones[a.TimeZone] = true
			}
		}
		e.minutes("min_connection_minutes", a.MinConnectionMinutes)
		e.curfews(&a)
		for k, capacity := range a.Capacity {
			limit := e.child("capacity", k)
			limit.period(capacity.Period)
			limit.movements(capacity.DeparturesPerHour, capacity.ArrivalsPerHour)
			limit.slice(capacity.SliceMinutes)
		}
	}
}

func (c *checker) checkFleets() {
	for n, f := range c.Fleets {
		e := c.entry("/fleets", n)
		e.optionalName("family", f.Family)
		e.optionalName("crew_rating", f.CrewRating)
		e.optionalName("aircraft_type", f.AircraftType)
		e.minutes("turn_minutes", f.TurnMinutes)
		e.minutes("transit_minutes", f.TransitMinutes)
		e.minutes("max_block_minutes", f.MaxBlockMinutes)
		e.money("cost_per_block_hour", &f.CostPerBlockHour)
		e.seats(f.Seats)
		e.number("cost_index", f.CostIndex, 0, MaxCostIndex)
		e.airportTurns(f.AirportTurns)
		f.Check(c.list, e.pointer(""))
	}
}

func (c *checker) checkAircraft() {
	flies := make(map[string]bool, len(c.Aircraft))
	for i := range c.Flights {
		flies[c.Flights[i].Aircraft] = true
	}
	for n, a := range c.Aircraft {
		e := c.entry("/aircraft", n)
		c.fleets.find(e, "fleet", a.Fleet)
		if a.Airport != "" {
			e.airport("airport", a.Airport)
		} else if !flies[a.ID] {
			e.errorf("airport", "%s has no flights, so say at which airport it stands", a.ID)
		}
		e.seats(a.Seats)
		e.names("capabilities", a.Capabilities, MaxCapabilities)
		e.names("barred_airports", a.BarredAirports, MaxAirports)
		e.barredRoutes(a.BarredRoutes)
		for _, id := range a.BarredAirports {
			c.airportsNamed[id] = true
		}
	}
}

func (c *checker) checkMaintenance() {
	catalogueOf(c, "maintenance", "/maintenance", c.Maintenance, func(m *airline.Maintenance) string { return m.ID })
	inWindow, announced := map[string]int{}, map[string]airline.MaintenanceChange{}
	for _, change := range cmp.Or(c.Announced, &airline.Plan{}).Maintenance {
		announced[change.ID] = change
	}
	for n, m := range c.Maintenance {
		e := c.entry("/maintenance", n)
		c.aircraft.find(e, "aircraft", m.Aircraft)
		e.airport("airport", m.Airport)
		e.whole("max_delay_minutes", &m.MaxDelayMinutes, 0, MaxDelayMinutes)
		e.minutes("max_block_minutes_before", m.MaxBlockMinutesBefore)
		e.count("max_landings_before", m.MaxLandingsBefore)
		e.otherAirports(&m)
		e.money("skip_cost", m.SkipCost)
		if e.moment("start", m.Start) && e.period(m.Period) && m.Concerns(c.Window.Period, announced[m.ID]) {
			if inWindow[m.Aircraft]++; inWindow[m.Aircraft] == MaxChecksPerAircraft+1 {
				e.errorf("", "%s has more than %d maintenance entries in the window", m.Aircraft, MaxChecksPerAircraft)
			}
		}
	}
}

func (c *checker) checkBlockTimes() {
	listed := make(map[[2]string]bool, len(c.BlockTimes))
	for n, b := range c.BlockTimes {
		e, pair := c.entry("/block_times", n), [2]string{b.Origin, b.Destination}
		e.airport("origin", b.Origin)
		e.airport("destination", b.Destination)
		e.whole("minutes", &b.Minutes, 1, MaxBlockMinutes)
		if b.Origin == b.Destination {
			e.errorf("destination", "a ferry from %s must go to another airport", b.Origin)
		} else if listed[pair] {
			e.errorf("", "the block time from %s to %s is listed twice", b.Origin, b.Destination)
		}
		listed[pair] = true
	}
}

func (c *checker) checkEndPositions() {
	listed := map[[2]string]bool{}
	for n, p := range c.EndPositions {
		e, pair := c.entry("/end_positions", n), [2]string{p.Fleet, p.Airport}
		c.fleets.find(e, "fleet", p.Fleet)
		e.airport("airport", p.Airport)
		e.whole("count", &p.Count, 0, MaxAircraft)
		if listed[pair] {
			e.errorf("", "the count of %s at %s is listed twice", p.Fleet, p.Airport)
		}
		listed[pair] = true
	}
}

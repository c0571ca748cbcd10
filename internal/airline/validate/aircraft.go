package validate

import (
	_ "time/tzdata" // a zone must not be valid on one machine and unknown on the next

	"leeway/internal/airline"
)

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

func (e entry) airportTurns(turns []airline.AirportTurn) {
	if !e.length("airport_turns", len(turns), MaxAirports) {
		return
	}
	listed := map[string]bool{}
	for k, t := range turns {
		turn := e.child("airport_turns", k)
		turn.airport("airport", t.Airport)
		turn.minutes("turn_minutes", &t.TurnMinutes)
		turn.minutes("transit_minutes", t.TransitMinutes)
		if listed[t.Airport] {
			turn.errorf("airport", "the fleet's turn at %s is listed twice", t.Airport)
		}
		listed[t.Airport] = true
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

func (e entry) barredRoutes(routes []airline.Route) {
	if !e.length("barred_routes", len(routes), MaxBarredRoutes) {
		return
	}
	for k, r := range routes {
		route := e.child("barred_routes", k)
		route.airport("origin", r.Origin)
		route.airport("destination", r.Destination)
		if r.Origin == r.Destination && r.Origin != "" {
			route.errorf("destination", "a route from %s must go to another airport; to bar the airport, use barred_airports", r.Origin)
		}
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

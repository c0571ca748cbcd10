package validate

import (
	"slices"

	"leeway/internal/airline"
)

func (c *checker) checkItineraries() {
	catalogueOf(c, "itinerary", "/itineraries", c.Itineraries, func(it *airline.Itinerary) string { return it.ID })
	for n := range c.Itineraries {
		it, e := &c.Itineraries[n], c.entry("/itineraries", n)
		e.count("passengers", &it.Passengers)
		if len(it.Flights) == 0 {
			e.errorf("flights", "an itinerary needs at least one flight")
		}
		e.flightList(it.Flights, MaxItineraryFlights)
		if len(it.Cabins) != 0 && len(it.Cabins) != len(it.Flights) {
			e.errorf("cabins", "give one cabin for each of the %d flights, not %d", len(it.Flights), len(it.Cabins))
		}
		if k := slices.IndexFunc(it.Cabins, func(c airline.Cabin) bool { return c < airline.Economy || c > airline.First }); k >= 0 {
			e.errorf(item("cabins", k), "use economy, premium, business or first")
		}
		e.money("delay_cost_per_minute", it.DelayCostPerMinute)
		e.money("disrupted_cost", it.DisruptedCost)
		e.money("unserved_cost", it.UnservedCost)
		e.money("downgrade_cost", it.DowngradeCost)
		e.minutes("max_delay_minutes", it.MaxDelayMinutes)
		e.minutes("min_connection_minutes", it.MinConnectionMinutes)
		e.delaySteps("delay_steps", it.DelaySteps)
	}
}

// flightList reports whether the entry's flights all exist, once each.
func (e entry) flightList(ids []string, limit int) bool {
	before := e.mistakes
	if !e.length("flights", len(ids), limit) {
		return false
	}
	for k, id := range ids {
		if _, known := e.flights.index[id]; !known {
			e.flights.find(e, item("flights", k), id)
		} else if slices.Contains(ids[:k], id) {
			e.errorf(item("flights", k), "the flight %q is listed twice", id)
		}
	}
	return e.mistakes == before
}

func (c *checker) checkConnectionTimes() {
	listed := make(map[[2]string]bool, len(c.ConnectionTimes))
	for n, t := range c.ConnectionTimes {
		e, pair := c.entry("/connection_times", n), [2]string{t.From, t.To}
		e.minutes("minutes", &t.Minutes)
		from, foundFrom := c.flights.find(e, "from", t.From)
		to, foundTo := c.flights.find(e, "to", t.To)
		switch {
		case !foundFrom || !foundTo:
		case c.Flights[from].Destination != c.Flights[to].Origin:
			e.errorf("to", "%s lands at %s, and %s leaves from %s", t.From, c.Flights[from].Destination, t.To, c.Flights[to].Origin)
		case listed[pair]:
			e.errorf("", "the connection from %s to %s is listed twice", t.From, t.To)
		}
		listed[pair] = true
	}
}

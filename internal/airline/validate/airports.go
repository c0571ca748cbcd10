package validate

import (
	"time"
	_ "time/tzdata" // a zone must not be valid on one machine and unknown on the next

	"leeway/internal/airline"
	"leeway/internal/clock"
)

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

func (e entry) curfews(a *airline.Airport) {
	if len(a.Curfews) == 0 || !e.length("curfews", len(a.Curfews), MaxCurfews) {
		return
	}
	if a.ZoneName() == "" {
		e.errorf("curfews", "curfews are in local time, and no time zone is known for %s; give it a time_zone", a.ID)
	}
	for k, c := range a.Curfews {
		curfew := e.child("curfews", k)
		from, readFrom := curfew.timeOfDay("from", c.From)
		to, readTo := curfew.timeOfDay("to", c.To)
		length := int((to - from + clock.Day) % clock.Day)
		switch {
		case !readFrom || !readTo:
		case length == 0:
			curfew.errorf("to", "the curfew ends when it begins, at %s; for a whole day, use the disruption airport_closed", c.From)
		case c.GraceMinutes < 0 || c.GraceMinutes > length:
			curfew.errorf("grace_minutes", "%d is outside 0 to the curfew's %d minutes", c.GraceMinutes, length)
		}
		if !c.Covers(airline.Departures) && !c.Covers(airline.Arrivals) {
			curfew.errorf("movements", "%q is not a kind of movement: use both, departures or arrivals", c.Movements)
		}
		curfew.money("fine", &c.Fine)
	}
}

func (e entry) timeOfDay(field, text string) (clock.Minute, bool) {
	m, err := clock.ParseTimeOfDay(text)
	if err != nil {
		e.errorf(field, "%v", err)
	}
	return m, err == nil
}

func (e entry) slice(minutes *int) {
	if minutes != nil && (*minutes < 1 || int(clock.Hour)%*minutes != 0) {
		e.errorf("slice_minutes", "a slice of %d minutes does not divide the hour: use 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60", *minutes)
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

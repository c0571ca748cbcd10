package validate

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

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

func (e entry) airports(field string, ids []string, limit int) {
	if e.length(field, len(ids), limit) {
		for k, id := range ids {
			e.airport(item(field, k), id)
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

func (r *reviewer) reviewCurfewFines() {
	idle := r.kind("/airports", "fines that are never charged")
	for n, airport := range r.Airports {
		for k, c := range airport.Curfews {
			if c.Fine > 0 && c.GraceMinutes == 0 {
				idle.at(n, item("curfews", k)+"/fine", "the curfew has no grace_minutes, so no movement is allowed at this fine")
			}
		}
	}
}

func (r *reviewer) reviewFlightsInCurfews() {
	inbound, planned := barredLandings{list: r.list}, r.kind("/flights", "flights scheduled in a curfew")
	for i := range airline.FlightIx(len(r.day.Flights)) {
		f := &r.day.Flights[i]
		switch landing := r.day.PlannedLeg(i).Arrival; {
		case f.State == airline.Departed && landing >= r.Window.Start && r.inCurfew(f.Destination, airline.Arrivals, landing):
			inbound.add(f.ID, r.day.FlightPointer(i, "arrival"),
				"%s has departed and is due at %s at %s, inside its curfew; the plan takes it to land there, and charges no fine",
				f.ID, r.day.Airports[f.Destination].ID, landing)
		case f.State != airline.Open:
		case r.inCurfew(f.Origin, airline.Departures, f.Departure):
			planned.anywhere(r.day.FlightPointer(i, "departure"), "%s is scheduled to leave %s inside its curfew", f.ID, f.Source.Origin)
		case r.inCurfew(f.Destination, airline.Arrivals, f.Arrival):
			planned.anywhere(r.day.FlightPointer(i, "arrival"), "%s is scheduled to land at %s inside its curfew", f.ID, f.Source.Destination)
		}
	}
	inbound.nameTheRest("inside a curfew")
}

func (r *reviewer) inCurfew(at airline.AirportIx, direction airline.Direction, m clock.Minute) bool {
	return slices.ContainsFunc(r.day.Airports[at].Curfews, func(p airline.CurfewPeriod) bool { return p.Covers(direction) && p.Contains(m) })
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

func (r *reviewer) reviewEstimates() {
	unplaced := r.kind("", "airports with no position to estimate block times from")
	for at := range airline.AirportIx(len(r.day.Airports)) {
		if !r.day.Rules.EstimateBlockTimes || !r.day.TakesFerries(at) {
			continue
		}
		if _, known := r.day.Airports[at].Position(); !known {
			unplaced.anywhere("/rules/estimate_block_times", "no position is known for %s, so no ferry time is estimated for it; "+
				"give it a latitude and longitude under airports", r.day.Airports[at].ID)
		}
	}
}

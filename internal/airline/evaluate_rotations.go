package airline

func (e *evaluation) rotations() {
	present := make([]int, len(e.Targets))
	var legs []Leg
	for n, route := range e.Routes(e.s) {
		a, tail := AircraftIx(n), &e.Aircraft[n]
		legs = e.s.AppendLegs(legs[:0], route)
		end := e.rotation(a, route)
		e.Protected += e.ProtectedFlights(a, route, legs)
		for _, c := range tail.Checks {
			e.check(c, legs)
		}
		for _, target := range e.TargetsMet(a, end.Airport) {
			present[target]++
		}
		if e.Cost.Position += e.EndCost(a, end); !e.InPosition(a, end) {
			next := &e.Flights[tail.Next]
			e.violates(OutOfPosition, tail.ID, "%s is not ready at %s for %s at %s", tail.ID, e.Airports[next.Origin].ID, next.ID, next.Earliest)
		}
	}
	for n, target := range e.Targets {
		if e.Cost.Position += target.ShortageCost(present[n]); present[n] < target.Count && target.Fleet != None {
			fleet, airport := e.Fleets[target.Fleet].ID, e.Airports[target.Airport].ID
			e.violates(OutOfPosition, fleet, "%s ends with %d of the %d %s that it needs", airport, present[n], target.Count, fleet)
		}
	}
}

// rotation follows an aircraft along its route and returns where it ends.
func (e *evaluation) rotation(a AircraftIx, route []FlightIx) Stay {
	tail := &e.Aircraft[a]
	stay := tail.Start
	for _, i := range route {
		leg := e.s.Legs[i]
		if leg.Origin != stay.Airport {
			e.breaks(e.id(i), "%s leaves from %s, but %s is at %s", e.id(i), e.Airports[leg.Origin].ID, tail.ID, e.Airports[stay.Airport].ID)
		} else if ready := e.ReadyAt(a, stay, i); leg.Departure < ready {
			e.breaks(e.id(i), "%s leaves at %s, but %s is not ready until %s", e.id(i), leg.Departure, tail.ID, ready)
		}
		e.Cost.Swap += e.SplitCost(stay.After, i)
		stay = leg.Stay(i)
	}
	return stay
}

// ProtectedFlights returns how many flights of a route earn a setting's protection bonus: all but the first of those
// with which the aircraft starts exactly as planned.
func (d *Day) ProtectedFlights(a AircraftIx, route []FlightIx, legs []Leg) int {
	planned, run := d.PlannedRoute(a), 0
	for run < min(len(route), len(planned)) && route[run] == planned[run] && !d.Changed(route[run], legs[run]) {
		run++
	}
	return max(0, run-1)
}

func (e *evaluation) check(c CheckIx, legs []Leg) {
	check, state := &e.Checks[c], e.s.Checks[c]
	tail, airport := e.Aircraft[check.Aircraft].ID, e.Airports[check.Sites[state.Site]].ID
	if e.CheckChanged(c, state) {
		e.Actions++
	}
	e.Cost.Maintenance += max(0, e.CheckCost(c, state))
	switch {
	case state.Skipped:
		e.violates(MaintenanceSkipped, check.ID, "%s misses its maintenance at %s from %s", tail, airport, check.Start)
	case state.Late < check.MinDelay || state.Late > check.MaxDelay:
		e.breaks(check.ID, "%s may only start from %s to %s", check.ID, check.Start+check.MinDelay, check.LastStart())
	case !e.keepsCheck(check, state, legs):
		e.breaks(check.ID, "%s is not on the ground at %s for all of %s, or flies too long before it; move it or list it as skipped",
			tail, airport, check.ID)
	}
}

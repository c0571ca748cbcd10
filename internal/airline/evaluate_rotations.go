package airline

func (e *evaluation) rotations() {
	present := make([]int, len(e.Targets))
	for n, route := range e.Routes(e.s) {
		a, tail := AircraftIx(n), &e.Aircraft[n]
		end := e.rotation(a, route)
		e.protect(tail, route)
		for _, c := range tail.Checks {
			e.check(c, route)
		}
		if tail.Next == None {
			for _, target := range e.TargetsMet(tail.Fleet, end.Airport) {
				present[target]++
			}
		} else if next := &e.Flights[tail.Next]; !e.InPosition(a, end) {
			e.Cost.Position += e.Costs.OutOfPosition
			e.violates(OutOfPosition, tail.ID, "%s is not ready at %s for %s at %s", tail.ID, e.Airports[next.Origin].ID, next.ID, next.Earliest)
		}
	}
	for n, target := range e.Targets {
		missing := target.Count - present[n]
		if missing <= 0 {
			continue
		}
		e.Cost.Position += float64(missing) * target.Cost
		if target.Fleet != None {
			fleet := e.Fleets[target.Fleet].ID
			e.violates(OutOfPosition, fleet, "%s ends with %d of the %d %s that it needs", e.Airports[target.Airport].ID, present[n], target.Count, fleet)
		}
	}
}

// rotation follows an aircraft along its route and returns where it ends.
func (e *evaluation) rotation(a AircraftIx, route []FlightIx) Stand {
	tail := &e.Aircraft[a]
	stand := tail.Start
	for _, i := range route {
		leg := e.s.Legs[i]
		if leg.Origin != stand.Airport {
			e.breaks(e.id(i), "%s leaves from %s, but %s is at %s", e.id(i), e.Airports[leg.Origin].ID, tail.ID, e.Airports[stand.Airport].ID)
		} else if ready := stand.Since + e.GroundTime(tail.Fleet, stand.After, i); leg.Departure < ready {
			e.breaks(e.id(i), "%s leaves at %s, but %s is not ready until %s", e.id(i), leg.Departure, tail.ID, ready)
		}
		if !tail.Available(leg.Departure, leg.Arrival) {
			e.breaks(e.id(i), "%s is unavailable during %s", tail.ID, e.id(i))
		}
		e.Cost.Swap += e.SplitCost(stand.After, i)
		stand = leg.Stand(i)
	}
	return stand
}

// SplitCost returns the price of flying a leg right after another, which is due if it continues a different one.
func (d *Day) SplitCost(before, after FlightIx) float64 {
	if d.isFlight(after) && d.Flights[after].Continues != None && d.Flights[after].Continues != before {
		return d.Costs.SplitThroughFlight
	}
	return 0
}

func (e *evaluation) protect(tail *DayAircraft, route []FlightIx) {
	run := 0
	for run < min(len(route), len(tail.Open)) && route[run] == tail.Open[run] && !e.Changed(route[run], e.s.Legs[route[run]]) {
		run++
	}
	e.Protected += max(0, run-1)
}

func (e *evaluation) check(c CheckIx, route []FlightIx) {
	check, state := &e.Checks[c], e.s.Checks[c]
	tail, airport := e.Aircraft[check.Aircraft].ID, e.Airports[check.Airport].ID
	if state != (CheckState{}) {
		e.Actions++
		e.Cost.Maintenance += max(0, e.CheckCost(c, state))
	}
	switch {
	case state.Skipped:
		e.violates(MaintenanceSkipped, check.ID, "%s misses its maintenance at %s from %s", tail, airport, check.Start)
	case state.Late < 0 || state.Late > check.MaxDelay:
		e.breaks(check.ID, "%s may only start from %s to %s", check.ID, check.Start, check.Start+check.MaxDelay)
	case !e.checkFits(check, state.Late, e.s.LegsOf(route)):
		e.breaks(check.ID, "%s is not on the ground at %s for all of %s, or flies too long before it; move it or list it as skipped", tail, airport, check.ID)
	}
}

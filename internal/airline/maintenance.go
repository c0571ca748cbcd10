package airline

import "leeway/internal/clock"

// Check is a maintenance that falls in the window.
type Check struct {
	ID string
	clock.Period
	Aircraft AircraftIx
	Airport  AirportIx
	// MaxDelay is how late it may start, with its aircraft's first later flight allowed for.
	MaxDelay       clock.Minute
	MaxBlockBefore clock.Minute
	SkipCost       float64
	// UnderWay means that it began before the window, and so only keeps its aircraft on the ground.
	UnderWay bool
}

// CheckState is what a plan does with a Check. The zero value keeps it as planned.
type CheckState struct {
	Skipped bool
	Late    clock.Minute
}

func (d *Day) indexChecks() {
	for _, m := range d.Scenario.Maintenance {
		if !d.Window.Overlaps(m.Start, m.End) {
			continue
		}
		check := Check{
			ID: m.ID, Period: m.Period, Aircraft: d.AircraftByID[m.Aircraft], Airport: d.airport(m.Airport),
			MaxDelay: clock.Minute(m.MaxDelayMinutes), MaxBlockBefore: clock.Minute(valueOr(m.MaxBlockMinutesBefore, Unlimited)),
			SkipCost: valueOr(m.SkipCost, d.Costs.MaintenanceSkipped), UnderWay: m.Start < d.Window.Start,
		}
		a := &d.Aircraft[check.Aircraft]
		if a.Next != None {
			check.MaxDelay = max(0, min(check.MaxDelay, d.Flights[a.Next].Earliest-m.End))
		}
		a.Checks = append(a.Checks, CheckIx(len(d.Checks)))
		d.Checks = append(d.Checks, check)
	}
}

// CheckCost returns the price of a check's state.
func (d *Day) CheckCost(c CheckIx, state CheckState) float64 {
	if state.Skipped {
		return d.Checks[c].SkipCost
	}
	return float64(state.Late) * d.Costs.MaintenanceDelayMinute
}

// checkFits reports whether a check can start so late, given its aircraft's legs in the window.
func (d *Day) checkFits(c *Check, late clock.Minute, route []Leg) bool {
	start := d.Aircraft[c.Aircraft].Start
	at, since, flown := start.Airport, start.Since, clock.Minute(0)
	for _, leg := range route {
		if leg.Departure < c.End+late {
			at, since, flown = leg.Destination, leg.Arrival, flown+leg.Block()
		}
	}
	if c.UnderWay {
		return flown == 0
	}
	return at == c.Airport && since <= c.Start+late && flown <= c.MaxBlockBefore
}

// FitCheck returns the cheapest legal state of a check, given its aircraft's legs in the window, in order.
func (d *Day) FitCheck(c CheckIx, route []Leg) CheckState {
	check := &d.Checks[c]
	if check.UnderWay {
		return CheckState{Skipped: !d.checkFits(check, 0, route)}
	}
	landed := d.Aircraft[check.Aircraft].Start.Since
	for n := 0; ; n++ {
		if late := max(0, landed-check.Start); late <= check.MaxDelay && d.checkFits(check, late, route) {
			if state := (CheckState{Late: late}); d.CheckCost(c, state) <= check.SkipCost {
				return state
			}
		}
		if n == len(route) {
			return CheckState{Skipped: true}
		}
		landed = route[n].Arrival
	}
}

// FitChecks gives each check of a solution its cheapest legal state.
func (d *Day) FitChecks(s *Solution) {
	if len(d.Checks) == 0 {
		return
	}
	routes := d.Routes(s)
	for c, check := range d.Checks {
		s.Checks[c] = d.FitCheck(CheckIx(c), s.LegsOf(routes[check.Aircraft]))
	}
}

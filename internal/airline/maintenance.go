package airline

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"leeway/internal/clock"
)

// Check is a maintenance that falls in the window. Its rule is written in two steps, Reachable and DoneOn, which the
// evaluator and every search take along an aircraft's route.
type Check struct {
	ID string
	clock.Period
	Aircraft AircraftIx
	// Airport is where it is planned, and Sites lists that and the others that can do it.
	Airport AirportIx
	Sites   []AirportIx
	// MaxDelay is how late it may start, with its aircraft's first later flight allowed for.
	MaxDelay clock.Minute
	// MaxWear is the most that its aircraft may fly before it.
	MaxWear  Wear
	SkipCost float64
	// UnderWay means that it began before the window, and so only keeps its aircraft on the ground.
	UnderWay bool
	// Told is its state in the announced plan. MinDelay is how late it must start, now that its time has come.
	Told     CheckState
	MinDelay clock.Minute
}

// CheckState is what a plan does with a Check. The zero value keeps it as planned.
type CheckState struct {
	Skipped bool
	// Site indexes Check.Sites.
	Site int16
	Late clock.Minute
}

// Wear is what an aircraft has flown in the plan so far.
type Wear struct {
	Block, Landings int32
}

// After returns the wear after one more leg.
func (w Wear) After(block clock.Minute) Wear { return Wear{w.Block + int32(block), w.Landings + 1} }

// Within reports whether the wear is no more than another.
func (w Wear) Within(other Wear) bool { return w.Block <= other.Block && w.Landings <= other.Landings }

func (d *Day) indexChecks() {
	changes := map[string]MaintenanceChange{}
	for _, change := range d.announced().Maintenance {
		changes[change.ID] = change
	}
	for n := range d.Scenario.Maintenance {
		m := &d.Scenario.Maintenance[n]
		change, listed := changes[m.ID]
		if m.Concerns(d.Window, change) {
			d.addCheck(m, m.stateAfter(change))
		} else if listed {
			d.pastChecks = append(d.pastChecks, change)
		}
	}
}

// Concerns reports whether the maintenance is a Check in a window, given its announced change or else the zero value.
func (m *Maintenance) Concerns(window clock.Period, announced MaintenanceChange) bool {
	told := m.stateAfter(announced)
	over := m.End+told.Late <= window.Start || told.Skipped && m.Start < window.Start
	return !over && m.Start < window.End
}

func (m *Maintenance) stateAfter(change MaintenanceChange) CheckState {
	if change.Status == StatusSkipped {
		return CheckState{Skipped: true}
	}
	return CheckState{Late: valueOr(change.Start, m.Start) - m.Start, Site: int16(slices.Index(m.OtherAirports, change.Airport) + 1)}
}

func (d *Day) addCheck(m *Maintenance, told CheckState) {
	check := Check{
		ID: m.ID, Period: m.Period, Aircraft: d.AircraftByID[m.Aircraft], Airport: d.airport(m.Airport),
		MinDelay: max(0, d.Window.Start-m.Start), MaxDelay: clock.Minute(m.MaxDelayMinutes),
		MaxWear:  Wear{int32(valueOr(m.MaxBlockMinutesBefore, math.MaxInt32)), int32(valueOr(m.MaxLandingsBefore, math.MaxInt32))},
		SkipCost: valueOr(m.SkipCost, d.Costs.MaintenanceSkipped), UnderWay: m.Start+told.Late < d.Window.Start, Told: told,
	}
	for _, id := range append([]string{m.Airport}, m.OtherAirports...) {
		check.Sites = append(check.Sites, d.airport(id))
	}
	a := &d.Aircraft[check.Aircraft]
	if a.Next != None {
		check.MaxDelay = max(0, min(check.MaxDelay, d.Flights[a.Next].Earliest-m.End))
	}
	if check.UnderWay {
		check.MinDelay = told.Late
	}
	check.MaxDelay = max(check.MaxDelay, told.Late)
	a.Checks = append(a.Checks, CheckIx(len(d.Checks)))
	d.Checks = append(d.Checks, check)
}

// LastStart returns the last minute at which the check may start.
func (c *Check) LastStart() clock.Minute { return c.Start + c.MaxDelay }

// Reachable reports whether the check can still be done after a leg that lands at a minute.
func (c *Check) Reachable(landing clock.Minute) bool { return !c.UnderWay && landing <= c.LastStart() }

// Allows reports whether an aircraft may have flown so much before the check.
func (c *Check) Allows(wear Wear) bool {
	if c.UnderWay {
		return wear == Wear{}
	}
	return wear.Within(c.MaxWear)
}

// DoneOn returns the check started as soon as it can be during a stay, and reports whether it can be done there at all.
// The aircraft must then stay until Release.
func (c *Check) DoneOn(stay Stay, wear Wear) (CheckState, bool) {
	if c.UnderWay {
		return CheckState{Site: c.Told.Site, Late: c.MinDelay}, c.Allows(wear)
	}
	site := slices.Index(c.Sites, stay.Airport)
	return CheckState{Site: int16(site), Late: max(c.MinDelay, stay.Since-c.Start)}, site >= 0 && c.Reachable(stay.Since) && c.Allows(wear)
}

// Release returns when a check that is not skipped lets its aircraft go.
func (c *Check) Release(state CheckState) clock.Minute { return c.End + state.Late }

// CheckCost returns the price of a check's state.
func (d *Day) CheckCost(c CheckIx, state CheckState) float64 {
	if state.Skipped {
		return d.Checks[c].SkipCost
	}
	if d.Checks[c].UnderWay {
		state.Late -= d.Checks[c].MinDelay // like a departed flight's delay, that is past
	}
	return float64(state.Late) * d.Costs.MaintenanceDelayMinute
}

// CheckChanged reports whether a check's state counts as an action.
func (d *Day) CheckChanged(c CheckIx, state CheckState) bool { return state != d.Checks[c].Told }

// StayBefore returns where an aircraft is after those of its legs that leave before a moment, and what it has flown.
func (d *Day) StayBefore(a AircraftIx, legs []Leg, moment clock.Minute) (stay Stay, wear Wear) {
	stay = d.Aircraft[a].Start
	for _, leg := range legs {
		if leg.Departure < moment {
			stay, wear = leg.Stay(None), wear.After(leg.Block())
		}
	}
	return stay, wear
}

// keepsCheck reports whether an aircraft's legs in the window leave room for a check in a state.
func (d *Day) keepsCheck(c *Check, state CheckState, legs []Leg) bool {
	soonest, possible := c.DoneOn(d.StayBefore(c.Aircraft, legs, c.Release(state)))
	return possible && soonest.Site == state.Site && soonest.Late <= state.Late
}

// FitCheck returns the cheapest legal state of a check, given its aircraft's legs in the window, in order.
func (d *Day) FitCheck(c CheckIx, legs []Leg) CheckState {
	check := &d.Checks[c]
	stay, wear := d.Aircraft[check.Aircraft].Start, Wear{}
	for n := 0; ; n++ {
		state, possible := check.DoneOn(stay, wear)
		staysLongEnough := n == len(legs) || legs[n].Departure >= check.Release(state)
		if possible && staysLongEnough && d.CheckCost(c, state) <= check.SkipCost {
			return state
		}
		if n == len(legs) {
			return CheckState{Skipped: true}
		}
		stay, wear = legs[n].Stay(None), wear.After(legs[n].Block())
	}
}

// FitChecks gives each check of a solution its cheapest legal state.
func (d *Day) FitChecks(s *Solution) { d.FitChecksBy(s, d.FitCheck) }

// FitChecksBy gives each check of a solution the state that fit finds for its aircraft's legs.
func (d *Day) FitChecksBy(s *Solution, fit func(CheckIx, []Leg) CheckState) {
	if len(d.Checks) == 0 {
		return
	}
	routes := d.Routes(s)
	for c, check := range d.Checks {
		s.Checks[c] = fit(CheckIx(c), s.LegsOf(routes[check.Aircraft]))
	}
}

// HeldByCheck returns when an aircraft that has flown some legs may leave on one more, if that is not to cost it a
// check for which it is in place.
func (d *Day) HeldByCheck(c CheckIx, flown []Leg, next Leg) clock.Minute {
	if check := &d.Checks[c]; !check.Reachable(next.Arrival) {
		if state := d.FitCheck(c, flown); !state.Skipped {
			return max(next.Departure, check.Release(state))
		}
	}
	return next.Departure
}

// CheckSet holds some of one aircraft's checks, as a bit for each place in its Checks.
type CheckSet uint32

// AllChecks returns the set of all the aircraft's checks.
func (a *DayAircraft) AllChecks() CheckSet { return 1<<len(a.Checks) - 1 }

// ChecksIn yields each check of a set, with the set that holds it alone.
func (a *DayAircraft) ChecksIn(set CheckSet) iter.Seq2[CheckSet, CheckIx] {
	return func(yield func(CheckSet, CheckIx) bool) {
		for ; set != 0; set &= set - 1 {
			if n := bits.TrailingZeros32(uint32(set)); !yield(1<<n, a.Checks[n]) {
				return
			}
		}
	}
}

// StillReachable returns those of an aircraft's checks that can be done after a leg that lands at a minute.
func (d *Day) StillReachable(a *DayAircraft, set CheckSet, landing clock.Minute) CheckSet {
	for only, c := range a.ChecksIn(set) {
		if !d.Checks[c].Reachable(landing) {
			set &^= only
		}
	}
	return set
}

// KeepsAsTold reports whether an aircraft's legs in the window let a check stay as it was announced.
func (d *Day) KeepsAsTold(c CheckIx, legs []Leg) bool {
	check := &d.Checks[c]
	return check.Told.Skipped || d.keepsCheck(check, check.Told, legs)
}

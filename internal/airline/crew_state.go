package airline

import "leeway/internal/clock"

// CrewState is a crew on the ground: where, since when, after which leg on which aircraft (or None), and in which duty.
type CrewState struct {
	Stay
	Aircraft AircraftIx
	Duty     Duty
	// Rested is the first departure that begins a new duty.
	Rested clock.Minute
	Spent  Spent
	// PastDutyCost is the price of the duties before this one.
	PastDutyCost float64
	// Breach is the last leg's.
	Breach Breach
}

// crewAt returns the state of a rested crew that has not flown yet.
func crewAt(at AirportIx) CrewState {
	return CrewState{Stay: Stay{Airport: at, Since: Always, After: None}, Aircraft: None, Rested: Always}
}

// Legal reports whether a crew may have taken its last leg, and end its duty there.
func (state *CrewState) Legal() bool { return state.Breach == NoBreach && state.Duty.Overrun == 0 }

// Outlasts reports whether a crew can go on from a state in every way that it can from another after the same leg,
// and as cheaply.
func (d *Day) Outlasts(state, other *CrewState) bool {
	if d.Rules.RestLimits == DutyEASA && (state.Rested != other.Rested || state.Duty.Report < other.Duty.Report) {
		return false
	}
	return state.Spent.AtMost(other.Spent) && state.Duty.outlasts(&other.Duty)
}

// SoonestRested returns a minute before which a crew begins no new duty, whatever it does in the window.
func (d *Day) SoonestRested(crew *DayCrew) clock.Minute {
	landing := max(crew.Start.Since, crew.Available.Start)
	return min(crew.Start.Rested, d.restedAt(crew, None, landing, landing))
}

// CrewAfter returns a crew's state once it has taken a leg, whether or not it may.
func (d *Day) CrewAfter(crew *DayCrew, state CrewState, work CrewWork, leg Leg) CrewState {
	if leg.Departure >= crew.limits.reportedAt {
		d.report(crew, &state)
	}
	if state.Breach = NoBreach; leg.Departure >= state.Rested {
		state.PastDutyCost += d.DutyCost(&state.Duty)
		state.Duty = d.beginDuty(crew, leg.Origin, leg.Departure-clock.Minute(d.Rules.CrewReportMinutes), state.Spent)
		if leg.Departure < crew.SoonestDuty(work.Leg, leg.Departure) {
			state.Breach = calledTooEarly
		}
	}
	if d.addToDuty(crew, &state, work, &leg); !work.Deadhead {
		d.countFlying(crew, &state, work.Leg, leg.Block())
	}
	state.Stay, state.Aircraft = leg.Stay(work.Leg), leg.Aircraft
	state.Rested = d.restedAt(crew, leg.Destination, state.Duty.Report, leg.Arrival)
	return state
}

// report begins the duty for which the scenario says that a crew reported, unless it has begun.
// If the crew is given no leg, its rest counts from when that duty runs out.
func (d *Day) report(crew *DayCrew, state *CrewState) {
	if at := crew.limits.reportedAt; at != Never && state.Duty.Report < at {
		state.Duty = d.beginDuty(crew, state.Airport, at, state.Spent)
		state.Rested = d.restedAt(crew, state.Airport, at, state.Duty.End)
	}
}

// closePast makes a crew's start of its state after the departed legs, which are never questioned or priced.
func (d *Day) closePast(crew *DayCrew) {
	start := &crew.Start
	d.report(crew, start)
	start.Duty.Overrun, start.Duty.Extension, start.Spent.block, start.PastDutyCost, start.Breach = 0, 0, 0, 0, NoBreach
}

// CrewReady returns when a crew can leave on a leg from the airport where it is.
func (d *Day) CrewReady(crew *DayCrew, state CrewState, i FlightIx, aircraft AircraftIx) clock.Minute {
	// A roster whose flights overlap gives no licence to leave before landing.
	return state.Since + max(0, d.crewConnection(crew, state, i, aircraft))
}

func (d *Day) crewConnection(crew *DayCrew, state CrewState, i FlightIx, aircraft AircraftIx) clock.Minute {
	need := clock.Minute(d.Rules.CrewConnectionMinutes)
	if aircraft != None && aircraft == state.Aircraft {
		need = 0
	}
	for n := 1; n < len(crew.Roster); n++ {
		if crew.Roster[n] == i && crew.Roster[n-1] == state.After {
			need = min(need, d.Flights[i].Departure-d.Flights[state.After].Arrival)
		}
	}
	return need
}

// CrewTakes returns a crew's state after a leg, and whether it is in place, free, in no breach and, to operate the leg,
// qualified. The length of the duty is the caller's to mind.
func (d *Day) CrewTakes(crew *DayCrew, state CrewState, work CrewWork, leg Leg) (CrewState, bool) {
	if leg.Cancelled || leg.Origin != state.Airport || leg.Departure < d.CrewReady(crew, state, work.Leg, leg.Aircraft) ||
		!crew.Free(leg.Departure, leg.Arrival) || !work.Deadhead && !d.MayOperate(crew, work.Leg, leg.Aircraft) {
		return state, false
	}
	state = d.CrewAfter(crew, state, work, leg)
	return state, state.Breach == NoBreach
}

// Crewed reports whether a plan says who operates a leg: an open flight or, if the rules ask for it, a ferry.
func (d *Day) Crewed(i FlightIx) bool { return d.Decides(i) && (d.Rules.FerryCrews || !d.Positions(i)) }

// MayOperate reports whether a crew may be given a leg that an aircraft flies.
func (d *Day) MayOperate(crew *DayCrew, i FlightIx, a AircraftIx) bool {
	return d.Crewed(i) && crew.Flies(d.FleetOf(a))
}

// CrewInPosition reports whether a crew that ends its work in a state is where, and when, its schedule needs it.
func (d *Day) CrewInPosition(crew *DayCrew, state CrewState) bool {
	if state.Airport != crew.End || crew.Next == None {
		return state.Airport == crew.End
	}
	next := &d.Flights[crew.Next]
	return next.Earliest-state.Since >= d.crewConnection(crew, state, crew.Next, next.Aircraft)
}

// CrewEndCost returns what a crew's work costs beside its legs: extended duties, calling a reserve, and ending out of position.
func (d *Day) CrewEndCost(crew *DayCrew, end CrewState) float64 {
	cost := end.PastDutyCost + d.DutyCost(&end.Duty)
	if crew.OnStandby() && end.After != None {
		cost += d.Costs.CrewReserve
	}
	if !d.CrewInPosition(crew, end) {
		cost += d.Costs.CrewOutOfPosition
	}
	return cost
}

// CrewLegCost returns the price of one leg of a crew's work.
func (d *Day) CrewLegCost(crew *DayCrew, work CrewWork) float64 {
	switch {
	case work.Deadhead:
		return d.Costs.CrewDeadhead
	case crew.PlannedOn(work.Leg):
		return 0
	}
	return d.Costs.CrewChange
}

package airline

import (
	"fmt"
	"slices"

	"leeway/internal/clock"
)

// DecisionBroken is the type of violation of a decision that a plan does not keep.
const DecisionBroken = "decision_broken"

// MaxDecisionsPerFlight is as many as AircraftClass can tell apart.
const MaxDecisionsPerFlight = 32

// decisions fines each of the controller's decisions that a leg does not keep. A decision joins conditions on the
// time and on the aircraft, so a search that prices a departure once for all aircraft does so for each AircraftClass.
type decisions struct{ *Day }

func addDecisions(d *Day) {
	for n := range d.Scenario.Decisions {
		decision := &d.Scenario.Decisions[n]
		f := &d.Flights[d.FlightByID[decision.Flight]]
		f.Decisions = append(f.Decisions, decision)
	}
	if len(d.Scenario.Decisions) > 0 {
		d.legRules.onTiming = append(d.legRules.onTiming, decisions{d})
	}
}

func (decision *Decision) admits(aircraft string) bool {
	return (decision.Aircraft == "" || decision.Aircraft == aircraft) && !slices.Contains(decision.NotAircraft, aircraft)
}

// AircraftClass is the same for two aircraft if no rule on a flight's timing tells them apart.
func (d *Day) AircraftClass(i FlightIx, a AircraftIx) (class uint32) {
	for n, decision := range d.Flights[i].Decisions {
		if !decision.admits(d.Aircraft[a].ID) {
			class |= 1 << n
		}
	}
	return class
}

// Wanted reports whether a decision or the announced plan names one of a flight's plans.
func (f *DayFlight) Wanted(p *Profile) bool {
	return p.Plan != nil && (f.Told != nil && f.Told.Plan == p.Plan.ID ||
		slices.ContainsFunc(f.Decisions, func(decision *Decision) bool { return decision.Plan == p.Plan.ID }))
}

// unmet is the first part of a decision that a leg does not meet.
type unmet int8

const (
	kept unmet = iota
	notCancelled
	notFlown
	tooSoon
	tooLate
	otherAircraft
	otherPlan
)

func (d *Day) unmetPart(decision *Decision, i FlightIx, leg Leg) unmet {
	switch cancel := decision.Status == StatusCancelled; {
	case cancel && leg.Cancelled:
		return kept
	case cancel:
		return notCancelled
	case leg.Cancelled:
		return notFlown
	case leg.Departure < valueOr(decision.NotBefore, Always):
		return tooSoon
	case leg.Departure > valueOr(decision.NotAfter, Never):
		return tooLate
	case !decision.admits(d.Aircraft[leg.Aircraft].ID):
		return otherAircraft
	case decision.Plan != "" && decision.Plan != d.planName(i, leg):
		return otherPlan
	}
	return kept
}

// planName returns the id of a leg's flight plan. None is generated for a flight that has left, so that has the announced one.
func (d *Day) planName(i FlightIx, leg Leg) string {
	if told := d.Flights[i].Told; leg.Departed && told != nil && told.Plan != "" {
		return told.Plan
	}
	if plan := d.ProfileOf(i, leg).Plan; plan != nil {
		return plan.ID
	}
	return ""
}

// DecisionCost returns the price of the decisions that a flight's leg, which may be cancelled, does not keep.
func (d *Day) DecisionCost(i FlightIx, leg Leg) float64 {
	cost := 0.0
	for _, decision := range d.Flights[i].Decisions {
		if d.unmetPart(decision, i, leg) != kept {
			cost += valueOr(d.Costs.DecisionBroken, DefaultDecisionBroken)
		}
	}
	return cost
}

func (r decisions) Judge(i FlightIx, leg Leg) Ruling {
	ruling := Ruling{Until: Never}
	if !r.isFlight(i) {
		return ruling
	}
	for _, decision := range r.Flights[i].Decisions {
		for _, edge := range [...]clock.Minute{valueOr(decision.NotBefore, Never), valueOr(decision.NotAfter, Never) + 1} {
			if edge > leg.Departure {
				ruling.Until = min(ruling.Until, edge)
			}
		}
	}
	ruling.Fine = r.DecisionCost(i, leg)
	return ruling
}

func (r decisions) Object(_ string, i FlightIx, leg Leg) Objection {
	o := Objection{Part: func(p *Parts) *float64 { return &p.Decisions }}
	for _, decision := range r.Flights[i].Decisions {
		if how := r.unmetPart(decision, i, leg); how != kept && o.Fact == "" {
			o.Fact = "the controller has decided that " + r.wording(decision, how, leg)
		}
		if r.unmetPart(decision, i, leg) == tooSoon {
			o.Wait = "waits until " + decision.NotBefore.Near(leg.Departure) + ", as the controller has decided"
		}
	}
	return o
}

func (d *Day) wording(decision *Decision, how unmet, leg Leg) string {
	id := decision.Flight
	switch {
	case how == notCancelled:
		return id + " is cancelled"
	case how == notFlown:
		return id + " must operate"
	case how == tooSoon:
		return id + " leaves no sooner than " + decision.NotBefore.Near(leg.Departure)
	case how == tooLate:
		return id + " leaves no later than " + decision.NotAfter.Near(leg.Departure)
	case how == otherPlan:
		return id + " flies the plan " + decision.Plan
	case decision.Aircraft != "":
		return decision.Aircraft + " flies " + id
	}
	return d.Aircraft[leg.Aircraft].ID + " does not fly " + id
}

// DecidedAgainst words a decision that a flight's leg would break and another leg keeps, or returns "".
func (d *Day) DecidedAgainst(i FlightIx, leg, other Leg) string {
	for _, decision := range d.Flights[i].Decisions {
		if how := d.unmetPart(decision, i, leg); how != kept && d.unmetPart(decision, i, other) == kept {
			return "the controller has decided that " + d.wording(decision, how, leg)
		}
	}
	return ""
}

// decisions lists those that are broken. It prices the ones whose leg is not put to the rules.
func (e *evaluation) decisions() {
	for n := range e.Scenario.Decisions {
		decision := &e.Scenario.Decisions[n]
		e.Cost.listsDecisions = true
		i := e.FlightByID[decision.Flight]
		leg := e.s.Legs[i]
		how := e.unmetPart(decision, i, leg)
		if how == kept {
			continue
		}
		if leg.Cancelled || e.Flights[i].State != Open {
			e.Cost.Decisions += valueOr(e.Costs.DecisionBroken, DefaultDecisionBroken)
		}
		e.violates(DecisionBroken, decision.Flight, "it was decided that %s, but %s", e.wording(decision, how, leg), e.outcome(i, leg))
	}
}

func (d *Day) outcome(i FlightIx, leg Leg) string {
	switch f := &d.Flights[i]; {
	case f.StaysCancelled:
		return "it was cancelled and is past its time"
	case f.State == Dropped:
		return "a disruption cancels it"
	case leg.Cancelled:
		return "it is cancelled"
	case leg.Departed:
		return fmt.Sprintf("it left at %s on %s", leg.Departure.Near(f.Departure), d.Aircraft[leg.Aircraft].ID)
	default:
		return fmt.Sprintf("it leaves at %s on %s", leg.Departure.Near(f.Departure), d.Aircraft[leg.Aircraft].ID)
	}
}

package explain

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/report"
)

// violations returns the verdict's, each broken decision with what stands in its way.
func (e *explainer) violations(v *airline.Verdict, plan *airline.Plan) []report.Violation {
	all := append([]report.Violation{}, v.Violations...)
	for n, violation := range all {
		if violation.Type != airline.DecisionBroken || e.Flights[e.FlightByID[violation.ID]].State != airline.Open {
			continue
		}
		why := e.whyNotAsDecided(e.FlightByID[violation.ID])
		if k := slices.IndexFunc(plan.Flights, func(c airline.FlightChange) bool { return c.ID == violation.ID }); why == "" && k >= 0 {
			why = plan.Flights[k].Reason
		}
		all[n].Detail = join(": ", violation.Detail, why)
	}
	return all
}

func (e *explainer) whyNotAsDecided(i airline.FlightIx) string {
	f, leg := &e.Flights[i], e.s.Legs[i]
	for _, decision := range f.Decisions {
		wanted := leg
		if wanted.Aircraft = e.AircraftByID[decision.Aircraft]; decision.Aircraft != "" && wanted.Aircraft != leg.Aircraft && !leg.Cancelled {
			wanted.Profile = 0
			return e.tailCannot(i, wanted)
		}
		if decision.NotBefore != nil && *decision.NotBefore > f.Latest {
			return "it may leave no later than " + f.Latest.Near(f.Departure)
		}
		if decision.NotAfter != nil && *decision.NotAfter < f.Earliest {
			return "it can leave no sooner than " + f.Earliest.Near(f.Departure)
		}
	}
	if leg.Cancelled {
		return e.cancellation(i)
	}
	return ""
}

// decidedAgainstAircraft words a decision that keeps an aircraft off a flight, or returns "".
func (e *explainer) decidedAgainstAircraft(i airline.FlightIx, a airline.AircraftIx) string {
	leg := e.s.Legs[i]
	if e.AircraftClass(i, a) == e.AircraftClass(i, leg.Aircraft) {
		return ""
	}
	return e.DecidedAgainst(i, e.FlightLeg(i, a, 0, leg.Departure), leg)
}

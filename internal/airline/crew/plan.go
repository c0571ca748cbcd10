package crew

import (
	"slices"

	"leeway/internal/airline"
)

// plan is a legal schedule with legal crews. It never changes once made.
type plan struct {
	*airline.Solution
	// objective includes crewCost.
	objective, crewCost float64
	uncovered           []airline.FlightIx
}

// judge has the evaluator price a solution, and returns nil if it is not legal.
func (j *joined) judge(s *airline.Solution) *plan {
	schedule, crews := j.day.EvaluateSchedule(s), j.day.EvaluateCrews(s)
	if schedule.Err() != nil || crews.Err() != nil {
		return nil
	}
	return &plan{s, j.options.Objective(s, schedule) + crews.Cost.Crew, crews.Cost.Crew, uncoveredFlights(j.day, crews)}
}

// cheaper returns the first plan unless the second, which may be nil, costs less.
func cheaper(p, other *plan) *plan {
	if other != nil && other.objective < p.objective-tolerance {
		return other
	}
	return p
}

// uncoveredFlights lists the flights that a verdict finds short of crew, in order of earliest departure.
func uncoveredFlights(day *airline.Day, crews airline.Verdict) []airline.FlightIx {
	var flights []airline.FlightIx
	for _, v := range crews.Violations {
		if v.Type == airline.CrewUncovered {
			flights = append(flights, day.FlightByID[v.ID])
		}
	}
	return slices.Compact(flights)
}

package crew

import (
	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/clock"
)

// Holding returns terms that keep the crews of a solution legal while a search
// changes its flights: whatever could leave a flight without crew costs as much as that would.
func Holding(day *airline.Day, s *airline.Solution) aircraft.Terms {
	var terms aircraft.Terms
	price := day.Costs.CrewUncovered
	hold := func(from, to airline.FlightIx, gap clock.Minute) {
		if from != airline.None && to != airline.None && !day.IsFerry(from) && !day.IsFerry(to) {
			gap = min(gap, s.Legs[to].Departure-s.Legs[from].Arrival)
			terms.Links = append(terms.Links, aircraft.Link{Flights: []airline.FlightIx{from, to}, Gaps: []clock.Minute{gap}, Cost: price})
		}
	}
	connection := clock.Minute(day.Rules.CrewConnectionMinutes)
	for c := range day.Crews() {
		crew := &day.Crews()[c]
		state := crew.Start
		for _, work := range day.WorkOf(s, airline.CrewIx(c)) {
			leg, gap := s.Legs[work.Leg], connection
			if leg.Departure >= day.RestedAt(state.Since) {
				gap = day.RestedAt(0)
			}
			hold(state.After, work.Leg, gap)
			state = day.CrewAfter(crew, state, work, leg)
			if !day.IsFerry(work.Leg) {
				due := max(leg.Arrival, min(state.Duty.End, freeUntil(crew, leg.Departure)))
				terms.Deadlines = append(terms.Deadlines, aircraft.Deadline{Flight: work.Leg, Due: due, Step: price})
			}
		}
		hold(state.After, crew.Next, connection)
	}
	for _, i := range day.Open {
		if s.Legs[i].Cancelled && len(day.CrewsOf(i)) > 0 {
			terms.Assignments = append(terms.Assignments, aircraft.Assignment{Flight: i, Cost: func(airline.AircraftIx) float64 { return price }})
		}
	}
	return terms
}

// freeUntil returns when a crew next stops being available.
func freeUntil(crew *airline.DayCrew, from clock.Minute) clock.Minute {
	until := crew.Available.End
	for _, period := range crew.Unavailable {
		if period.End > from {
			until = min(until, period.Start)
		}
	}
	return until
}

package feedback

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

// Floor returns terms that come to no more than any schedule's crews cost, so that a bound may count them. A flight
// pays for each of its own crews that is absent all the time or may not fly the aircraft: a change if another could, and
// otherwise for going without.
func Floor(day *airline.Day) policy.Terms {
	var terms policy.Terms
	for _, i := range day.Open {
		if len(day.CrewsOf(i)) == 0 {
			continue
		}
		byFleet := map[*airline.DayFleet]float64{}
		for a := range airline.AircraftIx(len(day.Aircraft)) {
			if _, known := byFleet[day.FleetOf(a)]; !known && day.MayFly(a, i) {
				byFleet[day.FleetOf(a)] = leastCrewCost(day, i, a)
			}
		}
		cost := func(a airline.AircraftIx) float64 { return byFleet[day.FleetOf(a)] }
		terms.Surcharges = append(terms.Surcharges, policy.Surcharge{Flight: i, Cost: cost})
	}
	return terms
}

func leastCrewCost(day *airline.Day, i airline.FlightIx, a airline.AircraftIx) (cost float64) {
	for role := range airline.RoleIx(len(day.Roles())) {
		able := func(crew *airline.DayCrew) bool {
			return crew.Role == role && day.MayOperate(crew, i, a) && everFree(crew, &day.Flights[i])
		}
		short := day.CrewsNeeded(i, role)
		for _, c := range day.CrewsOf(i) {
			if able(&day.Crews()[c]) {
				short--
			}
		}
		for c := 0; c < len(day.Crews()) && short > 0; c++ {
			if crew := &day.Crews()[c]; able(crew) && !crew.PlannedOn(i) {
				short, cost = short-1, cost+min(day.CrewLegCost(crew, airline.CrewWork{Leg: i}), day.Costs.CrewUncovered)
			}
		}
		cost += float64(max(0, short)) * day.Costs.CrewUncovered
	}
	return cost
}

// everFree reports whether a crew is free at some minute at which a flight may leave.
func everFree(crew *airline.DayCrew, f *airline.DayFlight) bool {
	freeAt := func(m clock.Minute) bool { return f.First <= m && m <= f.Latest && crew.Free(m, m+1) }
	return freeAt(f.First) || freeAt(crew.Available.Start) ||
		slices.ContainsFunc(crew.Unavailable, func(absence clock.Period) bool { return freeAt(absence.End) })
}

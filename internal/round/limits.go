package round

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/validate"
	"leeway/internal/problem"
)

// countDownFlying takes what has been flown since the earlier request off the limits that count from the window's start.
func countDownFlying(before *airline.Scenario, scenario object) {
	limitsWear := func(m airline.Maintenance) bool { return m.MaxBlockMinutesBefore != nil || m.MaxLandingsBefore != nil }
	limitsBlock := func(c airline.Crew) bool { return c.MaxBlockMinutes != nil }
	if !slices.ContainsFunc(before.Maintenance, limitsWear) && !slices.ContainsFunc(before.Crews, limitsBlock) {
		return
	}
	var mistakes problem.List
	after := readScenario(scenario)
	if validate.Scenario(after, &mistakes); mistakes.Err() != nil {
		return
	}
	then, now := airline.NewDay(before, nil), airline.NewDay(after, nil)
	entries, _ := scenario["maintenance"].([]any)
	for n, m := range before.Maintenance {
		a := now.AircraftByID[m.Aircraft]
		was, is := then.Aircraft[a].Past, now.Aircraft[a].Past
		countDown(entries[n], "max_landings_before", m.MaxLandingsBefore, len(is)-len(was))
		countDown(entries[n], "max_block_minutes_before", m.MaxBlockMinutesBefore, blockMinutes(now, is)-blockMinutes(then, was))
	}
	entries, _ = scenario["crews"].([]any)
	for c, crew := range before.Crews {
		was, is := operated(then.Crews()[c].Past), operated(now.Crews()[c].Past)
		countDown(entries[c], "max_block_minutes", crew.MaxBlockMinutes, blockMinutes(now, is)-blockMinutes(then, was))
	}
}

// countDown writes what is left of a limit, if there is one, into a field of an entry.
func countDown(entry any, field string, limit *int, used int) {
	if fields, found := entry.(object); found && limit != nil {
		fields[field] = max(0, *limit-used)
	}
}

func operated(work []airline.CrewWork) (flights []airline.FlightIx) {
	for _, w := range work {
		if !w.Deadhead {
			flights = append(flights, w.Leg)
		}
	}
	return flights
}

func blockMinutes(day *airline.Day, flights []airline.FlightIx) (minutes int) {
	for _, i := range flights {
		minutes += int(day.PlannedLeg(i).Block())
	}
	return minutes
}

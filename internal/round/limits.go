package round

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/validate"
	"leeway/internal/problem"
)

// countDownFlying takes what has been flown since the earlier request off the limits that count from the window's start.
// It warns of each that has been overrun, since the new request can only say that nothing is left.
func countDownFlying(before *airline.Scenario, scenario object, notes *problem.List) {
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
		landings := countDown(entries[n], "max_landings_before", m.MaxLandingsBefore, len(is)-len(was))
		minutes := countDown(entries[n], "max_block_minutes_before", m.MaxBlockMinutesBefore, blockMinutes(now, is)-blockMinutes(then, was))
		due := slices.ContainsFunc(now.Checks, func(c airline.Check) bool { return c.ID == m.ID })
		if due && (landings > 0 || minutes > 0) {
			notes.Warnf(problem.Pointer("/airline/maintenance", n),
				"%s has flown more than %s allows before it; the check is overdue, and no further flight may come before it", m.Aircraft, m.ID)
		}
	}
	entries, _ = scenario["crews"].([]any)
	for c, crew := range before.Crews {
		was, is := operated(then.Crews()[c].Past), operated(now.Crews()[c].Past)
		if over := countDown(entries[c], "max_block_minutes", crew.MaxBlockMinutes, blockMinutes(now, is)-blockMinutes(then, was)); over > 0 {
			notes.Warnf(problem.Pointer("/airline/crews", c),
				"%s has flown %d min more than its max_block_minutes, and may fly no more", crew.ID, over)
		}
	}
}

// countDown writes what is left of a limit, if there is one, into a field of an entry. It returns by how much the limit is overrun.
func countDown(entry any, field string, limit *int, used int) (over int) {
	fields, found := entry.(object)
	if !found || limit == nil {
		return 0
	}
	fields[field] = max(0, *limit-used)
	return max(0, used-*limit)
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

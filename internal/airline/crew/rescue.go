package crew

import (
	"context"
	"slices"

	"leeway/internal/airline"
)

// rescue takes the flights that are without crew one at a time, and delays or cancels each if that costs less.
func (j *joined) rescue(ctx context.Context, p *plan) *plan {
	tries := j.tries()
	var hopeless []airline.FlightIx
	for tries > 0 && ctx.Err() == nil {
		n := slices.IndexFunc(p.uncovered, func(i airline.FlightIx) bool { return !slices.Contains(hopeless, i) })
		if n < 0 {
			break
		}
		i, best := p.uncovered[n], p
		for _, s := range j.remedies(p.Solution, i) {
			repairUntil(ctx, j.day, s)
			best, tries = cheaper(best, j.judge(s)), tries-1
		}
		if best == p {
			hopeless = append(hopeless, i)
		}
		p = best
	}
	return p
}

// tries returns how many schedules a step may try. Each try repairs all crews, so a large airline gets few.
func (j *joined) tries() int {
	const work = 20_000_000
	return work / max(1, len(j.day.Crews())*len(j.day.Flights))
}

// remedies returns schedules in which a flight waits for a crew, or is cancelled.
func (j *joined) remedies(s *airline.Solution, i airline.FlightIx) []*airline.Solution {
	var schedules []*airline.Solution
	for _, until := range waitingTimes(j.day, s, i) {
		if late := delayed(j.day, s, i, until); late != nil {
			schedules = append(schedules, late)
		}
	}
	for _, stretch := range cancellable(j.day, s, j.day.Routes(s)[s.Legs[i].Aircraft], i) {
		schedules = append(schedules, without(j.day, s, stretch))
	}
	return schedules
}

// cancelUncovered cancels the flights that are without crew, then those whose crews that strands, and so on until
// all have crew. It returns the cheapest plan on the way.
func (j *joined) cancelUncovered(ctx context.Context, p *plan) *plan {
	best := p
	for p != nil && len(p.uncovered) > 0 {
		s := withoutUncovered(j.day, p.Solution, p.uncovered)
		repairUntil(ctx, j.day, s)
		p = j.judge(s)
		best = cheaper(best, p)
	}
	return best
}

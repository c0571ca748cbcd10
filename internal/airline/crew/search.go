package crew

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/budget"
)

const (
	// maxRounds is how many aircraft searches run to their end, and maxShortRounds how many while flights stay without crew.
	maxRounds, maxShortRounds = 3, 6
	// notable is the share of the objective by which crews must cost more than expected to call for another round.
	notable = 0.01
	// maxBlindFlights is the most open flights for which a first round without crews is likely to prove a bound.
	maxBlindFlights = 1000
)

// Result is the best plan found.
type Result struct {
	// Solution has its crews, and no journeys.
	Solution *airline.Solution
	// Objective is that of the options plus the cost of the crews.
	Objective float64
	// Bound is the aircraft search's own when it is told nothing of crews, which never cost less than nothing. It
	// is at most Objective, or minus infinity.
	Bound float64
	// WithoutSolver means that HiGHS was not available, so that only simple moves were tried.
	WithoutSolver bool
}

// joined is one run of Search.
type joined struct {
	day      *airline.Day
	options  aircraft.Options
	feedback *feedback
	progress progress
	// repairTime is how long a quick repair of all crews took, or zero on a small day.
	repairTime time.Duration

	best *plan
	// last is the latest round's plan, before any rescue.
	last   *plan
	result Result
}

// Search recovers aircraft and crews together. In each round the aircraft search makes a schedule, Recover gives it
// crews, flights that are left without are delayed or cancelled, and the next round is told what the crews cost.
// The options' terms should leave crews out. The result is no worse than the baseline, nor than any of the
// options' starts that they allow. Search calls improved, which may be nil, from one goroutine at a time with each
// better plan, which must not be edited. If HiGHS fails, it returns the best plan so far along with the error.
func Search(ctx context.Context, day *airline.Day, options aircraft.Options, improved func(*airline.Solution)) (Result, error) {
	j := &joined{day: day, options: options, feedback: newFeedback(day), progress: newProgress(improved), result: Result{Bound: math.Inf(-1)}}
	finishing, stop := budget.Grace(ctx, grace)
	defer stop()
	if err := j.start(finishing); err != nil {
		return Result{}, err
	}
	began := time.Now()
	var err error
	for n, again := 0, true; again; n++ {
		var round outcome
		round, err = j.round(ctx, finishing, n == 0 && len(day.Open) <= maxBlindFlights)
		again = err == nil && roundFits(ctx, began) && !j.proved() && j.worthAnother(n+1, round)
	}
	j.offer(j.cancelUncovered(finishing, j.best))
	j.best = cheaper(j.best, j.progress.shown)
	j.result.Solution, j.result.Objective, j.result.Bound = j.best.Solution, j.best.objective, min(j.result.Bound, j.best.objective)
	return j.result, err
}

// start takes the best of the baseline and the starts, with their crews repaired.
func (j *joined) start(ctx context.Context) error {
	if j.best = j.judge(j.day.Baseline()); j.best == nil {
		return errors.New("the baseline is not legal")
	}
	for _, start := range j.options.Starts {
		if allows(j.day, &j.options, start) {
			s := start.Schedule()
			s.Crews = start.Crews
			repairUntil(ctx, j.day, s)
			j.best = cheaper(j.best, j.judge(s))
		}
	}
	j.progress.show(j.best)
	if len(j.day.Open) > maxBlindFlights {
		// The first round will be long, so have a fair plan now, and learn how much time to leave for crews.
		began, s := time.Now(), j.day.BaselineWithoutCrews()
		repairUntil(ctx, j.day, s)
		j.repairTime = time.Since(began)
		j.offer(j.cancelUncovered(ctx, j.judge(s)))
	}
	return nil
}

func (j *joined) offer(p *plan) {
	j.best = cheaper(j.best, p)
	j.progress.show(j.best)
}

func (j *joined) proved() bool {
	return j.best.objective-j.result.Bound <= j.options.Gap*math.Abs(j.best.objective)+tolerance
}

// worthAnother reports whether the aircraft search has more to do, or has something new to hear.
func (j *joined) worthAnother(rounds int, o outcome) bool {
	switch {
	case o.cutShort:
		return true
	case len(j.last.uncovered) > 0 && o.surprise > tolerance:
		return rounds < maxShortRounds
	case o.blind:
		return o.surprise > j.options.Gap*math.Abs(j.best.objective)+tolerance
	}
	return rounds < maxRounds && o.surprise > notable*math.Abs(j.best.objective)
}

// allows reports whether a schedule does without what the options forbid.
func allows(day *airline.Day, options *aircraft.Options, s *airline.Solution) bool {
	if options.NoFerries && len(s.Legs) > len(day.Flights) {
		return false
	}
	return !slices.ContainsFunc(day.Open, func(i airline.FlightIx) bool {
		leg := s.Legs[i]
		if leg.Cancelled {
			return false
		}
		if options.NoSwaps && leg.Aircraft != day.Flights[i].Aircraft {
			return true
		}
		if leg.Profile == 0 {
			return false
		}
		if day.ProfileOf(i, leg).Plan.Reroute {
			return options.NoReroutes
		}
		return options.Speed == aircraft.SpeedNormal
	})
}

package crew

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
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

	best *plan
	// last is the latest round's plan, before any rescue.
	last   *plan
	result Result
}

// Search recovers aircraft and crews together. In each round the aircraft search makes a schedule, Recover gives it
// crews, flights that are left without are delayed or cancelled, and the next round is told what the crews cost.
// The options' terms should leave crews out. The result is no worse than the baseline, nor than any of the
// options' starts that they allow. Search calls improved, which may be nil, from one goroutine at a time with each
// better plan, which must not be edited.
func Search(ctx context.Context, day *airline.Day, options aircraft.Options, improved func(*airline.Solution)) (Result, error) {
	j := &joined{day: day, options: options, feedback: newFeedback(day), progress: newProgress(improved), result: Result{Bound: math.Inf(-1)}}
	finishing, stop := withGrace(ctx)
	defer stop()
	if err := j.start(finishing); err != nil {
		return Result{}, err
	}
	began := time.Now()
	for n, again := 0, true; again; n++ {
		round, err := j.round(ctx, finishing, n == 0 && len(day.Open) <= maxBlindFlights)
		if err != nil {
			return Result{}, err
		}
		again = roundFits(ctx, began) && !j.proved() && j.worthAnother(n+1, round)
	}
	j.offer(j.cancelUncovered(finishing, j.best))
	j.best = cheaper(j.best, j.progress.shown)
	j.result.Solution, j.result.Objective, j.result.Bound = j.best.Solution, j.best.objective, min(j.result.Bound, j.best.objective)
	return j.result, nil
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
	return nil
}

func (j *joined) offer(p *plan) {
	j.best = cheaper(j.best, p)
	j.progress.show(j.best)
}

// outcome is what a round came to.
type outcome struct {
	// surprise is how much more the crews cost than the aircraft search was told.
	surprise float64
	// blind means that it was told nothing, and cutShort that it ran out of its share of the time.
	blind, cutShort bool
}

func (j *joined) round(ctx, finishing context.Context, blind bool) (outcome, error) {
	options, terms, offset, share := j.options, aircraft.Terms{}, 0.0, blindShare
	if !blind {
		terms, offset = j.feedback.terms()
		options.Terms, share = options.Terms.With(terms), aircraftShare
		options.Gap *= math.Abs(j.best.objective) / max(1, math.Abs(j.best.objective)+offset)
	}
	options.Starts = append([]*airline.Solution{j.best.Schedule()}, options.Starts...)
	if j.last != nil && j.last != j.best {
		options.Starts = append(options.Starts, j.last.Schedule())
	}
	searching, stop := withShare(ctx, share)
	defer stop()
	found, err := aircraft.Search(searching, j.day, options, func(r aircraft.Result) { j.interim(searching, r.Schedule) })
	if err != nil {
		return outcome{}, err
	}
	o := outcome{blind: blind, cutShort: searching.Err() != nil}
	if j.result.WithoutSolver = found.WithoutSolver; blind {
		j.result.Bound = found.Bound
	}
	if err := j.giveCrews(ctx, finishing, found.Schedule); err != nil {
		return o, err
	}
	o.surprise = j.last.crewCost - (terms.Cost(j.last.Solution) - offset)
	return o, nil
}

// giveCrews recovers a schedule's crews, rescues the flights that stay without, and learns from both.
func (j *joined) giveCrews(ctx, finishing context.Context, schedule *airline.Solution) error {
	if j.last != nil && slices.Equal(schedule.Legs, j.last.Legs) && slices.Equal(schedule.Checks, j.last.Checks) {
		j.feedback.learn(j.last, j.last)
		return nil
	}
	recovering, stop := withShare(ctx, crewShare)
	defer stop()
	s := schedule.Schedule()
	repairUntil(finishing, j.day, s)
	if err := coverCrews(recovering, j.day, s); err != nil {
		return err
	}
	if j.last = j.judge(s); j.last == nil {
		return errors.New("a round of the joined search made a plan that is not legal")
	}
	rescued := j.cancelUncovered(finishing, j.rescue(recovering, j.last))
	if rescued != j.last {
		s := rescued.Clone()
		if err := coverCrews(recovering, j.day, s); err != nil {
			return err
		}
		rescued = cheaper(rescued, j.judge(s))
	}
	j.offer(rescued)
	j.feedback.learn(j.last, rescued)
	return nil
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

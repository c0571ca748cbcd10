package crew

import (
	"context"
	"errors"
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/budget"
)

// outcome is what a round came to.
type outcome struct {
	// surprise is how much more the crews cost than the aircraft search was told.
	surprise float64
	// blind means that it was told nothing, and cutShort that it ran out of its share of the time.
	blind, cutShort bool
}

func (j *joined) round(ctx, finishing context.Context, blind bool) (outcome, error) {
	options, terms, offset := j.options, aircraft.Terms{}, 0.0
	if !blind {
		terms, offset = j.feedback.terms()
		options.Terms = options.Terms.With(terms)
		options.Gap *= math.Abs(j.best.objective) / max(1, math.Abs(j.best.objective)+offset)
	}
	options.Starts = append([]*airline.Solution{j.best.Schedule()}, options.Starts...)
	if j.last == nil {
		// The baseline cancels whatever its own crews cannot fly, which is a poor start.
		options.Starts = append(options.Starts, j.day.BaselineWithoutCrews())
	} else if j.last != j.best {
		options.Starts = append(options.Starts, j.last.Schedule())
	}
	searching, stop := budget.Share(ctx, shareLeaving(ctx, 3*j.repairTime))
	defer stop()
	found, err := aircraft.Search(searching, j.day, options, func(r aircraft.Result) { j.interim(searching, r.Schedule) })
	if found.Schedule == nil {
		return outcome{}, err
	}
	o := outcome{blind: blind, cutShort: searching.Err() != nil}
	if j.result.WithoutSolver = found.WithoutSolver; blind {
		j.result.Bound = found.Bound
	}
	if err := errors.Join(err, j.giveCrews(ctx, finishing, found.Schedule)); err != nil {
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
	recovering, stop := budget.Share(ctx, crewShare)
	defer stop()
	s := schedule.Schedule()
	repairUntil(finishing, j.day, s)
	err := coverCrews(recovering, j.day, s)
	if j.last = j.judge(s); j.last == nil {
		return errors.New("a round of the joined search made a plan that is not legal")
	}
	rescued := j.cancelUncovered(finishing, j.rescue(recovering, j.last))
	if rescued != j.last && err == nil {
		s := rescued.Clone()
		err = coverCrews(recovering, j.day, s)
		rescued = cheaper(rescued, j.judge(s))
	}
	j.offer(j.holdForRides(recovering, rescued))
	j.feedback.learn(j.last, rescued)
	return err
}

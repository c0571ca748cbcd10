package recovery

import (
	"context"
	"math"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/crew"
	"leeway/internal/airline/truecost"
	"leeway/internal/budget"
)

// estimatedShare returns how much of its time a setting spends on estimated passengers. The
// true cost is improved by local moves, so a large day needs most of it for a good start.
func (r *airlineRun) estimatedShare() float64 {
	const largeDayFlights = 1200
	switch {
	case r.setting.Passengers != passengersRebooked:
		return 1
	case len(r.day.Open) > largeDayFlights:
		return 0.6
	}
	return 0.25
}

// improveTrueCost goes on from a rebooked plan against what its passengers really cost. It returns a plan that is no worse.
func (r *airlineRun) improveTrueCost(ctx, finishing context.Context, start *airline.Solution, improved func(draft)) (*airline.Solution, error) {
	options := r.options
	if len(r.day.Scenario.Crews) == 0 {
		options.Terms = aircraft.Terms{}
		return truecost.Improve(ctx, r.day, start, options, func(s *airline.Solution) { improved(draft{s, math.Inf(-1)}) })
	}
	options.Terms = crew.Holding(r.day, start)
	searching, stop := budget.Share(ctx, 0.85)
	defer stop()
	s, err := truecost.Improve(searching, r.day, start, options, nil)
	if err != nil || s == start {
		return start, err
	}
	s = s.Clone()
	s.Crews = start.Clone().Crews
	if err := crew.Recover(finishing, r.day, s); err != nil {
		return start, err
	}
	if verdict := r.day.Evaluate(s); verdict.Err() != nil || r.objective(s, verdict) >= r.objective(start, r.day.Evaluate(start)) {
		return start, nil
	}
	return s, nil
}

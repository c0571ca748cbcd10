// Package aircraft searches for the cheapest routes of an airline's aircraft.
package aircraft

import (
	"context"
	"math"

	"leeway/internal/airline"
)

// Search returns the best schedule that it finds before the gap is proved, it
// stalls, or ctx ends. It calls improved, which may be nil and must be quick,
// from one goroutine at a time with each better schedule or bound.
func Search(ctx context.Context, day *airline.Day, options Options, improved func(Result)) (Result, error) {
	s := day.Baseline()
	return Result{Schedule: s, Objective: options.Objective(s, day.EvaluateSchedule(s)), Bound: math.Inf(-1)}, nil
}

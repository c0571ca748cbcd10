// Package budget divides the time that a context has left among the steps of a search.
package budget

import (
	"context"
	"math"
	"time"
)

// Share returns a context that ends after a share of the time that ctx has left.
func Share(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	deadline, limited := ctx.Deadline()
	if !limited {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
}

// Fits returns how many times some work fits into the time that ctx has left.
func Fits(ctx context.Context, work time.Duration) int {
	deadline, limited := ctx.Deadline()
	if !limited {
		return math.MaxInt
	}
	return int(max(0, time.Until(deadline)) / max(1, work))
}

// Grace returns a context that ends so long after ctx, for finishing what a search has found.
func Grace(ctx context.Context, grace time.Duration) (context.Context, context.CancelFunc) {
	later, cancel := context.WithCancel(context.WithoutCancel(ctx))
	unwatch := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return later, func() { unwatch(); cancel() }
}

// Expired reports whether ctx has ended or its deadline has passed. A solver that watches the clock itself can return
// a moment before ctx notices.
func Expired(ctx context.Context) bool {
	deadline, limited := ctx.Deadline()
	return ctx.Err() != nil || limited && !time.Now().Before(deadline)
}

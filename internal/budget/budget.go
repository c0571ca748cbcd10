// Package budget divides the time that a context has left among the steps of a search.
package budget

import (
	"context"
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

// Grace returns a context for finishing a plan, which ends at the deadline or a short while after a stop.
func Grace(ctx context.Context, deadline time.Time) (context.Context, context.CancelFunc) {
	const grace = 500 * time.Millisecond
	finishing, cancel := context.WithDeadline(context.WithoutCancel(ctx), deadline)
	unwatch := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return finishing, func() { unwatch(); cancel() }
}

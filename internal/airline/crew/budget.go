package crew

import (
	"context"
	"time"
)

// The shares of the time left that the steps of a round may take. An aircraft search that is cut short loses
// its prices and routes, so it gets nearly all, and the rounds after it have little.
const aircraftShare, crewShare = 0.8, 0.6

// grace is how long crews are still repaired once time has run out, so that the last schedule is not lost.
const grace = 300 * time.Millisecond

// shareLeaving returns the aircraft search's share, lowered by up to half to leave some time after it.
func shareLeaving(ctx context.Context, after time.Duration) float64 {
	deadline, limited := ctx.Deadline()
	if !limited {
		return aircraftShare
	}
	return min(aircraftShare, max(aircraftShare/2, 1-float64(after)/float64(max(1, time.Until(deadline)))))
}

// withShare returns a context that ends after a share of the time that ctx has left.
func withShare(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	deadline, limited := ctx.Deadline()
	if !limited {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
}

// withGrace returns a context that ends a little after ctx.
func withGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	later, cancel := context.WithCancel(context.WithoutCancel(ctx))
	release := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return later, func() {
		release()
		cancel()
	}
}

// roundFits reports whether enough is left of the time since a start for another round: a tenth of it all.
func roundFits(ctx context.Context, start time.Time) bool {
	deadline, limited := ctx.Deadline()
	return ctx.Err() == nil && (!limited || time.Until(deadline) > deadline.Sub(start)/10)
}

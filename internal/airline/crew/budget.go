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

// roundFits reports whether enough is left of the time since a start for another round: a tenth of it all.
func roundFits(ctx context.Context, start time.Time) bool {
	deadline, limited := ctx.Deadline()
	return ctx.Err() == nil && (!limited || time.Until(deadline) > deadline.Sub(start)/10)
}

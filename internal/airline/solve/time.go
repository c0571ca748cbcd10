package solve

import (
	"context"
	"time"

	"leeway/internal/airline/policy"
	"leeway/internal/budget"
)

// The shares, from 0 to 1, of the time then left that a step may take.
const (
	// Before a search on the true cost, the search on the estimate gets estimateShare. The true cost is improved by
	// local moves, so a large day needs largeEstimateShare for a good start. The joint search's dive seldom ends near
	// that start, and nor does a plan whose ferries carry passengers. So briefEstimateShare does for those, unless crews
	// must be found in that time too.
	estimateShare, largeEstimateShare, briefEstimateShare = 0.25, 0.6, 0.12
	// Of that, mending grave faults may take mendingShare before a rough search. Before a full one it gets briefMendingShare,
	// as a fault that cannot be mended would use up the relaxation's time.
	mendingShare, briefMendingShare = 0.8, 0.08
	// The rebooking between the two searches gets firstRebookingShare.
	firstRebookingShare = 0.1
	// A proof that leaves the passengers out may take proofShare.
	proofShare = 0.3
	// With crews, the search on the true cost leaves the rest for finding them anew.
	trueCostShare = 0.85
	// The annealing before the joint search may take briefShare. On a large day, where that search seldom finds the
	// better plan, the annealing gets largeAnnealingShare, unless it can run beside it.
	briefShare, largeAnnealingShare = 0.07, 0.4
	// The relaxation then gets relaxingShare, its dive divingShare, each annealing after a dive polishingShare, and the tree branchingShare.
	relaxingShare, divingShare, polishingShare, branchingShare = 0.5, 0.55, 0.5, 0.9
	// Rebooking a schedule of the joint search may take foundShare.
	foundShare = 0.2
	// In a round with crews, an aircraft search that is cut short loses its prices and routes. So it gets nearly all,
	// and the rounds after it have little.
	aircraftShare, crewShare = 0.8, 0.6
	// Another round needs leastRoundShare of the time that all rounds had.
	leastRoundShare = 0.1
	// The last rebooking is kept rebookingPerBooking, but at most rebookingShare.
	rebookingShare, rebookingPerBooking = 0.1, 150 * time.Microsecond
)

// stopGrace is how long the last rebooking may take after a stop, and crewGrace how long crews are still repaired once
// a search's time has run out, so that its last schedule is not lost.
const stopGrace, crewGrace = 500 * time.Millisecond, 300 * time.Millisecond

// times holds the two ends of a run.
type times struct {
	// searching ends early enough to leave time for the last rebooking, which may go on until finishing does.
	searching, finishing context.Context
}

func (r *run) divideTime(ctx context.Context) (release func()) {
	kept := min(time.Duration(rebookingShare*float64(time.Until(r.Deadline))), time.Duration(len(r.policy.Day.Bookings))*rebookingPerBooking)
	graced, stopGraced := budget.Grace(ctx, stopGrace)
	finishing, stopFinishing := context.WithDeadline(graced, r.Deadline)
	searching, stopSearching := context.WithDeadline(ctx, r.Deadline.Add(-kept))
	r.times = times{searching, finishing}
	return func() {
		stopSearching()
		stopFinishing()
		stopGraced()
	}
}

func (r *run) large() bool { return len(r.policy.Day.Open) > r.Sizes.Large }

func (r *run) estimatingShare() float64 {
	switch {
	case r.policy.Passengers != policy.PassengersRebooked:
		return 1
	case r.large():
		return largeEstimateShare
	case r.searchesJointly() && len(r.policy.Day.Crews()) == 0, r.estimatesRoughly():
		return briefEstimateShare
	}
	return estimateShare
}

func (r *run) mendingShare() float64 {
	if r.estimatesRoughly() {
		return mendingShare
	}
	return briefMendingShare
}

// aircraftShareLeaving returns the aircraft search's share of a round, lowered by up to half to leave some time after it.
func aircraftShareLeaving(ctx context.Context, after time.Duration) float64 {
	deadline, _ := ctx.Deadline()
	return min(aircraftShare, max(aircraftShare/2, 1-float64(after)/float64(max(1, time.Until(deadline)))))
}

// roundFits reports whether enough is left of the time since a start for another round.
func roundFits(ctx context.Context, start time.Time) bool {
	deadline, _ := ctx.Deadline()
	return ctx.Err() == nil && float64(time.Until(deadline)) > leastRoundShare*float64(deadline.Sub(start))
}

// rebookingShare leaves the search on the true cost its time: on a poor schedule, rebooking could take all that there is.
func (r *run) rebookingShare() float64 {
	if r.policy.Passengers == policy.PassengersRebooked {
		return firstRebookingShare
	}
	return 1
}

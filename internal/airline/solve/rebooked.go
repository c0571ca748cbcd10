package solve

import (
	"context"
	"math"

	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/truecost"
	"leeway/internal/budget"
)

// improveTrueCost goes on from a whole plan against what its passengers really cost. It returns a plan that is no worse.
func (r *run) improveTrueCost(start *policy.Plan) *policy.Plan {
	if r.board.draft(start, policy.Whole); r.provesWithoutPassengers(start) {
		return start
	}
	joint := r.searchesJointly()
	if len(r.policy.Day.Crews()) > 0 {
		c := &crewedTrueCost{run: r, best: start}
		if joint && r.large() {
			c.anneal(largeAnnealingShare)
		}
		if joint {
			c.searchJointly()
		}
		c.anneal(1)
		return c.best
	}
	t := r.openTrueCost(r.policy, start, 1)
	if joint {
		if !t.relaxAndDive() && r.Cores < 2 {
			t.anneal(t.open)
		}
		t.branch()
	}
	t.anneal(t.open)
	return t.finish()
}

func (r *run) searchesJointly() bool { return !r.SkipJoint && aircraft.HasJoint(r.policy) }

// withGraveFaultsMended deals with what outweighs all else in a large day's first schedule. The annealing's moves can take other aircraft's
// room at full airports, and so gets there in seconds where the aircraft search may not in all its time.
func (r *run) withGraveFaultsMended(ctx context.Context, start *policy.Plan) *policy.Plan {
	if r.policy == r.estimating || !r.large() {
		return start
	}
	faults := truecost.GraveFaults(r.estimating)
	if faults(start.Solution) == 0 {
		return start
	}
	s := start.Clone()
	r.policy.Penalties.Sequential(r.policy.Day, s)
	whole := r.policy.Admit("the first plan", s, policy.Whole)
	if whole == nil {
		return start
	}
	ctx, stop := budget.Share(ctx, r.mendingShare())
	defer stop()
	mended := truecost.Mend(ctx, r.policy, whole, faults, r.Seed)
	r.board.adopt(mended)
	return policy.Better(start, r.estimating.Adopt("the mended plan", mended.Solution))
}

// provesWithoutPassengers reports whether a plan is within the gap even of schedules whose passengers cost nothing.
// That bound holds for the true cost, but is worth its search only where the plan's own passengers cost next to nothing.
func (r *run) provesWithoutPassengers(plan *policy.Plan) bool {
	ignoring := r.policy.Pricing(policy.PassengersIgnored).WithoutCrews()
	start := ignoring.Admit("the start of a proof", plan.Schedule(), policy.Schedule)
	if start == nil || start.Objective < plan.Cutoff(r.Gap) {
		return false
	}
	ctx, stop := budget.Share(r.searching, proofShare)
	defer stop()
	options := r.Options.Options
	options.Hints, options.Gap = nil, max(0, start.Objective-plan.Cutoff(r.Gap))/max(1, math.Abs(start.Objective))/2
	found, err := aircraft.Search(ctx, ignoring, start, options, func(found aircraft.Result) {
		if found.Objective < plan.Cutoff(r.Gap) {
			stop() // it can prove nothing any more
		}
	})
	r.warn("the search for a proof ended early", err)
	r.board.raise(found.Bound)
	return r.board.proves(plan, r.Gap)
}

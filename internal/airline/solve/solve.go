// Package solve conducts one setting's way from a day to a plan. It alone decides the order of the searches, their
// shares of the time, the bound and why the run stopped.
//
// The order is aircraft, in rounds with crews if there are any; then the rebooking; and then, if the setting prices
// rebooked passengers, the annealing and the joint search on their true cost.
package solve

import (
	"context"
	"errors"
	"fmt"
	"time"

	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/aircraft/demand"
	"leeway/internal/airline/aircraft/textbook"
	"leeway/internal/airline/policy"
	"leeway/internal/budget"
	"leeway/internal/highs"
)

// Options steers one run.
type Options struct {
	// Options has the gap, the seed, the cores and the hints, which every search follows.
	aircraft.Options
	// Textbook names a model to use in place of the aircraft search, or is empty.
	Textbook textbook.Model
	// Sequential rebooks one itinerary at a time.
	Sequential bool
	// SkipJoint leaves the true cost to the annealing, without the joint search and its bound.
	SkipJoint bool
	// Deadline is when Run must have returned.
	Deadline time.Time
}

// Progress is the best plan so far, with its crews and passengers.
type Progress struct {
	*policy.Plan
	// Bound holds for every legal plan that the setting allows, or is policy.NoBound. It never falls.
	Bound float64
}

// Stop says why a run ended.
type Stop int8

// The reasons to stop. The first that applies is given.
const (
	// Proved means that the bound is within the gap.
	Proved Stop = iota
	// Cancelled means that the caller's context was.
	Cancelled
	// OutOfTime means that a search used up its share of the time, so that more time might give a better plan.
	OutOfTime
	// Stalled means that every search ended by itself.
	Stalled
)

// Result is how a run ended.
type Result struct {
	Progress
	Stop Stop
	// Warnings name the faults that left a legal plan.
	Warnings []string
}

type run struct {
	Options
	// policy is the setting's. Estimating is the same for the searches that cannot price rebooked passengers.
	policy, estimating *policy.Policy
	times
	board *board

	outOfTime bool
	warnings  []string
}

// Run searches until the gap is proved, it stalls, the deadline comes or ctx is cancelled; it has a plan in each case.
// It calls publish, from one goroutine at a time, with some of the better plans and bounds on the way.
func Run(ctx context.Context, p *policy.Policy, options Options, publish func(Progress)) (Result, error) {
	options.Sizes = options.Sizes.OrDefault()
	r := &run{Options: options, policy: p, estimating: p}
	if p.Passengers == policy.PassengersRebooked {
		r.estimating = p.Pricing(policy.PassengersEstimated)
	}
	release := r.divideTime(ctx)
	defer release()
	r.board = openBoard(r.searching, p, r.estimating, publish)
	if r.Hints != nil {
		r.shareHints(r.board.open)
	}
	plan, err := r.findPlan()
	final := r.board.close(plan)
	if err != nil {
		return Result{}, err
	}
	if _, missing := highs.Load(); missing != nil {
		r.warn("the plan may have no bound, and be dearer than need be", highs.ErrUnavailable)
	}
	r.warn("the plan is legal, but may be dearer than need be; please report this fault", p.Audit.Err())
	return Result{final, r.stopReason(ctx, final), r.warnings}, nil
}

func (r *run) findPlan() (*policy.Plan, error) {
	ctx, stop := budget.Share(r.searching, r.estimatingShare())
	defer stop()
	find := r.findSchedule
	if len(r.policy.Day.Crews()) > 0 {
		find = r.findCrewedSchedule
	}
	plan, err := find(ctx)
	if plan == nil {
		return nil, err
	}
	r.warn("the search ended early, with its best plan so far", err)
	if plan, err = r.rebook(plan); err != nil || r.policy.Passengers != policy.PassengersRebooked {
		return plan, err
	}
	return r.improveTrueCost(policy.Better(plan, r.board.bestRival())), nil
}

// findSchedule serves a day without crews.
func (r *run) findSchedule(ctx context.Context) (*policy.Plan, error) {
	start, err := r.estimating.Judge(r.estimating.Baseline(), policy.Schedule)
	if err != nil {
		return nil, fmt.Errorf("judge the baseline: %w", err)
	}
	plan, cutShort, err := r.searchAircraft(ctx, r.estimating, r.withGraveFaultsMended(ctx, start), r.Gap)
	r.outOfTime = cutShort
	return plan, err
}

// searchAircraft improves a schedule under a policy. Its bound counts only if that policy's objective is never above
// the setting's: so not for an estimate of rebooked passengers, nor with a guess at the crews' cost.
func (r *run) searchAircraft(
	ctx context.Context, p *policy.Policy, start *policy.Plan, gap float64,
) (_ *policy.Plan, cutShort bool, _ error) {
	report := func(found aircraft.Result) {
		if r.board.draft(found.Plan, policy.Schedule); p == r.policy {
			r.board.raise(found.Bound)
		}
	}
	if _, missing := highs.Load(); r.Textbook != "" && missing == nil {
		report(aircraft.Result{Plan: start, Bound: policy.NoBound})
		found, err := textbook.Solve(ctx, p, start, r.Textbook, gap)
		report(aircraft.Result{Plan: found.Plan, Bound: found.Bound})
		return found.Plan, found.CutShort, err
	}
	options := r.Options.Options
	options.Gap, options.Rough = gap, r.estimatesRoughly()
	found, err := aircraft.Search(ctx, p, start, options, report)
	report(found)
	return found.Plan, budget.Expired(ctx), err
}

// estimatesRoughly holds where ferries carry passengers: a large day's best plans have hundreds, which the estimate sees as empty.
func (r *run) estimatesRoughly() bool {
	return r.policy != r.estimating && len(r.policy.Day.Crews()) == 0 && !demand.Covers(r.estimating)
}

// rebook gives a schedule with crews its passengers.
func (r *run) rebook(plan *policy.Plan) (*policy.Plan, error) {
	s := plan.Clone()
	if r.Sequential {
		r.policy.Penalties.Sequential(r.policy.Day, s)
	} else {
		ctx, stop := budget.Share(r.finishing, r.rebookingShare())
		defer stop()
		r.warn("the rebooking may not be the cheapest", r.policy.Penalties.Optimize(ctx, r.policy.Day, s))
		r.outOfTime = r.outOfTime || budget.Expired(ctx)
	}
	plan, err := r.policy.Judge(s, policy.Whole)
	if err != nil {
		return nil, fmt.Errorf("evaluate the plan: %w", err)
	}
	return plan, nil
}

func (r *run) stopReason(ctx context.Context, final Progress) Stop {
	switch {
	case final.Bound >= final.Cutoff(r.Gap):
		return Proved
	case errors.Is(ctx.Err(), context.Canceled):
		return Cancelled
	case r.outOfTime:
		return OutOfTime
	}
	return Stalled
}

// warn turns a fault that left a legal plan, if there is one, into a warning.
func (r *run) warn(consequence string, fault error) {
	if fault != nil {
		r.warnings = append(r.warnings, fmt.Sprintf("%s: %v", consequence, fault))
	}
}

package solve

import (
	"context"
	"errors"
	"sync"

	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/truecost"
	"leeway/internal/budget"
)

// trueCostFault is the consequence of a fault in any search on the true cost.
const trueCostFault = "the search on the passengers' true cost ended early"

// trueCost lets the annealing and the joint search improve one plan, under a policy that has no crews.
type trueCost struct {
	run    *run
	policy *policy.Policy
	// open ends with the searches' time, or once the best plan is proved.
	open  context.Context
	close func()
	// joint is nil unless there is time for it, and annealed is the last plan on which the annealing stalled.
	joint    *aircraft.Joint
	annealed *policy.Plan

	mutex    sync.Mutex
	plan     *policy.Plan
	cutShort bool
	faults   error
}

// openTrueCost gives the searches a share of the time left.
func (r *run) openTrueCost(p *policy.Policy, start *policy.Plan, share float64) *trueCost {
	t := &trueCost{run: r, policy: p, plan: start}
	t.open, t.close = budget.Share(r.searching, share)
	return t
}

// finish tells the run how the searches ended, and returns their plan.
func (t *trueCost) finish() *policy.Plan {
	t.close()
	t.run.warn(trueCostFault, t.faults)
	t.run.outOfTime = t.run.outOfTime || t.cutShort
	return t.best()
}

// own reports whether the plans are whole ones of the setting, and so are exchanged with the board.
func (t *trueCost) own() bool { return t.policy == t.run.policy }

func (t *trueCost) best() *policy.Plan {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.own() {
		t.plan = policy.Better(t.plan, t.run.board.bestRival())
	}
	return t.plan
}

// offer takes a plan, which may be nil.
func (t *trueCost) offer(plan *policy.Plan) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if !plan.Beats(t.plan) {
		return
	}
	if t.plan = plan; t.own() {
		t.run.board.draft(plan, policy.Whole)
	}
}

func (t *trueCost) fail(fault error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.faults = errors.Join(t.faults, fault)
}

// cut records that a search wanted more time. It is nothing to regret where a proof has ended it.
func (t *trueCost) cut() {
	if errors.Is(t.open.Err(), context.Canceled) {
		return
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.cutShort = true
}

// within takes a step in a share of the time left.
func (t *trueCost) within(share float64, step func(context.Context)) {
	ctx, stop := budget.Share(t.open, share)
	defer stop()
	step(ctx)
}

// anneal goes on until the annealing stalls, unless it has stalled on the best plan already.
func (t *trueCost) anneal(ctx context.Context) { t.annealOn(ctx, t.run.Cores) }

func (t *trueCost) annealOn(ctx context.Context, cores int) {
	if t.best() == t.annealed {
		return
	}
	if found := t.annealWith(ctx, truecost.Options{Cores: cores}); found.CutShort {
		t.cut()
	} else {
		t.annealed = found.Plan
	}
}

func (t *trueCost) annealWith(ctx context.Context, options truecost.Options) truecost.Result {
	if budget.Expired(ctx) {
		return truecost.Result{Plan: t.best(), CutShort: true}
	}
	options.Seed, options.Rival, options.Impatient = t.run.Seed, t.best, t.run.SkipJoint
	found, err := truecost.Improve(ctx, t.policy, t.best(), options, t.offer)
	t.fail(err)
	return found
}

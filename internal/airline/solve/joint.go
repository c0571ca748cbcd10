package solve

import (
	"context"
	"sync"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/truecost"
	"leeway/internal/budget"
)

// The joint search goes in two steps, relaxAndDive and branch. The annealing finds it the first plan to beat, and
// polishes those that it finds. On one core the two take turns, and on more they run side by side,
// except for the first dive, which is worth all cores.

// relaxAndDive reports false if the joint search will not find a plan in time. Branch may still raise its bound, on
// a core or in time that the annealing leaves.
func (t *trueCost) relaxAndDive() (inTime bool) {
	if !t.run.large() {
		t.within(briefShare, func(ctx context.Context) { t.annealWith(ctx, truecost.Options{Cores: t.run.Cores, Brief: true}) })
	}
	if t.joint = t.newJoint(); t.joint == nil {
		return false
	}
	alone := t.run.Cores < 2
	if alone && t.run.large() {
		t.within(largeAnnealingShare, t.anneal)
	}
	annealing, stopAnnealing := context.WithCancel(t.open)
	defer stopAnnealing()
	t.beside(func() {
		t.within(relaxingShare, func(ctx context.Context) { inTime = t.joint.Relax(ctx) })
		stopAnnealing()
	}, func(cores int) { t.annealWith(annealing, truecost.Options{Cores: cores}) })
	if inTime {
		t.dive()
	}
	if inTime && alone {
		t.within(polishingShare, t.anneal)
	}
	return inTime
}

// newJoint returns nil if there is too little time for the joint search.
func (t *trueCost) newJoint() *aircraft.Joint {
	if budget.Expired(t.open) {
		t.cut()
		return nil
	}
	joint, err := aircraft.NewJoint(t.open, t.policy, aircraft.JointOptions{
		Gap: t.run.Gap, Cores: t.run.Cores, Patient: t.run.Cores > 1,
		Best: t.best, Found: func(s *airline.Solution) { t.rebook(s) }, Proved: t.prove,
	})
	if t.fail(err); err == nil && !joint.KeepsPace(t.open) {
		t.cut()
		return nil
	}
	return joint
}

func (t *trueCost) branch() {
	if t.joint == nil {
		return
	}
	t.within(branchingShare, func(ctx context.Context) {
		t.beside(func() {
			for t.joint.Branch(ctx) {
				t.dive()
			}
			if budget.Expired(ctx) {
				t.cut()
			}
		}, func(cores int) { t.annealOn(ctx, cores) })
	})
}

// prove takes a bound, and ends all searches if it is enough.
func (t *trueCost) prove(bound float64) {
	if t.run.board.raise(bound); t.run.board.proves(t.best(), t.run.Gap) {
		t.close()
	}
}

// dive anneals the dive's plan even if it is not the best: it often cancels better flights, but has a few small faults.
func (t *trueCost) dive() {
	var s *airline.Solution
	if t.within(divingShare, func(ctx context.Context) { s = t.joint.Dive(ctx) }); s == nil {
		return
	}
	if plan := t.rebook(s); plan != nil {
		t.within(polishingShare, func(ctx context.Context) {
			options := truecost.Options{Seed: t.run.Seed, Cores: t.run.Cores, Brief: true, Leader: t.best}
			_, err := truecost.Improve(ctx, t.policy, plan, options, t.offer)
			t.fail(err)
		})
	}
}

// rebook offers a schedule with its passengers. It returns nil only by a fault, which the audit has.
func (t *trueCost) rebook(s *airline.Solution) *policy.Plan {
	t.within(foundShare, func(ctx context.Context) { t.fail(t.policy.Penalties.Optimize(ctx, t.policy.Day, s)) })
	plan := t.policy.Admit("the joint search", s, policy.Whole)
	t.offer(plan)
	return plan
}

// beside does some work and, if there are several cores, something extra on half of them.
func (t *trueCost) beside(work func(), extra func(cores int)) {
	var other sync.WaitGroup
	if t.run.Cores > 1 {
		other.Go(func() { extra(t.run.Cores / 2) })
	}
	work()
	other.Wait()
}

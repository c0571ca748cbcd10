package aircraft

import (
	"context"
	"fmt"
	"math"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/demand"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/budget"
)

// JointOptions steers a Joint search.
type JointOptions struct {
	Gap   float64
	Cores int
	// Patient says that the caller's other work goes on beside the search, which therefore makes do with a slower pace.
	Patient bool
	// Best returns the plan to beat.
	Best func() *policy.Plan
	// Found takes each schedule that may beat it, once its passengers are rebooked.
	Found func(*airline.Solution)
	// Proved takes each bound on the policy's objective.
	Proved func(float64)
}

// Joint searches for routes and rebooked passengers together. Its caller may ask if it KeepsPace, begins with Relax,
// and then takes turns with Dive and Branch.
type Joint struct {
	JointOptions
	relaxation *relaxation
	root       *node
	rootSolved bool
	tree       tree
	// The tree is next reviewed after so many rounds, and last lacked so much of a proof.
	review        int
	lastShortfall float64
	dives         int
	// tried holds a key for each set of routes that has been found.
	tried map[uint64]bool
}

// HasJoint reports whether a policy's rebooked passengers can be searched jointly, with a valid bound.
func HasJoint(p *policy.Policy) bool { return p.MaxHold == nil && demand.Covers(p) }

// NewJoint starts from the best plan, under a policy without crews for which HasJoint holds. Once ctx ends, a
// round that is under way ends too, and the search proves nothing more.
func NewJoint(ctx context.Context, p *policy.Policy, options JointOptions) (*Joint, error) {
	start := options.Best()
	base, err := p.Judge(start.Schedule(), policy.Schedule)
	if err != nil {
		return nil, fmt.Errorf("judge the start: %w", err)
	}
	r := newRelaxation(network.Whole(network.NewCatalogue(p), base), options.Cores)
	r.addMarket(demand.New(ctx, r.Network, start.Solution, options.Cores))
	j := &Joint{JointOptions: options, relaxation: r, review: firstJointReview, lastShortfall: inf, tried: map[uint64]bool{}}
	j.tree = tree{goal: goal{j.cutoff, j.offer}, closed: inf}
	return j, nil
}

func (j *Joint) cutoff() float64 { return computedCutoff(j.Best(), j.Gap) }

func (j *Joint) offer(routes []*network.Route) {
	r, key := j.relaxation, uint64(0)
	for _, route := range routes {
		key += route.Key
	}
	if !j.tried[key] && r.Constant+r.Cost(routes) < j.Best().Objective {
		j.tried[key] = true
		j.Found(r.Apply(r.Base, routes))
	}
}

// KeepsPace does the first few rounds, and reports whether the relaxation can get anywhere at that pace before ctx's deadline.
func (j *Joint) KeepsPace(ctx context.Context) bool {
	needed := fewestJointRounds
	if j.Patient {
		needed = fewestPatientRounds
	}
	for n := 1; n < fullEvery; n++ {
		began := time.Now()
		j.round(n)
		if ctx.Err() != nil || budget.Fits(ctx, time.Since(began)) < needed {
			return false
		}
	}
	return true
}

// Relax solves the linear program, which gives the first bound. It reports whether that has come near enough to the
// solution's value for that solution to guide a dive. What it leaves undone, Branch does first.
func (j *Joint) Relax(ctx context.Context) (useful bool) {
	r, began, rounds := j.relaxation, time.Now(), 0
	ctx, giveUp := context.WithCancel(ctx)
	defer giveUp()
	j.converge(ctx, rootRounds, rootShareOfGap, func() {
		j.prove(r.bound)
		// Rounds get slower as more departures come to hand.
		rounds++
		if !j.Patient && rounds >= fullEvery && budget.Fits(ctx, time.Since(began)/time.Duration(rounds)) < fewestRootRounds-rounds {
			giveUp()
		}
	})
	j.root, j.rootSolved = &node{bound: r.bound, state: r.snapshot()}, !budget.Expired(ctx)
	j.tree.open = []*node{j.root}
	return j.rootSolved || r.value()-r.bound < usefulShareOfValue*math.Abs(r.value())
}

// finishRoot goes on with a linear program that Relax had too little time for.
func (j *Joint) finishRoot(ctx context.Context) {
	r, root := j.relaxation, j.root
	r.restore(root.state, nil)
	j.converge(ctx, rootRounds, rootShareOfGap, func() { j.prove(r.bound) })
	root.bound, root.state, j.rootSolved = max(root.bound, r.bound), r.snapshot(), true
}

// prove passes on a bound, unless its gap is over 100%, as an early round's can be by far.
func (j *Joint) prove(bound float64) {
	if cutoff := j.cutoff(); bound > cutoff-max(math.Abs(cutoff), j.relaxation.Unit) {
		j.Proved(policy.Proved(bound))
	}
}

// converge runs rounds until the bound reaches the cutoff, or it and the solution move by only a small share of the
// gap that is left. Unlike the aircraft search it seldom closes that gap, so finer work would be lost.
func (j *Joint) converge(ctx context.Context, rounds int, share float64, progress func()) {
	r := j.relaxation
	r.startAverage()
	defer r.stopAverage()
	for n, bound, value := 1, -inf, inf; n <= rounds && r.bound < j.cutoff() && ctx.Err() == nil; n++ {
		j.round(n)
		if progress(); n%fullEvery != 0 {
			continue
		}
		if n%(2*fullEvery) == 0 {
			r.offerRounded(j.tree.goal)
		}
		gap, lastBound, lastValue := j.cutoff()-r.bound, bound, value
		bound, value = r.bound, r.value()
		resting := bound-lastBound < share*gap && math.Abs(value-lastValue) < share*gap/2
		if resting && math.Abs(value-bound) < restingShareOfGap*gap {
			break
		}
	}
	r.offerRounded(j.tree.goal)
}

// round does the nth round of a node. Bids that are off cost the bound, and new ones cost time, so they are held to a
// tolerance that falls as the bound nears the solution's value.
func (j *Joint) round(n int) {
	r := j.relaxation
	value, cutoff := r.value(), j.cutoff()
	gap := max(cutoff-min(value, max(r.bound, 0)), 0)
	inAll := max(value-r.bound, leastToleranceOfGap*gap)
	r.market.Tolerance = min(bidTolerance*min(gap, widestGap*math.Abs(cutoff)), inAll/float64(max(1, r.market.Parties())))
	if r.round(n%fullEvery == 0 || value >= cutoff); r.average != nil && r.average.rounds == averagedRounds {
		r.boundByAverage()
	}
}

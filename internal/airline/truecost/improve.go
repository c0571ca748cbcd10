// Package truecost improves an airline's schedule against what its passengers cost once they are rebooked.
//
// The method is simulated annealing over the aircraft's routes. A move retimes,
// swaps, cancels, restores or adds a few legs; the routes are flown forward from
// there, and a passengers.Manifest rebooks just those whom the move hurts or may
// help. That rebooking is greedy, so from time to time the integer program shares
// all seats anew. The search runs in rounds of growing length, each from the best
// plan so far: first on all aircraft, then in short episodes on a few. It ends
// when two rounds in a row gain next to nothing.
package truecost

import (
	"context"
	"math/rand/v2"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"leeway/internal/airline/policy"
	"leeway/internal/budget"
)

// Options steers one search.
type Options struct {
	Seed  int64
	Cores int
	// Brief ends the search after its first few rounds.
	Brief bool
	// Impatient ends it at the first round that gains next to nothing, once the short ones are over.
	Impatient bool
	// Rival, unless it is nil, returns the best plan that has been found elsewhere, or nil. Each round starts from the better.
	Rival func() *policy.Plan
	// Leader, unless it is nil, returns such a plan too, but one not to start from. A brief search goes on while it catches up.
	Leader func() *policy.Plan
}

// Result is the best plan found, with its passengers and without crews.
type Result struct {
	*policy.Plan
	// CutShort means that the search ran out of time before it stalled.
	CutShort bool
}

type search struct {
	Options
	policy   *policy.Policy
	improved func(*policy.Plan)

	mutex     sync.Mutex
	published *policy.Plan
}

// Improve returns the best plan that it finds before it stalls or ctx ends, which is start if none is cheaper. The
// policy prices rebooked passengers, on a day without crews. Improve calls improved, which may be nil, from one
// goroutine at a time with each better plan. With an error it still returns its best plan.
func Improve(ctx context.Context, p *policy.Policy, start *policy.Plan, options Options, improved func(*policy.Plan)) (Result, error) {
	s, result := &search{Options: options, policy: p, improved: improved, published: start}, Result{Plan: start}
	if len(p.Day.Open) == 0 && !p.Day.Rules.FerryPassengers {
		return result, nil
	}
	trouble := start.Verdict.Actions + len(start.Verdict.Violations) + p.Penalties.NewManifest(p.Day, start.Solution).Troubled()
	moves := firstMovesPerFlight * max(min(len(p.Day.Open), flightsPerTrouble*trouble), fewestFlights)
	for round, idle, lastTook := 0, 0, time.Duration(0); ctx.Err() == nil; round++ {
		// A round that would leave too little time for the next takes all that there is.
		if budget.Fits(ctx, lastTook) < 5 {
			moves *= 3
		}
		before, began := result.Plan, time.Now()
		if s.Rival != nil {
			result.Plan = policy.Better(result.Plan, s.Rival())
		}
		if err := s.round(ctx, &result, round, moves); err != nil {
			return result, err
		}
		// A late round is long, and must gain all the more.
		notable := smallGain * float64(int(1)<<max(0, round-steadyRounds)) * max(result.Verdict.Cost.Passengers, result.Objective/10)
		if idle++; before.Objective-result.Objective > notable+policy.TieBreak {
			idle = 0
		}
		stalled := round+1 >= shortRounds && (idle >= idleRounds || s.Impatient && idle > 0)
		if stalled || s.Brief && round+1 >= briefRounds && !s.catchingUp(before, result.Plan) {
			break
		}
		moves, lastTook = 2*moves, time.Since(began)
	}
	result.CutShort = result.CutShort || budget.Expired(ctx)
	return result, nil
}

// catchingUp reports whether a few more rounds like the last would take the lead.
func (s *search) catchingUp(before, after *policy.Plan) bool {
	if s.Leader == nil {
		return false
	}
	lead := after.Objective - s.Leader().Objective
	return lead > 0 && lead < catchingRounds*(before.Objective-after.Objective)
}

// round lets one walker for each core anneal from the result so far, and keeps the best of them.
func (s *search) round(ctx context.Context, result *Result, round, moves int) error {
	var group errgroup.Group
	walkers, from := make([]walker, max(1, s.Cores)), result.Plan
	for n := range walkers {
		group.Go(func() error {
			rng := rand.New(rand.NewPCG(uint64(s.Seed), uint64(round*len(walkers)+n)))
			walkers[n] = walker{search: s, state: newState(s.policy, from, rng), best: from}
			return walkers[n].run(ctx, courseOf(round, moves, walkers[n].manifest.Troubled()))
		})
	}
	err := group.Wait()
	for _, w := range walkers {
		result.Plan, result.CutShort = policy.Better(result.Plan, w.best), result.CutShort || w.cutShort
	}
	return err
}

func (s *search) publish(plan *policy.Plan) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.improved != nil && plan.Beats(s.published) {
		s.published = plan
		s.improved(plan)
	}
}

// Package truecost improves an airline's schedule against what its passengers cost once they are rebooked.
//
// The method is simulated annealing over the aircraft's routes. A move retimes,
// swaps, cancels, restores or adds a few legs; the routes are flown forward from
// there, and a passengers.Manifest rebooks just those whom the move hurts or may
// help. That rebooking is greedy, so from time to time the integer program shares
// all seats anew. The search runs in rounds of growing length, each from the best
// plan so far: first on all aircraft, then in short episodes on a few. It ends
// when a round gains too little for its length.
package truecost

import (
	"cmp"
	"context"
	"math/rand/v2"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
)

// plan is a legal solution with its objective.
type plan struct {
	*airline.Solution
	objective, passengers float64
}

// beats reports whether a plan is cheaper than another by more than rounding.
func (p plan) beats(other plan) bool { return p.objective < other.objective-0.005 }

type search struct {
	day      *airline.Day
	options  *aircraft.Options
	improved func(*airline.Solution)

	mutex     sync.Mutex
	published plan
}

// Improve returns the best plan that it finds before it stalls or ctx ends, which is start if none is cheaper.
// Start is legal, passengers included; crews are left aside. The objective is that of options, whose terms must
// not price passengers, plus the passengers' true cost. It calls improved, which may be nil, from one goroutine
// at a time with each better plan, which must not be edited. With an error it still returns its best plan.
func Improve(ctx context.Context, day *airline.Day, start *airline.Solution, options aircraft.Options, improved func(*airline.Solution)) (*airline.Solution, error) {
	s := &search{day: day, options: &options, improved: improved}
	best, err := s.judge(start)
	if err != nil || len(day.Open) == 0 && !day.Rules.FerryPassengers {
		return start, err
	}
	s.published = best
	const shortRounds, smallGain = 3, 0.001
	moves := firstMovesPerFlight * max(len(day.Open), 20)
	for round, lastTook := 0, time.Duration(0); ctx.Err() == nil; round++ {
		// A round that would leave too little time for the next takes all that there is.
		deadline, limited := ctx.Deadline()
		if limited && time.Until(deadline) < 5*lastTook {
			moves *= 3
		}
		before, began := best, time.Now()
		if best, err = s.round(ctx, best, round, moves); err != nil {
			break
		}
		// Each round is twice as long as the last, and must gain twice as much to earn the next.
		if beyond := round + 1 - shortRounds; beyond >= 0 && before.objective-best.objective <= smallGain*best.passengers*float64(int(1)<<beyond) {
			break
		}
		moves, lastTook = 2*moves, time.Since(began)
	}
	return best.Solution, err
}

// round lets one walker for each core anneal from the same plan, and returns the best of them.
func (s *search) round(ctx context.Context, from plan, round, moves int) (plan, error) {
	var group errgroup.Group
	walkers := make([]walker, max(1, s.options.Cores))
	for n := range walkers {
		group.Go(func() error {
			rng := rand.New(rand.NewPCG(uint64(s.options.Seed), uint64(round*len(walkers)+n)))
			walkers[n] = walker{search: s, state: newState(s.day, s.options, from.Solution, rng), best: from}
			return walkers[n].run(ctx, moves)
		})
	}
	err := group.Wait()
	for _, w := range walkers {
		if w.best.beats(from) {
			from = w.best
		}
	}
	return from, err
}

// judge has the evaluator price a solution.
func (s *search) judge(solution *airline.Solution) (plan, error) {
	schedule, whole := s.day.EvaluateSchedule(solution), s.day.Evaluate(solution)
	err := schedule.Err()
	if len(s.day.Scenario.Crews) == 0 {
		err = cmp.Or(err, whole.Err())
	}
	return plan{solution, s.options.Objective(solution, schedule) + whole.Cost.Passengers, whole.Cost.Passengers}, err
}

func (s *search) publish(p plan) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.improved != nil && p.beats(s.published) {
		s.published = p
		s.improved(p.Solution)
	}
}

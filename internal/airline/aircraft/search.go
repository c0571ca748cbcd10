// Package aircraft searches for the cheapest routes of an airline's aircraft.
//
// Each open flight has options: a departure, a flight plan and a slot. The
// master problem gives each aircraft one route, so that each flight is flown
// once or cancelled. Its other rows are end positions and, added when violated,
// capacity hours, slots and the cuts that price a broken connection. Every
// row's price lands on options, so an aircraft's cheapest route is one pass
// through time, and the passes of all aircraft together give a proved bound.
//
// The method of multipliers brings the prices near their optimum; HiGHS
// finishes the linear program, and branching makes it whole. The same is done
// to neighbourhoods of a few aircraft, which is what improves a large plan.
package aircraft

import (
	"context"
	"errors"
	"sync"

	"leeway/internal/airline"
	"leeway/internal/highs"
)

// Search returns the best schedule that it finds before the gap is proved, it
// stalls, or ctx ends. It calls improved, which may be nil and must be quick,
// from one goroutine at a time with each better schedule or bound. If HiGHS
// fails, it returns the best schedule so far along with the error.
func Search(ctx context.Context, day *airline.Day, options Options, improved func(Result)) (Result, error) {
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	s := &search{problem: newProblem(day, &options), improved: improved, finish: finish, bound: -inf}
	_, missing := highs.Load()
	s.withoutSolver = errors.Is(missing, highs.ErrUnavailable)
	s.leaving = make([][]airline.FlightIx, len(day.Airports))
	for _, i := range day.Open {
		s.leaving[day.Flights[i].Origin] = append(s.leaving[day.Flights[i].Origin], i)
	}
	var err error
	if s.best, err = s.judge(s.firstSchedule()); err != nil {
		return Result{}, err
	}
	s.announce()
	for _, start := range options.Starts {
		s.offerOutsider(start)
	}
	if s.textbook() {
		err = s.solveTextbook(ctx)
	} else {
		err = s.run(ctx)
	}
	return s.result(), err
}

// search is the state that the goroutines of one Search share.
type search struct {
	*problem
	withoutSolver bool
	// leaving lists each airport's open flights by earliest departure.
	leaving  [][]airline.FlightIx
	improved func(Result)
	// finish ends the search, once the gap is closed.
	finish func()

	mutex sync.Mutex
	best  *plan
	bound float64
}

// firstSchedule returns the baseline, with late flights at the speed that the options demand.
func (s *search) firstSchedule() *airline.Solution {
	day, schedule := s.day, s.day.BaselineWithoutCrews().Schedule()
	if s.permits(schedule) {
		return schedule
	}
	traffic := day.NewTraffic(schedule)
	for _, route := range day.Routes(schedule) {
		grounded := false
		for _, i := range route {
			leg := schedule.Legs[i]
			if !grounded && s.permitsLeg(i, leg) {
				continue
			}
			traffic.Remove(leg)
			schedule.Legs[i] = day.CancelledLeg(i)
			for _, o := range s.offers[i] {
				faster := leg
				faster.Profile, faster.Arrival = o.profile, leg.Departure+o.block
				if faster, fits := traffic.Place(i, faster, leg.Departure); fits && !grounded && o.block <= leg.Block() && o.covers(day, faster) {
					schedule.Legs[i] = faster
					traffic.Add(faster)
					break
				}
			}
			grounded = schedule.Legs[i].Cancelled
		}
	}
	day.FitChecks(schedule)
	return schedule
}

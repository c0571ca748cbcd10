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
	"math"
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
	if s.Method == MethodArcFlow || s.Method == MethodFleetFlow {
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

// incumbent returns the best plan, after a look at the hints that have come in.
func (s *search) incumbent() *plan {
	for more := true; more; {
		select {
		case hint, ok := <-s.Hints:
			if more = ok; ok {
				s.offerOutsider(hint)
			}
		default:
			more = false
		}
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.best
}

// offerOutsider offers a schedule that was found under other options.
func (s *search) offerOutsider(outsider *airline.Solution) {
	if verdict := s.day.EvaluateSchedule(outsider); verdict.Err() == nil && s.permits(outsider) {
		schedule := outsider.Schedule()
		s.day.FitChecks(schedule)
		s.offer(schedule, nil)
	}
}

// offerRoutes offers a model's routes, which are those of the given aircraft, or of all if that is nil.
func (s *search) offerRoutes(m *model, routes []*route, aircraft []airline.AircraftIx) {
	// Another goroutine may have improved the plan elsewhere, so the routes are tried on the latest first.
	if latest := s.incumbent(); latest != m.base && aircraft != nil {
		if schedule := m.apply(latest, routes); schedule != nil {
			s.offer(schedule, aircraft)
		}
	}
	s.offer(m.apply(m.base, routes), aircraft)
}

// offer settles a schedule and keeps it if it is legal and the best so far.
func (s *search) offer(schedule *airline.Solution, moved []airline.AircraftIx) {
	s.settle(schedule, moved)
	candidate, illegal := s.judge(schedule)
	if illegal != nil {
		trace("illegal: %v", illegal)
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if candidate.objective < s.best.objective-1e-6 {
		s.best = candidate
		s.announce()
	}
}

// raiseBound records a bound on the whole model.
func (s *search) raiseBound(bound float64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if bound > s.bound {
		s.bound = bound
		s.announce()
	}
}

// announce needs the mutex, unless there is only one goroutine.
func (s *search) announce() {
	if s.improved != nil {
		s.improved(s.result())
	}
	if s.bound >= s.cutoffFor(s.best) {
		s.finish()
	}
}

// cutoffFor returns the bound that proves a plan to be within the gap.
func (s *search) cutoffFor(p *plan) float64 {
	const rounding = 0.004
	return p.objective - s.Gap*max(1, math.Abs(p.objective)) - rounding
}

func (s *search) cutoff() float64 { return s.cutoffFor(s.incumbent()) }

func (s *search) result() Result {
	r := Result{Schedule: s.best.Solution, Objective: s.best.objective, Bound: min(s.bound, s.best.objective), WithoutSolver: s.withoutSolver}
	// Under a limit on holds an earlier aircraft is not always the better one, which pricing takes for granted.
	if s.withoutSolver || s.MaxHold != nil && len(s.day.Open) > 0 {
		r.Bound = -inf
	}
	return r
}

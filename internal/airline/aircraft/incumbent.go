package aircraft

import (
	"math"

	"leeway/internal/airline"
)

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
	// Routes that were found on an earlier plan may no longer fit an airport's capacity.
	candidate, illegal := s.judge(schedule)
	if illegal != nil {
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
	if s.withoutSolver || s.MaxHold != nil && len(s.day.Open) > 0 || s.longTransit && s.textbook() {
		r.Bound = -inf
	}
	return r
}

package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
)

// name is the search's in the policy's audit.
const name = "the aircraft search"

// incumbent returns the best plan, after a look at the hints that have come in.
func (s *search) incumbent() *policy.Plan {
	s.takeHints()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.best
}

func (s *search) takeHints() {
	for {
		select {
		case hint, open := <-s.Hints:
			if !open {
				return
			}
			s.offer(s.Adopt("a hint", hint))
		default:
			return
		}
	}
}

// offerRoutes offers one route for each tail of a network.
func (s *search) offerRoutes(net *network.Network, routes []*network.Route) {
	// Another goroutine may have improved the plan elsewhere, so the routes are tried on the latest first.
	if latest := s.incumbent(); latest != net.Base && len(net.Tails) < len(s.Day.Aircraft) {
		if schedule := net.Apply(latest, routes); schedule != nil {
			s.offerSchedule(schedule, net.Aircraft())
		}
	}
	s.offerSchedule(net.Apply(net.Base, routes), net.Aircraft())
}

func (s *search) offerSchedule(schedule *airline.Solution, moved []airline.AircraftIx) {
	if s.MaxHold != nil || len(moved) == len(s.Day.Aircraft) {
		moved = nil // room that these aircraft gave up can turn another's wait into a hold
	}
	s.Day.ReuseAnnouncedFerries(schedule, s.AllowsFreeOfCharge)
	s.MoveEarlier(schedule, moved)
	s.offer(s.Admit(name, schedule, policy.Schedule))
}

// offer keeps a plan, which may be nil, if it is the best so far.
func (s *search) offer(plan *policy.Plan) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if plan.Beats(s.best) {
		s.best = plan
		s.announce()
	}
}

// raiseBound records a bound that was computed for the whole network.
func (s *search) raiseBound(computed float64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if bound := policy.Proved(computed); bound > s.bound {
		s.bound = bound
		s.announce()
	}
}

// announce needs the mutex.
func (s *search) announce() {
	if s.improved != nil {
		s.improved(s.result())
	}
	if s.bound >= s.best.Cutoff(s.Gap) {
		s.finish()
	}
}

// cutoff returns the computed bound that proves the best plan to be within the gap.
func (s *search) cutoff() float64 { return computedCutoff(s.incumbent(), s.Gap) }

func computedCutoff(plan *policy.Plan, gap float64) float64 {
	proved := plan.Cutoff(gap)
	return proved + (proved - policy.Proved(proved))
}

func (s *search) result() Result {
	// Under a limit on holds an earlier aircraft is not always the better one, which pricing takes for granted.
	if s.withoutSolver || s.MaxHold != nil {
		return Result{s.best, policy.NoBound}
	}
	return Result{s.best, s.bound}
}

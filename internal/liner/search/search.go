// Package search finds a container line's best recovery plan, and proves how good it is.
//
// Each vessel in scope takes one route: a path through its time-space network, whose
// nodes are calls at the starts of shifts and whose arcs are legs at the speed that joins
// them. An arc that passes over a call omits it, and the stages of a swap group remember
// which of its calls are made. Fuel, port costs and lateness at the last call are costs of the path.
//
// Cargo and berths tie the routes together. With [c] for 1 if a route meets the condition c:
//
//	failure + [call made, in time, in order]                          >= 1
//	failure + [feeder arrives before t] + [onward leaves from t+need] >= 1  for every t
//	loss - failure                                                    >= 0  for each of the loss's failures
//	sum of [call alongside at t]                                     <= berths free at t
//
// A linear program on HiGHS mixes routes, and gets these rows only once it breaks them. Its duals become
// rewards on nodes, so one pass over each network gives both new routes and a Lagrangian bound. Branching on
// the calls' times closes what gap is left. Plans come from letting each vessel answer the others in turn.
//
// If cargo is rerouted, its ways are columns too, in place of failures and losses. For each lot:
//
//	sum of its ways, the planned one and stranding among them  >= 1
//	[call arrives by t]  - its ways that discharge there by t  >= 0  for every t
//	[call leaves from t] - its ways that load there from t on  >= 0  for every t
//	sum of [a condition of its planned way fails] - its others >= 0
//
// and the containers on a leg or a land move are within its capacity. A shortest-path search for each lot joins the passes.
// These rows are so many that the duals say little at first, so each branch begins with the method of multipliers, and most need no more.
package search

import (
	"context"
	"errors"
	"slices"

	"leeway/internal/liner"
)

// Result is the best plan so far.
type Result struct {
	Timetable liner.Timetable
	// Parts has the new ways of misconnected cargo, if that is rerouted.
	Parts []liner.Part
	// Charges is what the scope Needed adds to the plan's objective. It is 0 in the other scopes.
	Charges float64
	// Bound is proved to be at or below the objective of every plan offered. It is minus infinity until there is one.
	Bound float64
	// Gap is how far the plan's objective lies above the bound, before any rounding to cents. Only a bug makes it negative.
	Gap float64
}

// exact is the distance in money at which a bound has met an objective.
const exact = 0.004

var errInterrupted = errors.New("the search was interrupted")

type searcher struct {
	*model
	options Options
	publish func(Result)
	passes  []pass

	best          plan
	bestObjective float64
	result        Result
	// bound is the highest that has been proved. Like bestObjective, it counts the tie-breaks.
	bound float64

	// seen has the timetables whose cargo has been rerouted.
	seen map[string]bool
	// exploredAt is the objective of the last plan whose neighbours were tried.
	exploredAt float64

	master  *master
	answers []answer
	// narrowedAt is the gap at which the networks were last narrowed.
	narrowedAt float64
	// The least bounds of the branches that wait, and of those that are done.
	openBound, closedBound float64
}

// Solve searches until its plan is within the gap or ctx ends, and calls publish with each better plan or bound.
// The result is a legal plan, no worse than the baseline, even with an error: that says why the solver could not be used.
func Solve(ctx context.Context, schedule *liner.Schedule, options Options, publish func(Result)) (Result, error) {
	s := &searcher{
		model: newModel(ctx, schedule, options), options: options, publish: publish, passes: make([]pass, max(1, options.Cores)),
		result: Result{Timetable: schedule.Baseline(), Bound: -infinity, Gap: infinity}, narrowedAt: infinity, exploredAt: infinity,
		seen: map[string]bool{}, bound: -infinity,
	}
	if s.model == nil {
		return s.result, nil
	}
	routes := make([]*route, len(s.networks))
	for slot, n := range s.networks {
		routes[slot] = n.routeOf(s.baseline)
	}
	s.best = s.planOf(routes)
	s.bestObjective = infinity
	s.consider(ctx, s.planOf(slices.Clone(routes)))
	s.try(ctx, slices.Clone(routes))
	s.takeHints(ctx)

	var err error
	if s.master, err = newMaster(s.model, s.best, s.overflowPrice()); err != nil {
		return s.result, err
	}
	defer s.master.lp.Close()
	s.master.flows.seed(ctx, s.result.Timetable, len(s.passes))
	s.answers = make([]answer, len(s.networks))
	if err := s.branchAndPrice(ctx); err != nil && !errors.Is(err, errInterrupted) {
		return s.result, err
	}
	return s.result, nil
}

// overflowPrice is more than any plan could gain on the best, so the master never prefers to break a berth limit outright.
func (s *searcher) overflowPrice() float64 {
	floor := s.constant
	for _, n := range s.networks {
		floor += min(0, n.past) - s.schedule.PlannedTonnes(n.vessel)*s.schedule.Costs.FuelTonne
		for _, v := range n.visits {
			floor -= s.schedule.Stops[v.call].Fee
		}
	}
	return 2*(s.bestObjective-floor) + 1
}

// try improves a choice of routes, and keeps the plan if it is legal and the best so far.
func (s *searcher) try(ctx context.Context, routes []*route) {
	if s.schedule.Reroutes() {
		// Improving only guesses what rerouting costs, so it may make the plan worse.
		s.consider(ctx, s.planOf(slices.Clone(routes)))
	}
	p := s.planOf(routes)
	s.improve(ctx, &s.passes[0], p)
	s.consider(ctx, p)
	s.explore(ctx)
}

// consider keeps a plan if it is legal and the best so far.
func (s *searcher) consider(ctx context.Context, p plan) {
	objective, toBeat := s.withoutCargo(p), s.bestObjective-tieBreak/2
	var parts []liner.Part
	if !s.schedule.Reroutes() {
		objective += s.lossesIn(p.times)
	} else if key := p.key(); !s.seen[key] && objective < toBeat {
		s.seen[key] = true
		var cheapEnough bool
		if parts, cheapEnough = reroute(ctx, s.schedule, p.times, (toBeat-objective)/s.cargoWeight); !cheapEnough {
			return
		}
	} else {
		return
	}
	if objective >= toBeat {
		return
	}
	bill := s.schedule.Price(p.times, parts...)
	if s.schedule.Reroutes() {
		objective += s.cargoWeight * bill.Cargo
	}
	if len(bill.Broken) > 0 || objective >= toBeat {
		return
	}
	s.best, s.bestObjective, s.result.Timetable, s.result.Parts = p, objective, p.times, bill.Parts
	if s.options.Scope == Needed {
		weighed := bill.WithoutCargo() + s.cargoWeight*bill.Cargo
		s.result.Charges = objective - weighed - (s.options.ActionPenalty+tieBreak)*float64(bill.Actions)
	}
	s.report()
}

// takeHints tries the routes of other searches' plans, as far as this one offers them.
func (s *searcher) takeHints(ctx context.Context) {
	if s.options.Hints == nil {
		return
	}
	for _, hint := range s.options.Hints() {
		routes := slices.Clone(s.best.routes)
		for slot, n := range s.networks {
			if r := n.routeOf(hint); r != nil {
				routes[slot] = r
			}
		}
		s.try(ctx, routes)
	}
}

// prove records a bound. The best plan is always in some branch, so the least bound of all branches cannot lie above it.
func (s *searcher) prove(bound float64) {
	if bound > s.bound {
		s.bound = bound
		s.report()
	}
}

func (s *searcher) report() {
	s.result.Bound, s.result.Gap = s.bound-tieBreak*float64(len(s.baseline)), s.bestObjective-s.bound
	s.publish(s.result)
}

package truecost

import (
	"context"
	"math"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/budget"
)

// walker is one run of the annealing.
type walker struct {
	search *search
	*state
	best *policy.Plan
	// cutShort means that time ended the run before its moves did.
	cutShort bool
}

// movesPerCheck is how many moves are tried between two looks at the clock.
const movesPerCheck = 16

// course is how one round goes.
type course struct {
	moves int
	// wholeShare of them anneal all aircraft together, from a temperature of heat times the state's scale.
	wholeShare, heat float64
}

// courseOf returns the course of a round, counted from 0, on a day with so many troubled bookings.
func courseOf(round, moves, troubled int) course {
	if troubled <= vastTrouble {
		return course{moves, wholePercent / 100, hotPercent / 100.0}
	}
	return course{moves, vastWholePercent / 100, min(hotPercent, vastHotPercent*math.Pow(vastWarming, float64(round))) / 100}
}

// run tries a course's moves, or as many as time allows: first on all aircraft at a falling temperature, then in episodes.
func (w *walker) run(ctx context.Context, c course) error {
	began, available := time.Now(), w.timeForMoves(ctx)
	hot, stage, rebookedAt, whole := w.scale()*c.heat, 1.0, 0, true
	for n := 0; ctx.Err() == nil; {
		progress := max(float64(n)/float64(c.moves), float64(time.Since(began))/float64(available))
		switch {
		case progress >= 1:
			w.cutShort = n < c.moves
			return w.review(ctx, true, 1)
		case whole && progress >= c.wholeShare:
			if err := w.review(ctx, true, rebookingShare); err != nil {
				return err
			}
			w.state, whole, rebookedAt = newState(w.Policy, w.best, w.rng), false, n
		case progress*stages >= stage:
			due := n-rebookedAt > movesPerRebooking*w.manifest.Troubled()
			if stage++; due {
				rebookedAt = n
			}
			if err := w.review(ctx, due, rebookingShare); err != nil {
				return err
			}
		case whole:
			w.walk(hot * math.Pow(cooling, -progress/c.wholeShare))
			n += movesPerCheck
		default:
			n += w.episode(ctx)
		}
	}
	w.offer()
	return nil
}

// scale returns what a troubled booking costs on average, or without any a changed flight.
// Temperatures follow it, so that they suit any price list.
func (p *state) scale() float64 {
	cost, count := p.manifest.Cost(), p.manifest.Troubled()
	if count == 0 {
		cost = 0
		for _, i := range p.Day.Open {
			if price := p.priceLeg(i, &p.s.Legs[i]); price > 0 {
				cost, count = cost+price, count+1
			}
		}
	}
	return max(policy.TieBreak, cost/float64(max(1, count)))
}

// walk tries a few moves at a temperature.
func (p *state) walk(temperature float64) {
	for range movesPerCheck {
		if p.propose(); len(p.drafts) > 0 {
			p.apply(temperature * p.rng.ExpFloat64())
		}
	}
}

// review offers the present plan, after tidying it and sharing all seats anew in a share of the time left, if it is to be thorough.
func (w *walker) review(ctx context.Context, thorough bool, share float64) error {
	if thorough {
		w.tidy(ctx)
		rebooking, stop := budget.Share(ctx, share)
		defer stop()
		err := w.manifest.Optimize(rebooking)
		if w.manifest.Commit(); err != nil {
			return err
		}
	}
	w.offer()
	return nil
}

// timeForMoves returns the time until the deadline, less what the last rebooking may need.
func (w *walker) timeForMoves(ctx context.Context) time.Duration {
	const perBooking = 400 * time.Microsecond
	deadline, limited := ctx.Deadline()
	if !limited {
		return math.MaxInt64
	}
	left := max(time.Until(deadline), time.Millisecond)
	return left - min(left/4, time.Duration(w.manifest.Troubled())*perBooking)
}

// tidy takes back what the annealing has left for no gain: it slows each replanned flight, and moves each late leg earlier.
func (p *state) tidy(ctx context.Context) {
	p.evictions, p.holds, p.keepTimes, p.snaps = 0, 0, false, false
	for _, a := range p.focus {
		for position := 0; position < len(p.routes[a]) && ctx.Err() == nil; position++ {
			p.tryCheaperProfiles(a, position)
			if position >= len(p.routes[a]) {
				break
			}
			if i := p.routes[a][position]; p.Day.IsFerry(i) || p.s.Legs[i].Departure > p.Day.Flights[i].Earliest {
				p.lift(a, position)
				p.apply(policy.TieBreak / 2)
			}
		}
	}
}

// tryCheaperProfiles offers the flight at a position of a route each plan that costs less than its own.
func (p *state) tryCheaperProfiles(a airline.AircraftIx, position int) {
	i := p.routes[a][position]
	if p.s.Legs[i].Profile == 0 {
		return
	}
	defer func() { p.wantedProfile = nil }()
	for n, profile := range p.Day.Flights[i].Profiles(p.Day.Aircraft[a].Fleet) {
		if position < len(p.routes[a]) && p.routes[a][position] == i && profile.Cost < p.Day.ProfileOf(i, p.s.Legs[i]).Cost {
			p.wantedProfile = new(airline.ProfileIx(n))
			p.lift(a, position).stops[0].replan = true
			p.apply(policy.TieBreak / 2)
		}
	}
}

// offer keeps the present plan if it is the best so far.
func (w *walker) offer() {
	slack := 1 + 1e-4*math.Abs(w.best.Objective) // the state's cost includes the tiny prices that break ties
	if w.cost() > w.best.Objective+slack {
		return
	}
	w.releaseHolds()
	if plan := w.Admit("the annealing", w.solution(), policy.Whole); plan.Beats(w.best) && w.overheld() == airline.None {
		w.best = plan
		w.search.publish(plan)
	}
}

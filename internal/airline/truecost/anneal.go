package truecost

import (
	"context"
	"fmt"
	"math"
	"time"

	"leeway/internal/airline"
)

// walker is one run of the annealing.
type walker struct {
	search *search
	*state
	best plan
}

// movesPerCheck is how many moves are tried between two looks at the clock.
const movesPerCheck = 16

// run tries so many moves, or as many as time allows: first on all aircraft at a falling temperature, then in episodes.
func (w *walker) run(ctx context.Context, moves int) error {
	began, available := time.Now(), w.timeForMoves(ctx)
	hot, stage, rebookedAt, whole := w.scale()*hotPercent/100, 1.0, 0, true
	for n := 0; ctx.Err() == nil; {
		progress := max(float64(n)/float64(moves), float64(time.Since(began))/float64(available))
		switch {
		case progress >= 1:
			return w.review(ctx, true)
		case whole && progress >= wholePercent/100:
			if err := w.review(ctx, true); err != nil {
				return err
			}
			w.state, whole, rebookedAt = newState(w.day, w.options, w.best.Solution, w.rng), false, n
		case progress*stages >= stage:
			due := n-rebookedAt > movesPerRebooking*w.manifest.Aggrieved()
			if stage++; due {
				rebookedAt = n
			}
			if err := w.review(ctx, due); err != nil {
				return err
			}
		case whole:
			w.walk(hot * math.Pow(cooling, -progress*100/wholePercent))
			n += movesPerCheck
		default:
			n += w.episode(ctx)
		}
	}
	return w.offer()
}

// scale returns what an aggrieved booking costs on average, or without any a changed flight.
// Temperatures follow it, so that they suit any price list.
func (p *state) scale() float64 {
	cost, count := p.manifest.Cost(), p.manifest.Aggrieved()
	if count == 0 {
		cost = 0
		for _, i := range p.day.Open {
			if price := p.priceLeg(i, &p.s.Legs[i]); price > 0 {
				cost, count = cost+price, count+1
			}
		}
	}
	return max(restraint, cost/float64(max(1, count)))
}

// walk tries a few moves at a temperature.
func (p *state) walk(temperature float64) {
	for range movesPerCheck {
		if p.propose(); len(p.drafts) > 0 {
			p.settle(temperature * p.rng.ExpFloat64())
		}
	}
}

// review offers the present plan, after tidying it and sharing all seats anew if it is to be thorough.
func (w *walker) review(ctx context.Context, thorough bool) error {
	if thorough {
		w.tidy(ctx)
		err := w.manifest.Optimize(ctx)
		if w.manifest.Commit(); err != nil {
			return err
		}
	}
	return w.offer()
}

// timeForMoves returns the time until the deadline, less what the last rebooking may need.
func (w *walker) timeForMoves(ctx context.Context) time.Duration {
	const perBooking = 400 * time.Microsecond
	deadline, limited := ctx.Deadline()
	if !limited {
		return math.MaxInt64
	}
	left := max(time.Until(deadline), time.Millisecond)
	return left - min(left/4, time.Duration(w.manifest.Aggrieved())*perBooking)
}

// tidy takes back what the annealing has left for no gain: it slows each replanned flight, and moves each late leg forward.
func (p *state) tidy(ctx context.Context) {
	p.evictions, p.holds, p.keepTimes = 0, 0, false
	for _, a := range p.focus {
		for position := 0; position < len(p.routes[a]) && ctx.Err() == nil; position++ {
			p.tryCheaperProfiles(a, position)
			if position >= len(p.routes[a]) {
				break
			}
			if i := p.routes[a][position]; p.day.IsFerry(i) || p.s.Legs[i].Departure > p.day.Flights[i].Earliest {
				p.lift(a, position)
				p.settle(restraint / 2)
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
	for n, profile := range p.day.Flights[i].Profiles(p.day.Aircraft[a].Fleet) {
		if position < len(p.routes[a]) && p.routes[a][position] == i && profile.Cost < p.day.ProfileOf(i, p.s.Legs[i]).Cost {
			p.wantedProfile = &n
			p.lift(a, position).stops[0].replan = true
			p.settle(restraint / 2)
		}
	}
}

// offer keeps the present plan if it is the best so far.
func (w *walker) offer() error {
	slack := 1 + 1e-4*math.Abs(w.best.objective) // the state's cost includes the tiny prices that break ties
	if w.cost() > w.best.objective+slack {
		return nil
	}
	w.releaseHolds()
	p, err := w.search.judge(w.solution())
	if err != nil {
		return fmt.Errorf("search on the passengers' true cost: %w", err)
	}
	if p.beats(w.best) && w.overheld() == airline.None {
		w.best = p
		w.search.publish(p)
	}
	return nil
}

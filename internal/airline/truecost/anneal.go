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

// anneal tries so many moves at a falling temperature. It cools faster if time would run out.
func (w *walker) anneal(ctx context.Context, moves int) error {
	const movesPerCheck = 16
	// The temperature follows what a troubled itinerary costs, so that it suits any currency and any price list.
	hot := w.manifest.Cost() / float64(max(1, w.manifest.Aggrieved())) * hotPercent / 100
	hot = max(hot, restraint)
	began, available := time.Now(), w.timeForMoves(ctx)
	stage, rebookedAt := 1.0, 0
	for n := 0; ctx.Err() == nil; n += movesPerCheck {
		progress := max(float64(n)/float64(moves), float64(time.Since(began))/float64(available))
		if progress >= 1 {
			break
		}
		if progress*stages >= stage {
			stage++
			if n-rebookedAt > movesPerRebooking*w.manifest.Aggrieved() {
				rebookedAt = n
				if err := w.rebookAll(ctx); err != nil {
					return err
				}
			}
			if err := w.offer(); err != nil {
				return err
			}
		}
		temperature := hot * math.Pow(cooling, -progress)
		for range movesPerCheck {
			if w.propose(); len(w.drafts) > 0 {
				w.settle(temperature * w.rng.ExpFloat64())
			}
		}
	}
	w.tidy(ctx)
	if err := w.rebookAll(ctx); err != nil {
		return err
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

func (w *walker) rebookAll(ctx context.Context) error {
	defer w.manifest.Commit()
	return w.manifest.Optimize(ctx)
}

// tidy moves each late leg forward where that costs nothing.
func (w *walker) tidy(ctx context.Context) {
	w.evictions, w.holds, w.keepTimes = 0, 0, false
	for i := range airline.FlightIx(len(w.s.Legs)) {
		if leg := &w.s.Legs[i]; w.movable(i) && (w.day.IsFerry(i) || leg.Departure > w.day.Flights[i].Earliest) && ctx.Err() == nil {
			w.liftFrom(i)
			w.settle(restraint / 2)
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

// releaseHolds lets the flights go that have come to wait longer than the options allow, since what held them up has moved.
func (w *walker) releaseHolds() {
	w.evictions, w.holds, w.keepTimes = 0, 0, true
	for range w.day.Open {
		i := w.overheld()
		if i == airline.None {
			return
		}
		w.liftFrom(i)
		if !w.settle(math.Inf(1)) {
			return
		}
	}
}

// overheld returns a flight that leaves more than MaxHold after it could, or None.
func (p *state) overheld() airline.FlightIx {
	if p.options.MaxHold == nil {
		return airline.None
	}
	for n, route := range p.routes {
		for position, i := range route {
			if leg := p.s.Legs[i]; !p.day.IsFerry(i) && leg.Departure > p.day.Flights[i].Earliest+*p.options.MaxHold {
				stand := p.standBefore(airline.AircraftIx(n), position)
				from := max(p.day.Flights[i].Earliest, stand.Since+p.day.GroundTime(p.day.Aircraft[n].Fleet, stand.After, i))
				p.traffic.Remove(leg)
				p.routes[n] = route[:position]
				_, sooner := p.firstFit(i, leg, from, leg.Departure-*p.options.MaxHold-1)
				p.routes[n] = route
				p.traffic.Add(leg)
				if sooner {
					return i
				}
			}
		}
	}
	return airline.None
}

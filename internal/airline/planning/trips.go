package planning

import (
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"leeway/internal/airline"
	"leeway/internal/flightplan"
	"leeway/internal/flightplan/performance"
	"leeway/internal/geo"
)

// tripKey says which flights of a day share a trip.
type tripKey struct {
	aircraft             *performance.Aircraft
	origin, destination  string
	payloadKg, costIndex float64
	avoid                string
}

// trip is a flight without its times, flown at every cost index.
type trip struct {
	key tripKey
	// fleet is the first that flies it.
	fleet  *airline.DayFleet
	flight flightplan.Flight
	result
}

// result is what the cache holds. It has a speed for each cost index, or a failure.
type result struct {
	Speeds  []speed `json:"speeds,omitempty"`
	Failure string  `json:"failure,omitempty"`
}

// speed is a trip at one cost index. Its times count from take-off.
type speed struct {
	Minutes float64              `json:"minutes"`
	FuelKg  float64              `json:"fuel_kg"`
	Inside  [][]performance.Span `json:"inside,omitempty"`
	Passage flightplan.Passage   `json:"passage,omitempty"`
	Route   *geo.LineString      `json:"route,omitempty"`
}

// trip returns the shared trip for a key. A new one has no result until flyPending.
func (g *generator) trip(key tripKey, fleet *airline.DayFleet, flight flightplan.Flight) *trip {
	t := g.trips[key]
	if t == nil {
		t = &trip{key: key, fleet: fleet, flight: flight}
		g.trips[key], g.pending = t, append(g.pending, t)
	}
	return t
}

// flyPending gives each new trip its result, from the cache or on all cores. If ctx ends first, the rest have none.
func (g *generator) flyPending(ctx context.Context) error {
	missing := g.recall(ctx, g.pending)
	g.pending = nil
	var group errgroup.Group
	workers := runtime.GOMAXPROCS(0)
	for first := range workers {
		group.Go(func() error {
			for i := first; i < len(missing) && ctx.Err() == nil; i += workers {
				missing[i].fly(ctx, g.sky)
			}
			return ctx.Err()
		})
	}
	err := group.Wait()
	g.remember(context.WithoutCancel(ctx), slices.DeleteFunc(missing, func(t *trip) bool { return t.Failure == "" && t.Speeds == nil }))
	return err
}

func (t *trip) fly(ctx context.Context, sky *flightplan.Sky) {
	flown, err := sky.Fly(ctx, t.flight)
	if ctx.Err() != nil {
		return
	}
	if err != nil {
		t.Failure = t.flight.Explain(err, t.fleet.AircraftType, t.key.origin, t.key.destination)
	}
	for i, f := range flown {
		s := speed{Minutes: f.Minutes, FuelKg: f.FuelKg, Inside: f.Inside, Passage: f.Passage}
		switch {
		case len(t.flight.Avoid) == 0:
		case i > 0 && &f.Path[0] == &flown[i-1].Path[0]:
			s.Route = t.Speeds[i-1].Route
		default:
			s.Route = new(f.Path.LineString())
		}
		t.Speeds = append(t.Speeds, s)
	}
}

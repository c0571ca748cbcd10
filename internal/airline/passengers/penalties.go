package passengers

import (
	"context"

	"leeway/internal/airline"
)

// Penalties steer a rebooking away from moves that gain little. They are for each passenger, and no part of a plan's cost.
type Penalties struct {
	// Moved is for not travelling on the journey in force, and ExtraLeg for each leg beyond as many as that has.
	Moved, ExtraLeg float64
}

// Of returns the penalties on a journey of so many legs, flown ones included, in place of a booking's own.
func (p Penalties) Of(b *airline.Booking, legs int) float64 {
	if b.Stranded() {
		return 0
	}
	return p.Moved + p.ExtraLeg*float64(max(0, legs-len(b.Flights)))
}

// On returns what the penalties come to for a solution's journeys.
func (p Penalties) On(day *airline.Day, s *airline.Solution) float64 {
	total := 0.0
	for _, j := range s.Journeys {
		if b := &day.Bookings[j.Booking]; !b.Is(j) {
			total += float64(j.Count) * p.Of(b, len(j.Legs))
		}
	}
	return total
}

// Sequential is Penalties.Sequential without any.
func Sequential(day *airline.Day, s *airline.Solution) { Penalties{}.Sequential(day, s) }

// Optimize is Penalties.Optimize without any.
func Optimize(ctx context.Context, day *airline.Day, s *airline.Solution) error {
	return Penalties{}.Optimize(ctx, day, s)
}

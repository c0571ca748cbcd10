package aircraft

import (
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

// forFlown calls check with each open flight that a schedule operates.
func forFlown(day *airline.Day, s *airline.Solution, check func(*airline.DayFlight, airline.Leg, *airline.FlightPlan)) {
	for _, i := range day.Open {
		if leg := s.Legs[i]; !leg.Cancelled {
			check(&day.Flights[i], leg, day.ProfileOf(i, leg).Plan)
		}
	}
}

func TestSwapsFerriesAndReroutesCanBeForbidden(t *testing.T) {
	forTrials(t, 24, synthetic.Small, synthetic.Disruptions|synthetic.Ferries|synthetic.Congestion, anyMinute, func(t *testing.T, tr *trial) {
		o := &tr.options
		o.Gap = 0.02
		o.Starts = []*airline.Solution{tr.solve(t).Schedule} // a tempting plan that breaks the limits
		limits := 1 + tr.rng.IntN(7)
		o.NoSwaps, o.NoFerries, o.NoReroutes = limits&1 != 0, limits&2 != 0, limits&4 != 0
		s := tr.solve(t).Schedule
		if o.NoFerries && len(s.Legs) > len(tr.day.Flights) {
			t.Error("the plan has a ferry")
		}
		forFlown(tr.day, s, func(f *airline.DayFlight, leg airline.Leg, plan *airline.FlightPlan) {
			if o.NoSwaps && leg.Aircraft != f.Aircraft || o.NoReroutes && plan != nil && plan.Reroute {
				t.Errorf("%s is swapped or rerouted:%s", f.ID, describe(tr.day, s))
			}
		})
	})
}

func TestSpeedPoliciesAreKept(t *testing.T) {
	forTrials(t, 24, synthetic.Small, synthetic.Disruptions|synthetic.FlightPlans, anyMinute, func(t *testing.T, tr *trial) {
		tr.options.Gap, tr.options.Speed = 0.02, []Speed{SpeedNormal, SpeedRuleOfThumb}[tr.rng.IntN(2)]
		forFlown(tr.day, tr.solve(t).Schedule, func(f *airline.DayFlight, leg airline.Leg, plan *airline.FlightPlan) {
			want := "normal"
			canHurry := slices.ContainsFunc(f.Source.Plans, func(p airline.FlightPlan) bool { return p.ID == "fast" })
			if tr.options.Speed == SpeedRuleOfThumb && canHurry && leg.Departure > f.Departure {
				want = "fast"
			}
			if plan != nil && !plan.Reroute && plan.ID != want {
				t.Errorf("at speed %s, %s is %d minutes late on the plan %q", tr.options.Speed, f.ID, leg.Departure-f.Departure, plan.ID)
			}
		})
	})
}

// longestHold returns the most that any flight of a schedule could leave sooner, with all else as it is.
func longestHold(day *airline.Day, s *airline.Solution) (longest clock.Minute) {
	traffic := day.NewTraffic(s)
	for a, route := range day.Routes(s) {
		stand := day.Aircraft[a].Start
		for _, i := range route {
			leg, tried := s.Legs[i], s.Clone()
			traffic.Remove(leg)
			for at := max(day.Window.Start, stand.Since); !day.IsFerry(i) && at < leg.Departure-longest; at++ {
				var fits bool
				if tried.Legs[i], fits = traffic.Place(i, leg, at); fits && len(day.EvaluateSchedule(tried).Broken) == 0 {
					longest = leg.Departure - at
				}
			}
			traffic.Add(leg)
			stand = leg.Stand(i)
		}
	}
	return longest
}

func TestHoldsAreLimited(t *testing.T) {
	tempted := 0
	forTrials(t, 24, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		limit := clock.Minute(15 * tr.rng.IntN(2))
		tr.options.Gap, tr.options.Terms = 0.02, EstimatedPassengers(tr.day)
		free := tr.solve(t).Schedule
		if longestHold(tr.day, free) > limit {
			tempted++
		}
		tr.options.MaxHold, tr.options.Starts = &limit, []*airline.Solution{free}
		if s := tr.solve(t).Schedule; longestHold(tr.day, s) > limit {
			t.Errorf("a flight is held for %d minutes, and the limit is %d:%s", longestHold(tr.day, s), limit, describe(tr.day, s))
		}
	})
	if tempted == 0 {
		t.Error("no scenario gains by a longer hold")
	}
}

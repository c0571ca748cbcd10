package aircraft

import (
	"context"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

var effort = flag.Int("effort", 1, "multiplies the number of random scenarios in each property test")

// cent is how far two objectives may lie apart and count as equal.
const cent = 0.011

// trial is one seeded scenario under one set of options.
type trial struct {
	day     *airline.Day
	options Options
	rng     *rand.Rand
}

// forTrials runs check, as a subtest named by its seed, on scenarios with the
// given features and a random half of the optional ones, or all of them.
func forTrials(t *testing.T, count int, size func(synthetic.Feature) synthetic.Size, given, optional synthetic.Feature, check func(*testing.T, *trial)) {
	t.Helper()
	for seed := range uint64(count * *effort) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			rng, features := rand.New(rand.NewPCG(seed, 1)), optional
			if seed%3 != 0 {
				features &= synthetic.Feature(rng.Uint32())
			}
			day := airline.NewDay(synthetic.Random(seed, size(given|features)), nil)
			check(t, &trial{day, randomOptions(day, rng), rng})
		})
	}
}

// onGrid is every feature that bears on aircraft and keeps to the time grid.
const onGrid = synthetic.Everything &^ (synthetic.OffGrid | synthetic.Crews | synthetic.Disruptions)

func randomOptions(day *airline.Day, rng *rand.Rand) Options {
	options := Options{
		Cores: 1, ActionPenalty: []float64{0, 0, 700, 9000}[rng.IntN(4)], ProtectionBonus: []float64{0, 0, 400, 6000}[rng.IntN(4)],
	}
	if rng.IntN(4) > 0 {
		options.Terms = EstimatedPassengers(day)
	}
	if rng.IntN(2) == 0 {
		options.Terms = options.Terms.With(randomTerms(day, rng))
	}
	return options
}

// randomTerms links any flights, with gaps near their planned ones, so that some are negative and a short delay decides.
func randomTerms(day *airline.Day, rng *rand.Rand) Terms {
	var terms Terms
	step := clock.Minute(day.Rules.TimeStepMinutes)
	for range 1 + len(day.Flights)/2 {
		link := Link{Cost: float64(500 * rng.IntN(30)), GapsOnly: rng.IntN(2) == 0}
		for k, n := range rng.Perm(len(day.Flights))[:min(1+rng.IntN(3), len(day.Flights))] {
			if k > 0 {
				planned := day.Flights[n].Departure - day.Flights[link.Flights[k-1]].Arrival
				link.Gaps = append(link.Gaps, planned+step*clock.Minute(rng.IntN(5)-2))
			}
			link.Flights = append(link.Flights, airline.FlightIx(n))
		}
		i := link.Flights[0]
		terms.Links = append(terms.Links, link)
		terms.Deadlines = append(terms.Deadlines, Deadline{i, day.Flights[i].Arrival + step*clock.Minute(rng.IntN(3)), float64(300 * rng.IntN(5)), float64(rng.IntN(20))})
	}
	return terms
}

// solve searches, and checks what holds of every result, the interim ones too.
func (tr *trial) solve(t *testing.T) Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	var interim []Result
	result, err := Search(ctx, tr.day, tr.options, func(r Result) { interim = append(interim, r) })
	if err != nil || ctx.Err() != nil {
		t.Fatalf("the search ended with %v, and its context with %v", err, ctx.Err())
	}
	last := Result{Objective: inf}
	for _, r := range append(interim, result) {
		if r.Schedule != last.Schedule {
			wantEqual(t, "the objective by the evaluator", tr.objective(t, r.Schedule), r.Objective)
		}
		// A bound holds for the grid, which a plan moved forward to the minute can beat.
		if r.Objective > last.Objective || r.Bound > r.Objective || r.Bound > result.Objective+cent && keepsToGrid(tr.day, result.Schedule) {
			t.Fatalf("objective %.2f and bound %.2f came after objective %.2f, on the way to %.2f", r.Objective, r.Bound, last.Objective, result.Objective)
		}
		last = r
	}
	return result
}

// objective fails the test if the schedule is not legal.
func (tr *trial) objective(t *testing.T, s *airline.Solution) float64 {
	t.Helper()
	verdict := tr.day.EvaluateSchedule(s)
	if err := verdict.Err(); err != nil {
		t.Fatal(err)
	}
	return tr.options.Objective(s, verdict)
}

func wantEqual(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= cent) {
		t.Fatalf("%s is %.3f, want %.3f", what, got, want)
	}
}

// offered reports whether the search may choose a profile: one slower than the normal one only where a regulation concerns the flight.
func offered(day *airline.Day, i airline.FlightIx, profile *airline.Profile) bool {
	f := &day.Flights[i]
	for departure := f.Earliest; departure <= f.Latest; departure++ {
		if r := day.RegulationOf(i, &f.Profiles(airline.None)[0], departure); r.Congestion != nil || r.Program != nil {
			return true
		}
	}
	return profile.Block <= f.Block()
}

// describe prints a schedule's decisions, in minutes from the window's start.
func describe(day *airline.Day, s *airline.Solution) string {
	text := ""
	for a, route := range day.Routes(s) {
		text += "\n" + day.Aircraft[a].ID + ":"
		for _, i := range route {
			leg := s.Legs[i]
			text += fmt.Sprintf(" %s(%d>%d %d..%d plan %d slot %d)", day.LegID(s, i), leg.Origin, leg.Destination, leg.Departure-day.Window.Start, leg.Arrival-day.Window.Start, leg.Profile, leg.Slot)
		}
	}
	return fmt.Sprintf("%s\nchecks %v", text, s.Checks)
}

func sameSchedule(a, b *airline.Solution) bool {
	return slices.Equal(a.Legs, b.Legs) && slices.Equal(a.Checks, b.Checks)
}

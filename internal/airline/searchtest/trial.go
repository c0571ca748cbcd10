// Package searchtest gives the tests of every search the same seeded days, and an oracle that tries all schedules.
package searchtest

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/synthetic"
	"leeway/internal/clock"
)

var effort = flag.Int("effort", 1, "multiplies the number of random scenarios in each property test")

// Cent is how far two objectives may lie apart and count as equal.
const Cent = 0.011

// OnGrid is every optional feature that bears on aircraft and keeps to the time step. AnyMinute does not keep to it.
const (
	OnGrid    = synthetic.Everything &^ (synthetic.OffGrid | synthetic.EarlyDepartures | synthetic.Crews | synthetic.Disruptions)
	AnyMinute = OnGrid | synthetic.OffGrid | synthetic.EarlyDepartures
)

// Trial is one seeded day under one setting.
type Trial struct {
	Day *airline.Day
	policy.Setting
	// Terms stand for those of crews.
	Terms policy.Terms
	Rng   *rand.Rand
}

// Days describes a series of trials. Each has the Given features, and a random half of the Optional ones or all of them.
type Days struct {
	Count           int
	Size            func(synthetic.Feature) synthetic.Size
	Given, Optional synthetic.Feature
}

// Run runs check on each trial, as a subtest named by its seed.
func (d Days) Run(t *testing.T, check func(*testing.T, *Trial)) {
	t.Helper()
	for seed := range uint64(d.Count * *effort) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			rng, features := rand.New(rand.NewPCG(seed, 1)), d.Optional
			if seed%3 != 0 {
				features &= synthetic.Feature(rng.Uint32())
			}
			check(t, NewTrial(airline.NewDay(synthetic.Random(seed, d.Size(d.Given|features)), nil), rng))
		})
	}
}

// NewTrial draws the penalties and the terms for a day.
func NewTrial(day *airline.Day, rng *rand.Rand) *Trial {
	tr := &Trial{Day: day, Rng: rng}
	tr.ActionPenalty, tr.ProtectionBonus = []float64{0, 0, 700, 9000}[rng.IntN(4)], []float64{0, 0, 400, 6000}[rng.IntN(4)]
	if rng.IntN(4) == 0 {
		tr.Passengers = policy.PassengersIgnored
	}
	if rng.IntN(2) == 0 {
		tr.Terms = randomTerms(day, rng)
	}
	tr.SlowDown = len(day.Flights)%3 == 0
	return tr
}

// randomTerms links any flights, with gaps near their planned ones, so that some are negative and a short delay decides.
func randomTerms(day *airline.Day, rng *rand.Rand) policy.Terms {
	var terms policy.Terms
	step := clock.Minute(day.Rules.TimeStepMinutes)
	for range 1 + len(day.Flights)/2 {
		link := policy.Link{Cost: float64(500 * rng.IntN(30)), GapsOnly: rng.IntN(2) == 0}
		for k, n := range rng.Perm(len(day.Flights))[:min(1+rng.IntN(3), len(day.Flights))] {
			if k > 0 {
				planned := day.Flights[n].Departure - day.Flights[link.Flights[k-1]].Arrival
				link.Gaps = append(link.Gaps, planned+step*clock.Minute(rng.IntN(5)-2))
			}
			link.Flights = append(link.Flights, airline.FlightIx(n))
		}
		i := link.Flights[0]
		terms.Links = append(terms.Links, link)
		terms.Deadlines = append(terms.Deadlines, policy.Deadline{
			Flight: i, Due: day.Flights[i].Arrival + step*clock.Minute(rng.IntN(3)),
			Step: float64(300 * rng.IntN(5)), PerMinute: float64(rng.IntN(20)),
		})
	}
	fee := float64(2000 * (len(terms.Links[0].Flights) - 1))
	terms.FerryFees = []policy.FerryFee{{Day: day, Cost: func(ferry airline.Leg) float64 {
		return fee * float64((int(ferry.Origin)+2*int(ferry.Destination)+int(ferry.Aircraft))%3)
	}}}
	return terms
}

// Policy returns the trial's policy as it now stands. The test fails if the evaluator contradicts a search under it.
func (tr *Trial) Policy(t testing.TB) *policy.Policy {
	return Audited(t, policy.New(tr.Day, tr.Setting).With(tr.Terms))
}

// Audited makes a test fail if the evaluator contradicts a search under a policy.
func Audited(t testing.TB, p *policy.Policy) *policy.Policy {
	t.Cleanup(func() {
		if err := p.Audit.Err(); err != nil {
			t.Error(err)
		}
	})
	return p
}

// Judged fails the test unless so much of a solution is legal and allowed.
func Judged(t testing.TB, p *policy.Policy, s *airline.Solution, scope policy.Scope) *policy.Plan {
	t.Helper()
	plan, err := p.Judge(s, scope)
	if err != nil {
		t.Fatalf("%v:%s", err, Describe(p.Day, s))
	}
	return plan
}

// Rebooked gives a legal schedule its best rebooking.
func Rebooked(t testing.TB, p *policy.Policy, s *airline.Solution) *policy.Plan {
	t.Helper()
	if err := p.Penalties.Optimize(t.Context(), p.Day, s); err != nil {
		t.Fatal(err)
	}
	return Judged(t, p, s, policy.Whole)
}

// WantEqual ends the test unless two amounts agree to the cent.
func WantEqual(t testing.TB, what string, got, want float64) {
	t.Helper()
	if equal := math.Abs(got-want) <= Cent; !equal {
		t.Fatalf("%s is %.3f, want %.3f", what, got, want)
	}
}

// Describe prints a schedule's decisions, in minutes from the window's start.
func Describe(day *airline.Day, s *airline.Solution) string {
	text := ""
	for a, route := range day.Routes(s) {
		text += "\n" + day.Aircraft[a].ID + ":"
		for _, i := range route {
			leg := s.Legs[i]
			text += fmt.Sprintf(" %s(%d>%d %d..%d plan %d slot %d)", day.LegID(s, i), leg.Origin, leg.Destination,
				leg.Departure-day.Window.Start, leg.Arrival-day.Window.Start, leg.Profile, leg.Slot)
		}
	}
	return fmt.Sprintf("%s\nchecks %v", text, s.Checks)
}

// SameSchedule reports whether two solutions have the same legs and checks.
func SameSchedule(a, b *airline.Solution) bool {
	return slices.Equal(a.Legs, b.Legs) && slices.Equal(a.Checks, b.Checks)
}

package solve_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"go.uber.org/goleak"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/searchtest"
	"leeway/internal/airline/solve"
	"leeway/internal/airline/synthetic"
	"leeway/internal/testkit"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func ended() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

// run checks what holds of every run: plans only get better, the bound only rises, and it stays below them all.
func run(ctx context.Context, t testing.TB, p *policy.Policy, options solve.Options) solve.Result {
	t.Helper()
	if options.Deadline.IsZero() {
		options.Deadline = time.Now().Add(2 * time.Minute)
	}
	var shown []solve.Progress
	result, err := solve.Run(ctx, p, options, func(progress solve.Progress) { shown = append(shown, progress) })
	if err != nil || len(result.Warnings) > 0 {
		t.Fatal(err, result.Warnings)
	}
	last := solve.Progress{Bound: policy.NoBound}
	for _, progress := range append(shown, result.Progress) {
		searchtest.WantEqual(t, "the objective", progress.Objective, searchtest.Judged(t, p, progress.Solution, policy.Whole).Objective)
		if last.Beats(progress.Plan) || progress.Bound < last.Bound || progress.Bound > result.Objective {
			t.Errorf("%.2f with the bound %.2f came after the bound %.2f", progress.Objective, progress.Bound, last.Bound)
		}
		last = progress
	}
	return result
}

func TestCasesWithCrewsReachTheirTotals(t *testing.T) {
	for _, name := range []string{"crew-out-of-hours", "crew-deadhead"} {
		c := testkit.LoadCase(t, name)
		p := policy.New(airline.NewDay(c.Request.Airline, nil), policy.Setting{})
		searchtest.WantEqual(t, name, run(t.Context(), t, p, solve.Options{}).Verdict.Cost.Total(), c.Total)
	}
}

// crewedDay takes turns with the three kinds of duty limit, and gives some days a night, or a rest short enough to fit in them.
func crewedDay(seed uint64) *airline.Day {
	size := synthetic.Small(synthetic.Basic)
	if seed%8 == 2 {
		size = synthetic.Small(synthetic.Basic | synthetic.CrewLimits | synthetic.Nights)
	}
	scenario := synthetic.Random(seed, size)
	scenario.Rules.DutyLimits = []string{airline.DutyFixed, airline.DutyFixed, airline.DutyEASA, airline.DutyFAA117}[seed%4]
	if seed%3 == 0 {
		scenario.Rules.MinRestMinutes = 60
	}
	return airline.NewDay(scenario, nil)
}

// Judging a plan refuses what its setting forbids, so this also shows that crews switch no part of a setting off.
func TestARunWithCrewsKeepsItsPromises(t *testing.T) {
	for seed := range uint64(24) {
		for name, ctx := range map[string]context.Context{"in time": t.Context(), "stopped": ended()} {
			t.Run(fmt.Sprint(seed, " ", name), func(t *testing.T) {
				setting := policy.Setting{ActionPenalty: float64(seed % 2 * 300), NoSwaps: seed%7 == 0, NoFerries: seed%5 == 0}
				setting.Speed = []policy.Speed{policy.SpeedOptimized, policy.SpeedRuleOfThumb, policy.SpeedNormal}[seed/2%3]
				options := solve.Options{Options: aircraft.Options{Gap: 0.01}}
				if seed%4 == 3 {
					options.Sizes = aircraft.Sizes{Exact: 5, Large: 5, Neighbourhood: 8}
				}
				p := policy.New(crewedDay(seed), setting)
				result := run(ctx, t, p, options)
				if baseline := searchtest.Judged(t, p, p.Baseline(), policy.Crews); baseline.Beats(result.Plan) {
					t.Errorf("the plan comes to %v, and the baseline to %v", result.Objective, baseline.Objective)
				}
				if n := len(p.Day.Uncovered(result.Verdict)); n > 0 && p.Day.Costs.CrewUncovered >= result.Objective {
					t.Errorf("%d flights are without crew", n)
				}
			})
		}
	}
}

func TestARunSaysWhyItStopped(t *testing.T) {
	day := crewedDay(1)
	for _, passengers := range []policy.Passengers{policy.PassengersEstimated, policy.PassengersRebooked} {
		for _, day := range []*airline.Day{day, day.WithoutCrews()} {
			p := policy.New(day, policy.Setting{Passengers: passengers})
			late, stopped := run(t.Context(), t, p, solve.Options{Deadline: time.Now()}), run(ended(), t, p, solve.Options{})
			if late.Stop != solve.OutOfTime || stopped.Stop != solve.Cancelled {
				t.Errorf("%s with %d crews: a deadline ends on %v and a stop on %v", passengers, len(day.Crews()), late.Stop, stopped.Stop)
			}
		}
	}
}

// No machine proves this day in a second. The rounds then end before the deadline, as no other fits.
func TestCrewRoundsThatUseUpTheirTimeSaySo(t *testing.T) {
	size := synthetic.Small(synthetic.Basic)
	size.Aircraft, size.Airports, size.Flights, size.Itineraries = 200, 8, 900, 2000
	p := policy.New(airline.NewDay(synthetic.Random(1, size), nil), policy.Setting{})
	if result := run(t.Context(), t, p, solve.Options{Deadline: time.Now().Add(time.Second)}); result.Stop != solve.OutOfTime {
		t.Errorf("the run ends on %v", result.Stop)
	}
}

func TestTheTrueCostIsProvedWherePassengersCostNothing(t *testing.T) {
	c := testkit.LoadCase(t, "tail-swap")
	c.Request.Airline.Itineraries = nil
	p := policy.New(airline.NewDay(c.Request.Airline, nil), policy.Setting{Passengers: policy.PassengersRebooked})
	if result := run(t.Context(), t, p, solve.Options{}); result.Stop != solve.Proved || result.Objective == 0 {
		t.Errorf("the run ends on %v at %.2f, with the bound %.2f", result.Stop, result.Objective, result.Bound)
	}
}

func TestTheTrueCostIsProvedUnlessThatIsSkipped(t *testing.T) {
	proved := 0
	for seed := range uint64(6) {
		day := airline.NewDay(synthetic.Random(seed, synthetic.Small(synthetic.Disruptions|synthetic.Cabins|synthetic.Partners)), nil)
		p, options := policy.New(day, policy.Setting{Passengers: policy.PassengersRebooked}), solve.Options{}
		options.Gap, options.Cores = 0.01, 1+int(seed%2)
		joint := run(t.Context(), t, p, options)
		options.SkipJoint = true
		annealed := run(t.Context(), t, p, options)
		if joint.Bound > annealed.Objective || annealed.Bound != policy.NoBound && annealed.Verdict.Cost.Passengers > 0.01*annealed.Objective {
			t.Errorf("seed %d: the bounds are %.2f and, skipped, %.2f at %.2f", seed, joint.Bound, annealed.Bound, annealed.Objective)
		}
		if joint.Stop == solve.Proved {
			proved++
		}
	}
	if proved < 5 {
		t.Errorf("%d of 6 days are proved", proved)
	}
}

// The run itself reports a plan below the bound, and so does one that is found in another way.
func TestTheTrueCostHasABoundWithCrews(t *testing.T) {
	for seed := range uint64(8) {
		p := policy.New(crewedDay(seed), policy.Setting{Passengers: policy.PassengersRebooked, NoFerries: true})
		options := solve.Options{Options: aircraft.Options{Gap: 0.05, Cores: 1 + int(seed%2)}}
		joint := run(t.Context(), t, p, options)
		options.SkipJoint = true
		if annealed := run(t.Context(), t, p, options); joint.Bound == policy.NoBound || joint.Bound > annealed.Objective {
			t.Errorf("seed %d: the bound is %.2f, and the annealing reaches %.2f", seed, joint.Bound, annealed.Objective)
		}
	}
}

func TestTheTrueCostIsNearThatOfEnumeration(t *testing.T) {
	tried, missed := 0, 0
	days := searchtest.Days{Count: 30, Size: synthetic.Tiny, Given: synthetic.Disruptions, Optional: searchtest.OnGrid &^ synthetic.Ferries}
	days.Run(t, func(t *testing.T, tr *searchtest.Trial) {
		tr.Passengers, tr.Penalties.Moved, tr.Terms = policy.PassengersRebooked, float64(25*tr.Rng.IntN(2)), policy.Terms{}
		result := run(t.Context(), t, tr.Policy(t), solve.Options{Options: aircraft.Options{Cores: 1 + tr.Rng.IntN(2)}})
		best := tr.TrueOptimum(t, result.Plan)
		if result.Bound > best {
			t.Errorf("the bound is %.2f, and enumeration reaches %.2f", result.Bound, best)
		}
		if tried++; result.Objective > best+searchtest.Cent {
			missed++
		}
	})
	if missed > tried/10 {
		t.Errorf("the search misses %d of %d optima", missed, tried)
	}
}

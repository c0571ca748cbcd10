package aircraft

import (
	"context"
	"math"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/searchtest"
	"leeway/internal/airline/synthetic"
)

// searchJointly takes all steps of a joint search from the baseline, and returns its best plan and its highest bound.
// A blind search never learns of a better plan, so that no node ends at the cutoff and each must bound itself.
// A late one has no time for Relax, and so leaves the linear program to Branch.
func searchJointly(t *testing.T, p *policy.Policy, cores int, blind, late bool) (best *policy.Plan, bound float64) {
	t.Helper()
	start := searchtest.Rebooked(t, p, p.Baseline())
	best, bound = start, policy.NoBound
	joint, err := NewJoint(t.Context(), p, JointOptions{
		Cores: cores,
		Best: func() *policy.Plan {
			if blind {
				return start
			}
			return best
		},
		Found:  func(s *airline.Solution) { best = policy.Better(best, searchtest.Rebooked(t, p, s)) },
		Proved: func(proved float64) { bound = max(bound, proved) },
	})
	if err != nil {
		t.Fatal(err)
	}
	relaxing, stop := context.WithCancel(t.Context())
	defer stop()
	if late {
		stop()
	}
	joint.Relax(relaxing)
	for more := true; more; more = joint.Branch(t.Context()) {
		if s := joint.Dive(t.Context()); s != nil {
			joint.Found(s)
		}
	}
	return best, bound
}

// boundByEnumeration checks that no schedule with its best rebooking beats the joint bound, and that the bound and the
// plan are seldom far from the best.
func boundByEnumeration(t *testing.T, days searchtest.Days, edit func(*searchtest.Trial)) {
	t.Helper()
	tried, loose, missed := 0, 0, 0
	days.Run(t, func(t *testing.T, tr *searchtest.Trial) {
		if edit != nil {
			edit(tr)
		}
		tr.Passengers, tr.NoFerries = policy.PassengersRebooked, tr.Day.Rules.FerryPassengers
		tr.Penalties.Moved, tr.Penalties.ExtraLeg = float64(25*tr.Rng.IntN(2)), float64(60*tr.Rng.IntN(2))
		tr.Day = tr.Day.WithoutCrews()
		best, bound := searchJointly(t, tr.Policy(t), 1+tr.Rng.IntN(2), tr.Rng.IntN(2) == 0, tr.Rng.IntN(3) == 0)
		optimum := tr.TrueOptimum(t, best)
		if tried++; bound > optimum {
			t.Fatalf("the bound is %.3f, and enumeration reaches %.3f", bound, optimum)
		}
		if optimum-bound > 0.01*math.Abs(optimum)+1 {
			loose++
		}
		if best.Objective > optimum+searchtest.Cent {
			missed++
		}
	})
	t.Logf("of %d: %d bounds are over 1%% off, and %d optima are missed", tried, loose, missed)
	// The bound lets groups split and passengers be fractions, which shows on so small a day.
	if loose > 1+tried/5 || missed > 1+tried/10 {
		t.Fail()
	}
}

func TestTheJointBoundHoldsAgainstEnumeration(t *testing.T) {
	boundByEnumeration(t, tiny(30, synthetic.Tiny), nil)
}

func TestTheJointBoundHoldsWithCabinsPartnersAndRoundTrips(t *testing.T) {
	crowded := func(features synthetic.Feature) synthetic.Size {
		size := synthetic.Tiny(features &^ synthetic.Ferries)
		size.Itineraries = 12
		return size
	}
	days := tiny(30, crowded)
	days.Given |= synthetic.Cabins | synthetic.Partners | synthetic.RoundTrips | synthetic.Fleets
	boundByEnumeration(t, days, nil)
}

func TestTheJointBoundHoldsAtEveryMinute(t *testing.T) {
	days := tiny(12, searchtest.Minutely)
	days.Optional = searchtest.AnyMinute
	boundByEnumeration(t, days, nil)
}

func TestTheJointBoundHoldsInALaterRound(t *testing.T) {
	boundByEnumeration(t, tiny(30, synthetic.Tiny), func(tr *searchtest.Trial) { tr.InALaterRound() })
}

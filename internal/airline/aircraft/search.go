// Package aircraft searches for the cheapest routes of an airline's aircraft.
//
// Package network states the linear program, and package pricing finds its columns and bounds. Here the method of
// multipliers brings the rows' prices near their optimum, HiGHS finishes the linear program, and branching makes it
// whole. The same is done to neighbourhoods of a few aircraft, which is what improves a large plan.
package aircraft

import (
	"cmp"
	"context"
	"errors"
	"math"
	"sync"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/highs"
)

const none = network.None

var inf = math.Inf(1)

// Options steers one search.
type Options struct {
	// Gap is the distance from the bound, relative to the objective, at which the search stops.
	Gap   float64
	Seed  int64
	Cores int
	Sizes Sizes
	// Rough ends a large day's search after its first neighbourhoods, for a caller that has a better use for the time.
	Rough bool
	// Hints brings schedules that were found elsewhere. One that the policy forbids is passed over.
	Hints <-chan *airline.Solution
}

// Result is the best schedule so far. It has no journeys and no crews.
type Result struct {
	*policy.Plan
	// Bound holds for every legal schedule that the policy allows, at any whole minute, or is policy.NoBound.
	Bound float64
}

// Search improves on a schedule until the gap is proved, it stalls, or ctx ends. It calls improved, which may be nil
// and must be quick, from one goroutine at a time with each better schedule or bound. If HiGHS fails, it returns the
// best schedule so far along with the error.
func Search(ctx context.Context, p *policy.Policy, start *policy.Plan, options Options, improved func(Result)) (Result, error) {
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	options.Sizes = options.Sizes.OrDefault()
	_, missing := highs.Load()
	s := &search{
		Catalogue: network.NewCatalogue(p), Options: options, withoutSolver: errors.Is(missing, highs.ErrUnavailable),
		leaving: make([][]airline.FlightIx, len(p.Day.Airports)), improved: improved, finish: finish, best: start, bound: policy.NoBound,
	}
	for _, i := range p.Day.Open {
		origin := p.Day.Flights[i].Origin
		s.leaving[origin] = append(s.leaving[origin], i)
	}
	err := s.run(ctx)
	s.takeHints()
	return s.result(), err
}

// OrDefault fills in the sizes that are zero.
func (s Sizes) OrDefault() Sizes {
	return Sizes{
		Exact: cmp.Or(s.Exact, DefaultSizes.Exact), Large: cmp.Or(s.Large, DefaultSizes.Large),
		ExactPart: cmp.Or(s.ExactPart, DefaultSizes.ExactPart), Neighbourhood: cmp.Or(s.Neighbourhood, DefaultSizes.Neighbourhood),
	}
}

// search is the state that the goroutines of one Search share.
type search struct {
	*network.Catalogue
	Options
	withoutSolver bool
	// leaving lists each airport's open flights by earliest departure.
	leaving  [][]airline.FlightIx
	improved func(Result)
	// finish ends the search, once the gap is closed.
	finish func()

	mutex sync.Mutex
	best  *policy.Plan
	bound float64
}

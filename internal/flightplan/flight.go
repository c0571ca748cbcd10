package flightplan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"leeway/internal/flightplan/performance"
	"leeway/internal/geo"
)

// NewAircraft returns an ICAO type with limits that have passed Check. The warning is set where another type stands in.
func NewAircraft(code string, l Limits) (aircraft *performance.Aircraft, warning string, err error) {
	t, ok := performance.LookupType(strings.ToUpper(code))
	if !ok {
		return nil, "", fmt.Errorf("unknown aircraft type %q: the planner knows jet airliners by ICAO designator, such as A320 or B738", code)
	}
	t.MaxTakeoffKg, t.MaxLandingKg = cmp.Or(l.MaxTakeoffKg, t.MaxTakeoffKg), cmp.Or(l.MaxLandingKg, t.MaxLandingKg)
	t.MaxZeroFuelKg, t.EmptyKg = cmp.Or(l.MaxZeroFuelKg, t.MaxZeroFuelKg), cmp.Or(l.EmptyKg, t.EmptyKg)
	t.MaxPayloadKg, t.MaxAirspeedKnots = cmp.Or(l.MaxPayloadKg, t.MaxPayloadKg), l.MaxAirspeedKnots
	if most := min(t.MaxZeroFuelKg, t.MaxLandingKg, t.MaxTakeoffKg); t.EmptyKg > most {
		return nil, "", fmt.Errorf("with the limits given, an empty %s weighs %.0f kg, above its maximum of %.0f kg", code, t.EmptyKg, most)
	}
	if !strings.EqualFold(t.Code, code) {
		warning = fmt.Sprintf("%s has no performance figures of its own; those of %s stand in", code, t.Code)
	}
	return performance.NewAircraft(t), warning, nil
}

// Flight is one flight to plan in a Sky.
type Flight struct {
	Aircraft    *performance.Aircraft
	From, To    geo.Point
	PayloadKg   float64
	CostIndices []float64
	// Avoid lists the regions to stay out of, by rising index.
	Avoid []int
}

// Passage is how a trip gets past the regions that it avoids.
type Passage string

// A trip that goes round some regions and over others goes Around. One that goes over some and under others goes Under.
const (
	Around Passage = "around"
	Under  Passage = "under"
	Over   Passage = "over"
)

// Trip is the best way to fly a flight at one cost index.
type Trip struct {
	performance.Trip
	Path geo.Path
	// Passage is empty where nothing to avoid lies on the direct route.
	Passage Passage
	// Inside holds, for each region of the Sky, when the trip is in it.
	Inside [][]performance.Span
}

// ErrSamePlace means that a flight has nowhere to go.
var ErrSamePlace = errors.New("origin and destination are the same place")

// Fly returns a trip for each cost index. Where a region has a band of levels, each trip goes around, under or over it,
// whichever costs least. The error is ErrSamePlace, geo.ErrNoWay, one of package performance's, or the context's.
func (s *Sky) Fly(ctx context.Context, f Flight) ([]Trip, error) {
	if geo.DistanceNM(f.From, f.To) < 0.1 {
		return nil, ErrSamePlace
	}
	direct, err := s.route(ctx, f.From, f.To, nil)
	if err != nil {
		return nil, err
	}
	best := make([]Trip, len(f.CostIndices))
	failure := geo.ErrNoWay
	var tried []*route
	for _, around := range s.waysAround(f, direct) {
		if slices.ContainsFunc(tried, func(r *route) bool { return r.answers(around) }) {
			continue
		}
		r, err := s.route(ctx, f.From, f.To, around)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			continue
		}
		tried = append(tried, r)
		if err := f.improve(best, r, direct); err != nil {
			failure = err
		}
	}
	if len(best) > 0 && best[0].Path == nil {
		return nil, failure
	}
	return best, nil
}

// improve flies a route at each cost index, and keeps the trips that are cheaper than the best so far.
func (f Flight) improve(best []Trip, r, direct *route) error {
	mission := r.mission
	mission.PayloadKg = f.PayloadKg
	for _, region := range f.Avoid {
		mission.KeepOut = append(mission.KeepOut, r.blocks[region]...)
	}
	trips, err := f.Aircraft.Best(mission, f.CostIndices)
	if err != nil {
		return err
	}
	for i, trip := range trips {
		if best[i].Path == nil || trip.FuelKg-best[i].FuelKg < f.CostIndices[i]*(best[i].Minutes-trip.Minutes) {
			best[i] = Trip{Trip: trip, Path: r.path, Passage: passage(r, direct, mission.KeepOut, trip), Inside: r.inside(trip.Profile)}
		}
	}
	return nil
}

// waysAround returns the sets of regions that may be worth going round; the flight must clear the others by its level.
func (s *Sky) waysAround(f Flight, direct *route) [][]int {
	var walls, banded []int
	for _, i := range f.Avoid {
		switch region := s.regions[i]; {
		case region.Band.Min == 0 && region.Band.Max >= 10*performance.WindRows:
			walls = append(walls, i)
		case !region.Contains(f.From.Vector()) && !region.Contains(f.To.Vector()):
			banded = append(banded, i)
		}
	}
	// Each region's choice is tried for a few, those on the direct route first. The rest go together.
	const mostChoices = 4
	slices.SortStableFunc(banded, func(a, b int) int { return min(len(direct.blocks[b]), 1) - min(len(direct.blocks[a]), 1) })
	ways := [][]int{walls}
	for i := 0; i < min(len(banded), mostChoices); i++ {
		group := banded[i : i+1]
		if i == mostChoices-1 {
			group = banded[i:]
		}
		for _, way := range ways {
			ways = append(ways, slices.Sorted(slices.Values(slices.Concat(way, group))))
		}
	}
	return ways
}

func passage(r, direct *route, keepOut []performance.Block, trip performance.Trip) Passage {
	above := func(b performance.Block) bool {
		b.MaxLevel = math.Inf(1)
		return trip.Profile.Inside(b) != nil
	}
	switch {
	case !slices.Equal(r.path, direct.path):
		return Around
	case len(keepOut) == 0:
		return ""
	case slices.ContainsFunc(keepOut, func(b performance.Block) bool { return !above(b) }):
		return Under
	default:
		return Over
	}
}

func (r *route) inside(profile performance.Profile) [][]performance.Span {
	spans := make([][]performance.Span, len(r.blocks))
	for region, blocks := range r.blocks {
		for _, block := range blocks {
			spans[region] = append(spans[region], profile.Inside(block)...)
		}
	}
	return spans
}

// Explain says in a controller's words why Fly failed. The names are the user's own for the type and the two airports.
func (f Flight) Explain(err error, aircraftType, origin, destination string) string {
	trip := origin + " to " + destination
	if len(f.Avoid) > 0 {
		trip += ", avoiding the areas given,"
	}
	switch {
	case errors.Is(err, performance.ErrOutOfRange):
		return fmt.Sprintf("%s is beyond the range of type %s with %.0f kg of payload and a maximum take-off mass of %.0f kg; "+
			"the airports are %.0f nm apart",
			trip, aircraftType, f.PayloadKg, f.Aircraft.MaxTakeoffKg, geo.DistanceNM(f.From, f.To))
	case errors.Is(err, performance.ErrHeavyLanding):
		return fmt.Sprintf("type %s would land at %s above its maximum landing mass of %.0f kg, with %.0f kg of payload and its reserves",
			aircraftType, destination, f.Aircraft.MaxLandingKg, f.PayloadKg)
	case errors.Is(err, ErrSamePlace):
		return fmt.Sprintf("%s and %s are the same place", origin, destination)
	case len(f.Avoid) == 0:
		return fmt.Sprintf("no open airway leads from %s to %s", origin, destination)
	default:
		return fmt.Sprintf("no route from %s to %s stays out of the areas to avoid", origin, destination)
	}
}

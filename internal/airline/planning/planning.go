// Package planning generates the flight plans of an airline's day.
//
// Each open flight without plans of its own is planned for every type that may fly it: first along its direct route, then
// past the regulated areas that it could meet there, then past those that such a detour meets in turn. Flights that differ
// only in their times share one trip. The result depends on the scenario alone, so plans can be made again and matched by id.
package planning

import (
	"context"
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/budget"
	"leeway/internal/flightplan"
	"leeway/internal/geo"
	"leeway/internal/problem"
)

const (
	// kgPerPassenger includes bags.
	kgPerPassenger = 100
	// payloadStepKg (100 to 2,000) lets like flights share a trip. Half a step moves an A320's fuel by about 0.3%.
	payloadStepKg = 500
	// detourRounds (1 to 5) is how often a detour is widened for the areas that it meets, the first detour included.
	detourRounds = 3
	// detourShare (0 to 1) is what detours may take of the time that the direct routes leave.
	detourShare = 0.5
)

// Generate plans a valid day's flights. The cache may be nil. The warnings name what could not be planned and
// so keeps its schedule; their pointers start at the request. The only error is the context's.
// Detours get half of the time that the direct routes leave, and a warning says so if some are missing.
func Generate(ctx context.Context, day *airline.Day, cache Cache) (airline.GeneratedPlans, []problem.Note, error) {
	if !slices.ContainsFunc(day.Fleets, func(f airline.DayFleet) bool { return f.AircraftType != "" }) {
		return nil, nil, nil
	}
	g := newGenerator(day, cache)
	flights := g.flightsToPlan()
	if err := g.flyPending(ctx); err != nil {
		return nil, nil, err
	}
	g.flyDetours(ctx, flights)
	plans := airline.GeneratedPlans{}
	for _, f := range flights {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if direct := f.trips[0]; direct.Failure != "" {
			g.warn(g.flightPointer(f.index, ""), fmt.Sprintf("%s; fleet %s keeps the schedule's times there", direct.Failure, f.fleet.ID))
			continue
		}
		if plans[f.ID] == nil {
			plans[f.ID] = map[string][]airline.GeneratedPlan{}
		}
		plans[f.ID][f.fleet.ID] = g.plans(f)
	}
	return plans, g.warnings.Warnings(), nil
}

func (g *generator) flyDetours(ctx context.Context, flights []*flight) {
	ctx, cancel := budget.Share(ctx, detourShare)
	defer cancel()
	for range detourRounds {
		for i := 0; i < len(flights) && ctx.Err() == nil; i++ {
			g.addDetours(flights[i])
		}
		if g.flyPending(ctx) != nil {
			g.warn("/airline/disruptions", "there was no time to find every detour, so some flights are offered none; "+
				"give fewer or simpler areas, or raise time_limit_seconds")
			return
		}
	}
}

type generator struct {
	day   *airline.Day
	cache Cache
	sky   *flightplan.Sky
	// areas are the disruptions with an area, in the order of the sky's regions.
	areas          []*airline.Disruption
	groundPrograms []*airline.Disruption
	// costIndices are those on offer besides a fleet's normal one, rising.
	costIndices []float64
	keyPrefix   string

	trips   map[tripKey]*trip
	pending []*trip

	warnings problem.List
	warned   map[string]bool
}

func newGenerator(day *airline.Day, cache Cache) *generator {
	g := &generator{day: day, cache: cache, trips: map[tripKey]*trip{}, warned: map[string]bool{}}
	var regions []*geo.Region
	for i := range day.Scenario.Disruptions {
		if event := &day.Scenario.Disruptions[i]; event.Area != nil {
			g.areas, regions = append(g.areas, event), append(regions, event.Area.Region(&problem.List{}, ""))
		} else if event.Type == airline.SlotProgram && event.Airport != "" {
			g.groundPrograms = append(g.groundPrograms, event)
		}
	}
	g.sky = flightplan.NewSky(day.Scenario.Wind, day.Scenario.Airways, regions)

	others := day.Rules.CostIndices
	if len(others) == 0 {
		others = flightplan.DefaultCostIndices()
	}
	g.costIndices = slices.Compact(slices.Sorted(slices.Values(others)))
	if cache != nil {
		g.keyPrefix = g.digest()
	}
	return g
}

// speedsOf returns a fleet's cost indices: the normal one, and then the others.
func (g *generator) speedsOf(fleet *airline.DayFleet) []float64 {
	others := slices.DeleteFunc(slices.Clone(g.costIndices), func(index float64) bool { return index == fleet.NormalCostIndex })
	return slices.Insert(others, 0, fleet.NormalCostIndex)
}

// warn records a warning, unless the same words have been said of another flight.
func (g *generator) warn(pointer, detail string) {
	if !g.warned[detail] {
		g.warned[detail] = true
		g.warnings.Warnf(pointer, "%s", detail)
	}
}

func (g *generator) flightPointer(i airline.FlightIx, field string) string {
	return "/airline" + g.day.FlightPointer(i, field)
}

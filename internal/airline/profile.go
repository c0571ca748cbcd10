package airline

import (
	"maps"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/geo"
)

// Profile is a flight plan as it bears on the schedule: by its difference from the normal plan.
type Profile struct {
	// Plan is nil for a flight that has no plans.
	Plan        *FlightPlan
	Generated   bool
	Route       *geo.LineString
	Block       clock.Minute
	ExtraFuelKg float64
	// Cost is the extra fuel at its price, plus the plan's extra cost.
	Cost float64
}

// Profiles returns the ways in which a fleet can fly the flight. The first is the normal one.
func (f *DayFlight) Profiles(fleet FleetIx) []Profile {
	if generated, ok := f.fleetProfiles[fleet]; ok {
		return generated
	}
	if f.HasGeneratedPlans() && fleet != None && f.plannedAs[fleet] != fleet {
		return f.Profiles(f.plannedAs[fleet])
	}
	return f.profiles
}

// ProfileNamed returns the profile of a fleet whose plan has an id, or None.
func (f *DayFlight) ProfileNamed(fleet FleetIx, id string) ProfileIx {
	return ProfileIx(slices.IndexFunc(f.Profiles(fleet), func(p Profile) bool { return p.Plan != nil && p.Plan.ID == id }))
}

// HasGeneratedPlans reports whether Profiles depends on the fleet.
func (f *DayFlight) HasGeneratedPlans() bool { return len(f.fleetProfiles) > 0 }

// LongestBlock returns the block time of the slowest profile on any fleet.
func (f *DayFlight) LongestBlock() clock.Minute {
	longest := f.Block()
	for _, profiles := range append(slices.Collect(maps.Values(f.fleetProfiles)), f.profiles) {
		for _, profile := range profiles {
			longest = max(longest, profile.Block)
		}
	}
	return longest
}

func (d *Day) indexProfiles(f *DayFlight, generated map[string][]GeneratedPlan) {
	profile := func(plan, normal *FlightPlan) Profile {
		fuel := plan.FuelKg - normal.FuelKg
		return Profile{
			Plan: plan, Block: f.Block() + clock.Minute(plan.Minutes-normal.Minutes),
			ExtraFuelKg: fuel, Cost: fuel*d.Costs.FuelKg + plan.ExtraCost - normal.ExtraCost,
		}
	}
	if given := f.Source.Plans; len(given) > 0 {
		for i := range given {
			f.profiles = append(f.profiles, profile(&given[i], &given[0]))
		}
		return
	}
	f.profiles = []Profile{{Block: f.Block()}}
	for id, plans := range generated {
		if f.fleetProfiles == nil {
			f.fleetProfiles = map[FleetIx][]Profile{}
		}
		fleet := d.FleetByID[id]
		for i := range plans {
			// A schedule far shorter than the real trip leaves no room for the fastest plans.
			if p := profile(&plans[i].FlightPlan, &plans[0].FlightPlan); p.Block > 0 {
				p.Generated, p.Route = true, plans[i].Route
				f.fleetProfiles[fleet] = append(f.fleetProfiles[fleet], p)
			}
		}
	}
}

// RuleOfThumbCostIndex is the speed, in kg/min, at which many airlines fly whatever is late.
const RuleOfThumbCostIndex = 300

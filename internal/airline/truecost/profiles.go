package truecost

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/clock"
)

// formerProfile finds the plan that a flight had among those of its new fleet, or else the normal one.
func (p *state) formerProfile(i airline.FlightIx, profiles []airline.Profile) int {
	old := p.before(i)
	if old.Profile == 0 {
		return 0
	}
	id := p.day.ProfileOf(i, *old).Plan.ID
	return max(0, slices.IndexFunc(profiles, func(profile airline.Profile) bool { return profile.Plan.ID == id }))
}

// otherProfile picks the wanted plan, or one at random. One that is slower than normal is only for a flight that airspace holds up.
func (p *state) otherProfile(i airline.FlightIx, profiles []airline.Profile, departure clock.Minute) int {
	n := p.rng.IntN(len(profiles))
	if p.wantedProfile != nil {
		n = min(*p.wantedProfile, len(profiles)-1)
	}
	r := p.day.RegulationOf(i, &profiles[0], departure)
	if profiles[n].Plan.Reroute && p.options.NoReroutes || profiles[n].Block > profiles[0].Block && r.Congestion == nil && r.Program == nil {
		return 0
	}
	return n
}

// prescribedProfile returns the plan that the speed policy puts in the place of the wanted one, on the same kind of route.
func (p *state) prescribedProfile(profiles []airline.Profile, wanted int, late bool) int {
	const ruleOfThumbCostIndex = 300
	reroute, index := profiles[wanted].Plan.Reroute, p.day.Rules.CostIndex
	switch speed := p.options.Speed; {
	case speed == aircraft.SpeedRuleOfThumb && late:
		index = ruleOfThumbCostIndex
	case speed != aircraft.SpeedNormal && speed != aircraft.SpeedRuleOfThumb:
		return wanted
	case !reroute || wanted == 0:
		return 0
	case profiles[0].Plan.CostIndex != nil:
		index = *profiles[0].Plan.CostIndex
	}
	nearest, distance := 0, math.Inf(1)
	if reroute {
		nearest = wanted
	}
	for n, profile := range profiles {
		if plan := profile.Plan; plan.CostIndex != nil && plan.Reroute == reroute && (reroute || profile.Block <= profiles[0].Block) {
			if off := math.Abs(*plan.CostIndex - index); off < distance {
				nearest, distance = n, off
			}
		}
	}
	return nearest
}

package airline

import (
	"cmp"
	"strings"

	"leeway/internal/clock"
	"leeway/internal/flightplan"
)

// DayFleet is a fleet with its defaults applied.
type DayFleet struct {
	*Fleet
	// FamilyID is the family, or the fleet's own id.
	FamilyID string
	// GroundTimes hold at the airports for which it has none of their own.
	GroundTimes
	// NormalCostIndex is its own, or that of the rules.
	NormalCostIndex float64
	MaxBlock        clock.Minute

	turnsAt map[AirportIx]GroundTimes
}

const defaultTurnMinutes = 30

func (d *Day) indexFleets() {
	for i := range d.Scenario.Fleets {
		f := &d.Scenario.Fleets[i]
		turn := valueOr(f.TurnMinutes, defaultTurnMinutes)
		d.FleetByID[f.ID] = FleetIx(i)
		d.Fleets = append(d.Fleets, DayFleet{
			Fleet: f, FamilyID: cmp.Or(f.Family, f.ID), NormalCostIndex: valueOr(f.CostIndex, d.Rules.CostIndex),
			GroundTimes: GroundTimes{clock.Minute(turn), clock.Minute(valueOr(f.TransitMinutes, turn))},
			MaxBlock:    clock.Minute(valueOr(f.MaxBlockMinutes, Unlimited)),
		})
		d.indexTurns(&d.Fleets[i])
	}
}

// PlannedAs returns, for each fleet, the first of its family that has the same aircraft type, limits and cost index.
// Such fleets fly alike, so GeneratedPlans need name only that one.
func (d *Day) PlannedAs() []FleetIx {
	type kind struct {
		family, aircraftType string
		limits               flightplan.Limits
		costIndex            float64
	}
	first, plannedAs := map[kind]FleetIx{}, make([]FleetIx, len(d.Fleets))
	for i, fleet := range d.Fleets {
		k := kind{fleet.FamilyID, strings.ToUpper(fleet.AircraftType), fleet.Limits, fleet.NormalCostIndex}
		if _, known := first[k]; !known {
			first[k] = FleetIx(i)
		}
		plannedAs[i] = first[k]
	}
	return plannedAs
}

func (d *Day) blockHours(block clock.Minute) float64 {
	if d.Costs.WholeBlockHours {
		return float64((block + clock.Hour - 1) / clock.Hour)
	}
	return float64(block) / float64(clock.Hour)
}

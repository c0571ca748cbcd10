package airline

import (
	"cmp"
	"maps"
	"slices"
)

// PositionTarget is how many aircraft an airport needs at the end, and the price of each one missing.
// Only aircraft with no later flight count towards it.
type PositionTarget struct {
	Airport AirportIx
	// Fleet is None for a target that any fleet of Family meets.
	Fleet  FleetIx
	Family string
	Count  int
	Cost   float64
}

type place struct {
	fleet   FleetIx
	airport AirportIx
}

// TargetsMet returns the indices in Targets that an aircraft of the fleet counts towards by ending at an airport.
func (d *Day) TargetsMet(fleet FleetIx, at AirportIx) []int { return d.targetsAt[place{fleet, at}] }

// InPosition reports whether an aircraft that ends on a stand is ready for its first later flight.
func (d *Day) InPosition(a AircraftIx, end Stand) bool {
	tail := &d.Aircraft[a]
	next := &d.Flights[tail.Next]
	return end.Airport == next.Origin && next.Earliest-end.Since >= d.GroundTime(tail.Fleet, end.After, tail.Next)
}

// indexTargets splits the price in two where a relative may stand in: a fleet's
// shortage costs the lower price, and its family's shortage the rest.
func (d *Day) indexTargets() {
	wanted := d.wantedPositions()
	fleetCost := valueOr(d.Costs.OutOfPositionInFamily, d.Costs.OutOfPosition)
	byFamily := map[PositionTarget]int{}
	for _, p := range slices.SortedFunc(maps.Keys(wanted), func(a, b place) int {
		return cmp.Or(cmp.Compare(a.fleet, b.fleet), cmp.Compare(a.airport, b.airport))
	}) {
		family := d.Fleets[p.fleet].FamilyID
		d.Targets = append(d.Targets, PositionTarget{p.airport, p.fleet, family, wanted[p], fleetCost})
		if rest := d.Costs.OutOfPosition - fleetCost; rest > 0 {
			shared := PositionTarget{Airport: p.airport, Fleet: None, Family: family, Cost: rest}
			if _, known := byFamily[shared]; !known {
				byFamily[shared] = len(d.Targets)
				d.Targets = append(d.Targets, shared)
			}
			d.Targets[byFamily[shared]].Count += wanted[p]
		}
	}
	d.targetsAt = map[place][]int{}
	for n, target := range d.Targets {
		for i, fleet := range d.Fleets {
			if p := (place{FleetIx(i), target.Airport}); p.fleet == target.Fleet || target.Fleet == None && fleet.FamilyID == target.Family {
				d.targetsAt[p] = append(d.targetsAt[p], n)
			}
		}
	}
}

func (d *Day) wantedPositions() map[place]int {
	wanted, stated := map[place]int{}, map[FleetIx]bool{}
	for _, p := range d.Scenario.EndPositions {
		stated[d.FleetByID[p.Fleet]] = true
		wanted[place{d.FleetByID[p.Fleet], d.airport(p.Airport)}] = p.Count
	}
	for _, a := range d.Aircraft {
		if a.Next != None || stated[a.Fleet] {
			continue
		}
		end := a.home
		for _, i := range a.Rotation {
			if d.Flights[i].Departure < d.Window.End {
				end = d.Flights[i].Destination
			}
		}
		wanted[place{a.Fleet, end}]++
	}
	return wanted
}

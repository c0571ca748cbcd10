package airline

import "slices"

func (e *evaluation) flight(i FlightIx) {
	f, leg := &e.Flights[i], e.s.Legs[i]
	if e.Changed(i, leg) {
		e.Actions++
	}
	if leg.Cancelled {
		e.Cost.Cancellation += f.CancellationCost
		return
	}
	profile := e.ProfileOf(i, leg)
	e.Cost.Delay += float64(max(0, leg.Departure-f.Departure)) * f.DelayCostPerMinute
	e.Cost.Swap += e.SwapCost(leg.Aircraft, i)
	e.Cost.Fuel += profile.Cost

	if leg.Departure < f.Earliest || leg.Departure > f.Latest {
		e.breaks(f.ID, "%s leaves at %s, but may only leave from %s to %s", f.ID, leg.Departure, f.Earliest, f.Latest)
	}
	if leg.Block() != profile.Block {
		e.breaks(f.ID, "%s is said to land at %s, but its flight plan lands it at %s", f.ID, leg.Arrival, leg.Departure+profile.Block)
	}
	if why := e.Unfit(leg.Aircraft, i); why != "" {
		e.breaks(f.ID, "%s may not fly %s: %s", e.Aircraft[leg.Aircraft].ID, f.ID, why)
	}
	if e.Regulated() {
		e.regulation(f, leg, e.RegulationOf(i, profile, leg.Departure))
	}
}

func (e *evaluation) regulation(f *DayFlight, leg Leg, r Regulation) {
	if r.Congestion != nil && leg.Departure < r.NotBefore {
		e.breaks(f.ID, "%s crosses the congested area %s, so it may not leave before %s", f.ID, r.Congestion.ID, r.NotBefore)
	}
	switch {
	case r.Program != nil && !slices.Contains(r.Slots, leg.Slot):
		e.breaks(f.ID, "%s holds no slot of %s that fits its time", f.ID, r.Program.ID)
	case r.Program == nil && leg.Slot != None:
		e.breaks(f.ID, "%s holds the slot %s, but no program applies to it at that time", f.ID, e.Slots[leg.Slot].ID)
	}
}

func (e *evaluation) ferry(i FlightIx) {
	leg, id := e.s.Legs[i], e.id(i)
	tail := &e.Aircraft[leg.Aircraft]
	origin, destination := e.Airports[leg.Origin].ID, e.Airports[leg.Destination].ID
	e.Actions++
	e.Cost.Ferry += e.FerryCost(tail.Fleet, leg.Block())

	switch block, exists := e.FerryBlock(leg.Origin, leg.Destination); {
	case !e.Rules.Ferries:
		e.breaks(id, "%s is a ferry, and the rules allow none", id)
	case !exists:
		e.breaks(id, "no block time is known for %s from %s to %s", id, origin, destination)
	case leg.Block() != block:
		e.breaks(id, "%s from %s to %s takes %d minutes, not %d", id, origin, destination, block, leg.Block())
	case block > e.Fleets[tail.Fleet].MaxBlock:
		e.breaks(id, "%s lacks the range for %s", tail.ID, id)
	case leg.Departure < e.Window.Start || leg.Departure > e.LastFerryDeparture(block):
		e.breaks(id, "%s may only leave from %s to %s", id, e.Window.Start, e.LastFerryDeparture(block))
	case tail.Barred(leg.Origin) || tail.Barred(leg.Destination):
		e.breaks(id, "%s may not fly %s: it is barred from one of the airports", tail.ID, id)
	}
}

func (e *evaluation) traffic() {
	traffic := e.NewTraffic(e.s)
	for h, movements := range traffic.Movements {
		if hour := &e.Hours[h]; movements > hour.Room {
			id := e.Airports[hour.Airport].ID
			e.breaks(id, "%s has room for %d %s from %s to %s, and the plan has %d", id, hour.Room, hour.Direction, hour.Start, hour.End.Short(), movements)
		}
	}
	for n, holders := range traffic.Holders {
		if slot := &e.Slots[n]; holders > 1 {
			e.breaks(slot.ID, "%d flights hold the slot %s of %s", holders, slot.ID, slot.Program.ID)
		}
	}
}

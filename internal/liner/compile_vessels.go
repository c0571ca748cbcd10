package liner

import "leeway/internal/clock"

// Limits that keep the search's network within memory.
const (
	maxCallsPerVessel = 250
	maxSwapGroup      = 6
	// maxShifts bounds the shifts from the window's start to the end of a voyage, at any one of its ports.
	maxShifts = 10_000
	// maxTotalShifts bounds the same, summed over all open calls and the orders of their swap groups.
	maxTotalShifts = 10_000_000
)

func (c *compiler) readVessels() {
	if len(c.scenario.Vessels) == 0 {
		c.errorf(place{"vessels"}, "a scenario needs at least one vessel")
	}
	seen := map[string]bool{}
	for i := range c.scenario.Vessels {
		vessel, at := &c.scenario.Vessels[i], place{"vessels", i}
		c.checkID(at, "vessel", vessel.ID, seen[vessel.ID])
		seen[vessel.ID] = true
		c.number(at, "min_knots", vessel.MinKnots, lowestKnots, highestKnots)
		c.number(at, "max_knots", vessel.MaxKnots, lowestKnots, highestKnots)
		c.number(at, "design_knots", vessel.DesignKnots, lowestKnots, highestKnots)
		c.number(at, "fuel_tonnes_per_day", vessel.FuelTonnesPerDay, 0, maxDailyFuel)
		if vessel.MinKnots > vessel.MaxKnots {
			c.errorf(at.field("min_knots"), "min_knots (%g) of %s is above its max_knots (%g)", vessel.MinKnots, vessel.ID, vessel.MaxKnots)
		} else if vessel.DesignKnots < vessel.MinKnots || vessel.DesignKnots > vessel.MaxKnots {
			c.warnf(at.field("design_knots"), "design_knots (%g) of %s is outside its range of %g to %g knots",
				vessel.DesignKnots, vessel.ID, vessel.MinKnots, vessel.MaxKnots)
		}
		if n := len(vessel.Calls); n == 0 || n > maxCallsPerVessel {
			c.errorf(at.field("calls"), "a vessel needs from 1 to %d calls; %s has %d", maxCallsPerVessel, vessel.ID, n)
		}
		first := CallIndex(len(c.Stops))
		c.Voyages = append(c.Voyages, Voyage{Vessel: vessel, First: first, Last: first + CallIndex(len(vessel.Calls)) - 1})
		for n := range vessel.Calls {
			c.readCall(at.field("calls", n), VesselIndex(i), &vessel.Calls[n])
		}
	}
}

func (c *compiler) readCall(at place, v VesselIndex, call *Call) {
	index := CallIndex(len(c.Stops))
	_, taken := c.calls[call.ID]
	c.checkID(at, "call", call.ID, taken)
	if !taken {
		c.calls[call.ID] = index
	}
	harbour := c.harbour(call.Port)
	c.Stops = append(c.Stops, Stop{
		Call: call, Vessel: v, Harbour: harbour, NotBefore: Omitted,
		Fee: c.optional(at, "cost", call.Cost, harbour.fee, maxMoney),
	})
	switch {
	case call.Port == "":
		c.errorf(at.field("port"), "call %s needs a port", call.ID)
	case call.Arrival == 0 || call.Departure == 0:
		c.errorf(at, "call %s needs an arrival and a departure", call.ID)
	case call.Departure < call.Arrival:
		c.errorf(at.field("departure"), "call %s ends before it begins", call.ID)
	case index > c.Voyages[v].First:
		c.checkPlannedLeg(at, index)
	}
	if index == c.Voyages[v].Last && (call.MayOmit || call.SwapGroup != "") {
		c.warnf(at, "call %s is where %s rejoins its schedule, so it is never omitted or swapped", call.ID, c.Voyages[v].ID)
	}
}

func (c *compiler) checkPlannedLeg(at place, to CallIndex) {
	before, call, voyage := c.Stops[to-1], c.Stops[to], c.Voyages[c.Stops[to].Vessel]
	_, known := c.distance(to-1, to)
	switch {
	case !known:
		c.errorf(at.field("port"), "%s sails from %s to %s, but distances has no entry for them", voyage.ID, before.Port, call.Port)
	case call.Arrival <= before.Departure:
		c.errorf(at.field("arrival"), "call %s must begin after call %s ends at %s", call.ID, before.ID, before.Departure)
	case c.plannedKnots(to-1) > voyage.MaxKnots+0.05:
		c.warnf(at.field("arrival"), "the planned leg into call %s needs %.1f knots, above the %g of %s; that leg may keep its speed",
			call.ID, c.plannedKnots(to-1), voyage.MaxKnots, voyage.ID)
	}
}

func (c *compiler) placeOf(call CallIndex) place {
	v := c.Stops[call].Vessel
	return place{"vessels", int(v), "calls", int(call - c.Voyages[v].First)}
}

// fixPastCalls marks each vessel's first call, and those after it that have begun.
func (c *compiler) fixPastCalls() {
	for i := range c.Stops {
		stop := &c.Stops[i]
		stop.Stay = stop.Departure - stop.Arrival + minutes(stop.extraHours)
	}
	for v := range c.Voyages {
		voyage := &c.Voyages[v]
		c.Stops[voyage.First].Fixed = true
		call := voyage.First + 1
		for ; call <= voyage.Last; call++ {
			before, stop := &c.Stops[call-1], &c.Stops[call]
			began, left := max(stop.Arrival, stop.NotBefore), before.Leaves(before.unchangedArrival())
			if began >= c.Start || left > c.Start {
				break
			}
			stop.Fixed = true
			if c.CompareCalls(call-1, before.unchangedArrival(), call, began) > 0 {
				c.errorf(c.placeOf(call), "call %s would have begun before the delayed call %s; give it an arrival_delayed too", stop.ID, before.ID)
			} else if began < left {
				c.warnf(c.placeOf(call), "call %s is taken to have begun before the delayed call %s ended; if it began later, give it an arrival_delayed", stop.ID, before.ID)
			}
		}
		voyage.FirstOpen = call
	}
}

func (c *compiler) checkSwapGroups() {
	for _, voyage := range c.Voyages {
		for first := voyage.FirstOpen; first+maxSwapGroup <= voyage.Last; first++ {
			if last := first + maxSwapGroup; c.MaySwap(first, last) {
				c.errorf(c.placeOf(last).field("swap_group"), "swap group %q has more than %d neighbouring open calls", c.Stops[last].SwapGroup, maxSwapGroup)
				break
			}
		}
	}
}

func (c *compiler) checkSize() {
	total := 0
	for _, voyage := range c.Voyages {
		span := c.baseline[voyage.Last] - c.Start + SpareTime
		for call := voyage.FirstOpen; call <= voyage.Last; call++ {
			shifts := int(span / c.Stops[call].Harbour.Shift)
			if shifts > maxShifts {
				c.refuseLongVoyage(call)
				break
			}
			total += shifts * c.stagesOf(call)
		}
	}
	if total > maxTotalShifts {
		c.errorf(place{"vessels"}, "the open calls have %d choices of shift and order, and the limit is %d: send fewer weeks or vessels, or use longer shifts or smaller swap groups", total, maxTotalShifts)
	}
}

// stagesOf returns how many sets of the other calls in its swap group can come before a call.
func (c *compiler) stagesOf(call CallIndex) int {
	stages := 1
	for other := call - 1; c.MaySwap(other, call); other-- {
		stages *= 2
	}
	for other := call + 1; c.MaySwap(call, other); other++ {
		stages *= 2
	}
	return stages
}

func (c *compiler) refuseLongVoyage(call CallIndex) {
	stop := c.Stops[call]
	c.errorf(c.placeOf(call), "with its delays and a week to spare, the voyage of %s spans more than %d shifts of %s at %s: send fewer weeks, end the disruptions sooner or use longer shifts",
		c.Voyages[stop.Vessel].ID, maxShifts, duration(stop.Harbour.Shift), stop.Port)
}

// SpareTime is the time that every voyage must have to spare within the limits on size, so that a search can hold it back.
const SpareTime = 7 * clock.Day

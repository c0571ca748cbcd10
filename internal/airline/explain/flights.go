package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// The values of FlightChange.Airspace.
const (
	Waits      = "waits"
	GoesAround = "goes_around"
	TakesSlot  = "takes_slot"
)

func (e *explainer) flight(change *airline.FlightChange) {
	i := e.FlightByID[change.ID]
	leg := e.s.Legs[i]
	switch {
	case e.Flights[i].State != airline.Open:
		change.Reason = asAnnounced(change.Reason)
		return
	case e.AsTold(i, leg):
		change.Reason, change.Airspace = asAnnounced(e.Flights[i].Told.Reason), e.Flights[i].Told.Airspace
		return
	case leg.Cancelled:
		change.Reason = "cancelled: " + e.cancellation(i)
		return
	}
	delay, waits := e.delay(i)
	var absorbs, slot string
	if area, imposed := e.CongestionOf(i, leg); !waits && imposed > 0 && leg.Departure >= e.Flights[i].Due+imposed {
		waits, absorbs = true, fmt.Sprintf("that covers its %d min delay in the congested area %s", imposed, area.ID)
	}
	avoided := e.avoidedAreas(i)
	switch {
	case leg.Slot != airline.None:
		held := &e.Slots[leg.Slot]
		change.Airspace, slot = TakesSlot, fmt.Sprintf("takes slot %s of %s at %s", held.ID, held.Program.ID, held.Start.Near(leg.Departure))
	case len(avoided) > 0:
		change.Airspace = GoesAround
	case waits:
		change.Airspace = Waits
	}
	decided := only(leg.Profile != 0 && slices.ContainsFunc(e.Flights[i].Decisions, func(d *airline.Decision) bool { return d.Plan != "" }),
		"as the controller has decided")
	noFuel := only(change.Airspace != "" && leg.Profile == 0, "no extra fuel")
	mistimed := only(leg.Block() != e.ProfileOf(i, leg).Block, "its arrival does not fit its flight plan")
	change.Reason = join("; ", e.history(i), e.swap(i), delay, absorbs, slot, join(", ", e.flightPlan(i, avoided), decided),
		noFuel, mistimed, e.fine(i))
	change.Reason = cmp.Or(change.Reason, "leaves as soon as its delay allows")
}

// avoidedAreas returns the areas that a flight's normal plan crosses and its new route does not.
func (e *explainer) avoidedAreas(i airline.FlightIx) []string {
	leg := e.s.Legs[i]
	if leg.Profile == 0 {
		return nil
	}
	plan, normal := e.ProfileOf(i, leg).Plan, e.Flights[i].Profiles(e.Aircraft[leg.Aircraft].Fleet)[0].Plan
	var areas []string
	for _, crossing := range normal.Crosses {
		if !slices.ContainsFunc(plan.Crosses, func(c airline.Crossing) bool { return c.Area == crossing.Area }) {
			areas = appendNew(areas, crossing.Area)
		}
	}
	return areas
}

// flightPlan says how another plan differs from the normal one, and what the time that it gains is good for.
func (e *explainer) flightPlan(i airline.FlightIx, avoided []string) string {
	leg := e.s.Legs[i]
	if leg.Profile == 0 {
		return ""
	}
	profile := e.ProfileOf(i, leg)
	how := "flies plan " + profile.Plan.ID
	if len(avoided) > 0 {
		how = "goes around " + list(avoided)
	} else if profile.Plan.CostIndex != nil && !profile.Plan.Reroute {
		how = fmt.Sprintf("flies at cost index %g", *profile.Plan.CostIndex)
	}
	gain, minutes, purpose := e.Flights[i].Block()-profile.Block, "in the same time", ""
	if gain > 0 {
		minutes, purpose = fmt.Sprintf("%d min faster", gain), e.gainIsFor(i, leg.Arrival+gain)
	} else if gain < 0 {
		minutes, purpose = fmt.Sprintf("%d min longer", -gain), only(leg.Arrival <= e.Flights[i].Arrival, "and still lands on time")
	}
	fuel := fmt.Sprintf("%.0f kg more fuel", math.Abs(profile.ExtraFuelKg))
	if profile.ExtraFuelKg < 0 {
		fuel = fmt.Sprintf("%.0f kg less fuel", -profile.ExtraFuelKg)
	}
	return join(", ", how, minutes+" on "+fuel, purpose)
}

// gainIsFor names what would be missed if a flight landed at its normal, later time.
func (e *explainer) gainIsFor(i airline.FlightIx, normalArrival clock.Minute) string {
	leg, passengers := e.s.Legs[i], 0
	var onward []string
	for _, r := range e.riders[i] {
		j := &e.journeys[r.journey]
		if int(r.leg)+1 == len(j.Legs) {
			continue
		}
		next := j.Legs[r.leg+1]
		due := e.s.Legs[next].Departure - e.ConnectionTime(&e.Bookings[j.Booking], leg.Destination, i, next)
		if leg.Arrival <= due && due < normalArrival {
			passengers, onward = passengers+j.Count, appendNew(onward, e.id(next))
		}
	}
	if passengers > 0 {
		return fmt.Sprintf("so that %s can connect to %s", count(passengers, "passenger"), list(onward))
	}
	tail, next := &e.Aircraft[leg.Aircraft], e.nextLeg(i, leg)
	if next != airline.None && normalArrival+e.GroundTime(tail.Fleet, i, next) > e.s.Legs[next].Departure {
		return fmt.Sprintf("so that %s is ready sooner for %s", tail.ID, e.id(next))
	}
	if late := normalArrival - e.Flights[i].Arrival; late > 0 {
		return fmt.Sprintf("as it would land %d min late", late)
	}
	return ""
}

package airline

import (
	"cmp"
	"strconv"
	"strings"

	"leeway/internal/clock"
)

// The plan in force is the announced one, or without any the schedule. Actions and news count from it, and the baseline
// carries it on. Costs always count from the schedule.

// announced returns the announced change lists, which are empty if there are none.
func (d *Day) announced() *Plan { return cmp.Or(d.Scenario.Announced, &Plan{}) }

// FerryID returns the id of the nth ferry of a plan's list.
func (p *Plan) FerryID(n int) string { return cmp.Or(p.Ferries[n].ID, DefaultFerryID(n)) }

// DefaultFerryID returns the id of a ferry that has none, by its position in a plan.
func DefaultFerryID(n int) string { return ferryName(n + 1) }

func ferryName(number int) string { return ferryPrefix + strconv.Itoa(number) }

const ferryPrefix = "FERRY"

// addAnnouncedFerries makes a flight of each, so that it keeps its id and is flown, changed or withdrawn like any other.
func (d *Day) addAnnouncedFerries() {
	for n, ferry := range d.announced().Ferries {
		f := d.addFlight(&Flight{
			ID: d.announced().FerryID(n), Origin: ferry.Origin, Destination: ferry.Destination, Departure: ferry.Departure, Arrival: ferry.Arrival,
			Aircraft: ferry.Aircraft, Actual: ferry.Actual, CancellationCost: new(0.0), DelayCostPerMinute: new(0.0),
		}, ferry.Arrival-ferry.Departure, nil)
		f.Ferry, f.Told = true, &FlightChange{ID: f.ID, Aircraft: ferry.Aircraft, Departure: &ferry.Departure}
		f.Due = min(ferry.Departure, d.Window.Start)
		if number, err := strconv.ParseUint(strings.TrimPrefix(f.ID, ferryPrefix), 10, 16); err == nil {
			d.lastFerryNumber = max(d.lastFerryNumber, int(number))
		}
	}
}

// Positions reports whether a leg is a ferry, new or announced. None stands for a new one.
func (d *Day) Positions(i FlightIx) bool { return !d.isFlight(i) || d.Flights[i].Ferry }

// Ferries returns the ferries that operate in a solution: the announced ones, departed or not, and then its own.
func (d *Day) Ferries(s *Solution) []FlightIx {
	var ferries []FlightIx
	for i := FlightIx(len(d.Scenario.Flights)); int(i) < len(s.Legs); i++ {
		if d.Positions(i) && !s.Legs[i].Cancelled {
			ferries = append(ferries, i)
		}
	}
	return ferries
}

// aircraftInForce returns the aircraft that has flown one of our flights, or is to.
func (d *Day) aircraftInForce(f *DayFlight) AircraftIx {
	if actual := f.Source.Actual; actual != nil && actual.Aircraft != "" {
		return d.AircraftByID[actual.Aircraft]
	}
	if f.Told != nil && f.Told.Aircraft != "" {
		return d.AircraftByID[f.Told.Aircraft]
	}
	return f.Aircraft
}

func (f *DayFlight) toldCancelled() bool { return f.Told != nil && f.Told.Status == StatusCancelled }

// toldDeparture returns the announced departure of a flight that was to operate, or else the fallback.
func (f *DayFlight) toldDeparture(fallback clock.Minute) clock.Minute {
	if f.Told == nil || f.toldCancelled() {
		return fallback
	}
	return valueOr(f.Told.Departure, fallback)
}

// toldLeg returns a flight as it was announced, but for its departure. A flight plan that is no longer offered counts as the normal one.
func (d *Day) toldLeg(i FlightIx, departure clock.Minute) Leg {
	f := &d.Flights[i]
	a, profile := d.aircraftInForce(f), ProfileIx(0)
	if f.Told != nil && f.Told.Plan != "" {
		profile = max(0, f.ProfileNamed(d.Aircraft[a].Fleet, f.Told.Plan))
	}
	return d.FlightLeg(i, a, profile, departure)
}

// limitDeparture gives an open flight its range of departures and its leg in force.
func (d *Day) limitDeparture(i FlightIx) {
	f, now := &d.Flights[i], d.Window.Start
	notified := now + clock.Minute(valueOr(d.Rules.NoticeMinutes, DefaultNoticeMinutes))
	f.NotBefore, f.Latest = now, f.Due+clock.Minute(valueOr(f.Source.MaxDelayMinutes, d.Rules.MaxDelayMinutes))
	switch {
	case f.Ferry:
		f.Latest = d.LastFerryDeparture(f.Block())
	case f.toldCancelled():
		f.NotBefore = notified
	case d.Scenario.Announced != nil:
		f.NotBefore = max(now, min(f.toldDeparture(f.Due), notified))
	}
	// What has been announced stays possible, though the limit may have counted from an earlier window's start.
	f.Earliest, f.Latest = max(f.Due, f.NotBefore), max(f.Latest, f.toldDeparture(Always))
	f.First = max(f.earlyFrom(), f.NotBefore)
	if f.inForce = d.toldLeg(i, f.toldDeparture(f.Earliest)); f.toldCancelled() {
		f.inForce = d.CancelledLeg(i)
	}
}

// UnchangedLeg returns the one way to operate an open flight that is no action, whatever slot it holds. A new delay
// or the clock may have put it out of reach.
func (d *Day) UnchangedLeg(i FlightIx) Leg { return d.Flights[i].inForce }

// PlannedRoute returns the open flights that an aircraft flies in the plan in force, in order.
func (d *Day) PlannedRoute(a AircraftIx) []FlightIx { return d.Aircraft[a].route }

// Changed reports whether an open flight's leg counts as an action.
func (d *Day) Changed(i FlightIx, leg Leg) bool {
	unchanged := &d.Flights[i].inForce
	if leg.Cancelled || unchanged.Cancelled {
		return leg.Cancelled != unchanged.Cancelled
	}
	return leg.Aircraft != unchanged.Aircraft || leg.Profile != unchanged.Profile || leg.Departure != unchanged.Departure
}

// HoldsSlot reports whether the announced plan gives a flight a slot.
func (f *DayFlight) HoldsSlot(slot *DaySlot) bool { return f.Told != nil && f.Told.Slot == slot.ID }

// ReuseAnnouncedFerries lets each withdrawn ferry stand in for a new one of a schedule between the same airports.
func (d *Day) ReuseAnnouncedFerries(s *Solution, allowed func(FlightIx, Leg) bool) {
	for i := FlightIx(len(d.Scenario.Flights)); d.isFlight(i); i++ {
		f := &d.Flights[i]
		for n := len(d.Flights); n < len(s.Legs) && f.Ferry && f.State == Open && s.Legs[i].Cancelled; n++ {
			if leg := s.Legs[n]; leg.Origin == f.Origin && leg.Destination == f.Destination && leg.Block() == f.Block() && allowed(i, leg) {
				s.Legs[i], s.Legs = leg, append(s.Legs[:n], s.Legs[n+1:]...)
			}
		}
	}
}

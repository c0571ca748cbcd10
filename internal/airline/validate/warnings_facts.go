package validate

import (
	"strings"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/problem"
)

// factPointer leads to the entry in the request that one of the day's flights comes from, and to its actual if it has one.
func (r *reviewer) factPointer(i airline.FlightIx) string {
	switch f := &r.day.Flights[i]; {
	case f.Diverted != airline.None && f.Source.Actual != nil:
		return r.factPointer(f.Diverted) + "/onward"
	case f.Diverted != airline.None:
		return r.factPointer(f.Diverted)
	case f.Source.Actual != nil:
		return r.day.FlightPointer(i, "actual")
	}
	return r.day.FlightPointer(i, "")
}

// reviewFacts finds where what has happened contradicts itself or breaks a rule. It stands all the same.
func (r *reviewer) reviewFacts() {
	d := r.day
	twoPlaces, against := r.kind("", "aircraft in two places"), r.kind("", "departures that broke a rule")
	reported := func(i airline.FlightIx) bool { return d.Flights[i].Source.Actual != nil }
	for a, tail := range d.Aircraft {
		for k, i := range tail.Past {
			if k > 0 && (reported(i) || reported(tail.Past[k-1])) {
				r.reviewTurn(airline.AircraftIx(a), tail.Past[k-1], i, twoPlaces, against)
			}
			if reported(i) {
				r.reviewAircraftFlown(i, against)
			}
		}
	}
	for _, event := range d.Disruptions(airline.FlightCancelled) {
		if i := d.FlightByID[event.Flight]; reported(i) {
			against.anywhere(r.factPointer(i), "%s has left, so the disruption that cancels it has no effect", event.Flight)
		}
	}
	r.reviewClosedAirports(against)
}

func (r *reviewer) reviewAircraftFlown(i airline.FlightIx, against *warningKind) {
	id, leg := r.day.Flights[i].ID, r.day.PlannedLeg(i)
	if rule := r.day.AssignmentOf(i, leg).Ban; rule != nil {
		against.anywhere(r.factPointer(i), "%s; it has flown it all the same", rule.Object(id, i, leg).Broken)
	} else if tail := &r.day.Aircraft[leg.Aircraft]; !tail.Available(leg.Departure, leg.Arrival) {
		against.anywhere(r.factPointer(i), "%s was unavailable during %s, and has flown it all the same", tail.ID, id)
	}
}

func (r *reviewer) reviewTurn(a airline.AircraftIx, before, after airline.FlightIx, twoPlaces, against *warningKind) {
	d := r.day
	in, out := d.PlannedLeg(before), d.PlannedLeg(after)
	tail, first, second := d.Aircraft[a].ID, d.Flights[before].ID, d.Flights[after].ID
	switch {
	case in.Destination != out.Origin && (d.ScheduleJoins(after) || d.Flights[after].Aircraft != a):
		twoPlaces.anywhere(r.factPointer(after), "%s landed at %s from %s, but left %s on %s; the later flight stands",
			tail, d.Airports[in.Destination].ID, first, d.Airports[out.Origin].ID, second)
	case out.Departure < in.Arrival:
		twoPlaces.anywhere(r.factPointer(after), "%s left on %s at %s, before it landed from %s at %s; the later flight stands",
			tail, second, out.Departure, first, in.Arrival)
	case out.Departure < d.ReadyAt(a, in.Stay(before), after):
		against.anywhere(r.factPointer(after), "%s turned in %d min between %s and %s, under its minimum",
			tail, out.Departure-in.Arrival, first, second)
	}
}

func (r *reviewer) reviewClosedAirports(against *warningKind) {
	d, closures := r.day, map[string][]*airline.Disruption{}
	for _, event := range d.Disruptions(airline.AirportClosed) {
		closures[event.Airport] = append(closures[event.Airport], event)
	}
	landing := barredLandings{list: r.list}
	for i := range airline.FlightIx(len(d.Flights)) {
		f, leg := &d.Flights[i], d.PlannedLeg(i)
		if f.State != airline.Departed {
			continue
		}
		if closure := closedAt(closures[d.Airports[leg.Origin].ID], leg.Departure); closure != nil && f.Source.Actual != nil {
			against.anywhere(r.factPointer(i), "%s left %s while it was closed", f.ID, closure.Airport)
		}
		if closure := closedAt(closures[d.Airports[leg.Destination].ID], leg.Arrival); closure != nil {
			landing.add(f.ID, r.factPointer(i), "%s has left and is due at %s at %s, while that is closed until %s; "+
				"if it holds or diverts, say so in its actual", f.ID, closure.Airport, leg.Arrival, *closure.End)
		}
	}
	landing.nameTheRest("at a closed airport")
}

// barredLandings names every departed flight that is due where it may not land, however many: each needs a decision.
type barredLandings struct {
	list *problem.List
	ids  []string
}

// landingsSpeltOut is how many of them get a warning of their own.
const landingsSpeltOut = 10

func (l *barredLandings) add(id, pointer, format string, args ...any) {
	if l.ids = append(l.ids, id); len(l.ids) <= landingsSpeltOut {
		l.list.Warnf(root+pointer, format, args...)
	}
}

func (l *barredLandings) nameTheRest(where string) {
	if more := len(l.ids) - landingsSpeltOut; more > 0 {
		l.list.Warnf(root+"/flights", "%d more flights have left and are due %s: %s", more, where, strings.Join(l.ids[landingsSpeltOut:], ", "))
	}
}

func closedAt(closures []*airline.Disruption, m clock.Minute) *airline.Disruption {
	for _, closure := range closures {
		if closure.Period().Contains(m) {
			return closure
		}
	}
	return nil
}

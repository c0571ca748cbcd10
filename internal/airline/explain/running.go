package explain

import (
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// asAnnounced is the reason for what a plan keeps of the announced one: the reason that was given then, if there was one.
func asAnnounced(reason string) string {
	if reason == "" {
		return "as announced"
	}
	return reason
}

// released returns when the clock and the announced plan let an open flight leave.
func (e *explainer) released(i airline.FlightIx) obstacle {
	f := &e.Flights[i]
	o, at := obstacle{until: f.Earliest}, f.Earliest.Near(f.Departure)
	switch {
	case f.Earliest == f.Due || f.Ferry:
	case f.Earliest == e.Window.Start:
		o.wait, o.fact = "has not left yet", "it has not left by "+at
	default:
		o.wait, o.fact = "leaves as soon as notice allows", "there is too little notice to leave before "+at
	}
	return o
}

// history says what a changed flight has behind it: a diversion, or a cancellation that is taken back.
func (e *explainer) history(i airline.FlightIx) string {
	f := &e.Flights[i]
	var rest string
	if f.Diverted != airline.None {
		rest = fmt.Sprintf("goes on from %s, to which %s was diverted", e.airport(f.Origin), e.id(f.Diverted))
	}
	return join("; ", rest, only(e.UnchangedLeg(i).Cancelled, "restored"))
}

// announcedDeparture says that a flight keeps its announced time, if it does.
func (e *explainer) announcedDeparture(i airline.FlightIx, departure clock.Minute) string {
	told := e.UnchangedLeg(i)
	return only(e.Flights[i].Told != nil && !told.Cancelled && told.Departure == departure, "keeps its announced time")
}

func (e *explainer) toldCrewReason(id string) string {
	told := e.Scenario.Announced.Crews
	return told[slices.IndexFunc(told, func(change airline.CrewChange) bool { return change.ID == id })].Reason
}

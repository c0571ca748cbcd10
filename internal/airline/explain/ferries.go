package explain

import (
	"slices"

	"leeway/internal/airline"
)

// ferry says what an aircraft is ferried for: the next thing that it does.
func (e *explainer) ferry(i airline.FlightIx) string {
	leg := e.s.Legs[i]
	tail, next := &e.Aircraft[leg.Aircraft], e.nextLeg(i, leg)
	var purpose string
	switch check := e.checkBetween(leg.Aircraft, leg.Arrival, next); {
	case check != nil && slices.Contains(check.Sites, leg.Destination):
		purpose = " for maintenance " + check.ID
	case next != airline.None && e.Positions(next) && e.s.Legs[next].Destination == leg.Origin:
		purpose = " for a while"
	case next != airline.None && e.s.Legs[next].Origin == leg.Destination && e.Positions(next):
		purpose = ", on its way to " + e.airport(e.s.Legs[next].Destination)
	case next != airline.None && e.s.Legs[next].Origin == leg.Destination:
		purpose = " for " + e.id(next)
	case next == airline.None && len(e.TargetsMet(leg.Aircraft, leg.Destination)) > 0:
		purpose = ", where the schedule needs it at the end"
	}
	if crowded := e.noStand(leg.Origin, leg.Departure, airline.Never); crowded != "" {
		purpose += ", as " + crowded
	}
	passengers := e.passengersOn(i)
	crew, riding := e.ferryCrew(i)
	cargo := join(" and ", only(passengers > 0, count(passengers, "passenger")), only(riding > 0, count(riding, "crew")))
	return join("; ", "brings "+tail.ID+" to "+e.airport(leg.Destination)+purpose, crew, only(cargo != "", "carries "+cargo), e.fine(i))
}

func (e *explainer) ferries(changes []airline.Ferry) {
	for n, i := range e.Ferries(e.s) {
		switch announced := e.Scenario.Announced; {
		case e.IsFerry(i) || e.Flights[i].State == airline.Open && e.Changed(i, e.s.Legs[i]):
			changes[n].Reason = e.ferry(i)
		default:
			changes[n].Reason = asAnnounced(announced.Ferries[int(i)-len(e.Scenario.Flights)].Reason)
		}
	}
}

// ferryCrew says who operates a ferry, and counts the crews that only ride it.
func (e *explainer) ferryCrew(i airline.FlightIx) (clause string, riding int) {
	var operating []string
	for _, seat := range e.aboard[i] {
		if e.operates(seat.crew, i) {
			operating = append(operating, e.Crews()[seat.crew].ID)
		}
	}
	switch {
	case len(operating) > 0:
		clause = "operated by " + list(operating)
	case len(e.Crews()) > 0 && e.Decides(i):
		clause = "has no crew planned" + only(!e.Rules.FerryCrews, ", as ferry_crews is off")
	}
	return clause, len(e.aboard[i]) - len(operating)
}

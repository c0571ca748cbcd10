package validate

import (
	"maps"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/problem"
)

// disruptionReviewer finds the disruptions that have no effect.
type disruptionReviewer struct {
	*reviewer
	idle, unreached *warningKind
	// served holds the airports that our flights use, and crossed the areas that their own plans cross.
	served, crossed map[string]bool
	servedInOrder   []string
	// generates means that the planner makes some flight's plans, which may cross any area.
	generates bool
}

func (r *reviewer) reviewDisruptions() {
	d := disruptionReviewer{
		reviewer:  r,
		idle:      r.kind("/disruptions", "disruptions that touch nothing"),
		unreached: r.kind("/disruptions", "flights named in an area that they cannot cross"),
		generates: slices.ContainsFunc(r.day.Open, r.getsGeneratedPlans),
	}
	d.served, d.crossed = r.servedAndCrossed()
	d.servedInOrder = slices.Sorted(maps.Keys(d.served))
	for n := range r.Disruptions {
		d.review(n, &r.Disruptions[n])
	}
}

func (r *disruptionReviewer) review(n int, event *airline.Disruption) {
	switch {
	case r.isOver(event) && r.Announced != nil: // a running day outlives its disruptions
	case r.isOver(event) || r.beginsTooLate(event):
		r.idle.at(n, "start", "this %s, from %s to %s, lies outside the window and touches nothing", event.Type, *event.Start, *event.End)
	case event.Airport != "":
		r.reviewAtAirport(n, event)
	case regulates(event):
		r.reviewInAirspace(n, event)
	}
}

func (r *disruptionReviewer) isOver(event *airline.Disruption) bool {
	return event.End != nil && *event.End <= r.Window.Start
}

// beginsTooLate reports whether all that a plan can move has landed by then. An aircraft needs its stand even so.
func (r *disruptionReviewer) beginsTooLate(event *airline.Disruption) bool {
	return event.Start != nil && *event.Start >= r.reach.End && event.Type != airline.ParkingLimit
}

func (r *disruptionReviewer) reviewAtAirport(n int, event *airline.Disruption) {
	switch {
	case !r.served[event.Airport]:
		r.idle.at(n, "airport", "none of our flights uses %q, so this %s touches none%s",
			event.Airport, event.Type, r.idle.hint(event.Airport, r.servedInOrder))
	case event.Type == airline.AirportCapacity && event.DeparturesPerHour == nil && event.ArrivalsPerHour == nil:
		r.idle.at(n, "", "it gives neither departures_per_hour nor arrivals_per_hour, so it limits nothing at %s", event.Airport)
	}
}

func (r *disruptionReviewer) reviewInAirspace(n int, event *airline.Disruption) {
	switch {
	case len(event.Flights) > 0:
		r.reviewNamedFlights(n, event)
	case !r.crossed[event.ID] && event.Area == nil:
		r.idle.at(n, "area", "no flight can cross %s: it has no area, and no flight plan lists it in crosses", event.ID)
	case !r.crossed[event.ID] && !r.generates:
		r.idle.at(n, "area", "no flight can cross %s: give the fleets an aircraft_type, or the flights plans that list it in crosses", event.ID)
	case event.Type == airline.AirspaceCongested && valueOr(event.DelayMinutes, 0) == 0:
		r.idle.at(n, "delay_minutes", "%s imposes no delay on any flight", event.ID)
	}
}

// servedAndCrossed returns the airports that our flights use, and the areas that their own plans cross.
func (r *reviewer) servedAndCrossed() (served, crossed map[string]bool) {
	served, crossed = map[string]bool{}, map[string]bool{}
	for i := range r.Flights {
		if f := &r.Flights[i]; f.Aircraft != "" {
			served[f.Origin], served[f.Destination] = true, true
			for _, plan := range f.Plans {
				for _, crossing := range plan.Crosses {
					crossed[crossing.Area] = true
				}
			}
		}
	}
	return served, crossed
}

func (r *reviewer) getsGeneratedPlans(i airline.FlightIx) bool {
	f := &r.day.Flights[i]
	return len(f.Source.Plans) == 0 && r.day.FleetOf(f.Aircraft).AircraftType != ""
}

// reviewNamedFlights finds the flights that a congested area gives a delay that they will never take.
func (r *disruptionReviewer) reviewNamedFlights(n int, event *airline.Disruption) {
	crosses := func(plan airline.FlightPlan) bool {
		return slices.ContainsFunc(plan.Crosses, func(c airline.Crossing) bool { return c.Area == event.ID })
	}
	for _, id := range slices.Sorted(maps.Keys(event.Flights)) {
		i, field := r.day.FlightByID[id], problem.Pointer("flights", id)
		switch f := &r.day.Flights[i]; {
		case f.State != airline.Open:
			r.unreached.at(n, field, "%s is %s, so its delay in %s has no effect", id, f.State, event.ID)
		case len(f.Source.Plans) > 0 && !slices.ContainsFunc(f.Source.Plans, crosses):
			r.unreached.at(n, field, "no plan of %s crosses %s, so its delay there has no effect", id, event.ID)
		case event.Area == nil && r.getsGeneratedPlans(i):
			r.unreached.at(n, field, "%s gets its plans from the planner, and %s has no area for them to cross, so its delay there has no effect",
				id, event.ID)
		}
	}
}

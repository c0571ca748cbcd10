package explain

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func (e *explainer) maintenance(changes []airline.MaintenanceChange) {
	reasons := map[string]string{}
	for c, state := range e.s.Checks {
		if check := &e.Checks[c]; state.Skipped {
			reasons[check.ID] = "skipped: " + e.skip(check)
		} else if state != (airline.CheckState{}) {
			elsewhere := fmt.Sprintf("is done at %s, where %s is then", e.airport(check.Sites[state.Site]), e.tail(check.Aircraft))
			reasons[check.ID] = join("; ", only(state.Site > 0, elsewhere), only(state.Late != 0, e.move(check, state.Late)))
		}
	}
	for n, change := range changes {
		changes[n].Reason = cmp.Or(reasons[change.ID], asAnnounced(change.Reason))
	}
}

// stayBy returns where an aircraft is after the legs that leave before a moment, and how long it has flown on them.
func (e *explainer) stayBy(a airline.AircraftIx, moment clock.Minute) (stay airline.Stay, wear airline.Wear) {
	stay = e.Aircraft[a].Start
	for _, i := range e.routes[a] {
		if leg := e.s.Legs[i]; leg.Departure < moment {
			stay, wear = leg.Stay(i), wear.After(leg.Block())
		}
	}
	return stay, wear
}

func (e *explainer) move(check *airline.Check, late clock.Minute) string {
	if late < 0 {
		return fmt.Sprintf("starts %d min sooner than it may", -late)
	}
	if stay, _ := e.stayBy(check.Aircraft, check.Start+late); stay.Since > check.Start {
		return fmt.Sprintf("starts %d min late: %s lands from %s at %s",
			late, e.tail(check.Aircraft), e.id(stay.After), stay.Since.Near(check.Start))
	}
	return fmt.Sprintf("starts %d min late", late)
}

func (e *explainer) skip(check *airline.Check) string {
	tail := e.tail(check.Aircraft)
	switch stay, wear := e.stayBy(check.Aircraft, check.End); {
	case stay.After != airline.None && e.s.Legs[stay.After].Departure >= check.Start:
		return fmt.Sprintf("%s flies %s at %s", tail, e.id(stay.After), e.s.Legs[stay.After].Departure.Near(check.Start))
	case !slices.Contains(check.Sites, stay.Airport):
		return fmt.Sprintf("%s is at %s, not %s", tail, e.airport(stay.Airport), e.airport(check.Airport))
	case stay.Since > check.Start:
		return fmt.Sprintf("%s only lands from %s at %s", tail, e.id(stay.After), stay.Since.Near(check.Start))
	case wear.Landings > check.MaxWear.Landings:
		return fmt.Sprintf("%s makes %s before it, and the limit is %d", tail, count(int(wear.Landings), "landing"), check.MaxWear.Landings)
	case !check.Allows(wear):
		return fmt.Sprintf("%s flies %d min before it, and the limit is %d", tail, wear.Block, check.MaxWear.Block)
	}
	return tail + " is in place, and could have it"
}

// checkBetween returns the first maintenance that an aircraft keeps from a moment on, before its next leg, which may be None.
func (e *explainer) checkBetween(a airline.AircraftIx, from clock.Minute, next airline.FlightIx) *airline.Check {
	for _, c := range e.Aircraft[a].Checks {
		if start := e.Checks[c].Start + e.s.Checks[c].Late; !e.s.Checks[c].Skipped && from <= start && start < e.departureOf(next) {
			return &e.Checks[c]
		}
	}
	return nil
}

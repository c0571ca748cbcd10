package airline

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
)

// DefaultRole is the role of a crew that names none.
const DefaultRole = "flight_deck"

// RoleIx indexes Day.Roles.
type RoleIx int

// DayCrew is a crew with its roster and its state at the window's start.
type DayCrew struct {
	ID   string
	Role RoleIx
	// Roster lists all its planned flights, in order. A reserve has none.
	Roster []FlightIx
	// Rostered is the roster's flights in the window, even those that a disruption cancels. Planned is its work where a
	// solution does not list it: the same, unless the announced plan has Told it otherwise.
	Rostered, Planned []CrewWork
	Told              bool
	// Past is what it has flown and ridden. Listed is the last part of that, which its entry in a plan repeats.
	Past, Listed []CrewWork
	// Start is where it is, or will land, at the window's start.
	Start CrewState
	// Next is its first later flight, or None.
	Next FlightIx
	// End is the airport at which its schedule needs it after its work in the window.
	End AirportIx
	// Available starts no sooner than the window. Unlike most periods it includes its end.
	Available   clock.Period
	Unavailable []clock.Period

	// An empty list of families or ratings allows all.
	families, ratings []string
	limits            crewLimits
}

type crewIndex struct {
	list  []DayCrew
	roles []string
	// of holds the crews that are planned on each flight.
	of    [][]CrewIx
	zones zoneIndex
}

// Crews returns the crews, indexed by CrewIx.
func (d *Day) Crews() []DayCrew { return d.crews.list }

// Roles returns the names of the crews' roles, indexed by RoleIx.
func (d *Day) Roles() []string { return d.crews.roles }

// CrewsOf returns the crews that are planned on a leg.
func (d *Day) CrewsOf(i FlightIx) []CrewIx {
	if int(i) >= len(d.crews.of) {
		return nil
	}
	return d.crews.of[i]
}

// CrewsNeeded returns how many crews of a role a leg needs.
func (d *Day) CrewsNeeded(i FlightIx, role RoleIx) int {
	if d.Rules.FerryCrews && d.Positions(i) && d.crews.roles[role] == DefaultRole {
		return 1
	}
	needed := 0
	for _, c := range d.CrewsOf(i) {
		if d.crews.list[c].Role == role {
			needed++
		}
	}
	return needed
}

// WorkOf returns the legs that a crew operates or rides in a solution.
func (d *Day) WorkOf(s *Solution, c CrewIx) []CrewWork {
	if work, changed := s.Crews[c]; changed {
		return work
	}
	return d.crews.list[c].Planned
}

// SetWork gives a crew its legs, and lists it in the solution only if they are not the planned ones.
func (d *Day) SetWork(s *Solution, c CrewIx, work []CrewWork) {
	if slices.Equal(work, d.crews.list[c].Planned) {
		delete(s.Crews, c)
		return
	}
	if s.Crews == nil {
		s.Crews = map[CrewIx][]CrewWork{}
	}
	s.Crews[c] = work
}

// StandDownCrews takes every crew off the flights that are cancelled. What is left of its work need not join up.
func (d *Day) StandDownCrews(s *Solution) {
	for c := range CrewIx(len(d.crews.list)) {
		d.SetWork(s, c, slices.DeleteFunc(slices.Clone(d.WorkOf(s, c)), func(w CrewWork) bool { return s.Legs[w.Leg].Cancelled }))
	}
}

// Reserve reports whether the crew has no planned flights.
func (c *DayCrew) Reserve() bool { return len(c.Roster) == 0 }

// PlannedOn reports whether a leg is on the crew's roster.
func (c *DayCrew) PlannedOn(i FlightIx) bool { return slices.Contains(c.Roster, i) }

// Flies reports whether the crew is qualified on a fleet.
func (c *DayCrew) Flies(fleet *DayFleet) bool {
	return (len(c.families) == 0 || slices.Contains(c.families, fleet.FamilyID)) &&
		(len(c.ratings) == 0 || slices.Contains(c.ratings, fleet.Rating()))
}

// Rating returns what a crew must hold to fly the fleet.
func (f *Fleet) Rating() string { return cmp.Or(f.CrewRating, f.Family, f.ID) }

// Free reports whether the crew may be on board from departure to arrival.
func (c *DayCrew) Free(departure, arrival clock.Minute) bool {
	for _, period := range c.Unavailable {
		if period.Overlaps(departure, arrival) {
			return false
		}
	}
	return c.Available.Start <= departure && arrival <= c.Available.End
}

// FreeUntil returns when the crew next stops being available.
func (c *DayCrew) FreeUntil(from clock.Minute) clock.Minute {
	until := c.Available.End
	for _, period := range c.Unavailable {
		if period.End > from {
			until = min(until, period.Start)
		}
	}
	return until
}

// FamilyOf returns the family that flies one of our own flights. No swap changes it.
func (d *Day) FamilyOf(i FlightIx) string { return d.FleetOf(d.Flights[i].Aircraft).FamilyID }

func (d *Day) indexCrews() {
	if len(d.Scenario.Crews) == 0 {
		return
	}
	d.crews.of = make([][]CrewIx, len(d.Flights))
	d.indexZones()
	absences := map[string][]clock.Period{}
	for _, event := range d.Disruptions(CrewUnavailable) {
		absences[event.Crew] = append(absences[event.Crew], event.Period())
	}
	for n := range d.Scenario.Crews {
		source := &d.Scenario.Crews[n]
		crew := DayCrew{
			ID: source.ID, Role: d.role(cmp.Or(source.Role, DefaultRole)), Next: None, Unavailable: absences[source.ID],
			Available: valueOr(source.Available, clock.Period{Start: d.Window.Start, End: d.Window.End + Unlimited}),
			families:  source.Families, ratings: slices.Clone(source.Ratings),
		}
		crew.Available.Start = max(crew.Available.Start, d.Window.Start)
		unstated := len(source.Families)+len(source.Ratings) == 0
		for _, i := range d.withOnwardFlights(source.Flights) {
			crew.Roster, d.crews.of[i] = append(crew.Roster, i), append(d.crews.of[i], CrewIx(n))
			if rating := d.FleetOf(d.Flights[i].Aircraft).Rating(); unstated && !slices.Contains(crew.ratings, rating) {
				crew.ratings = append(crew.ratings, rating)
			}
		}
		d.setLimits(&crew, source)
		d.sortOutRoster(&crew, source.Airport)
		d.crews.list = append(d.crews.list, crew)
	}
	if d.Rules.FerryCrews {
		d.role(DefaultRole)
	}
	d.carryOnCrews()
	for c := range d.crews.list {
		d.followPast(&d.crews.list[c])
	}
}

// role returns a role's index, and adds the role if it is new.
func (d *Day) role(name string) RoleIx {
	if !slices.Contains(d.crews.roles, name) {
		d.crews.roles = append(d.crews.roles, name)
	}
	return RoleIx(slices.Index(d.crews.roles, name))
}

func (d *Day) sortOutRoster(crew *DayCrew, airport string) {
	if airport == "" {
		airport = d.Flights[crew.Roster[0]].Source.Origin
	}
	crew.End = d.airport(airport)
	crew.Start = crewAt(crew.End)
	for _, i := range crew.Roster {
		f := &d.Flights[i]
		switch {
		case f.State == Departed:
			crew.Past = append(crew.Past, CrewWork{Leg: i})
		case f.State == Later && crew.Next == None:
			crew.Next = i
		case f.Earliest >= d.Window.Start && f.Departure < d.Window.End:
			crew.Planned = append(crew.Planned, CrewWork{Leg: i})
		}
		crew.End = f.Destination
	}
	if crew.Next != None {
		crew.End = d.Flights[crew.Next].Origin
	}
}

// followPast takes a crew along what it has flown.
func (d *Day) followPast(crew *DayCrew) {
	for _, w := range crew.Past {
		crew.Start = d.CrewAfter(crew, crew.Start, w, d.PlannedLeg(w.Leg))
	}
	d.closePast(crew)
}

// OnStandby reports whether the crew is a reserve that has not been called out yet.
func (c *DayCrew) OnStandby() bool { return c.Reserve() && len(c.Past) == 0 }

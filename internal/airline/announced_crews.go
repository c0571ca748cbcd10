package airline

import "slices"

// toldCrew is a crew's entry in the announced plan.
type toldCrew struct {
	work      []CrewWork
	uncovered []FlightIx
}

// announcedCrews returns the entry of each crew that the announced plan lists, by its id.
func (d *Day) announcedCrews() map[string]toldCrew {
	all := map[string]toldCrew{}
	for _, change := range d.announced().Crews {
		all[change.ID] = toldCrew{d.announcedWork(change), d.withOnwardFlights(change.Uncovered)}
	}
	return all
}

func (d *Day) announcedWork(change CrewChange) []CrewWork {
	legs := make([]FlightIx, len(change.Legs))
	for k, leg := range change.Legs {
		legs[k] = d.FlightByID[leg.Flight]
	}
	var work []CrewWork
	for k, i := range legs {
		for ; i != None; i = d.unannouncedRest(i, legs[k+1:]) {
			if i == legs[k] || d.Flights[i].State != Later { // a list holds no later flights
				work = append(work, CrewWork{Leg: i, Deadhead: change.Legs[k].Deadhead})
			}
		}
	}
	return work
}

// relief is a flight that a plan gives to a crew of some role that was not planned on it.
type relief struct {
	flight FlightIx
	role   RoleIx
}

type reliefs map[relief]bool

func (r reliefs) add(crew *DayCrew, work []CrewWork) {
	for _, w := range work {
		if !w.Deadhead && !crew.PlannedOn(w.Leg) {
			r[relief{w.Leg, crew.Role}] = true
		}
	}
}

// carryOnCrews puts each crew that the announced plan lists on its announced work, and takes it along what it has flown.
func (d *Day) carryOnCrews() {
	told, relieved := d.announcedCrews(), reliefs{}
	for c := range d.crews.list {
		relieved.add(&d.crews.list[c], told[d.crews.list[c].ID].work)
	}
	for c := range d.crews.list {
		crew := &d.crews.list[c]
		crew.Rostered = crew.Planned
		if entry, listed := told[crew.ID]; listed {
			d.carryOnCrew(crew, entry, relieved)
		} else if k := slices.IndexFunc(crew.Past, func(w CrewWork) bool { return relieved[relief{w.Leg, crew.Role}] }); k >= 0 {
			// Another crew of its role was relieved there. A list that left the flight out would say that this one was.
			crew.Listed = crew.Past[k:]
		}
	}
}

// carryOnCrew takes an announced list to begin where the crew stood when the list was made. Before that the crew flew
// its roster, but for what others flew in its place and what went uncovered.
func (d *Day) carryOnCrew(crew *DayCrew, told toldCrew, relieved reliefs) {
	crew.Told, crew.Planned, crew.Past = true, nil, nil
	begins := Never
	for _, w := range told.work {
		switch leg := d.PlannedLeg(w.Leg); {
		case leg.Departed:
			crew.Listed, begins = append(crew.Listed, w), min(begins, leg.Departure)
		case !leg.Cancelled || d.Flights[w.Leg].Due >= d.Window.Start:
			crew.Planned = append(crew.Planned, w)
		}
	}
	for _, i := range crew.Roster {
		wasOff := relieved[relief{i, crew.Role}] || slices.Contains(told.uncovered, i)
		if leg := d.PlannedLeg(i); leg.Departed && leg.Departure < begins && !wasOff {
			crew.Past = append(crew.Past, CrewWork{Leg: i})
		}
	}
	crew.Past = append(crew.Past, crew.Listed...)
}

// listsCrew reports whether a plan must list a crew: its work is not its roster's, or what it has flown was not.
func (d *Day) listsCrew(s *Solution, c CrewIx) bool {
	crew := &d.Crews()[c]
	if _, changed := s.Crews[c]; !crew.Told {
		return changed
	}
	dropped := func(i FlightIx) bool { return d.Flights[i].State == Dropped }
	return slices.ContainsFunc(crew.Roster, dropped) || !slices.Equal(d.WorkOf(s, c), crew.Rostered) ||
		!slices.Equal(crew.Past, d.departedOf(crew.Roster))
}

// ListedCrews returns the crews that a plan lists, in order.
func (d *Day) ListedCrews(s *Solution) []CrewIx {
	var listed []CrewIx
	for c := range CrewIx(len(d.Crews())) {
		if d.listsCrew(s, c) {
			listed = append(listed, c)
		}
	}
	return listed
}

func (d *Day) departedOf(roster []FlightIx) []CrewWork {
	var work []CrewWork
	for _, i := range roster {
		if d.Flights[i].State == Departed {
			work = append(work, CrewWork{Leg: i})
		}
	}
	return work
}

package explain

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
)

// crews gives a reason to each change, which stand in the order of the day's crews.
func (e *explainer) crews(changes []airline.CrewChange) {
	for n, c := range e.ListedCrews(e.s) {
		crew := &e.Crews()[c]
		if _, changed := e.s.Crews[c]; !changed {
			changes[n].Reason = asAnnounced(e.toldCrewReason(crew.ID))
			continue
		}
		called := only(crew.OnStandby() && len(e.s.Crews[c]) > 0, "called from reserve")
		changes[n].Reason = cmp.Or(join("; ", called, e.comesOff(c), e.takesOver(c), e.deadheads(c)), "keeps its own flights")
	}
}

// operates reports whether a crew operates a leg in the solution.
func (e *explainer) operates(c airline.CrewIx, i airline.FlightIx) bool {
	return slices.Contains(e.WorkOf(e.s, c), airline.CrewWork{Leg: i})
}

// comesOff lists the flights that a crew loses, with what keeps it from the first that still flies.
func (e *explainer) comesOff(c airline.CrewIx) string {
	var cancelled, flown []airline.FlightIx
	for _, w := range e.Crews()[c].Planned {
		if w.Deadhead || e.operates(c, w.Leg) {
			continue
		}
		if e.s.Legs[w.Leg].Cancelled {
			cancelled = append(cancelled, w.Leg)
		} else {
			flown = append(flown, w.Leg)
		}
	}
	var off string
	if len(flown) > 0 {
		why := e.crewCannot(c, flown[0], e.s.Legs[flown[0]])
		off = "comes off " + list(e.ids(flown)) + only(why != "", ", as it "+why)
	}
	return join("; ", only(len(cancelled) > 0, "loses the cancelled "+list(e.ids(cancelled))), off)
}

// takesOver lists the flights that a crew gains, by the crew that it relieves.
func (e *explainer) takesOver(c airline.CrewIx) string {
	crew := &e.Crews()[c]
	var relieved []airline.CrewIx
	gained := map[airline.CrewIx][]airline.FlightIx{}
	for _, w := range e.s.Crews[c] {
		if w.Deadhead || crew.PlannedOn(w.Leg) {
			continue
		}
		from := airline.CrewIx(airline.None)
		for _, other := range e.CrewsOf(w.Leg) {
			if e.Crews()[other].Role == crew.Role && !e.operates(other, w.Leg) {
				from = other
			}
		}
		relieved, gained[from] = appendNew(relieved, from), append(gained[from], w.Leg)
	}
	clauses := make([]string, len(relieved))
	for n, from := range relieved {
		legs := gained[from]
		if clauses[n] = "takes " + list(e.ids(legs)); from != airline.None {
			why := e.crewCannot(from, legs[0], e.s.Legs[legs[0]])
			clauses[n] += " from " + e.Crews()[from].ID + only(why != "", ", which "+why)
		}
	}
	return join("; ", clauses...)
}

// deadheads lists a crew's rides, each run of them with what it leads to.
func (e *explainer) deadheads(c airline.CrewIx) string {
	crew, work := &e.Crews()[c], e.s.Crews[c]
	var clauses []string
	var run []airline.FlightIx
	for k, w := range work {
		if !w.Deadhead {
			continue
		}
		if run = append(run, w.Leg); k+1 < len(work) && work[k+1].Deadhead {
			continue
		}
		to := e.s.Legs[w.Leg].Destination
		clause := "deadheads on " + list(e.ids(run)) + " to " + e.airport(to)
		switch {
		case k+1 < len(work):
			clause += " for " + e.id(work[k+1].Leg)
		case to == crew.End && crew.Next != airline.None:
			clause += " for " + e.id(crew.Next)
		case to == crew.End:
			clause += ", where its schedule ends"
		}
		clauses, run = append(clauses, clause), nil
	}
	return join("; ", clauses...)
}

package validate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airports"
	"leeway/internal/geo"
	"leeway/internal/problem"
)

func (r *reviewer) reviewSpellings() {
	joined, apart := r.kind("", "airports written in two ways"), r.kind("", "airports written in two ways, and kept apart")
	for _, s := range r.spellings {
		if s.Apart == "" {
			joined.anywhere(s.Pointer, "%q and %q are the same airport, which is called %q here; if they are two places, list both in airports",
				s.Written, s.Usual, s.Usual)
		} else {
			apart.anywhere(s.Pointer, "%q and %q name the same airport, but are kept as two places, since %s; if they are one, write it in one way",
				s.Written, s.Usual, s.Apart)
		}
	}
}

// distances returns a function that gives the nautical miles between two airports, if both positions are known.
func (r *reviewer) distances() func(origin, destination string) (float64, bool) {
	positions := map[string]geo.Vector{}
	for _, airport := range r.day.Airports {
		if at, known := airport.Position(); known {
			positions[airport.ID] = at.Vector()
		}
	}
	return func(origin, destination string) (float64, bool) {
		from, knownFrom := positions[origin]
		to, knownTo := positions[destination]
		return from.DistanceNM(to), knownFrom && knownTo && origin != destination
	}
}

// reviewBlockTimes passes over partners, as such a flight may stand for a train or a journey with a stop.
func (r *reviewer) reviewBlockTimes() {
	distance := r.distances()
	flights := r.kind("/flights", "block times that do not fit the distance")
	ferries := r.kind("/block_times", "ferry times that do not fit the distance")
	for i := range r.Flights {
		f := &r.Flights[i]
		minutes := int(f.Arrival - f.Departure)
		if nm, known := distance(f.Origin, f.Destination); known && f.Aircraft != "" && !airports.BlockFits(nm, minutes) {
			flights.at(i, "arrival", "%s takes %s; a time zone, a date or an airport is likely to be wrong",
				f.ID, misfit(minutes, nm, f.Origin, f.Destination))
		}
	}
	for i := range r.Flights {
		f := &r.Flights[i]
		if nm, known := distance(f.Origin, f.Destination); known && f.Aircraft != "" && f.ExpectedBlockMinutes != nil &&
			!airports.BlockFits(nm, *f.ExpectedBlockMinutes) {
			flights.at(i, "expected_block_minutes", "%s is expected to take %s", f.ID, misfit(*f.ExpectedBlockMinutes, nm, f.Origin, f.Destination))
		}
	}
	for n, b := range r.BlockTimes {
		if nm, known := distance(b.Origin, b.Destination); known && !airports.BlockFits(nm, b.Minutes) {
			ferries.at(n, "minutes", "the ferry takes %s; check that these are minutes", misfit(b.Minutes, nm, b.Origin, b.Destination))
		}
	}
}

func misfit(minutes int, nm float64, origin, destination string) string {
	least, most := airports.BlockRange(nm)
	return fmt.Sprintf("%d min for the %.0f NM from %s to %s, where %d to %d min are possible", minutes, nm, origin, destination, least, most)
}

// reviewUnserved finds what waits or is wanted at an airport that no flight and no ferry can reach.
func (r *reviewer) reviewUnserved() {
	served := map[string]bool{}
	for i := range r.Flights {
		if f := &r.Flights[i]; f.Aircraft != "" {
			served[f.Origin], served[f.Destination] = true, true
		}
	}
	for _, airport := range r.day.Airports {
		for _, ferry := range airport.Ferries {
			served[airport.ID], served[r.day.Airports[ferry.Destination].ID] = true, true
		}
	}
	names, stranded := slices.Sorted(maps.Keys(served)), r.kind("", "entries at an airport that nothing serves")
	review := func(list string, n int, field, airport, what string) {
		if airport != "" && !served[airport] {
			stranded.anywhere(problem.Pointer("", list, n, field), "%s at %q, which no flight of ours serves and no ferry reaches%s",
				what, airport, cmp.Or(stranded.hint(airport, names), "; check the code, or add the airport to block_times"))
		}
	}
	for n, tail := range r.day.Aircraft {
		if len(tail.Rotation) == 0 {
			review("aircraft", n, "airport", tail.Source.Airport, "the spare "+tail.ID+" is of no use")
		}
	}
	for n, p := range r.EndPositions {
		review("end_positions", n, "airport", p.Airport, "no more of "+p.Fleet+" can end the day")
	}
	for i := range r.Flights { // a crew can also travel with a partner
		served[r.Flights[i].Origin] = true
	}
	for n, crew := range r.Crews {
		if len(crew.Flights) == 0 {
			review("crews", n, "airport", crew.Airport, "the reserve "+crew.ID+" is of no use")
		}
	}
}

// ferryAdvice continues a warning on a gap that no single ferry can close.
func (r *reviewer) ferryAdvice(from, to string) string {
	if _, known := r.day.FerryBlock(r.day.AirportByID[from], r.day.AirportByID[to]); known {
		return ""
	}
	if !r.day.TakesFerries(r.day.AirportByID[from]) || !r.day.TakesFerries(r.day.AirportByID[to]) {
		return fmt.Sprintf("; a ferry from %s to %s needs both in ferry_airports", from, to)
	}
	return fmt.Sprintf("; a ferry from %s to %s needs an entry in block_times", from, to)
}

func (r *reviewer) reviewEstimates() {
	if !r.day.Rules.EstimateBlockTimes {
		return
	}
	unplaced := r.kind("", "airports with no position to estimate block times from")
	for at := range airline.AirportIx(len(r.day.Airports)) {
		if _, known := r.day.Airports[at].Position(); !known && r.day.TakesFerries(at) {
			unplaced.anywhere("/rules/estimate_block_times", "no position is known for %s, so no ferry time is estimated for it; "+
				"give it a latitude and longitude under airports", r.day.Airports[at].ID)
		}
	}
}

func (r *reviewer) reviewCapacity() {
	empty := r.kind("/airports", "capacity entries that limit nothing")
	for n, airport := range r.Airports {
		for k, capacity := range airport.Capacity {
			if capacity.DeparturesPerHour == nil && capacity.ArrivalsPerHour == nil {
				empty.at(n, item("capacity", k),
					"the entry gives neither departures_per_hour nor arrivals_per_hour, so it limits nothing at %s", airport.ID)
			}
		}
	}
}

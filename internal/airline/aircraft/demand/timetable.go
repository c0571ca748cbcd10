package demand

import (
	"cmp"
	"slices"
	"sync"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// timetable is what all parties share in finding their ways.
type timetable struct {
	// leaving lists each airport's flights by their first departure.
	leaving [][]airline.FlightIx
	// flying gives, by destination, the least time in the air from each airport.
	flying              []func() []clock.Minute
	shortestConnections []clock.Minute
}

func newTimetable(day *airline.Day, flights []flight) timetable {
	t := timetable{leaving: make([][]airline.FlightIx, len(day.Airports)), shortestConnections: day.ShortestConnections()}
	for i := range airline.FlightIx(len(flights)) {
		if f := &flights[i]; f.first <= f.last && f.most != (byCabin{}) {
			t.leaving[f.origin] = append(t.leaving[f.origin], i)
		}
	}
	for at, leaving := range t.leaving {
		slices.SortStableFunc(leaving, func(a, b airline.FlightIx) int { return cmp.Compare(flights[a].first, flights[b].first) })
		t.flying = append(t.flying, sync.OnceValue(func() []clock.Minute { return flyingTimes(flights, len(day.Airports), at) }))
	}
	return t
}

func (t *timetable) minutesTo(at airline.AirportIx) []clock.Minute { return t.flying[at]() }

func flyingTimes(flights []flight, airports, destination int) []clock.Minute {
	minutes := slices.Repeat([]clock.Minute{airline.Never}, airports)
	minutes[destination] = 0
	for shorter := true; shorter; {
		shorter = false
		for i := range flights {
			if f := &flights[i]; f.shortest+minutes[f.destination] < minutes[f.origin] {
				minutes[f.origin], shorter = f.shortest+minutes[f.destination], true
			}
		}
	}
	return minutes
}

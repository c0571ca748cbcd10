package truecost

import (
	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
)

// termIndex prices the search's extra terms one at a time, so that a change pays only for those of its flights.
type termIndex struct {
	single []aircraft.Terms
	cost   []float64
	// ofFlight lists the terms that name each flight.
	ofFlight [][]int
}

func indexTerms(day *airline.Day, terms aircraft.Terms, s *airline.Solution) termIndex {
	index := termIndex{ofFlight: make([][]int, len(day.Flights))}
	add := func(term aircraft.Terms, flights ...airline.FlightIx) {
		for _, i := range flights {
			index.ofFlight[i] = append(index.ofFlight[i], len(index.single))
		}
		index.single, index.cost = append(index.single, term), append(index.cost, term.Cost(s))
	}
	for n, link := range terms.Links {
		add(aircraft.Terms{Links: terms.Links[n : n+1]}, link.Flights...)
	}
	for n, deadline := range terms.Deadlines {
		add(aircraft.Terms{Deadlines: terms.Deadlines[n : n+1]}, deadline.Flight)
	}
	for n, assignment := range terms.Assignments {
		add(aircraft.Terms{Assignments: terms.Assignments[n : n+1]}, assignment.Flight)
	}
	return index
}

// reprice brings the terms of some legs up to date, and returns the change in cost.
func (x *termIndex) reprice(s *airline.Solution, legs []airline.FlightIx) (change float64) {
	for _, i := range legs {
		if int(i) >= len(x.ofFlight) {
			continue
		}
		for _, n := range x.ofFlight[i] {
			cost := x.single[n].Cost(s)
			change, x.cost[n] = change+cost-x.cost[n], cost
		}
	}
	return change
}

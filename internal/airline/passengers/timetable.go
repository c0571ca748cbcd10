package passengers

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// service is a leg that passengers can still board.
type service struct {
	departure, arrival clock.Minute
	leg                airline.FlightIx
}

// corridor holds the services from one airport to another, in order of departure.
type corridor struct {
	origin, destination airline.AirportIx
	services            []service
	// shortest is at most the block time of any of them.
	shortest clock.Minute
}

// from returns the services that leave at or after a minute.
func (c *corridor) from(m clock.Minute) []service {
	low, high := 0, len(c.services)
	for low < high {
		if middle := (low + high) / 2; c.services[middle].departure < m {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return c.services[low:]
}

// timetable finds services by their airports.
type timetable struct {
	// leaving and landing list each airport's corridors.
	leaving, landing [][]*corridor
	// into is indexed by destination, then by origin.
	into [][]*corridor
}

func newTimetable(airports int) timetable {
	return timetable{make([][]*corridor, airports), make([][]*corridor, airports), make([][]*corridor, airports)}
}

// between returns the corridor from one airport to another, or nil.
func (t *timetable) between(origin, destination airline.AirportIx) *corridor {
	if row := t.into[destination]; row != nil {
		return row[origin]
	}
	return nil
}

func (t *timetable) add(i airline.FlightIx, leg *airline.Leg) {
	c := t.between(leg.Origin, leg.Destination)
	if c == nil {
		c = &corridor{origin: leg.Origin, destination: leg.Destination, shortest: leg.Block()}
		if t.into[c.destination] == nil {
			t.into[c.destination] = make([]*corridor, len(t.into))
		}
		t.into[c.destination][c.origin] = c
	}
	if len(c.services) == 0 {
		t.leaving[c.origin] = append(t.leaving[c.origin], c)
		t.landing[c.destination] = append(t.landing[c.destination], c)
	}
	c.shortest = min(c.shortest, leg.Block())
	c.services = slices.Insert(c.services, len(c.services)-len(c.from(leg.Departure+1)), service{leg.Departure, leg.Arrival, i})
}

func (t *timetable) remove(i airline.FlightIx, leg *airline.Leg) {
	c := t.between(leg.Origin, leg.Destination)
	c.services = slices.DeleteFunc(c.services, func(s service) bool { return s.leg == i })
	if len(c.services) == 0 {
		same := func(other *corridor) bool { return other == c }
		t.leaving[c.origin] = slices.DeleteFunc(t.leaving[c.origin], same)
		t.landing[c.destination] = slices.DeleteFunc(t.landing[c.destination], same)
	}
}

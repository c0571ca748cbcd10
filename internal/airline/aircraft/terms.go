package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// Terms is what passengers and crews add to the search's objective. Terms may name flights in any state.
type Terms struct {
	Links       []Link
	Deadlines   []Deadline
	Assignments []Assignment
}

// Link is a chain of flights whose Cost, which is not negative, is due once if
// any of them is cancelled or a gap is missed. A link of one flight prices its cancellation.
type Link struct {
	Flights []airline.FlightIx
	// Gaps[k] is the least time from the arrival of Flights[k] to the departure of the next. It may be negative.
	Gaps []clock.Minute
	Cost float64
	// GapsOnly leaves cancellations free: only a gap between two flights that both operate breaks the link.
	GapsOnly bool
}

// Deadline prices a flight that operates and lands after Due: Step once, and PerMinute for each minute.
type Deadline struct {
	Flight          airline.FlightIx
	Due             clock.Minute
	Step, PerMinute float64
}

// Assignment prices an open flight that operates, by the aircraft that flies it.
type Assignment struct {
	Flight airline.FlightIx
	Cost   func(airline.AircraftIx) float64
}

// With returns the terms of both.
func (t Terms) With(more Terms) Terms {
	return Terms{slices.Concat(t.Links, more.Links), slices.Concat(t.Deadlines, more.Deadlines), slices.Concat(t.Assignments, more.Assignments)}
}

// Cost returns what the terms come to for a schedule.
func (t Terms) Cost(s *airline.Solution) float64 {
	cost := 0.0
	for n := range t.Links {
		if link := &t.Links[n]; link.broken(s.Legs) {
			cost += link.Cost
		}
	}
	for _, deadline := range t.Deadlines {
		if leg := &s.Legs[deadline.Flight]; !leg.Cancelled {
			cost += deadline.cost(leg.Arrival)
		}
	}
	for _, assignment := range t.Assignments {
		if leg := &s.Legs[assignment.Flight]; !leg.Cancelled {
			cost += assignment.Cost(leg.Aircraft)
		}
	}
	return cost
}

func (l *Link) broken(legs []airline.Leg) bool {
	for k, i := range l.Flights {
		if legs[i].Cancelled {
			if !l.GapsOnly {
				return true
			}
		} else if k > 0 && !legs[l.Flights[k-1]].Cancelled && legs[i].Departure-legs[l.Flights[k-1]].Arrival < l.Gaps[k-1] {
			return true
		}
	}
	return false
}

func (d Deadline) cost(arrival clock.Minute) float64 {
	if arrival <= d.Due {
		return 0
	}
	return d.Step + float64(arrival-d.Due)*d.PerMinute
}

// EstimatedPassengers returns terms that come to the day's PassengerEstimate.
func EstimatedPassengers(day *airline.Day) Terms {
	var terms Terms
	perMinute := make([]float64, len(day.Flights))
	for n := range day.Bookings {
		b := &day.Bookings[n]
		perMinute[b.Flights[len(b.Flights)-1]] += float64(b.Passengers) * b.DelayCostPerMinute
		terms.Links = append(terms.Links, BookingLink(day, b, b.Flights, float64(b.Passengers)*b.DisruptedCost))
	}
	for n := range day.Flights {
		i, f := airline.FlightIx(n), &day.Flights[n]
		if perMinute[i] > 0 {
			terms.Deadlines = append(terms.Deadlines, Deadline{Flight: i, Due: f.Arrival, PerMinute: perMinute[i]})
		}
		if f.State == airline.Open && f.Passengers() > 0 {
			terms.Assignments = append(terms.Assignments, Assignment{i, func(a airline.AircraftIx) float64 {
				return float64(day.SeatsLost(a, i)) * day.Costs.PassengerDisrupted
			}})
		}
	}
	return terms
}

// BookingLink returns the link that holds while a booking's passengers can make a journey on scheduled flights.
func BookingLink(day *airline.Day, b *airline.Booking, journey []airline.FlightIx, cost float64) Link {
	link := Link{Flights: journey, Cost: cost}
	for k := 1; k < len(journey); k++ {
		at, gap := day.Flights[journey[k]].Origin, clock.Minute(airline.Unlimited)
		if day.Flights[journey[k-1]].Destination == at {
			gap = day.ConnectionTime(b, at, journey[k-1], journey[k])
		}
		link.Gaps = append(link.Gaps, gap)
	}
	return link
}

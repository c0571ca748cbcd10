// Package passengers rebooks an airline's passengers on a given schedule.
//
// The model is a multi-commodity flow: each booking's passengers are shared
// among journeys or left unserved, and each cabin of each leg has so many seats.
// Sequential fills the seats greedily. Optimize solves the model by column
// generation, where a booking's next journey is its cheapest one at the seats'
// dual prices. A Manifest keeps a rebooking up to date while a search changes the schedule.
package passengers

import (
	"slices"

	"leeway/internal/airline"
)

// seat names one cabin of one leg.
type seat int32

func seatOn(leg airline.FlightIx, cabin airline.Cabin) seat {
	return seat(leg)*airline.CabinCount + seat(cabin)
}

func (s seat) leg() airline.FlightIx { return airline.FlightIx(s / airline.CabinCount) }
func (s seat) cabin() airline.Cabin  { return airline.Cabin(s % airline.CabinCount) }

// trip is a booking as the rebooking sees it.
type trip struct {
	*airline.Booking
	airline.Rest
	// booked holds the seats of the flights that are not behind it.
	booked []seat
	// unit is how many of them must take a journey together.
	unit      int
	day       *airline.Day
	penalties Penalties
}

func tripsOf(day *airline.Day, penalties Penalties) []trip {
	trips := make([]trip, len(day.Bookings))
	seats := make([]seat, 0, 2*len(trips))
	for n := range trips {
		b := &day.Bookings[n]
		t := trip{Booking: b, Rest: day.RestOf(b), day: day, penalties: penalties, unit: 1}
		if b.Together {
			t.unit = max(1, b.Passengers)
		}
		first := len(seats)
		for k := b.Flown; k < len(b.Flights); k++ {
			seats = append(seats, seatOn(b.Flights[k], b.Cabins[k]))
		}
		t.booked = slices.Clip(seats[first:])
		trips[n] = t
	}
	return trips
}

// lastFlown returns the flight that brought the passengers to where they are, or None.
func (t *trip) lastFlown() airline.FlightIx {
	if t.Flown == 0 {
		return airline.None
	}
	return t.Flights[t.Flown-1]
}

// seatCost returns what one passenger's sitting in a seat adds to a journey. Ties go to the cabin nearest the best booked.
func (t *trip) seatCost(s seat) float64 {
	if slices.Contains(t.booked, s) {
		if t.Told == nil {
			return 0
		}
		return t.day.SeatCost(t.Booking, s.leg(), s.cabin())
	}
	cabinsAway := max(s.cabin()-t.BestCabin, t.BestCabin-s.cabin())
	return t.day.SeatCost(t.Booking, s.leg(), s.cabin()) + moveTieBreak*(1+float64(cabinsAway)/airline.CabinCount)
}

// penalty returns the penalties on finishing the trip in so many other seats than its own.
func (t *trip) penalty(seats int) float64 { return t.penalties.Of(t.Booking, t.Flown+seats) }

// unserved returns the journey that takes the passengers nowhere.
func (t *trip) unserved() journey {
	return journey{cost: t.UnservedCost + t.penalty(0) + moveTieBreak/2}
}

// journey is a way to finish a trip, and its cost for one passenger. One without seats leaves them unserved.
// Journeys share their seats, which are never edited.
type journey struct {
	seats []seat
	cost  float64
}

// party is some passengers of one booking who travel together.
type party struct {
	journey
	count int
}

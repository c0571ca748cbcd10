package airline

import (
	"slices"

	"leeway/internal/clock"
)

// Seating is the flights of a journey, with a cabin on each.
type Seating struct {
	Flights []FlightIx
	Cabins  []Cabin
}

// Travels reports whether these are its flights and cabins.
func (s Seating) Travels(flights []FlightIx, cabins []Cabin) bool {
	return slices.Equal(s.Flights, flights) && slices.Equal(s.Cabins, cabins)
}

// Is reports whether a journey takes its flights and cabins.
func (s Seating) Is(j Journey) bool { return s.Travels(j.Legs, j.Cabins) }

// Booking is an itinerary with its ids resolved and its prices filled in. Prices are for one passenger.
type Booking struct {
	ID         string
	Passengers int
	// Seating is the journey in force, and Ticket the one that was booked. They differ where Told, an entry of the
	// announced plan, is not nil.
	Seating
	Ticket Seating
	Told   *PassengerChange
	// Flown counts the flights that are behind it, and a new journey may leave from Ready: never, if that is all of them.
	Flown               int
	Ready               clock.Minute
	Origin, Destination AirportIx
	// Stopover is where a round trip must still call, or None.
	Stopover AirportIx
	// Due is the scheduled arrival, and MaxDelay how much later a journey may end.
	Due, MaxDelay clock.Minute
	Together      bool
	BestCabin     Cabin
	// Rights are those of the DelaySteps that passenger rights add.
	DelaySteps, Rights []DelayStep

	DelayCostPerMinute, DisruptedCost, UnservedCost, DowngradeCost float64

	connection *int
}

func (d *Day) indexBookings() {
	d.hasFares = slices.ContainsFunc(d.Scenario.Flights, func(f Flight) bool { return f.SeatCost > 0 })
	d.Bookings = make([]Booking, len(d.Scenario.Itineraries))
	rights := d.newRights()
	for n, it := range d.Scenario.Itineraries {
		b := Booking{
			ID: it.ID, Together: it.KeepTogether, Passengers: it.Passengers, Stopover: None, connection: it.MinConnectionMinutes,
			MaxDelay: clock.Minute(valueOr(it.MaxDelayMinutes, Unlimited)), DelaySteps: it.DelaySteps,
			DelayCostPerMinute: valueOr(it.DelayCostPerMinute, d.Costs.PassengerDelayMinute),
			DisruptedCost:      valueOr(it.DisruptedCost, d.Costs.PassengerDisrupted),
			UnservedCost:       valueOr(it.UnservedCost, d.Costs.PassengerUnserved),
			DowngradeCost:      valueOr(it.DowngradeCost, d.Costs.PassengerDowngrade),
		}
		if b.DelaySteps == nil {
			b.DelaySteps = d.Costs.PassengerDelaySteps
		}
		d.issueTicket(&b, &d.Scenario.Itineraries[n])
		if rights != nil {
			rights.price(&b, &d.Scenario.Itineraries[n])
		}
		d.setFlown(&b, len(b.Flights))
		d.Bookings[n] = b
	}
}

func (d *Day) issueTicket(b *Booking, it *Itinerary) {
	b.Flights = d.withOnwardFlights(it.Flights)
	b.Cabins = make([]Cabin, len(b.Flights))
	for k, n := 0, -1; k < len(b.Flights) && len(it.Cabins) > 0; k++ {
		if d.Flights[b.Flights[k]].Diverted == None {
			n++
		}
		b.Cabins[k] = it.Cabins[n]
	}
	first, last := &d.Flights[b.Flights[0]], &d.Flights[b.Flights[len(b.Flights)-1]]
	b.Origin, b.Destination, b.Due, b.BestCabin = first.Origin, last.Destination, last.Arrival, slices.Max(b.Cabins)
	arrived := func(i FlightIx) bool { return d.Flights[i].Onward != None && d.Flights[i].Destination == b.Destination }
	if b.Origin == b.Destination {
		b.Stopover = d.longestStop(b.Flights)
	} else if k := slices.IndexFunc(b.Flights, arrived); k >= 0 {
		b.Flights, b.Cabins = b.Flights[:k+1], b.Cabins[:k+1] // a diversion has taken them to their destination
	}
	b.Ticket = b.Seating
	for k, i := range b.Flights {
		d.Flights[i].Booked[b.Cabins[k]] += b.Passengers
	}
}

func (d *Day) longestStop(flights []FlightIx) AirportIx {
	at, longest := AirportIx(None), clock.Minute(-Unlimited)
	for k := 1; k < len(flights); k++ {
		if gap := d.Flights[flights[k]].Departure - d.Flights[flights[k-1]].Arrival; gap > longest && d.Flights[flights[k]].Diverted == None {
			at, longest = d.Flights[flights[k-1]].Destination, gap
		}
	}
	return at
}

// ConnectionTime returns how long a booking's passengers need at an airport between two legs.
func (d *Day) ConnectionTime(b *Booking, at AirportIx, before, after FlightIx) clock.Minute {
	need := d.NewConnection(b, at, before, after)
	if d.isFlight(after) && d.Flights[after].Diverted == before {
		return 0
	}
	for k, booked := 1, b.Ticket.Flights; k < len(booked); k++ {
		if booked[k-1] == before && booked[k] == after {
			return min(need, d.Flights[after].Departure-d.Flights[before].Arrival)
		}
	}
	return need
}

// Connects reports whether a booking's passengers can change from one operating leg to another.
func (d *Day) Connects(s *Solution, b *Booking, before, after FlightIx) bool {
	return d.legsConnect(b, before, after, &s.Legs[before], &s.Legs[after])
}

func (d *Day) legsConnect(b *Booking, before, after FlightIx, in, out *Leg) bool {
	return in.Destination == out.Origin && out.Departure-in.Arrival >= d.ConnectionTime(b, out.Origin, before, after)
}

// Intact reports whether all the flights of a booking's ticket operate and connect.
func (d *Day) Intact(s *Solution, b *Booking) bool {
	for k, i := range b.Ticket.Flights {
		if s.Legs[i].Cancelled || k > 0 && !d.Connects(s, b, b.Ticket.Flights[k-1], i) {
			return false
		}
	}
	return true
}

// MayStartOn reports whether the passengers can be at the gate for the first leg that they have not flown. Those who
// hold a ticket for a flight that leaves early are told in time.
func (b *Booking) MayStartOn(i FlightIx, departure clock.Minute) bool {
	return departure >= b.Ready || b.Flown < len(b.Ticket.Flights) && b.Ticket.Flights[b.Flown] == i
}

// LateCost returns the price of one passenger's reaching the destination at arrival.
func (b *Booking) LateCost(arrival clock.Minute) float64 {
	late := max(0, arrival-b.Due)
	cost := float64(late) * b.DelayCostPerMinute
	for _, step := range b.DelaySteps {
		if late > clock.Minute(step.AfterMinutes) {
			cost += step.Cost
		}
	}
	return cost
}

// Downgraded reports whether a seat is below the best cabin booked, and not one that was booked.
func (b *Booking) Downgraded(leg FlightIx, cabin Cabin) bool {
	for k, booked := range b.Ticket.Flights {
		if booked == leg && b.Ticket.Cabins[k] == cabin {
			return false
		}
	}
	return cabin < b.BestCabin
}

// SeatCost returns what one of a booking's passengers adds to a journey by sitting in a cabin of a leg.
func (d *Day) SeatCost(b *Booking, leg FlightIx, cabin Cabin) float64 {
	cost := 0.0
	if b.Downgraded(leg, cabin) {
		cost = b.DowngradeCost
	}
	if d.hasFares && d.isFlight(leg) && !slices.Contains(b.Ticket.Flights, leg) && d.Flights[leg].Diverted == None {
		cost += d.Flights[leg].Source.SeatCost
	}
	return cost
}

// JourneyCost returns the price of one passenger on a legal journey.
func (d *Day) JourneyCost(s *Solution, j Journey) float64 {
	b := &d.Bookings[j.Booking]
	if len(j.Legs) == 0 {
		return b.UnservedCost
	}
	cost := b.LateCost(s.Legs[j.Legs[len(j.Legs)-1]].Arrival)
	for k, leg := range j.Legs {
		cost += d.SeatCost(b, leg, j.Cabins[k])
	}
	return cost
}

// SeatsOn returns how many passengers an operating leg takes in a cabin.
func (d *Day) SeatsOn(s *Solution, i FlightIx, cabin Cabin) int {
	return d.SeatsWith(s.Legs[i].Aircraft, i, cabin)
}

// SeatsWith is SeatsOn for a given aircraft, or None on a partner's flight. The planned aircraft seats all who are booked.
func (d *Day) SeatsWith(a AircraftIx, i FlightIx, cabin Cabin) int {
	if d.Positions(i) {
		if !d.Rules.FerryPassengers {
			return 0
		}
		return d.Aircraft[a].Seats.In(cabin)
	}
	f := &d.Flights[i]
	switch a {
	case None:
		return max(f.Source.Seats.In(cabin), f.Booked[cabin])
	case f.Aircraft:
		return max(d.Aircraft[a].Seats.In(cabin), f.Booked[cabin])
	}
	return d.Aircraft[a].Seats.In(cabin)
}

// Layout returns SeatsWith for each cabin.
func (d *Day) Layout(a AircraftIx, i FlightIx) (seats [CabinCount]int) {
	for cabin := range Cabin(CabinCount) {
		seats[cabin] = d.SeatsWith(a, i, cabin)
	}
	return seats
}

// SeatsLost returns how many of a flight's passengers find no seat, in any cabin, on an aircraft smaller than the planned one.
func (d *Day) SeatsLost(a AircraftIx, i FlightIx) int {
	f := &d.Flights[i]
	seats := d.Aircraft[a].Seats.Total()
	if seats >= d.Aircraft[f.Aircraft].Seats.Total() {
		return 0
	}
	return max(0, f.Passengers()-seats)
}

// Rest is what a booking has left to travel at the window's start. No plan can change that.
type Rest struct {
	// From is where its passengers are, and Via where they have yet to call, or None.
	From, Via AirportIx
	// Sunk is what the seats that they have had cost each of them.
	Sunk float64
}

// RestOf returns what a booking has left to travel.
func (d *Day) RestOf(b *Booking) Rest {
	rest := Rest{From: b.Origin, Via: b.Stopover}
	for k, i := range b.Flights[:b.Flown] {
		rest.Sunk += d.SeatCost(b, i, b.Cabins[k])
		if rest.From = d.Flights[i].Destination; rest.From == rest.Via {
			rest.Via = None
		}
	}
	return rest
}

// LastArrival returns a minute after which no journey ends for less than the given cost.
func (b *Booking) LastArrival(cost float64) clock.Minute {
	late := b.MaxDelay
	// Beyond a step, all steps up to it have been paid.
	limit := func(after int, paid float64) {
		switch left := cost - paid; {
		case left <= 0:
			late = min(late, clock.Minute(after))
		case b.DelayCostPerMinute*float64(late) > left:
			late = min(late, max(clock.Minute(after), clock.Minute(left/b.DelayCostPerMinute)))
		}
	}
	limit(0, 0)
	for _, step := range b.DelaySteps {
		paid := 0.0
		for _, other := range b.DelaySteps {
			if other.AfterMinutes <= step.AfterMinutes {
				paid += other.Cost
			}
		}
		limit(step.AfterMinutes, paid)
	}
	return b.Due + late
}

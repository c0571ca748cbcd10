package airline

import (
	"path"

	"leeway/internal/clock"
	"leeway/internal/problem"
)

// State says how much a plan may change about a flight.
type State int8

// The states of a flight.
const (
	// Open flights are the ones that a plan decides.
	Open State = iota
	// Departed flights left by the window's start.
	Departed
	// Later flights are scheduled at or after the window's end.
	Later
	// Partner flights are somebody else's.
	Partner
	// Dropped flights are cancelled by a disruption, or were cancelled by the announced plan and are past their time.
	Dropped
)

func (s State) String() string {
	return [...]string{"open", "departed", "after the window", "a partner's", "cancelled"}[s]
}

// DayFlight is a flight with its ids resolved and its disruptions applied.
type DayFlight struct {
	ID                  string
	Source              *Flight
	State               State
	Origin, Destination AirportIx
	// Departure and Arrival are as scheduled.
	Departure, Arrival clock.Minute
	// Due is the scheduled departure with the imposed delay. NotBefore is what the clock and the announced plan allow.
	Due, NotBefore clock.Minute
	// First is Earliest, less what the flight may leave early.
	First clock.Minute
	// Earliest and Latest bound any other departure; both are legal. For a flight that is long overdue, no minute is.
	Earliest, Latest clock.Minute
	// Aircraft is the planned one, or None for a partner's flight.
	Aircraft AircraftIx
	// Continues is the previous leg of a through flight, or None.
	Continues FlightIx
	// Previous is the flight planned just before on the same aircraft, or None.
	Previous FlightIx
	// Onward is the rest of this flight if it is diverted, and Diverted the flight of which this is the rest. Else they are None.
	Onward, Diverted FlightIx
	// Told is its entry in the announced plan, or nil.
	Told      *FlightChange
	Decisions []*Decision
	// Ferry marks an announced ferry, and StaysCancelled a flight that only the announced plan has dropped.
	Ferry, StaysCancelled bool
	// Booked counts the booked passengers by cabin.
	Booked             [CabinCount]int
	CancellationCost   float64
	DelayCostPerMinute float64

	block              clock.Minute
	earlyCostPerMinute float64
	// connections holds the times that are listed from it to other flights.
	connections map[FlightIx]clock.Minute
	// inForce is how it has left or, if it is open, how it was announced.
	inForce       Leg
	profiles      []Profile
	fleetProfiles map[FleetIx][]Profile
	// plannedAs is the day's PlannedAs.
	plannedAs []FleetIx
}

// Block returns the block time on the normal plan.
func (f *DayFlight) Block() clock.Minute { return f.block }

// DelayCost returns the price of leaving at a minute.
func (f *DayFlight) DelayCost(departure clock.Minute) float64 {
	if departure < f.Departure && !f.Ferry {
		return float64(f.Departure-departure) * f.earlyCostPerMinute
	}
	return float64(max(0, departure-f.Departure)) * f.DelayCostPerMinute
}

// earlyFrom returns how soon the schedule and the disruptions let it leave. A flight with an imposed delay cannot be early.
func (f *DayFlight) earlyFrom() clock.Minute {
	if f.Due > f.Departure {
		return f.Due
	}
	return f.Due - clock.Minute(f.Source.MaxEarlyMinutes)
}

// Passengers returns how many are booked in all cabins.
func (f *DayFlight) Passengers() int {
	return f.Booked[Economy] + f.Booked[Premium] + f.Booked[Business] + f.Booked[First]
}

func (d *Day) indexFlights(plans GeneratedPlans) {
	d.Flights, d.plannedAs = make([]DayFlight, 0, len(d.Scenario.Flights)), d.PlannedAs()
	told := map[string]*FlightChange{}
	for n, change := range d.announced().Flights {
		told[change.ID] = &d.announced().Flights[n]
	}
	for i := range d.Scenario.Flights {
		s := &d.Scenario.Flights[i]
		d.addFlight(s, s.NormalBlock(), plans).Told = told[s.ID]
	}
	d.addAnnouncedFerries()
	d.addOnwardFlights(plans, told)
	for i := range d.Flights {
		if id := d.Flights[i].Source.Continues; id != "" {
			d.Flights[i].Continues = d.lastPart(d.FlightByID[id])
		}
	}
	for _, event := range d.Disruptions(FlightDelayed) {
		f := &d.Flights[d.FlightByID[event.Flight]]
		f.Due = max(f.Due, f.Departure+clock.Minute(*event.Minutes))
		f.Earliest = f.Due
	}
	for _, event := range d.Disruptions(FlightCancelled) {
		if f := &d.Flights[d.FlightByID[event.Flight]]; f.Source.Actual == nil {
			f.State = Dropped
		}
	}
}

// addFlight returns a pointer that is good until the next call.
func (d *Day) addFlight(s *Flight, block clock.Minute, plans GeneratedPlans) *DayFlight {
	d.FlightByID[s.ID] = FlightIx(len(d.Flights))
	d.Flights = append(d.Flights, DayFlight{
		ID: s.ID, Source: s, State: Partner, Origin: d.airport(s.Origin), Destination: d.airport(s.Destination),
		Departure: s.Departure, Arrival: s.Arrival, Due: s.Departure, Earliest: s.Departure, block: block,
		Aircraft: None, Continues: None, Previous: None, Onward: None, Diverted: None, plannedAs: d.plannedAs,
		CancellationCost:   valueOr(s.CancellationCost, d.Costs.Cancellation),
		DelayCostPerMinute: valueOr(s.DelayCostPerMinute, d.Costs.DelayMinute),
		earlyCostPerMinute: d.Costs.EarlyMinute,
	})
	f := &d.Flights[len(d.Flights)-1]
	if s.Aircraft != "" {
		f.State, f.Aircraft = Open, d.AircraftByID[s.Aircraft]
	}
	d.indexProfiles(f, plans[s.ID])
	return f
}

// FlightPointer leads, from the scenario, to a field of the entry that a flight comes from. The rest of a diverted flight
// has no entry, so it leads to the diversion. The field may be empty.
func (d *Day) FlightPointer(i FlightIx, field string) string {
	entry := problem.Pointer("/flights", int(d.scheduledPart(i)))
	switch f := &d.Flights[i]; {
	case f.Diverted != None:
		return entry + "/actual"
	case f.Ferry:
		entry = problem.Pointer("/announced/ferries", int(i)-len(d.Scenario.Flights))
	}
	return path.Join(entry, field)
}

// Package roadef reads the instances of the ROADEF 2009 challenge on airline
// disruption management, turns them into requests, and writes plans as the
// challenge's solution files. All that the product knows of the challenge is here.
package roadef

import (
	"strings"

	"leeway/internal/clock"
)

// Instance is the content of an instance's eleven files. Times are read as UTC.
type Instance struct {
	Window clock.Period
	Prices Prices
	// Airports, Aircraft, Flights, Itineraries and Wanted keep the order of their files.
	Airports    []*Airport
	Aircraft    []*Aircraft
	Flights     []*Flight
	Itineraries []*Itinerary
	Wanted      []Wanted
	Routes      map[Pair]Route

	// lastNumber is the highest flight number in the timetable.
	lastNumber int
}

// Cabin is "F", "B" or "E".
type Cabin string

// Haul is "D" for domestic, "C" for continental or "I" for intercontinental.
type Haul string

// The cabins and the hauls, from the lowest.
const (
	cabinOrder = "EBF"
	haulOrder  = "DCI"
)

// Below reports whether c is a lower cabin than other.
func (c Cabin) Below(other Cabin) bool {
	return strings.Index(cabinOrder, string(c)) < strings.Index(cabinOrder, string(other))
}

// Class is what a passenger's prices depend on.
type Class struct {
	Cabin Cabin
	Haul  Haul
}

// Downgrade is a move to a lower cabin on a leg of some haul.
type Downgrade struct {
	From, To Cabin
	Haul     Haul
}

// Prices are the costs in config.csv.
type Prices struct {
	DelayMinute, Outbound, Inbound map[Class]float64
	Downgrade                      map[Downgrade]float64
	// A wanted aircraft costs NoAircraft if it is missing, and less if one of its family or its model stands in.
	NoAircraft, SameFamily, SameModel float64
	// The weights of the three parts of the score, which the challenge calls alpha, beta and gamma.
	OperatingWeight, PassengerWeight, PositionWeight float64
}

// Airport has a capacity for each hour of the day, which cuts replace for their periods.
type Airport struct {
	Code  string
	Daily [24]Movements
	Cuts  []Cut
}

// Movements are the departures and arrivals allowed in an hour.
type Movements struct{ Departures, Arrivals int }

// Cut is an airport's capacity during a disruption.
type Cut struct {
	clock.Period
	Movements
}

// Pair is an origin and a destination.
type Pair struct{ Origin, Destination string }

// Route is the flying time and the haul between a pair of airports.
type Route struct {
	Minutes int
	Haul    Haul
}

// Layout counts the seats in each cabin.
type Layout struct{ First, Business, Economy int }

// Model is all that an aircraft shares with others of its kind.
type Model struct {
	Name, Family                              string
	Layout                                    Layout
	RangeMinutes, TurnMinutes, TransitMinutes int
	CostPerHour                               float64
}

// Aircraft is one tail, or a vehicle of the surface shuttle.
type Aircraft struct {
	ID string
	Model
	Airport     string
	Maintenance *Maintenance
	Unavailable []clock.Period
}

// IsShuttle reports whether it is a surface vehicle, which has unlimited seats and takes no airport capacity.
func (a *Aircraft) IsShuttle() bool { return a.Layout.Economy < 0 }

// Maintenance is due after at most MinutesLeft of flying.
type Maintenance struct {
	Airport string
	clock.Period
	MinutesLeft int
}

// FlightKey names a flight by its number and the midnight before its scheduled departure.
type FlightKey struct {
	Number int
	Date   clock.Minute
}

// Flight is a flight of the timetable on one date.
type Flight struct {
	FlightKey
	Pair
	Departure, Arrival clock.Minute
	// PreviousLeg is the number of the flight that it continues, or 0.
	PreviousLeg int
	Aircraft    *Aircraft
	// Delayed and Cancelled are imposed by the disruption.
	Delayed   clock.Minute
	Cancelled bool
}

// Itinerary is a group of passengers on an outbound or an inbound trip.
type Itinerary struct {
	ID         string
	Inbound    bool
	Fare       float64
	Passengers int
	Legs       []Seat
}

// Seat is a cabin on a flight.
type Seat struct {
	*Flight
	Cabin Cabin
}

// Wanted is how many aircraft of a model and layout an airport should have at the window's end.
type Wanted struct {
	Airport, Model string
	Layout         Layout
	Count          int
}

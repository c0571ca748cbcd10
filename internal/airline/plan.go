package airline

import (
	"leeway/internal/clock"
	"leeway/internal/geo"
)

// Plan lists what changes. Whatever it does not list stays as planned.
type Plan struct {
	Flights     []FlightChange      `json:"flights"`
	Ferries     []Ferry             `json:"ferries"`
	Maintenance []MaintenanceChange `json:"maintenance"`
	Passengers  []PassengerChange   `json:"passengers"`
	Crews       []CrewChange        `json:"crews"`
}

// The statuses of changed flights and maintenance.
const (
	StatusFlown     = "flown"
	StatusCancelled = "cancelled"
	StatusMoved     = "moved"
	StatusSkipped   = "skipped"
)

// FlightChange is a flight that is cancelled, or flown otherwise than planned.
// On input, the fields from CostIndex on are remarks and change nothing.
type FlightChange struct {
	ID            string          `json:"id"`
	Status        string          `json:"status,omitempty"`
	Aircraft      string          `json:"aircraft,omitempty"`
	Departure     *clock.Minute   `json:"departure,omitempty"`
	Arrival       *clock.Minute   `json:"arrival,omitempty"`
	Plan          string          `json:"plan,omitempty"`
	Slot          string          `json:"slot,omitempty"`
	CostIndex     *float64        `json:"cost_index,omitempty"`
	DelayMinutes  int             `json:"delay_minutes,omitempty"`
	EarlyMinutes  int             `json:"early_minutes,omitempty"`
	MinutesGained int             `json:"minutes_gained,omitempty"`
	ExtraFuelKg   float64         `json:"extra_fuel_kg,omitempty"`
	ExtraCO2Kg    float64         `json:"extra_co2_kg,omitempty"`
	Route         *geo.LineString `json:"route,omitempty"`
	// Airspace says how a regulated flight complies: "waits", "goes_around" or "takes_slot".
	Airspace string `json:"airspace,omitempty"`
	Reason   string `json:"reason,omitempty"`
}

// Ferry is a flight that the plan adds.
type Ferry struct {
	ID          string       `json:"id,omitempty"`
	Aircraft    string       `json:"aircraft"`
	Origin      string       `json:"origin"`
	Destination string       `json:"destination"`
	Departure   clock.Minute `json:"departure"`
	Arrival     clock.Minute `json:"arrival"`
	Actual      *Actual      `json:"actual,omitempty"`
	Reason      string       `json:"reason,omitempty"`
}

// MaintenanceChange is a maintenance that is moved or skipped.
type MaintenanceChange struct {
	ID     string        `json:"id"`
	Status string        `json:"status"`
	Start  *clock.Minute `json:"start,omitempty"`
	// Airport is given where it is one of the maintenance's other airports.
	Airport string `json:"airport,omitempty"`
	Reason  string `json:"reason,omitempty"`
}

// PassengerChange gives some of an itinerary's passengers a whole new journey, or none.
type PassengerChange struct {
	Itinerary string   `json:"itinerary"`
	Count     int      `json:"count"`
	Flights   []string `json:"flights,omitempty"`
	Cabins    []Cabin  `json:"cabins,omitempty"`
	Unserved  bool     `json:"unserved,omitempty"`
	// Flown lists the flights that unserved passengers have behind them, so that a later round knows where they are.
	Flown  []string `json:"flown,omitempty"`
	Reason string   `json:"reason,omitempty"`
}

// CrewChange gives all of a crew's legs that are neither departed nor later, and those of its announced ones that have departed.
type CrewChange struct {
	ID   string    `json:"id"`
	Legs []CrewLeg `json:"legs"`
	// Uncovered lists the flights of its roster that go without it and with no crew in its place. Once they have left,
	// nothing else tells them from those that it flew before the list was made.
	Uncovered []string `json:"uncovered,omitempty"`
	Reason    string   `json:"reason,omitempty"`
}

// CrewLeg is a flight or ferry that a crew operates or rides.
type CrewLeg struct {
	Flight   string `json:"flight"`
	Deadhead bool   `json:"deadhead,omitempty"`
}

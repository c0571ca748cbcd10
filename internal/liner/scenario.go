// Package liner describes a container line's schedule, and says what a recovery
// plan for it costs and whether it is legal. It holds no solver and does no I/O.
package liner

import (
	"encoding/json"

	"leeway/internal/clock"
)

// Scenario is a schedule and what went wrong with it.
type Scenario struct {
	Window      Window       `json:"window"`
	Ports       []Port       `json:"ports,omitempty"`
	Distances   []Distance   `json:"distances"`
	Vessels     []Vessel     `json:"vessels"`
	Cargo       []Cargo      `json:"cargo,omitempty"`
	Disruptions []Disruption `json:"disruptions,omitempty"`
	Rules       *Rules       `json:"rules,omitempty"`
	Costs       *Costs       `json:"costs,omitempty"`
}

// Window starts now and runs to each vessel's last call.
type Window struct {
	Start clock.Minute `json:"start"`
}

// Port adds facts about a port. One that calls name need not be listed.
type Port struct {
	ID               string   `json:"id"`
	Name             string   `json:"name,omitempty"`
	Latitude         *float64 `json:"latitude,omitempty"`
	Longitude        *float64 `json:"longitude,omitempty"`
	CallCost         float64  `json:"call_cost,omitempty"`
	ShiftHours       *float64 `json:"shift_hours,omitempty"`
	MinTransferHours *float64 `json:"min_transfer_hours,omitempty"`
}

// Distance holds both ways, unless the other way is listed too.
type Distance struct {
	From          string  `json:"from"`
	To            string  `json:"to"`
	NauticalMiles float64 `json:"nautical_miles"`
}

// Vessel is a ship and its planned calls, in order.
type Vessel struct {
	ID               string  `json:"id"`
	MinKnots         float64 `json:"min_knots"`
	MaxKnots         float64 `json:"max_knots"`
	DesignKnots      float64 `json:"design_knots"`
	FuelTonnesPerDay float64 `json:"fuel_tonnes_per_day"`
	Calls            []Call  `json:"calls"`
}

// Call is a vessel's planned stay in a port.
type Call struct {
	ID        string       `json:"id"`
	Port      string       `json:"port"`
	Arrival   clock.Minute `json:"arrival"`
	Departure clock.Minute `json:"departure"`
	Cost      *float64     `json:"cost,omitempty"`
	MayOmit   bool         `json:"may_omit,omitempty"`
	SwapGroup string       `json:"swap_group,omitempty"`
}

// Cargo is a group of containers that travel together.
type Cargo struct {
	ID                string     `json:"id"`
	Containers        float64    `json:"containers"`
	Legs              []CargoLeg `json:"legs"`
	LateCost          *float64   `json:"late_cost,omitempty"`
	MisconnectionCost *float64   `json:"misconnection_cost,omitempty"`
}

// CargoLeg is a ride between two calls of one vessel.
type CargoLeg struct {
	Load      string `json:"load"`
	Discharge string `json:"discharge"`
}

// DisruptionType says which fields of a Disruption apply.
type DisruptionType string

// The things that can go wrong.
const (
	VesselDelayed  DisruptionType = "vessel_delayed"
	ArrivalDelayed DisruptionType = "arrival_delayed"
	PortClosed     DisruptionType = "port_closed"
	PortCongested  DisruptionType = "port_congested"
	BerthLimit     DisruptionType = "berth_limit"
)

// Disruption is one thing that went wrong. Validation refuses a field that its type does not take.
type Disruption struct {
	Type       DisruptionType `json:"type"`
	Call       string         `json:"call,omitempty"`
	Hours      *float64       `json:"hours,omitempty"`
	Port       string         `json:"port,omitempty"`
	Start      *clock.Minute  `json:"start,omitempty"`
	End        *clock.Minute  `json:"end,omitempty"`
	ExtraHours *float64       `json:"extra_hours,omitempty"`
	Vessels    *int           `json:"vessels,omitempty"`
}

// Rules are the limits that hold across a scenario. Start from DefaultRules.
type Rules struct {
	ShiftHours       float64 `json:"shift_hours"`
	MinTransferHours float64 `json:"min_transfer_hours"`
	LateAfterHours   float64 `json:"late_after_hours"`
}

// DefaultRules returns the rules of a scenario that states none.
func DefaultRules() Rules { return Rules{ShiftHours: 3, MinTransferHours: 24, LateAfterHours: 24} }

// UnmarshalJSON gives each field that is left out its default.
func (r *Rules) UnmarshalJSON(data []byte) error {
	type plain Rules
	*r = DefaultRules()
	return json.Unmarshal(data, (*plain)(r))
}

// Costs are the prices that hold across a scenario. Start from DefaultCosts.
type Costs struct {
	FuelTonne             float64 `json:"fuel_tonne"`
	ContainerLate         float64 `json:"container_late"`
	ContainerMisconnected float64 `json:"container_misconnected"`
	OffScheduleHour       float64 `json:"off_schedule_hour"`
}

// DefaultCosts returns the prices of a scenario that states none, in US dollars.
func DefaultCosts() Costs {
	return Costs{FuelTonne: 600, ContainerLate: 500, ContainerMisconnected: 500, OffScheduleHour: 10_000}
}

// UnmarshalJSON gives each field that is left out its default.
func (c *Costs) UnmarshalJSON(data []byte) error {
	type plain Costs
	*c = DefaultCosts()
	return json.Unmarshal(data, (*plain)(c))
}

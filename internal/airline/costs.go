package airline

import "encoding/json"

// Costs are the prices that hold across a scenario. Start from DefaultCosts.
type Costs struct {
	DelayMinute            float64     `json:"delay_minute"`
	Cancellation           float64     `json:"cancellation"`
	TailSwap               float64     `json:"tail_swap"`
	FleetSwap              float64     `json:"fleet_swap"`
	Ferry                  float64     `json:"ferry"`
	SplitThroughFlight     float64     `json:"split_through_flight"`
	OutOfPosition          float64     `json:"out_of_position"`
	MaintenanceSkipped     float64     `json:"maintenance_skipped"`
	MaintenanceDelayMinute float64     `json:"maintenance_delay_minute"`
	FuelKg                 float64     `json:"fuel_kg"`
	PassengerDelayMinute   float64     `json:"passenger_delay_minute"`
	PassengerDelaySteps    []DelayStep `json:"passenger_delay_steps,omitempty"`
	PassengerDisrupted     float64     `json:"passenger_disrupted"`
	PassengerUnserved      float64     `json:"passenger_unserved"`
	PassengerDowngrade     float64     `json:"passenger_downgrade"`
	CrewChange             float64     `json:"crew_change"`
	CrewDeadhead           float64     `json:"crew_deadhead"`
	CrewReserve            float64     `json:"crew_reserve"`
	CrewOutOfPosition      float64     `json:"crew_out_of_position"`
	CrewUncovered          float64     `json:"crew_uncovered"`
	NoStand                float64     `json:"no_stand"`
	CrewExtension          float64     `json:"crew_extension"`
	CrewExtensionMinute    float64     `json:"crew_extension_minute"`
	EarlyMinute            float64     `json:"early_minute"`
	// PassengerRights adds to the prices of passengers.
	PassengerRights *PassengerRights `json:"passenger_rights,omitempty"`
	// OutOfPositionInFamily replaces OutOfPosition where a spare aircraft of the same family stands in. It is no higher.
	OutOfPositionInFamily *float64 `json:"out_of_position_in_family,omitempty"`
	// SwapBlockHours makes a fleet swap also pay the difference between the two fleets' hourly costs.
	SwapBlockHours bool `json:"swap_block_hours,omitempty"`
	// WholeBlockHours rounds block time up to whole hours wherever it is priced.
	WholeBlockHours bool `json:"whole_block_hours,omitempty"`
	// DecisionBroken is the price of each decision that a plan does not keep.
	DecisionBroken *float64 `json:"decision_broken,omitempty"`
}

// DefaultCosts returns the prices of a scenario that states none, in US dollars.
func DefaultCosts() Costs {
	return Costs{
		DelayMinute: 10, Cancellation: 20_000, TailSwap: 500, FleetSwap: 1_000, Ferry: 15_000, SplitThroughFlight: 2_000,
		OutOfPosition: 50_000, MaintenanceSkipped: 1_000_000, MaintenanceDelayMinute: 10, FuelKg: 1.054,
		PassengerDelayMinute: 1.09, PassengerDisrupted: 457.8, PassengerUnserved: 1_200, PassengerDowngrade: 150,
		CrewChange: 100, CrewDeadhead: 200, CrewReserve: 1_000, CrewOutOfPosition: 2_000, CrewUncovered: 1_000_000,
		CrewExtension: 3_000, CrewExtensionMinute: 20,
		NoStand: 200_000, EarlyMinute: 30,
	}
}

// UnmarshalJSON gives each field that is left out its default.
func (c *Costs) UnmarshalJSON(data []byte) error {
	type plain Costs
	*c = DefaultCosts()
	return json.Unmarshal(data, (*plain)(c))
}

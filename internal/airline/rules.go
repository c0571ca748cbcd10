package airline

import "encoding/json"

// Rules are the limits that hold across a scenario. Start from DefaultRules.
type Rules struct {
	MaxDelayMinutes       int       `json:"max_delay_minutes"`
	TimeStepMinutes       int       `json:"time_step_minutes"`
	MinConnectionMinutes  int       `json:"min_connection_minutes"`
	Ferries               bool      `json:"ferries"`
	FerryPassengers       bool      `json:"ferry_passengers"`
	CostIndex             float64   `json:"cost_index"`
	CostIndices           []float64 `json:"cost_indices,omitempty"`
	CrewConnectionMinutes int       `json:"crew_connection_minutes"`
	CrewReportMinutes     int       `json:"crew_report_minutes"`
	MaxDutyMinutes        int       `json:"max_duty_minutes"`
	MinRestMinutes        int       `json:"min_rest_minutes"`
	DutyLimits            string    `json:"duty_limits"`
	// RestLimits and FlightTimeLimits name a table like DutyLimits. Empty is DutyFixed, which adds no limit.
	RestLimits       string `json:"rest_limits,omitempty"`
	FlightTimeLimits string `json:"flight_time_limits,omitempty"`
	// MaxExtensionMinutes is how far a commander may extend a duty, at a price.
	MaxExtensionMinutes int `json:"max_extension_minutes,omitempty"`
	// FerryCrews makes each ferry need one of the scenario's crews on its flight deck.
	FerryCrews bool `json:"ferry_crews,omitempty"`
	// FerriesLandInWindow forbids a ferry that lands after the window's end.
	FerriesLandInWindow bool `json:"ferries_land_in_window,omitempty"`
	// FerryAirports, unless it is nil, holds the airports between which ferries may fly.
	FerryAirports []string `json:"ferry_airports,omitzero"`
	// EstimateBlockTimes gives a ferry that has no known block time one from the distance.
	EstimateBlockTimes bool `json:"estimate_block_times,omitempty"`
	// NoticeMinutes is how far ahead a flight must lie to be restored, or to leave before its announced time.
	NoticeMinutes *int `json:"notice_minutes,omitempty"`
}

// The values of Rules.DutyLimits.
const (
	DutyFixed  = "fixed"
	DutyEASA   = "easa"
	DutyFAA117 = "faa117"
)

// DefaultRules returns the rules of a scenario that states none.
func DefaultRules() Rules {
	return Rules{
		MaxDelayMinutes: 180, TimeStepMinutes: 5, MinConnectionMinutes: 30, Ferries: true, CostIndex: 30,
		CrewConnectionMinutes: 30, CrewReportMinutes: 45, MaxDutyMinutes: 780, MinRestMinutes: 600, DutyLimits: DutyFixed,
	}
}

// UnmarshalJSON gives each field that is left out its default.
func (r *Rules) UnmarshalJSON(data []byte) error {
	type plain Rules
	*r = DefaultRules()
	return json.Unmarshal(data, (*plain)(r))
}

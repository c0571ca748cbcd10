// Package job holds a job's request, its record, and its ranked alternatives.
package job

import (
	"time"

	"leeway/internal/airline"
	"leeway/internal/liner"
)

// Request is what an integrator posts. It has exactly one scenario.
type Request struct {
	Airline          *airline.Scenario `json:"airline,omitempty"`
	Liner            *liner.Scenario   `json:"liner,omitempty"`
	Settings         []Setting         `json:"settings,omitempty"`
	TimeLimitSeconds *float64          `json:"time_limit_seconds,omitempty"`
	Gap              *float64          `json:"gap,omitempty"`
	Seed             int64             `json:"seed,omitempty"`
	Priority         string            `json:"priority,omitempty"`
	Webhook          *Webhook          `json:"webhook,omitempty"`
	Metadata         map[string]string `json:"metadata,omitempty"`
}

// TimeLimit returns the wall clock that the job may take from its start to its end.
func (r *Request) TimeLimit() time.Duration {
	if r.TimeLimitSeconds == nil {
		return time.Minute
	}
	return time.Duration(*r.TimeLimitSeconds * float64(time.Second))
}

// RelativeGap returns the distance from its bound at which a setting stops.
func (r *Request) RelativeGap() float64 {
	if r.Gap == nil {
		return 0.001
	}
	return *r.Gap
}

// Webhook is where to tell of the job's end.
type Webhook struct {
	URL    string `json:"url"`
	Secret string `json:"secret,omitempty"`
}

// Setting is one way to weigh a scenario. A field left out takes its default,
// and validation refuses a field that belongs to the other kind of scenario.
type Setting struct {
	Name          string  `json:"name"`
	ActionPenalty float64 `json:"action_penalty,omitempty"`
	Swaps         *bool   `json:"swaps,omitempty"`

	// Airlines only.
	ProtectionBonus  *float64 `json:"protection_bonus,omitempty"`
	Ferries          *bool    `json:"ferries,omitempty"`
	Reroutes         *bool    `json:"reroutes,omitempty"`
	Speed            string   `json:"speed,omitempty"`
	MaxHoldMinutes   *int     `json:"max_hold_minutes,omitempty"`
	SlowDown         *bool    `json:"slow_down,omitempty"`
	Passengers       string   `json:"passengers,omitempty"`
	Rebooking        string   `json:"rebooking,omitempty"`
	Method           string   `json:"method,omitempty"`
	RebookingPenalty *float64 `json:"rebooking_penalty,omitempty"`
	ExtraLegPenalty  *float64 `json:"extra_leg_penalty,omitempty"`
	MinGainMinutes   *int     `json:"min_gain_minutes,omitempty"`
	Prove            *bool    `json:"prove,omitempty"`

	// Container lines only.
	Scope       string   `json:"scope,omitempty"`
	CargoWeight *float64 `json:"cargo_weight,omitempty"`
	Omissions   *bool    `json:"omissions,omitempty"`
}

// Evaluation asks what a controller's own plan costs.
type Evaluation struct {
	Airline *airline.Scenario `json:"airline,omitempty"`
	Liner   *liner.Scenario   `json:"liner,omitempty"`
	Plan    Changes           `json:"plan"`
}

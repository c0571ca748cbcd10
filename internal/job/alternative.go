package job

import (
	"leeway/internal/airline"
	"leeway/internal/liner"
	"leeway/internal/report"
)

// The two plans under names that let Changes embed both.
type (
	// AirlinePlan is an airline's change lists.
	AirlinePlan = airline.Plan
	// LinerPlan is a container line's change lists.
	LinerPlan = liner.Plan
)

// Changes holds the change lists of either kind of scenario.
type Changes struct {
	*AirlinePlan
	*LinerPlan
}

// Alternative is a plan with the evaluator's report on it.
type Alternative struct {
	ID       string   `json:"id,omitempty"`
	Rank     int      `json:"rank,omitempty"`
	Settings []string `json:"settings,omitzero"`
	report.Report
	Changes
}

// Results is all that a job has found.
type Results struct {
	Baseline     *Alternative   `json:"baseline,omitempty"`
	Alternatives []Alternative  `json:"alternatives"`
	Settings     []SettingState `json:"settings"`
}

// Status is how far a job, or one of its settings, has come.
type Status string

// The statuses. The last three are final.
const (
	Queued    Status = "queued"
	Running   Status = "running"
	Succeeded Status = "succeeded"
	Failed    Status = "failed"
	Cancelled Status = "cancelled"
)

// StopReason says why a setting's search ended.
type StopReason string

// The reasons to end. Only StopGap comes with a proof.
const (
	StopGap       StopReason = "gap"
	StopTimeLimit StopReason = "time_limit"
	StopStalled   StopReason = "stalled"
	StopStopped   StopReason = "stopped"
)

// SettingState is how one setting is doing.
type SettingState struct {
	Name        string     `json:"name"`
	Status      Status     `json:"status"`
	StopReason  StopReason `json:"stop_reason,omitempty"`
	Alternative string     `json:"alternative,omitempty"`
	Objective   *float64   `json:"objective,omitempty"`
	LowerBound  *float64   `json:"lower_bound,omitempty"`
	Seconds     float64    `json:"seconds"`
}

// Package recovery is the optimiser as the service sees it: check a request,
// prepare it, solve one setting, and evaluate a plan. It knows nothing of HTTP or Redis.
package recovery

import (
	"time"

	"leeway/internal/airline"
	"leeway/internal/airline/planning"
	"leeway/internal/job"
	"leeway/internal/problem"
)

// Prepared is the work that a job's settings share. It is stored as JSON.
type Prepared struct {
	Baseline    job.Alternative        `json:"baseline"`
	FlightPlans airline.GeneratedPlans `json:"flight_plans,omitempty"`
	Warnings    []problem.Note         `json:"warnings,omitempty"`
}

// Cache keeps generated flight plans between jobs.
type Cache = planning.Cache

// Task is one setting of a checked and prepared request.
type Task struct {
	Request  *job.Request
	Prepared *Prepared
	Setting  job.Setting
	// Deadline is when Solve must have returned, rebooking included.
	Deadline time.Time
	// Cores is how many goroutines the search may keep busy; at least one is used.
	Cores int
	// Hints brings plans found elsewhere: by the other settings, or before a crash. It may be nil.
	Hints <-chan job.Changes
}

// Progress is a setting's best plan so far. The plan has passed the evaluator.
type Progress struct {
	Alternative job.Alternative `json:"alternative"`
	Objective   float64         `json:"objective"`
	// LowerBound is proved and never above Objective, or it is nil.
	LowerBound *float64 `json:"lower_bound,omitempty"`
	// StopReason is set on the result of Solve alone.
	StopReason job.StopReason `json:"stop_reason,omitempty"`
	Warnings   []problem.Note `json:"warnings,omitempty"`
}

// Proved reports whether the bound lies within the relative gap of the objective.
func (p *Progress) Proved(gap float64) bool {
	const halfCent = 0.005
	return p.LowerBound != nil && p.Objective-*p.LowerBound <= gap*max(1, p.Objective, -p.Objective)+halfCent
}

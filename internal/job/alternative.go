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

// FillLists makes every list that the alternative lacks an empty one, so that JSON shows [] rather than null.
func (a *Alternative) FillLists() {
	a.Violations = orEmpty(a.Violations)
	if p := a.AirlinePlan; p != nil {
		p.Flights, p.Ferries, p.Maintenance = orEmpty(p.Flights), orEmpty(p.Ferries), orEmpty(p.Maintenance)
		p.Passengers, p.Crews = orEmpty(p.Passengers), orEmpty(p.Crews)
		for i := range p.Crews {
			p.Crews[i].Legs = orEmpty(p.Crews[i].Legs)
		}
	}
	if p := a.LinerPlan; p != nil {
		p.Calls, p.Cargo = orEmpty(p.Calls), orEmpty(p.Cargo)
	}
}

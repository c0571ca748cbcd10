package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// Speed says which flight plans the search may choose.
type Speed string

// The speed policies.
const (
	SpeedOptimized   Speed = "optimized"
	SpeedNormal      Speed = "normal"
	SpeedRuleOfThumb Speed = "rule_of_thumb"
)

// Method says how the model is solved.
type Method string

// The methods. The last two hand a textbook model whole to the solver.
const (
	MethodAuto      Method = "auto"
	MethodArcFlow   Method = "arc_flow"
	MethodFleetFlow Method = "fleet_flow"
)

// Options steers one search. The zero value allows everything, and prices neither passengers nor crews.
type Options struct {
	Terms                          Terms
	ActionPenalty, ProtectionBonus float64
	NoSwaps, NoFerries, NoReroutes bool
	Speed                          Speed
	// MaxHold is how long a flight may wait once all else lets it leave; nil is no limit.
	MaxHold *clock.Minute
	Method  Method

	// Gap is the distance from the bound, relative to the objective, at which the search stops.
	Gap   float64
	Seed  int64
	Cores int
	// Starts and Hints are legal schedules to start from, besides the baseline. One that the options forbid is passed over.
	Starts []*airline.Solution
	Hints  <-chan *airline.Solution
}

func (o *Options) textbook() bool { return o.Method == MethodArcFlow || o.Method == MethodFleetFlow }

// Objective returns what the search minimises, for a schedule and the evaluator's verdict on it.
func (o *Options) Objective(s *airline.Solution, schedule airline.Verdict) float64 {
	return schedule.Cost.Total() + o.Terms.Cost(s) + o.Steering(schedule)
}

// Steering returns the action penalties less the protection bonuses.
func (o *Options) Steering(v airline.Verdict) float64 {
	return o.ActionPenalty*float64(v.Actions) - o.ProtectionBonus*float64(v.Protected)
}

// Result is the best schedule so far. It has no journeys and no crews, and must not be edited: work on a Clone.
type Result struct {
	Schedule  *airline.Solution
	Objective float64
	// Bound is proved for the options that the search offers and is at most Objective, or it is minus infinity.
	Bound float64
	// WithoutSolver means that HiGHS was not available, so that only simple moves were tried.
	WithoutSolver bool
}

package recovery

import (
	"cmp"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/airline/aircraft/textbook"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/solve"
	"leeway/internal/clock"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/report"
)

// The values of a setting's "method" and "rebooking" that no search names.
const (
	methodAuto          = "auto"
	rebookingOptimized  = "optimized"
	rebookingSequential = "sequential"
)

// defaultSettings all minimise the true cost, and differ only in what an action is worth. Their penalties come from the
// scenario's prices, so that they hold in any currency.
func (k airlineKind) defaultSettings() []job.Setting {
	// A passenger is moved only to gain more than movedMinutes, and over one more leg only for extraLegMinutes more.
	const movedMinutes, extraLegMinutes, minGainMinutes = 25, 60, 3
	costs := *cmp.Or(k.scenario.Costs, new(airline.DefaultCosts()))
	step := report.Cents(max(costs.Cancellation/20, 2*costs.TailSwap, 100*costs.DelayMinute, 1))
	// On a large day a proof takes several times as long as the plan.
	var prove *bool
	if len(k.scenario.Flights) > aircraft.DefaultSizes.Large {
		prove = new(false)
	}
	setting := func(name string, actionPenalty float64) job.Setting {
		return job.Setting{
			Name: name, ActionPenalty: actionPenalty, Passengers: string(policy.PassengersRebooked), MinGainMinutes: new(minGainMinutes),
			RebookingPenalty: new(report.Cents(movedMinutes * costs.PassengerDelayMinute)),
			ExtraLegPenalty:  new(report.Cents(extraLegMinutes * costs.PassengerDelayMinute)),
			Prove:            prove,
		}
	}
	return []job.Setting{setting("cheapest", 0), setting("balanced", 2*step), setting("fewest-changes", 20*step)}
}

func checkAirlineSetting(list *problem.List, at string, setting job.Setting) {
	refuseFields(list, at, "container lines", "an airline's", []settingField{
		{"scope", setting.Scope != ""}, {"cargo_weight", setting.CargoWeight != nil}, {"omissions", setting.Omissions != nil},
	})
	oneOf(list, at, "speed", policy.Speed(setting.Speed), policy.SpeedOptimized, policy.SpeedNormal, policy.SpeedRuleOfThumb)
	oneOf(list, at, "method", textbook.Model(setting.Method), methodAuto, textbook.ArcFlow, textbook.FleetFlow)
	passengers := policy.Passengers(setting.Passengers)
	oneOf(list, at, "passengers", passengers, policy.PassengersEstimated, policy.PassengersIgnored, policy.PassengersRebooked)
	oneOf(list, at, "rebooking", setting.Rebooking, rebookingOptimized, rebookingSequential)
	inRange(list, at, "action_penalty", setting.ActionPenalty, maxPenalty)
	inRange(list, at, "protection_bonus", *cmp.Or(setting.ProtectionBonus, new(0.0)), maxPenalty)
	inRange(list, at, "rebooking_penalty", *cmp.Or(setting.RebookingPenalty, new(0.0)), maxPenalty)
	inRange(list, at, "extra_leg_penalty", *cmp.Or(setting.ExtraLegPenalty, new(0.0)), maxPenalty)
	inRange(list, at, "min_gain_minutes", float64(*cmp.Or(setting.MinGainMinutes, new(0))), maxPenalty)
	inRange(list, at, "max_hold_minutes", float64(*cmp.Or(setting.MaxHoldMinutes, new(0))), maxPenalty)
	if *cmp.Or(setting.SlowDown, new(false)) && !slowsDown(setting) {
		list.Warnf(problem.Pointer(at, "slow_down"), `"speed": %q prescribes every flight's plan, so slow_down has no effect`, setting.Speed)
	}
	if setting.Prove != nil && passengers != policy.PassengersRebooked {
		list.Warnf(problem.Pointer(at, "prove"), `prove has an effect only with "passengers": "rebooked"`)
	}
	if passengers == policy.PassengersRebooked && setting.Rebooking == rebookingSequential {
		list.Errorf(problem.Pointer(at, "rebooking"),
			`"passengers": "rebooked" plans flights around an optimised rebooking, so "rebooking" cannot be "sequential"`)
	}
}

func slowsDown(setting job.Setting) bool {
	return *cmp.Or(setting.SlowDown, new(false)) && (setting.Speed == "" || policy.Speed(setting.Speed) == policy.SpeedOptimized)
}

func policySetting(setting job.Setting) policy.Setting {
	off := func(flag *bool) bool { return flag != nil && !*flag }
	p := policy.Setting{
		ActionPenalty: setting.ActionPenalty, ProtectionBonus: *cmp.Or(setting.ProtectionBonus, new(0.0)),
		NoSwaps: off(setting.Swaps), NoFerries: off(setting.Ferries), NoReroutes: off(setting.Reroutes),
		Speed: policy.Speed(setting.Speed), Passengers: policy.Passengers(setting.Passengers), SlowDown: slowsDown(setting),
	}
	p.Penalties.Moved, p.Penalties.ExtraLeg = *cmp.Or(setting.RebookingPenalty, new(0.0)), *cmp.Or(setting.ExtraLegPenalty, new(0.0))
	p.MinGain = clock.Minute(*cmp.Or(setting.MinGainMinutes, new(0)))
	if setting.MaxHoldMinutes != nil {
		p.MaxHold = new(clock.Minute(*setting.MaxHoldMinutes))
	}
	return p
}

func solveOptions(task Task) solve.Options {
	options := solve.Options{Sequential: task.Setting.Rebooking == rebookingSequential, SkipJoint: !*cmp.Or(task.Setting.Prove, new(true))}
	options.Gap, options.Seed, options.Cores = task.Request.RelativeGap(), task.Request.Seed, task.Cores
	if task.Setting.Method != methodAuto {
		options.Textbook = textbook.Model(task.Setting.Method)
	}
	return options
}

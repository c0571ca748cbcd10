package recovery

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/clock"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/report"
)

// The values of a setting's "passengers" and "rebooking".
const (
	passengersEstimated = "estimated"
	passengersIgnored   = "ignored"
	passengersRebooked  = "rebooked"
	rebookingOptimized  = "optimized"
	rebookingSequential = "sequential"
)

// defaultSettings takes its penalties from the scenario's prices, so that they hold in any currency.
// The last rebooks in turn, which moves only the passengers who cannot travel as booked.
func (k airlineKind) defaultSettings() []job.Setting {
	costs := *cmp.Or(k.scenario.Costs, new(airline.DefaultCosts()))
	step := report.Cents(max(costs.Cancellation/20, 2*costs.TailSwap, 100*costs.DelayMinute, 1))
	return []job.Setting{
		{Name: "cheapest", Passengers: passengersRebooked},
		{Name: "balanced", ActionPenalty: 2 * step},
		{Name: "fewest-changes", ActionPenalty: 20 * step, Rebooking: rebookingSequential},
	}
}

func checkAirlineSetting(list *problem.List, at string, setting job.Setting) {
	refuseFields(list, at, "container lines", "an airline's", []settingField{
		{"scope", setting.Scope != ""}, {"cargo_weight", setting.CargoWeight != nil}, {"omissions", setting.Omissions != nil},
	})
	oneOf(list, at, "speed", aircraft.Speed(setting.Speed), aircraft.SpeedOptimized, aircraft.SpeedNormal, aircraft.SpeedRuleOfThumb)
	oneOf(list, at, "method", aircraft.Method(setting.Method), aircraft.MethodAuto, aircraft.MethodArcFlow, aircraft.MethodFleetFlow)
	oneOf(list, at, "passengers", setting.Passengers, passengersEstimated, passengersIgnored, passengersRebooked)
	oneOf(list, at, "rebooking", setting.Rebooking, rebookingOptimized, rebookingSequential)
	inRange(list, at, "action_penalty", setting.ActionPenalty, maxPenalty)
	inRange(list, at, "protection_bonus", *cmp.Or(setting.ProtectionBonus, new(0.0)), maxPenalty)
	inRange(list, at, "max_hold_minutes", float64(*cmp.Or(setting.MaxHoldMinutes, new(0))), maxPenalty)
	if setting.Passengers == passengersRebooked && setting.Rebooking == rebookingSequential {
		list.Errorf(problem.Pointer(at, "rebooking"), `"passengers": "rebooked" plans flights around an optimised rebooking, so "rebooking" cannot be "sequential"`)
	}
}

func aircraftOptions(day *airline.Day, task Task) aircraft.Options {
	setting := task.Setting
	off := func(flag *bool) bool { return flag != nil && !*flag }
	options := aircraft.Options{
		ActionPenalty: setting.ActionPenalty, ProtectionBonus: *cmp.Or(setting.ProtectionBonus, new(0.0)),
		NoSwaps: off(setting.Swaps), NoFerries: off(setting.Ferries), NoReroutes: off(setting.Reroutes),
		Speed: aircraft.Speed(setting.Speed), Method: aircraft.Method(setting.Method),
		Gap: task.Request.RelativeGap(), Seed: task.Request.Seed, Cores: task.Cores,
	}
	if setting.Passengers != passengersIgnored {
		options.Terms = aircraft.EstimatedPassengers(day)
	}
	if setting.MaxHoldMinutes != nil {
		hold := clock.Minute(*setting.MaxHoldMinutes)
		if slices.ContainsFunc(day.Open, func(i airline.FlightIx) bool { return day.Flights[i].Latest-day.Flights[i].Earliest > hold }) {
			options.MaxHold = &hold
		}
	}
	return options
}

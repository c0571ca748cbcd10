package recovery

import (
	"cmp"

	"leeway/internal/job"
	"leeway/internal/liner/search"
	"leeway/internal/problem"
)

func (linerKind) defaultSettings() []job.Setting {
	needed := string(search.Needed)
	return []job.Setting{
		{Name: "balanced", Scope: needed},
		{Name: "least-fuel", Scope: needed, CargoWeight: new(0.1)},
		{Name: "protect-cargo", Scope: needed, CargoWeight: new(20.0)},
		{Name: "fewest-changes", Scope: needed, ActionPenalty: 250_000},
	}
}

func checkLinerSetting(list *problem.List, at string, setting job.Setting) {
	const maxWeight = 1e6
	refuseFields(list, at, "airlines", "a container line's", []settingField{
		{"rebooking_penalty", setting.RebookingPenalty != nil}, {"extra_leg_penalty", setting.ExtraLegPenalty != nil},
		{"min_gain_minutes", setting.MinGainMinutes != nil}, {"prove", setting.Prove != nil},
		{"protection_bonus", setting.ProtectionBonus != nil}, {"ferries", setting.Ferries != nil},
		{"reroutes", setting.Reroutes != nil}, {"speed", setting.Speed != ""},
		{"slow_down", setting.SlowDown != nil},
		{"max_hold_minutes", setting.MaxHoldMinutes != nil}, {"passengers", setting.Passengers != ""},
		{"rebooking", setting.Rebooking != ""}, {"method", setting.Method != ""},
	})
	options := linerOptions(setting)
	oneOf(list, at, "scope", options.Scope, search.Scopes...)
	inRange(list, at, "action_penalty", options.ActionPenalty, maxPenalty)
	inRange(list, at, "cargo_weight", options.CargoWeight, maxWeight)
}

func linerOptions(setting job.Setting) search.Options {
	return search.Options{
		Scope:         cmp.Or(search.Scope(setting.Scope), search.Affected),
		ActionPenalty: setting.ActionPenalty,
		CargoWeight:   *cmp.Or(setting.CargoWeight, new(1.0)),
		Omissions:     setting.Omissions == nil || *setting.Omissions,
		Swaps:         setting.Swaps == nil || *setting.Swaps,
	}
}

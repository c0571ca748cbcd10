package recovery

import (
	"cmp"
	"slices"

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
	const maxPenalty, maxWeight = 1e9, 1e6
	for _, field := range []struct {
		name  string
		given bool
	}{
		{"protection_bonus", setting.ProtectionBonus != nil}, {"ferries", setting.Ferries != nil},
		{"reroutes", setting.Reroutes != nil}, {"speed", setting.Speed != ""},
		{"max_hold_minutes", setting.MaxHoldMinutes != nil}, {"passengers", setting.Passengers != ""},
		{"rebooking", setting.Rebooking != ""}, {"method", setting.Method != ""},
	} {
		if field.given {
			list.Errorf(problem.Pointer(at, field.name), "%q is a setting for airlines, and this scenario is a container line's", field.name)
		}
	}
	options := linerOptions(setting)
	if !slices.Contains(search.Scopes, options.Scope) {
		list.Errorf(problem.Pointer(at, "scope"), "scope must be one of %q, not %q", search.Scopes, options.Scope)
	}
	if inRange := options.ActionPenalty >= 0 && options.ActionPenalty <= maxPenalty; !inRange {
		list.Errorf(problem.Pointer(at, "action_penalty"), "action_penalty must be from 0 to %.0f", maxPenalty)
	}
	if inRange := options.CargoWeight >= 0 && options.CargoWeight <= maxWeight; !inRange {
		list.Errorf(problem.Pointer(at, "cargo_weight"), "cargo_weight must be from 0 to %.0f", maxWeight)
	}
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

package job

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"leeway/internal/report"
)

// BaselineID is the id under which the baseline can always be had.
const BaselineID = "baseline"

// Place is one distinct plan in a job's ranking. The baseline's own place has no rank.
type Place struct {
	Digest
	ID       string
	Rank     int
	Settings []string
}

// Ranking returns the settings' distinct plans, cheapest first, with ties to
// fewer actions. The baseline is among them unless one of them beats it.
func (r *Record) Ranking() []Place {
	if r.Baseline == nil {
		return nil
	}
	var places []Place
	placeOf := func(plan *Digest) *Place {
		i := slices.IndexFunc(places, func(p Place) bool { return p.Fingerprint == plan.Fingerprint })
		if i < 0 {
			i, places = len(places), append(places, Place{Digest: *plan, Settings: []string{}})
		}
		return &places[i]
	}
	for _, search := range r.Searches {
		if search.Best != nil {
			place := placeOf(search.Best)
			place.Settings = append(place.Settings, search.Setting.Name)
		}
	}
	if !slices.ContainsFunc(places, func(p Place) bool { return compare(p.Digest, *r.Baseline) < 0 }) {
		placeOf(r.Baseline)
	}
	slices.SortStableFunc(places, func(a, b Place) int { return compare(a.Digest, b.Digest) })
	for i := range places {
		places[i].Rank, places[i].ID = i+1, "a"+strconv.Itoa(i+1)
	}
	return places
}

func compare(a, b Digest) int {
	return cmp.Or(cmp.Compare(a.Total, b.Total), cmp.Compare(a.Actions, b.Actions))
}

// Place finds an alternative, or the baseline, by its id.
func (r *Record) Place(id string) (Place, bool) {
	if id == BaselineID && r.Baseline != nil {
		return Place{Digest: *r.Baseline, ID: BaselineID}, true
	}
	for _, place := range r.Ranking() {
		if place.ID == id {
			return place, true
		}
	}
	return Place{}, false
}

// Fingerprints names the plans that the record refers to, each once.
func (r *Record) Fingerprints() []string {
	var all []string
	if r.Baseline != nil {
		all = append(all, r.Baseline.Fingerprint)
	}
	for _, search := range r.Searches {
		if search.Best != nil && !slices.Contains(all, search.Best.Fingerprint) {
			all = append(all, search.Best.Fingerprint)
		}
	}
	return all
}

// Present returns a place's stored plan as users see it.
func (r *Record) Present(place Place, plan Alternative) Alternative {
	plan.ID, plan.Rank, plan.Settings, plan.BrokenRules = place.ID, place.Rank, place.Settings, nil
	kpis := report.KPIs{}
	maps.Copy(kpis, plan.KPIs)
	kpis[report.SavingKPI] = report.Cents(r.Baseline.Total - plan.Cost.Total())
	plan.KPIs = kpis
	plan.FillLists()
	return plan
}

func (r *Record) settingStates(ranking []Place) []SettingState {
	states := make([]SettingState, len(r.Searches))
	for i, s := range r.Searches {
		states[i] = SettingState{
			Name: s.Setting.Name, Status: s.Status, StopReason: s.StopReason,
			Objective: s.Objective, LowerBound: s.LowerBound, Seconds: math.Round(s.Seconds*1000) / 1000,
		}
		for _, place := range ranking {
			if slices.Contains(place.Settings, s.Setting.Name) {
				states[i].Alternative = place.ID
			}
		}
	}
	return states
}

package planning

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"leeway/internal/airline"
	"leeway/internal/flightplan"
)

// plans returns a flight's useful plans: the normal one, the other direct ones, and the detours.
func (g *generator) plans(f *flight) []airline.GeneratedPlan {
	var plans []airline.GeneratedPlan
	for _, t := range f.trips {
		// Any direct route may be flown slowly, for the settings that slow down.
		mayGoSlow := t == f.trips[0] || g.regulated(f, t)
		for i := range t.Speeds {
			if !f.hasUseFor(t, i, mayGoSlow) {
				continue
			}
			plan := g.plan(f, t, i)
			// Areas named "A", "B" and "A+B" could make two ids alike.
			for slices.ContainsFunc(plans, func(p airline.GeneratedPlan) bool { return p.ID == plan.ID }) {
				plan.ID += "'"
			}
			plans = append(plans, plan)
		}
	}
	return prune(plans)
}

func (f *flight) hasUseFor(t *trip, speed int, mayGoSlow bool) bool {
	gained := f.gained(&t.Speeds[speed])
	// A slower plan that loses no whole minute would be a saving on any day, and no part of a recovery.
	if slower := t.flight.CostIndices[speed] < t.key.costIndex; slower && (!mayGoSlow || gained >= f.gained(&t.Speeds[0])) {
		return false
	}
	return gained < int(f.Block())
}

func (g *generator) plan(f *flight, t *trip, speed int) airline.GeneratedPlan {
	s := &t.Speeds[speed]
	plan := airline.GeneratedPlan{Route: s.Route, FlightPlan: airline.FlightPlan{
		ID: g.planID(t, speed), Minutes: int(math.Round(f.trips[0].Speeds[0].Minutes)) - f.gained(s), FuelKg: math.Round(s.FuelKg),
		CostIndex: &t.flight.CostIndices[speed], Reroute: t != f.trips[0],
	}}
	for area := range g.areas {
		plan.Crosses = append(plan.Crosses, g.crossings(f, s, area)...)
	}
	return plan
}

// planID returns an id such as "ci300" or "ci30-around-NL".
func (g *generator) planID(t *trip, speed int) string {
	id := "ci" + strconv.FormatFloat(t.flight.CostIndices[speed], 'f', -1, 64)
	if len(t.flight.Avoid) == 0 {
		return id
	}
	names := make([]string, len(t.flight.Avoid))
	for i, area := range t.flight.Avoid {
		names[i] = g.areas[area].ID
	}
	return id + "-" + string(cmp.Or(t.Speeds[speed].Passage, flightplan.Around)) + "-" + strings.Join(names, "+")
}

// prune drops each plan that another makes needless. The normal plan stays, and so does the choice of rule_of_thumb.
func prune(plans []airline.GeneratedPlan) []airline.GeneratedPlan {
	thumb := ruleOfThumb(plans)
	var kept []airline.GeneratedPlan
	for i := range plans {
		needless := false
		for j := 0; j < len(plans) && i != 0 && i != thumb && !needless; j++ {
			// Of two that are as good as each other, the one that stays anyway wins, else the first.
			needless = j != i && asGood(&plans[j], &plans[i]) && (j < i || j == thumb || !asGood(&plans[i], &plans[j]))
		}
		if !needless {
			kept = append(kept, plans[i])
		}
	}
	// A copy of the normal plan is needed only to keep the rule of thumb from a faster one.
	if thumb > 0 && asGood(&plans[thumb], &plans[0]) {
		without := slices.DeleteFunc(slices.Clone(kept), func(p airline.GeneratedPlan) bool { return p.ID == plans[thumb].ID })
		if ruleOfThumb(without) == 0 {
			return without
		}
	}
	return kept
}

// ruleOfThumb returns the index of the direct plan nearest the cost index that rule_of_thumb looks for.
func ruleOfThumb(plans []airline.GeneratedPlan) int {
	off := func(p airline.GeneratedPlan) float64 { return math.Abs(*p.CostIndex - airline.RuleOfThumbCostIndex) }
	nearest := 0
	for i, p := range plans {
		if !p.Reroute && off(p) < off(plans[nearest]) {
			nearest = i
		}
	}
	return nearest
}

// asGood reports whether plan a can do all that b can. In regulated airspace, being sooner is not always better.
func asGood(a, b *airline.GeneratedPlan) bool {
	if a.Minutes > b.Minutes || a.FuelKg > b.FuelKg || a.Reroute && !b.Reroute {
		return false
	}
	return !slices.ContainsFunc(a.Crosses, func(c airline.Crossing) bool {
		return a.Minutes < b.Minutes || !slices.ContainsFunc(b.Crosses, func(d airline.Crossing) bool { return c.Area == d.Area })
	})
}

package roadef

import (
	"cmp"
	"fmt"
	"slices"

	"leeway/internal/airline"
)

// requireTurns keeps slow-turning aircraft off the flights that follow a tight planned turn. A scenario
// lets any aircraft make a turn as short as planned, where the challenge holds each to its own time.
func (in *Instance) requireTurns(s *airline.Scenario) {
	order := make([]int, len(in.Flights))
	for n := range order {
		order[n] = n
	}
	slices.SortStableFunc(order, func(f, g int) int { return cmp.Compare(in.Flights[f].Departure, in.Flights[g].Departure) })
	relatives, tails := map[string][]*Aircraft{}, map[string]*airline.Aircraft{}
	for _, a := range in.Aircraft {
		if !a.IsShuttle() {
			relatives[a.Family], tails[a.ID] = append(relatives[a.Family], a), &s.Aircraft[len(tails)]
		}
	}
	last, granted := map[*Aircraft]*Flight{}, map[string]bool{}
	for _, n := range order {
		f, before := in.Flights[n], last[in.Flights[n].Aircraft]
		if last[f.Aircraft] = f; before == nil || f.Aircraft.IsShuttle() {
			continue
		}
		gap, kind, needs := int(f.Departure-before.Arrival), "turn", func(a *Aircraft) int { return a.TurnMinutes }
		if s.Flights[n].Continues == before.id() {
			kind, needs = "transit", func(a *Aircraft) int { return a.TransitMinutes }
		}
		family := relatives[f.Aircraft.Family]
		if !slices.ContainsFunc(family, func(a *Aircraft) bool { return needs(a) > gap }) {
			continue
		}
		capability := fmt.Sprintf("%s %s in %d min", f.Aircraft.Family, kind, gap)
		s.Flights[n].Requires = []string{capability}
		for _, a := range family {
			if needs(a) <= gap && !granted[capability] {
				tails[a.ID].Capabilities = append(tails[a.ID].Capabilities, capability)
			}
		}
		granted[capability] = true
	}
}

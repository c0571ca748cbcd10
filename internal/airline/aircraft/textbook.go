package aircraft

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"leeway/internal/airline"
)

// The textbook models are flows through a time-line network, handed whole to
// HiGHS. They share the options, costs and rows of the model that is searched.
//
// arc_flow has one commodity for each aircraft, with only the arcs that it can
// reach. It is the same problem as the search's, except that on a large day its
// ferries leave only at intervals. Its bound then allows for those left out.
//
// fleet_flow has one commodity for each fleet, and one for each aircraft that is
// unavailable for a time. It sees no maintenance, no swap within a fleet and no
// protection bonus. Tails are assigned afterwards by arc_flow on the arcs that
// their fleet took, which cancels what no tail can fly.

// mostFlightArcs is the largest model that fits the 4 GiB which a setting has by default. HiGHS needs about arcBytes for each.
const (
	mostFlightArcs = 1_200_000
	arcBytes       = 3_000
)

// commodity is aircraft of one fleet that flow as one.
type commodity struct {
	tails []*modelAircraft
	// anonymous leaves out what belongs to a single aircraft: maintenance and the protection bonus.
	anonymous bool
	// only, unless it is nil, holds all the legs that the commodity may fly.
	only map[hop]bool
}

// hop is an option, or a ferry from an origin.
type hop struct {
	step
	origin airline.AirportIx
}

func (s *search) solveTextbook(ctx context.Context) error {
	if s.withoutSolver {
		return s.run(ctx)
	}
	m := wholeModel(s.problem, s.incumbent())
	aircraft, fleets := make([]commodity, len(m.aircraft)), fleetCommodities(m)
	for a := range aircraft {
		aircraft[a].tails = []*modelAircraft{&m.aircraft[a]}
	}
	first, share := aircraft, 0.97
	if s.Method == MethodFleetFlow {
		first, share = fleets, 0.8
	}
	if arcs := flightArcs(m, first); arcs > mostFlightArcs {
		return fmt.Errorf("the %s model has %d flight arcs and would need about %d GB; the limit is %d arcs, so use the method %q",
			s.Method, arcs, arcs*arcBytes/1e9, mostFlightArcs, MethodAuto)
	}
	m.addAllRows()
	found, err := solveFlow(ctx, m, first, share)
	s.raiseBound(found.bound)
	if found.hops != nil && s.Method == MethodFleetFlow {
		keepToFleets(aircraft, fleets, found.hops)
		interrupted := found.interrupted
		found, err = solveFlow(ctx, m, aircraft, 0.9)
		found.interrupted = found.interrupted || interrupted
	}
	if found.hops != nil {
		s.offer(m.apply(m.base, routesOf(m, found.hops)), nil)
	}
	if _, limited := ctx.Deadline(); found.interrupted && limited {
		<-ctx.Done() // HiGHS was stopped a little early, and the caller is to see that time ran out
	}
	return err
}

func fleetCommodities(m *model) []commodity {
	var commodities []commodity
	index := map[[2]int]int{}
	for a := range m.aircraft {
		tail := &m.aircraft[a]
		key := [2]int{m.familyOf[tail.ix], int(tail.Fleet)}
		if len(tail.Unavailable) > 0 {
			key = [2]int{none, a}
		}
		if _, known := index[key]; !known {
			index[key] = len(commodities)
			commodities = append(commodities, commodity{anonymous: true})
		}
		commodities[index[key]].tails = append(commodities[index[key]].tails, tail)
	}
	return commodities
}

// keepToFleets restricts each aircraft to the legs that its fleet took.
func keepToFleets(aircraft, fleets []commodity, hops [][]hop) {
	taken := map[airline.FleetIx]map[hop]bool{}
	for n, c := range fleets {
		fleet := c.tails[0].Fleet
		if taken[fleet] == nil {
			taken[fleet] = map[hop]bool{}
		}
		for _, h := range hops[n] {
			taken[fleet][h] = true
		}
	}
	for a := range aircraft {
		aircraft[a].only = taken[aircraft[a].tails[0].Fleet]
	}
}

// flightArcs counts the options of each commodity, whether it can reach them or not.
func flightArcs(m *model, commodities []commodity) int {
	arcs := 0
	for _, c := range commodities {
		net := c.tails[0].network
		for n := net.first; n < net.end; n++ {
			if slices.ContainsFunc(c.tails, func(a *modelAircraft) bool { return a.surcharge[n-net.first] < inf }) {
				arcs += m.services[n].end - m.services[n].first
			}
		}
	}
	return arcs
}

func routesOf(m *model, hops [][]hop) []*route {
	routes := make([]*route, len(hops))
	for a := range hops {
		var steps []step
		for _, h := range hops[a] {
			steps = append(steps, h.step)
		}
		slices.SortFunc(steps, func(a, b step) int { return cmp.Compare(a.departure, b.departure) })
		routes[a] = m.newRoute(a, steps)
	}
	return routes
}

package search

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"slices"

	"leeway/internal/liner"
)

// model is one setting's view of a schedule: a network for each vessel that may change, and the cargo that ties them.
type model struct {
	schedule *liner.Schedule
	baseline liner.Timetable
	networks []*network
	// slot is each vessel's position in networks, or -1.
	slot []int
	cargoModel
	// lossesOf lists, for each network, the losses that its vessel has a part in.
	lossesOf [][]int
	// constant is the cost of the vessels that have no network.
	constant    float64
	cargoWeight float64
}

// newModel returns nil if ctx ends first.
func newModel(ctx context.Context, s *liner.Schedule, o Options) *model {
	m := &model{schedule: s, baseline: s.Baseline(), cargoWeight: o.CargoWeight, slot: slices.Repeat([]int{-1}, len(s.Voyages))}
	var p pass
	for i, free := range o.Scope.vessels(s) {
		v := liner.VesselIndex(i)
		if voyage := s.Voyages[v]; !free || voyage.FirstOpen > voyage.Last {
			bill := s.PriceVoyage(v, m.baseline)
			m.constant += bill.WithoutCargo() + o.ActionPenalty*float64(bill.Actions)
			continue
		}
		m.slot[v] = len(m.networks)
		if o.Scope == Needed && !s.Displaced(v) {
			m.networks = append(m.networks, newBystander(ctx, &p, s, v, m.baseline, o))
		} else {
			m.networks = append(m.networks, newNetwork(s, v, m.baseline, o))
		}
		if ctx.Err() != nil {
			return nil
		}
	}
	if o.Scope == Needed {
		m.chargeOmissionsInFull(o.CargoWeight)
	}
	m.addCargo(o.CargoWeight)
	m.lossesOf = make([][]int, len(m.networks))
	for l, loss := range m.losses {
		for _, h := range loss.failures {
			failure := m.failures[h]
			for _, c := range []liner.CallIndex{failure.safe.call, failure.feeding, failure.onward} {
				if c == noCall {
					continue
				}
				if list := &m.lossesOf[m.slotOf(c)]; len(*list) == 0 || (*list)[len(*list)-1] != l {
					*list = append(*list, l)
				}
			}
		}
	}
	return m
}

func (m *model) slotOf(c liner.CallIndex) int { return m.slot[m.schedule.Stops[c].Vessel] }

// networkOf returns the network that decides a call, or nil if the call stays as in the baseline.
func (m *model) networkOf(c liner.CallIndex) *network {
	if m.slotOf(c) < 0 || m.schedule.Stops[c].Fixed {
		return nil
	}
	return m.networks[m.slotOf(c)]
}

// plan is a route for each network, and the same as a timetable.
type plan struct {
	routes []*route
	times  liner.Timetable
}

func (m *model) planOf(routes []*route) plan {
	p := plan{routes: routes, times: slices.Clone(m.baseline)}
	for _, r := range routes {
		r.writeTo(p.times)
	}
	return p
}

// withoutCargo returns the rest of a plan's objective.
func (m *model) withoutCargo(p plan) float64 {
	total := m.constant
	for _, r := range p.routes {
		total += r.cost
	}
	return total
}

// lossesIn returns the cargo part of a timetable's objective.
func (m *model) lossesIn(t liner.Timetable) float64 {
	total := m.unavoidable
	for l := range m.losses {
		total += m.lossIn(l, t)
	}
	return total
}

// key is the same for plans with the same timetable.
func (p plan) key() string {
	var text []byte
	for _, r := range p.routes {
		for _, stay := range r.stays {
			text = binary.AppendVarint(binary.AppendVarint(text, int64(stay.Arrival)), int64(stay.Departure-stay.Arrival))
		}
	}
	sum := sha256.Sum256(text)
	return string(sum[:])
}

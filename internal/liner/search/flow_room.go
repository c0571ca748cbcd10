package search

import (
	"cmp"
	"math"
	"slices"

	"leeway/internal/liner"
)

// carried is containers on one ride.
type carried struct {
	load, discharge liner.CallIndex
	containers      float64
}

// cargoLoad is where the ways of a mix put the consignments: by vessel, and by land move.
type cargoLoad struct {
	aboard [][]carried
	onRoad []float64
}

func (f *flows) loadIn(x *mix) cargoLoad {
	load := cargoLoad{aboard: make([][]carried, len(f.schedule.Voyages)), onRoad: make([]float64, len(f.schedule.Roads))}
	for _, ways := range x.ways {
		for _, w := range ways {
			containers := w.weight * w.owner.Containers
			for _, step := range w.steps {
				if step.Road != liner.BySea {
					load.onRoad[step.Road] += containers
					continue
				}
				v := f.schedule.Stops[step.Load].Vessel
				load.aboard[v] = append(load.aboard[v], carried{step.Load, step.Discharge, containers})
			}
		}
	}
	return load
}

// roomLinks returns a link for each land move, and each stretch sailed in a mix, that has too much on it.
func (f *flows) roomLinks(x *mix, load cargoLoad) (links []*link) {
	for r, road := range f.schedule.Roads {
		if load.onRoad[r] > road.Room+violation {
			links = append(links, f.linkFor(flowRow{kind: roadRow, road: r}))
		}
	}
	for v, aboard := range load.aboard {
		if len(aboard) == 0 || f.schedule.Voyages[v].Capacity == nil {
			continue
		}
		for _, stretch := range f.stretchesIn(x, liner.VesselIndex(v)) {
			h := f.holdOf(stretch)
			room := h.room
			if h.slack > 0 {
				room += h.slack * (1 - f.weight(x, h.sailed))
			}
			if f.across(stretch, aboard) > room+violation {
				links = append(links, f.holdLink(stretch, h))
			}
		}
	}
	return links
}

// stretchesIn returns a vessel's stretches in the baseline and on its routes in a mix.
func (f *flows) stretchesIn(x *mix, v liner.VesselIndex) []liner.Stretch {
	s := f.schedule
	stretches := s.Stretches(v, f.baseline)
	if slot := f.slot[v]; slot >= 0 {
		t := slices.Clone(f.baseline[:s.Voyages[v].Last+1])
		for _, share := range x.shares[slot] {
			share.writeTo(t)
			stretches = append(stretches, s.Stretches(v, t)...)
		}
	}
	slices.SortFunc(stretches, func(a, b liner.Stretch) int {
		return cmp.Or(cmp.Compare(a.After, b.After), cmp.Compare(a.Behind, b.Behind))
	})
	return slices.Compact(stretches)
}

func (f *flows) across(stretch liner.Stretch, rides []carried) (containers float64) {
	for _, ride := range rides {
		if f.schedule.Spans(stretch, ride.load, ride.discharge) {
			containers += ride.containers
		}
	}
	return containers
}

// hold is the room on a stretch beside the undisturbed cargo. If the vessel does not sail that stretch, slack more may count as on it.
type hold struct {
	room, slack float64
	sailed      condition
	link        *link
}

func (f *flows) holdLink(stretch liner.Stretch, h *hold) *link {
	if h.link == nil {
		k := link{plus: f.overflowVariable(), minus: noVariable, floor: -h.room, flow: &flowRow{kind: roomRow, stretch: stretch}}
		if h.slack > 0 {
			k.conditions, k.sign, k.floor = []condition{h.sailed}, -h.slack, -h.room-h.slack
		}
		h.link = f.file(k)
	}
	return h.link
}

func (f *flows) holdOf(stretch liner.Stretch) *hold {
	if h := f.holds[stretch]; h != nil {
		return h
	}
	s, stop := f.schedule, &f.schedule.Stops[stretch.After]
	capacity := s.Capacity(stretch)
	h := &hold{room: capacity - f.across(stretch, f.undisturbed[stop.Vessel]), sailed: made(stretch.After)}
	f.holds[stretch] = h
	if n := f.networkOf(stretch.After); n != nil && (stop.GroupSize > 1 || n.visits[n.position(stretch.After)].optional) {
		// What crosses the end of a group is aboard on some leg. Inside a group, it may be as much again for each call.
		if h.slack = f.peak(stop.Vessel, stretch.After) - capacity; stretch.Behind != 1<<stop.GroupSize-1 {
			h.slack = float64(stop.GroupSize)*(capacity+h.slack) - capacity
		}
		if stop.GroupSize > 1 {
			h.sailed.behind = stretch.Behind
		}
	}
	return h
}

// peak returns the most that a vessel may carry on any stretch up to the end of a call's group.
func (f *flows) peak(v liner.VesselIndex, upTo liner.CallIndex) (most float64) {
	s := f.schedule
	for c := s.Voyages[v].FirstOpen - 1; c <= upTo; c += liner.CallIndex(s.Stops[c].GroupSize) {
		for behind := uint8(1); behind < 1<<s.Stops[c].GroupSize; behind++ {
			most = math.Max(most, s.Capacity(liner.Stretch{After: c, Behind: behind}))
		}
	}
	return most
}

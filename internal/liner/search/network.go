package search

import (
	"math"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// network is one vessel's time-space network. A node is a stage at one of its call's shifts.
type network struct {
	schedule *liner.Schedule
	vessel   liner.VesselIndex
	voyage   liner.Voyage
	// visits has the last fixed call, and then each open call.
	visits []visit
	// stages are in an order in which arcs lead forward. The first is the last fixed call; those of the last call end the list.
	stages []stage
	// legs[from][to] is by position in visits, with fuel in money.
	legs [][]liner.Leg
	// swaps says whether the network has routes that change the order of calls.
	swaps bool
	// remembered counts the bits in use in the stages' past.
	remembered int
	// base is the cost of a route before any arc or node: every omission paid, the planned fuel refunded.
	base float64
}

// visit is a call with the shifts at which it may begin.
type visit struct {
	call                 liner.CallIndex
	arrivals, departures []clock.Minute
	// costs is what making the call at each shift costs, less omission.
	costs []float64
	// omission is what leaving the call out costs, and 0 unless it is optional.
	omission float64
	optional bool
	// group is the position of the first visit of the call's swap group. A call in none is a group of its own.
	group, groupSize int
	// lastDischarge is the position of the last visit for which cargo is loaded here.
	lastDischarge int
	// memory is the visit's bit in the stages' past, or 0 while they do not remember it.
	memory    uint64
	tooCostly bool
}

// stage is a call, and the calls of its swap group that have been made once it begins.
type stage struct {
	visit int
	made  uint8
	// past has a bit for each remembered call of an earlier group that was made.
	past uint64
	// from lists the stages with an arc to this one.
	from []int32
	// The shifts low to high, high excluded, are still of use.
	low, high int
}

// tieBreak is added for each action, so that of two plans that cost the same the one with fewer changes wins.
const tieBreak = 1e-6

func newNetwork(s *liner.Schedule, v liner.VesselIndex, baseline liner.Timetable, o Options) *network {
	n := &network{schedule: s, vessel: v, voyage: s.Voyages[v], swaps: o.Swaps, base: -s.PlannedTonnes(v) * s.Costs.FuelTonne}
	origin := n.voyage.FirstOpen - 1
	n.visits = []visit{{
		call: origin, arrivals: []clock.Minute{baseline[origin]}, departures: []clock.Minute{s.SetsOff(origin, baseline[origin])},
		costs: []float64{0}, groupSize: 1,
	}}
	latest := horizon(s, n.voyage, baseline)
	for c := n.voyage.FirstOpen; c <= n.voyage.Last; c++ {
		n.addVisit(c, latest, o)
	}
	n.addLegs()
	n.addStages()
	n.trimUnreachable()
	return n
}

// horizon returns the latest arrival offered for a vessel's last call: a week after the baseline's,
// plus the time that sailing every leg at the lowest speed would add, up to the voyage's length again.
func horizon(s *liner.Schedule, voyage liner.Voyage, baseline liner.Timetable) clock.Minute {
	var slower clock.Minute
	for c := voyage.FirstOpen; c <= voyage.Last; c++ {
		leg, _ := s.Leg(c-1, c)
		slower += max(0, clock.Minute(math.Ceil(leg.Slowest))-(baseline[c]-s.SetsOff(c-1, baseline[c-1])))
	}
	return baseline[voyage.Last] + liner.SpareTime + min(slower, baseline[voyage.Last]-s.Start)
}

func (n *network) addVisit(c liner.CallIndex, latest clock.Minute, o Options) {
	s, stop, action := n.schedule, &n.schedule.Stops[c], o.ActionPenalty+tieBreak
	v := visit{call: c, group: len(n.visits), optional: o.Omissions && s.MayOmit(c)}
	if o.Swaps && s.MaySwap(c-1, c) {
		v.group = n.visits[len(n.visits)-1].group
	}
	if v.optional {
		v.omission = action - stop.Fee
		n.base += v.omission
	}
	earliest, hourly := max(s.Start, stop.NotBefore), 0.0
	if c == n.voyage.Last {
		earliest, hourly = max(earliest, stop.Arrival), s.Costs.OffScheduleHour
	}
	for at := stop.ShiftFrom(earliest); at <= latest; at += stop.Harbour.Shift {
		if _, closed := stop.Harbour.ClosedAt(at); closed {
			continue
		}
		cost := -v.omission
		if at != stop.Arrival {
			cost += action + float64(at-stop.Arrival)/60*hourly
		}
		v.arrivals, v.departures, v.costs = append(v.arrivals, at), append(v.departures, stop.Leaves(at)), append(v.costs, cost)
	}
	n.visits = append(n.visits, v)
	for i := v.group; i < len(n.visits); i++ {
		n.visits[i].groupSize = len(n.visits) - v.group
	}
}

// noLeg is the Fastest of a leg between two ports that have no distance.
const noLeg = anyTime

func (n *network) addLegs() {
	s := n.schedule
	n.legs = make([][]liner.Leg, len(n.visits))
	for i, from := range n.visits {
		n.legs[i] = make([]liner.Leg, len(n.visits))
		for j := max(1, from.group); j < len(n.visits); j++ {
			leg, known := s.Leg(from.call, n.visits[j].call)
			if !known {
				leg.Fastest = noLeg
			} else if j < i && s.Stops[from.call].Stay == 0 && s.Stops[n.visits[j].call].Stay == 0 {
				leg.Fastest = max(leg.Fastest, 1) // two calls of no length at one moment count as in planned order
			}
			leg.SpentTonnes *= s.Costs.FuelTonne
			leg.Effort *= s.Costs.FuelTonne
			n.legs[i][j] = leg
		}
	}
}

func (n *network) addStages() {
	required := n.requiredVisits()
	n.stages = []stage{{made: 1}}
	for group := 1; group < len(n.visits); group += n.visits[group].groupSize {
		size := n.visits[group].groupSize
		first := len(n.stages)
		var entries []int32
		for i := range n.stages {
			if n.mayLeave(&n.stages[i], group, required) {
				entries = append(entries, int32(i))
			}
		}
		for made := uint8(1); made < 1<<size; made++ {
			for k := range size {
				if made&(1<<k) == 0 {
					continue
				}
				next, before := stage{visit: group + k, made: made}, made&^(1<<k)
				if before == 0 {
					next.from = slices.Clone(entries)
				}
				for i := first; i < len(n.stages); i++ {
					if n.stages[i].made == before {
						next.from = append(next.from, int32(i))
					}
				}
				next.from = slices.DeleteFunc(next.from, func(i int32) bool { return n.leg(i, &next).Fastest == noLeg })
				n.stages = append(n.stages, next)
			}
		}
	}
}

func (n *network) requiredVisits() []bool {
	required := make([]bool, len(n.visits))
	for i := range n.visits {
		required[i] = !n.visits[i].optional
	}
	return required
}

// mayLeave reports whether going from a stage to a later group omits no required call.
func (n *network) mayLeave(from *stage, group int, required []bool) bool {
	own := n.visits[from.visit].group
	for i := own; i < group; i++ {
		if required[i] && from.made>>(i-own)&1 == 0 {
			return false
		}
	}
	return true
}

func (n *network) leg(from int32, to *stage) *liner.Leg {
	return &n.legs[n.stages[from].visit][to.visit]
}

// ends reports whether a stage is one of the last call's.
func (n *network) ends(stage int) bool { return n.stages[stage].visit == len(n.visits)-1 }

func (n *network) position(c liner.CallIndex) int { return int(c-n.voyage.FirstOpen) + 1 }

// trimUnreachable keeps the shifts that the vessel can reach, and from which it can finish, at top speed.
func (n *network) trimUnreachable() {
	stay := func(i int32) clock.Minute { return n.schedule.Stops[n.visits[n.stages[i].visit].call].Stay }
	leaves, latest := make([]clock.Minute, len(n.stages)), make([]clock.Minute, len(n.stages))
	leaves[0] = n.visits[0].departures[0]
	for i := 1; i < len(n.stages); i++ {
		to, earliest := &n.stages[i], anyTime
		for _, from := range to.from {
			earliest = min(earliest, leaves[from]+n.leg(from, to).Fastest)
		}
		to.low, _ = slices.BinarySearch(n.visits[to.visit].arrivals, earliest)
		leaves[i], latest[i] = earliest+stay(int32(i)), -anyTime
	}
	latest[len(latest)-1] = slices.Max(n.visits[len(n.visits)-1].arrivals)
	for i := len(n.stages) - 1; i > 0; i-- {
		to := &n.stages[i]
		to.high, _ = slices.BinarySearch(n.visits[to.visit].arrivals, latest[i]+1)
		to.high = max(to.low, to.high)
		for _, from := range to.from {
			latest[from] = max(latest[from], latest[i]-n.leg(from, to).Fastest-stay(from))
		}
	}
	n.stages[0].high = 1
}

// routeOf returns the vessel's route in a timetable, or nil if it is illegal or not among those offered.
func (n *network) routeOf(t liner.Timetable) *route {
	s := n.schedule
	bill := s.PriceVoyage(n.vessel, t)
	if len(bill.Broken) > 0 || !n.swaps && !slices.IsSorted(s.Rotation(n.vessel, t)) {
		return nil
	}
	r := &route{network: n, arrivals: slices.Clone(t[n.voyage.FirstOpen : n.voyage.Last+1]), cost: bill.Fuel}
	for i, arrival := range r.arrivals {
		v := &n.visits[i+1]
		r.cost += v.omission
		if shift, offered := slices.BinarySearch(v.arrivals, arrival); offered {
			r.cost += v.costs[shift]
		} else if arrival != liner.Omitted || !v.optional {
			return nil
		}
	}
	return r
}

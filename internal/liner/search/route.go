package search

import (
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// route is one way for a vessel to make its open calls: a path through its network.
type route struct {
	*network
	// stays has an entry for each open call.
	stays []liner.Stay
	// cost is the route's part of the objective, without cargo.
	cost float64
}

func (r *route) stay(c liner.CallIndex) liner.Stay { return r.stays[c-r.voyage.FirstOpen] }

func (r *route) writeTo(t liner.Timetable) { copy(t[r.voyage.FirstOpen:], r.stays) }

func (r *route) meets(c condition) bool {
	return c.metBy(r.schedule, r.stays, r.voyage.FirstOpen)
}

func (r *route) follows(decisions []decision) bool {
	return !slices.ContainsFunc(decisions, func(d decision) bool { return r.meets(d.condition) != d.met })
}

// condition is a statement about one vessel's route: it makes the call, arriving by one time and leaving no sooner
// than another. Cargo, berths and branching are all put in these terms, so the network need know nothing else.
type condition struct {
	call                liner.CallIndex
	arriveBy, leaveFrom clock.Minute
	// after, unless it is noCall, is a call that must have been made before.
	// The network must remember that call, unless the two are of one swap group.
	after liner.CallIndex
	// behind, unless it is 0, says exactly which calls of its group have been made once the call begins.
	behind uint8
}

const (
	// noCall is a vessel's first call, which is fixed and so in no condition.
	noCall  liner.CallIndex = 0
	anyTime clock.Minute    = 1 << 40
)

func made(c liner.CallIndex) condition {
	return condition{call: c, arriveBy: anyTime, leaveFrom: -anyTime}
}

func arrivesBy(c liner.CallIndex, t clock.Minute) condition {
	return condition{call: c, arriveBy: t, leaveFrom: -anyTime}
}

func leavesFrom(c liner.CallIndex, t clock.Minute) condition {
	return condition{call: c, arriveBy: anyTime, leaveFrom: t}
}

func alongside(c liner.CallIndex, t clock.Minute) condition {
	return condition{call: c, arriveBy: t, leaveFrom: t + 1}
}

func (c condition) admits(arrival, departure clock.Minute) bool {
	return arrival <= c.arriveBy && departure >= c.leaveFrom
}

// metBy tests the condition on the stays of the calls from first on.
func (c condition) metBy(s *liner.Schedule, stays []liner.Stay, first liner.CallIndex) bool {
	stay := stays[c.call-first]
	if !stay.Made() || !c.admits(stay.Arrival, stay.Departure) {
		return false
	}
	madeBy := func(other liner.CallIndex) bool {
		return stays[other-first].Made() && liner.CompareCalls(other, stays[other-first], c.call, stay) <= 0
	}
	if c.behind != 0 {
		for k := range s.Stops[c.call].GroupSize {
			if madeBy(s.Stops[c.call].Group+liner.CallIndex(k)) != (c.behind>>k&1 == 1) {
				return false
			}
		}
	}
	return c.after == noCall || madeBy(c.after)
}

// reward is taken off the cost of every route that meets the condition.
type reward struct {
	condition
	amount float64
}

// decision keeps only the routes that meet the condition, or only those that do not.
type decision struct {
	condition
	met bool
}

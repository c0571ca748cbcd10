package dcsa

import (
	"cmp"
	"slices"
	"time"

	"leeway/internal/clock"
)

// vessel is a ship with the calls of all its schedules, as it may sail in several services.
type vessel struct {
	node
	id        string
	names     []string // IMO number, MMSI and name
	dummy     bool
	schedules []schedule
	visits    []*visit
}

// schedule is one vesselSchedules entry, with all its calls in the order of the file.
type schedule struct {
	node
	calls []*transportCall
}

// visit is a stay in a port, at one terminal or at several in a row. It becomes one call of the scenario.
type visit struct {
	id    string
	calls []*transportCall
}

func (v *visit) arrival() *event   { return &v.calls[0].arrival }
func (v *visit) departure() *event { return &v.calls[len(v.calls)-1].departure }

// readVessels is shared by import and export, so that both give each call the same id.
func readVessels(services []node) []*vessel {
	var vessels []*vessel
	byID := map[string]*vessel{}
	for _, service := range services {
		service.expect("carrierServiceName carrierServiceCode universalServiceReference vesselSchedules")
		for _, n := range service.children("vesselSchedules") {
			n.expect("vesselOperatorSMDGLinerCode vesselIMONumber MMSINumber vesselName vesselCallSign isDummyVessel transportCalls")
			names := []string{n.text("vesselIMONumber"), n.text("MMSINumber"), n.text("vesselName")}
			id := cmp.Or(names...)
			if id == "" {
				n.errorf("vesselIMONumber", "a vessel needs an IMO number, an MMSI or a name")
			}
			if byID[id] == nil {
				byID[id] = &vessel{node: n, id: id, names: names, dummy: n.fields["isDummyVessel"] == true}
				vessels = append(vessels, byID[id])
			}
			s := schedule{node: n}
			for _, call := range n.children("transportCalls") {
				s.calls = append(s.calls, readCall(call))
			}
			byID[id].schedules = append(byID[id].schedules, s)
		}
	}
	if len(vessels) == 0 || vessels[0].notes.Err() != nil {
		return nil
	}
	uses := map[string]int{}
	for _, v := range vessels {
		v.findVisits()
		for _, visit := range v.visits {
			uses[visit.id]++
		}
	}
	for _, v := range vessels {
		for _, visit := range v.visits {
			if uses[visit.id] > 1 {
				visit.id = v.id + "/" + visit.id
			}
		}
	}
	return vessels
}

// madeCalls returns the calls that the vessel still makes, in their order. One that two schedules list counts once.
func (v *vessel) madeCalls() []*transportCall {
	var lists [][]*transportCall
	for _, s := range v.schedules {
		var list []*transportCall
		for i, c := range s.calls {
			if c.skipped() {
				c.warnf("left out the call %s, which is already omitted or blanked", c.reference)
			} else if c.complete(i == 0, i == len(s.calls)-1) {
				list = append(list, c)
			}
		}
		if len(list) > 0 {
			lists = append(lists, list)
		}
	}
	slices.SortStableFunc(lists, func(a, b []*transportCall) int { return a[0].arrival.planned.Compare(b[0].arrival.planned) })
	seen := map[string]*transportCall{}
	return slices.DeleteFunc(slices.Concat(lists...), func(c *transportCall) bool {
		first := seen[c.reference]
		if first == nil {
			seen[c.reference] = c
		} else if first.port != c.port || !first.arrival.planned.Equal(c.arrival.planned) {
			c.errorf("transportCallReference", "%q is also the reference of another call, %s", c.reference, first.pointer)
		}
		return first != nil
	})
}

func (v *vessel) findVisits() {
	calls := v.madeCalls()
	// A scenario's plan runs forward in time, so an order that the carrier has already changed becomes the plan.
	inOrder := slices.SortedStableFunc(slices.Values(calls), func(a, b *transportCall) int { return a.arrival.planned.Compare(b.arrival.planned) })
	reordered := false
	for i, c := range calls {
		if !reordered && c != inOrder[i] {
			c.warnf("from the call %s on the order differs from the plan, so estimated and actual times are taken as the plan", c.reference)
			reordered = true
		}
		if reordered {
			c.arrival.replan()
			c.departure.replan()
		}
	}
	for i, c := range calls {
		if i == 0 || calls[i-1].port != c.port {
			v.visits = append(v.visits, &visit{id: c.reference})
		}
		last := v.visits[len(v.visits)-1]
		last.calls = append(last.calls, c)
	}
}

// knockOn reports whether a visit is only expected late because the vessel has yet to leave the port before, late.
func (v *vessel) knockOn(i int) bool {
	if i == 0 {
		return false
	}
	before, arrival := v.visits[i-1].departure(), v.visits[i].arrival()
	return before.actual.IsZero() && arrival.actual.IsZero() && arrival.lateBy() > 0 && arrival.lateBy() <= before.lateBy()
}

// lastActual returns the minute after the last thing that has happened, and whether anything has.
func lastActual(vessels []*vessel) (clock.Minute, bool) {
	var last time.Time
	for _, v := range vessels {
		for _, visit := range v.visits {
			for _, c := range visit.calls {
				last = slices.MaxFunc([]time.Time{last, c.arrival.actual, c.departure.actual}, time.Time.Compare)
			}
		}
	}
	return clock.At(last) + 1, !last.IsZero()
}

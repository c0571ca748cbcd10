package search

import (
	"slices"

	"leeway/internal/liner"
)

// violatedLinks returns the links on rerouted cargo that a mix breaks.
func (f *flows) violatedLinks(x *mix) (links []*link) {
	if f == nil {
		return nil
	}
	for i, ways := range x.ways {
		for _, w := range ways {
			for n := range w.steps {
				if ride := &w.steps[n]; ride.Road == liner.BySea && f.networkOf(ride.Discharge) != nil {
					links = f.appendUnmet(links, &f.consignments[i], ride, x)
				}
			}
		}
	}
	return slices.Concat(links, f.keepLinks(x), f.roomLinks(x, f.loadIn(x)))
}

// appendUnmet adds a link for each end of a ride that more of a consignment asks for than the mix meets.
func (f *flows) appendUnmet(links []*link, c *consignment, ride *liner.Step, x *mix) []*link {
	unmet := func(row *flowRow) bool {
		return f.demand(row, x, cargoLoad{}) > f.weight(x, row.condition)+x.roughness+violation
	}
	n, found := f.networkOf(ride.Load), len(links)
	if n != nil {
		if load := (flowRow{kind: loadRow, owner: c, condition: f.loading(ride, x)}); unmet(&load) {
			links = append(links, f.linkFor(load))
		}
	}
	discharge := flowRow{kind: dischargeRow, owner: c, condition: f.discharging(ride, x)}
	if unmet(&discharge) {
		links = append(links, f.linkFor(discharge))
	}
	if n == nil || len(links) > found {
		return links
	}
	// Each end is met often enough, but perhaps not by the same routes.
	// To remember a call makes a network grow, which a rough mix is not worth.
	discharge.after = ride.Load
	if stops := f.schedule.Stops; unmet(&discharge) &&
		(stops[ride.Load].Group == stops[ride.Discharge].Group || x.roughness == 0 && n.remember(n.position(ride.Load))) {
		links = append(links, f.linkFor(discharge))
	}
	return links
}

// loading returns a condition that just those routes of a mix meet which can load a ride. Its time is halfway
// between the ride's and the nearest route's that cannot: at either end, the next way or route would slip past it by one shift.
func (f *flows) loading(ride *liner.Step, x *mix) condition {
	c := made(ride.Load)
	for _, s := range x.shares[f.slotOf(ride.Load)] {
		if stay := s.stay(ride.Load); stay.Made() && stay.Departure < ride.Ready {
			c.leaveFrom = max(c.leaveFrom, (stay.Departure+1+ride.Ready)/2)
		}
	}
	return c
}

// discharging is loading for the other end of the ride.
func (f *flows) discharging(ride *liner.Step, x *mix) condition {
	c := made(ride.Discharge)
	for _, s := range x.shares[f.slotOf(ride.Discharge)] {
		if stay := s.stay(ride.Discharge); stay.Made() && stay.Arrival > ride.Arrival {
			c.arriveBy = min(c.arriveBy, (stay.Arrival-1+ride.Arrival)/2)
		}
	}
	return c
}

// keepLinks returns a link for each consignment of which more leaves its planned way than misconnects.
func (f *flows) keepLinks(x *mix) (links []*link) {
	for i := range f.consignments {
		c := &f.consignments[i]
		row := flowRow{kind: keepRow, owner: c}
		leaving := f.demand(&row, x, cargoLoad{})
		if leaving <= violation || c.certain {
			continue
		}
		conditions, failing := f.connecting(c, x), 0.0
		for _, condition := range conditions {
			failing += 1 - f.weight(x, condition)
		}
		if leaving > failing+x.overflow+x.roughness+violation {
			links = append(links, f.fileOnce(link{
				plus: f.overflowVariable(), minus: noVariable, conditions: conditions, sign: -1, floor: -float64(len(conditions)), flow: new(row),
			}))
		}
	}
	return links
}

// connecting returns conditions that together keep a consignment on its planned way, and that the mix meets as far as it can.
func (f *flows) connecting(c *consignment, x *mix) (conditions []condition) {
	for _, h := range c.failures {
		if !h.isTransfer() {
			conditions = append(conditions, h.safe)
			continue
		}
		best, most := []condition{made(h.feeding), leavesFrom(h.onward, anyTime)}, -1.0
		for _, s := range x.shares[f.slotOf(h.feeding)] {
			t := s.stay(h.feeding).Arrival
			pair := []condition{arrivesBy(h.feeding, t), leavesFrom(h.onward, t+h.needs)}
			if met := f.weight(x, pair[0]) + f.weight(x, pair[1]); s.stay(h.feeding).Made() && met > most {
				best, most = pair, met
			}
		}
		conditions = append(conditions, best...)
	}
	return conditions
}

package search

import (
	"context"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/highs"
	"leeway/internal/liner"
)

// flows is the part of the master that reroutes cargo. Its methods do nothing if it is nil.
type flows struct {
	*master
	consignments []consignment
	// undisturbed has, by vessel, the rides of the cargo that no route can disturb.
	undisturbed [][]carried
	// sailings is by call.
	sailings []sailing
	// roomRows lists the active links that limit each vessel's stretches, and roadRows has each land move's, or nil.
	roomRows [][]*link
	roadRows []*link
	// linkOf has the links of linkFor.
	linkOf     map[flowRow]*link
	holds      map[liner.Stretch]*hold
	workspaces []workspace
	// roadsTo has the land moves into each port.
	roadsTo map[*liner.Harbour][]liner.Road
}

// consignment is a lot whose cost depends on the routes. Each of its ways is a column: the share of the lot that takes it.
type consignment struct {
	*liner.Lot
	// position is its place among the consignments.
	position int
	exposure
	// weight turns the price of one container into the lot's part of the objective.
	weight float64
	// rows lists its active links, of which the first covers it.
	rows []*link
	ways []*way
	// proposals has the ways chosen at the last prices.
	proposals []way
	// recent has the last few ways that were found in the present sailings.
	recent []way
	floors floors
}

// way has steps that are loosened: each asks as little of the vessels' times as it can.
type way struct {
	steps []liner.Step
	// found has the steps before they were loosened, at times that some route has. Its value is reckoned on those.
	found             []liner.Step
	cost              float64
	planned, stranded bool
	member
	owner *consignment
}

func (w *way) same(other *way) bool {
	return w.planned == other.planned && w.stranded == other.stranded && slices.Equal(w.steps, other.steps)
}

// objective returns the cost of all of the consignment taking the way.
func (w *way) objective() float64 { return w.owner.weight * w.cost }

func newFlows(m *master) *flows {
	s := m.schedule
	f := &flows{
		master: m, undisturbed: make([][]carried, len(s.Voyages)), roomRows: make([][]*link, len(s.Voyages)),
		roadRows: make([]*link, len(s.Roads)), linkOf: map[flowRow]*link{}, holds: map[liner.Stretch]*hold{},
	}
	f.roadsTo = map[*liner.Harbour][]liner.Road{}
	for _, road := range s.Roads {
		f.roadsTo[road.To] = append(f.roadsTo[road.To], road)
	}
	for _, n := range m.networks {
		for i := range n.visits {
			n.visits[i].lastDischarge = len(n.visits) - 1
		}
	}
	for i := range s.Lots {
		lot := &s.Lots[i]
		e, destination := m.exposureOf(lot.Shipment), lot.Shipment.Destination()
		switch {
		case lot.Containers == 0:
		case e.certain || len(e.failures) > 0 || m.networkOf(destination) != nil:
			f.consignments = append(f.consignments, consignment{
				Lot: lot, position: len(f.consignments), exposure: e, weight: m.cargoWeight * lot.Containers,
			})
		default:
			m.unavoidable += m.cargoWeight * lot.Containers * s.Lateness(lot.Shipment, m.baseline[destination].Arrival)
			for _, ride := range lot.RidesLeft() {
				v := s.Stops[ride.Load].Vessel
				f.undisturbed[v] = append(f.undisturbed[v], carried{ride.Load, ride.Discharge, lot.Containers})
			}
		}
	}
	f.readNetworks(make([][]decision, len(m.networks)))
	return f
}

// seed gives each consignment its row and a way that fits a timetable.
func (f *flows) seed(ctx context.Context, t liner.Timetable, cores int) {
	if f == nil {
		return
	}
	s := f.schedule
	covers := make([]*link, len(f.consignments))
	for i := range covers {
		covers[i] = f.file(link{plus: noVariable, minus: noVariable, floor: 1, flow: &flowRow{kind: coverRow, owner: &f.consignments[i]}})
	}
	f.addLinks(covers)
	f.workspaces = make([]workspace, cores)
	stowage, finder := s.Stow(t), &f.workspaces[0].finder
	for hold := range stowage.Room {
		stowage.Room[hold] = infinity
	}
	for i := range f.consignments {
		c := &f.consignments[i]
		f.addWay(f.lastResort(c))
		if !s.Misconnects(c.Shipment, t) {
			found, _ := finder.AsPlanned(s, c.Lot, stowage, infinity)
			f.addWay(f.wayOf(c, found, true))
		} else if found, exists := finder.Cheapest(s, c.Lot, stowage, s.Costs.ContainerStranded); exists {
			f.addWay(f.wayOf(c, found, false))
		}
	}
	f.flushColumns()
	f.findFloors(ctx)
}

// lastResort returns a way that asks for nothing, and so keeps the master solvable whichever routes it is left with.
// For cargo that cannot be stranded, it is dearer than any delivery.
func (f *flows) lastResort(c *consignment) way {
	w := way{owner: c, cost: f.schedule.Costs.ContainerStranded, stranded: true, member: member{permanent: true}}
	if !c.breakable() {
		w.cost += f.schedule.Lateness(c.Shipment, slices.Max(f.sailings[c.Shipment.Destination()].arrivals))
	}
	return w
}

func (c *consignment) breakable() bool { return c.certain || len(c.failures) > 0 }

func (f *flows) wayOf(c *consignment, found liner.Way, planned bool) way {
	steps := slices.Clone(found.Steps)
	f.schedule.Loosen(c.Lot, steps, func(load liner.CallIndex) (clock.Minute, bool) {
		return f.baseline[load].Departure, f.networkOf(load) == nil
	})
	return way{owner: c, steps: steps, found: found.Steps, cost: found.Cost, planned: planned}
}

func (f *flows) addWay(w way) {
	w.owner.ways = append(w.owner.ways, &w)
	f.addColumn(&w.member, w.objective(), f.entries(&w))
}

func (f *flows) entries(w *way) (entries []highs.Entry) {
	rows := slices.Clone(w.owner.rows)
	for _, step := range w.steps {
		if step.Road == liner.BySea {
			rows = append(rows, f.roomRows[f.schedule.Stops[step.Load].Vessel]...)
		} else if f.roadRows[step.Road] != nil {
			rows = append(rows, f.roadRows[step.Road])
		}
	}
	slices.SortFunc(rows, func(a, b *link) int { return a.index - b.index })
	for _, k := range slices.Compact(rows) {
		if entry := f.entry(k.flow, w); entry != 0 {
			entries = append(entries, highs.Entry{Index: k.index, Value: entry})
		}
	}
	return entries
}

// addProposals makes columns of the last proposals that would lower the cost of the mix, which may be nil. It returns how many.
func (f *flows) addProposals(x *mix) int {
	if f == nil {
		return 0
	}
	for i := range f.consignments {
		c := &f.consignments[i]
		for _, proposal := range c.proposals {
			if x != nil && !proposal.stranded {
				f.addIfCheaper(proposal, x)
			}
		}
		c.proposals = c.proposals[:0]
	}
	return f.flushColumns()
}

func (f *flows) addIfCheaper(proposal way, x *mix) {
	c, w := proposal.owner, &proposal
	known := slices.IndexFunc(c.ways, w.same)
	if known >= 0 {
		w = c.ways[known]
	}
	if w.active {
		return
	}
	entries, reducedCost := f.entries(w), w.objective()
	for _, entry := range entries {
		reducedCost -= entry.Value * x.rowDuals[entry.Index]
	}
	if reducedCost < -tolerance {
		if f.addColumn(&w.member, w.objective(), entries); known < 0 {
			c.ways = append(c.ways, w)
		}
	}
}

// mixOf returns a mix of one route for each network and the last proposal for each consignment. It uses the proposals up.
func (f *flows) mixOf(routes []*route) *mix {
	x := &mix{shares: make([][]share, len(routes)), ways: make([][]wayShare, len(f.consignments))}
	for slot, r := range routes {
		x.shares[slot] = []share{{r, 1}}
	}
	for i := range f.consignments {
		c := &f.consignments[i]
		x.ways[i], c.proposals = []wayShare{{new(c.proposals[len(c.proposals)-1]), 1}}, c.proposals[:0]
	}
	return x
}

// sharesIn returns the ways in a solution of the master.
func (f *flows) sharesIn(x *mix) [][]wayShare {
	if f == nil {
		return nil
	}
	shares := make([][]wayShare, len(f.consignments))
	for i := range shares {
		for _, w := range f.consignments[i].ways {
			if weight := x.value(&w.member); weight > tolerance/100 {
				shares[i] = append(shares[i], wayShare{w, weight})
			}
		}
	}
	return shares
}

package truecost

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/passengers"
	"leeway/internal/clock"
)

// change is a move in the making. A move lifts the rest of some routes off the
// schedule and drafts what each aircraft is to fly in its place. The drafts are
// then flown, the result is priced, and it is kept or undone.
type change struct {
	drafts []draft
	// saved holds each touched leg as it was, and savedAt its place in saved plus one, by leg.
	saved   []savedLeg
	savedAt []int
	// What the move may do to other aircraft to get its way: so many times take their airport capacity or slot, or hold them for passengers.
	evictions, holds int
	// keepTimes leaves legs no sooner than they left before.
	keepTimes bool
	// snaps lets a late flight wait for the passengers of the next between its airports.
	snaps bool
	// mending makes aircraft wait for the checks that are skipped so far too.
	mending bool
	// wantedProfile is the plan that a replanned stop takes; nil draws one at random.
	wantedProfile *airline.ProfileIx

	changed   []airline.FlightIx
	transfers []passengers.Transfer
}

// draft is the new rest of one aircraft's route.
type draft struct {
	aircraft airline.AircraftIx
	stops    []stop
	// end is where a ferry is to bring the aircraft if the stops leave it elsewhere, or None.
	end airline.AirportIx

	oldRoute []airline.FlightIx
	oldEnd   airline.AirportIx
	oldCost  float64
}

// stop is a leg that a draft would like to fly.
type stop struct {
	// leg is None for a new leg between the two airports.
	leg                 airline.FlightIx
	origin, destination airline.AirportIx
	// wish, unless zero, is when it should leave, whoever is aboard.
	wish clock.Minute
	// replan asks for another flight plan, and bridge for a leg to bring the aircraft here if it is elsewhere.
	replan, bridge bool
}

type savedLeg struct {
	index airline.FlightIx
	airline.Leg
}

// touch saves a leg before it changes.
func (p *state) touch(i airline.FlightIx) {
	if more := len(p.s.Legs) - len(p.savedAt); more > 0 {
		p.savedAt = append(p.savedAt, make([]int, more)...)
	}
	if p.savedAt[i] == 0 {
		p.saved = append(p.saved, savedLeg{i, p.s.Legs[i]})
		p.savedAt[i] = len(p.saved)
	}
}

func (p *state) touched(i airline.FlightIx) bool { return int(i) < len(p.savedAt) && p.savedAt[i] > 0 }

// before returns a leg as it was when the move began.
func (p *state) before(i airline.FlightIx) *airline.Leg {
	if p.touched(i) {
		return &p.saved[p.savedAt[i]-1].Leg
	}
	return &p.s.Legs[i]
}

func (p *state) drafted(a airline.AircraftIx) bool {
	for n := range p.drafts {
		if p.drafts[n].aircraft == a {
			return true
		}
	}
	return false
}

// lift takes an aircraft's legs from a position on off the schedule, and returns
// a draft that flies them again. The pointer is good until the next lift.
func (p *state) lift(a airline.AircraftIx, position int) *draft {
	n := len(p.drafts)
	p.drafts = slices.Grow(p.drafts, 1)[:n+1]
	d := &p.drafts[n]
	*d = draft{
		aircraft: a, stops: d.stops[:0], end: airline.None,
		oldRoute: append(d.oldRoute[:0], p.routes[a]...), oldEnd: p.endOf(a), oldCost: p.routeCost[a],
	}
	for _, i := range p.routes[a][position:] {
		p.touch(i)
		leg := &p.s.Legs[i]
		d.stops = append(d.stops, stop{leg: i, origin: leg.Origin, destination: leg.Destination})
		p.traffic.Remove(*leg)
		if leg.Cancelled = true; !p.Day.IsFerry(i) {
			*leg = p.Day.CancelledLeg(i)
		}
	}
	p.routes[a] = p.routes[a][:position]
	return d
}

// liftFrom lifts an operating leg and those that follow it.
func (p *state) liftFrom(i airline.FlightIx) *draft {
	a := p.s.Legs[i].Aircraft
	return p.lift(a, slices.Index(p.routes[a], i))
}

// apply flies the drafts, and keeps the result if it costs less than the allowance more. It reports whether it did.
func (p *state) apply(allowance float64) bool {
	for n := 0; n < len(p.drafts); n++ {
		p.fly(n)
	}
	excessCost := p.traffic.ExcessCost()
	rise := p.reprice() + excessCost - p.excessCost
	kept := len(p.changed) > 0 && p.rebookBelow(p.manifest.Cost()+allowance-rise)
	if kept {
		p.scheduleCost, p.excessCost = p.scheduleCost+rise, excessCost
		for n := range p.drafts {
			p.refitChecks(p.drafts[n].aircraft)
			p.noteVisits(p.drafts[n].aircraft)
		}
	} else {
		p.undo()
	}
	for _, old := range p.saved {
		p.savedAt[old.index] = 0
	}
	p.drafts, p.saved, p.changed = p.drafts[:0], p.saved[:0], p.changed[:0]
	return kept
}

// reprice lists the legs that the flown drafts have changed, and returns how much more the legs, routes and links cost.
func (p *state) reprice() (rise float64) {
	for _, old := range p.saved {
		if leg := &p.s.Legs[old.index]; *leg != old.Leg && (!leg.Cancelled || !old.Cancelled) {
			p.changed = append(p.changed, old.index)
			rise += p.priceLeg(old.index, leg) - p.priceLeg(old.index, &old.Leg)
		}
	}
	for n := range p.drafts {
		d := &p.drafts[n]
		p.routeCost[d.aircraft] = p.priceRoute(d.aircraft)
		rise += p.routeCost[d.aircraft] - d.oldCost + p.moveEnd(d.aircraft, d.oldEnd, p.endOf(d.aircraft))
	}
	return rise + p.repriceLinks()
}

// rebookBelow rebooks the passengers on the changed legs if they then cost less than a limit, and reports whether it did.
func (p *state) rebookBelow(limit float64) bool {
	if limit <= 0 {
		return false
	}
	if p.manifest.Revise(p.s, p.changed, limit); p.manifest.Cost() >= limit {
		p.manifest.Rollback()
		return false
	}
	p.manifest.Commit()
	return true
}

func (p *state) refitChecks(a airline.AircraftIx) {
	for _, c := range p.Day.Aircraft[a].Checks {
		p.s.Checks[c] = p.FitCheck(c, p.legsOf(a))
	}
}

// moveEnd counts an aircraft as ending at another airport, and returns the change in cost.
func (p *state) moveEnd(a airline.AircraftIx, from, to airline.AirportIx) float64 {
	if from == to {
		return 0
	}
	return p.countAt(a, from, -1) + p.countAt(a, to, 1)
}

func (p *state) undo() {
	for n := range p.drafts {
		d := &p.drafts[n]
		p.moveEnd(d.aircraft, p.endOf(d.aircraft), d.oldEnd)
		p.routes[d.aircraft], p.routeCost[d.aircraft] = append(p.routes[d.aircraft][:0], d.oldRoute...), d.oldCost
	}
	for _, i := range p.changed {
		leg := &p.s.Legs[i]
		if !leg.Cancelled {
			p.traffic.Remove(*leg)
		}
		if *leg = *p.before(i); !leg.Cancelled {
			p.traffic.Add(*leg)
		}
	}
	p.repriceLinks()
}

package truecost

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// propose drafts a random move. It may draft nothing.
func (p *state) propose() {
	p.evictions, p.holds, p.keepTimes = p.rng.IntN(3), p.rng.IntN(2)*3, p.rng.IntN(4) == 0
	kind := p.rng.IntN(100)
	if (kind < claimPercent || len(p.day.Open) == 0) && p.manifest.Aggrieved() > 0 {
		p.serveClaim()
		return
	}
	i := p.pivot()
	switch kind = p.rng.IntN(100); {
	case i == airline.None || !p.day.Decides(i):
	case p.s.Legs[i].Cancelled:
		p.restore(i)
	case kind < retimePercent:
		p.retime(i)
	case kind < retimePercent+dropPercent:
		p.dropAround(i)
	case kind < retimePercent+dropPercent+relocatePercent:
		p.relocate(i)
	case !p.options.NoSwaps:
		p.exchange(i)
	}
}

// pivot returns a leg to build a move around, mostly one where there is trouble, or None if there is no leg.
func (p *state) pivot() airline.FlightIx {
	if p.manifest.Aggrieved() > 0 && p.rng.IntN(2) == 0 {
		_, i := p.manifest.RandomClaim(p.rng)
		return i
	}
	i, legs := airline.FlightIx(airline.None), len(p.day.Open)+len(p.s.Legs)-len(p.day.Flights)
	for range min(legs, 1+p.rng.IntN(2)*20) {
		n := p.rng.IntN(legs)
		if n >= len(p.day.Open) {
			return airline.FlightIx(len(p.day.Flights) + n - len(p.day.Open))
		}
		if i = p.day.Open[n]; p.day.Changed(i, p.s.Legs[i]) {
			break
		}
	}
	return i
}

// retime moves a leg forward, holds it, or gives it another flight plan.
func (p *state) retime(i airline.FlightIx) {
	leg := p.s.Legs[i]
	position := slices.Index(p.routes[leg.Aircraft], i)
	back := min(position, p.rng.IntN(3))
	switch p.rng.IntN(5) {
	case 0:
		stops := p.lift(leg.Aircraft, position-back).stops
		for k := range stops[:back+1] {
			stops[k].wish = p.day.Window.Start
		}
	case 1:
		p.liftFrom(i).stops[0].wish = leg.Departure + clock.Minute(p.rng.NormFloat64()*60)
	case 2:
		// Wait for one passenger fewer.
		wish := p.day.Window.Start
		for _, t := range p.manifest.Transfers(p.transfers[:0], i) {
			needed := t.Gap
			if t.From != airline.None {
				needed += p.s.Legs[t.From].Arrival
			}
			if t.To == i && needed < leg.Departure {
				wish = max(wish, needed)
			}
		}
		p.keepTimes = false
		p.lift(leg.Aircraft, position-back).stops[back].wish = wish
	case 3:
		p.lift(leg.Aircraft, position-back).stops[p.rng.IntN(back+1)].replan = true
	default:
		p.liftFrom(i).stops[0].wish = p.nextInbound(&leg)
	}
}

// nextInbound returns when a leg must leave to connect from one of the next few that land at its origin.
func (p *state) nextInbound(leg *airline.Leg) clock.Minute {
	connection := p.day.Airports[leg.Origin].MinConnection
	after, next := leg.Departure+clock.Minute(p.rng.IntN(2)*p.rng.IntN(60)), clock.Minute(airline.Unlimited)
	for n := range p.s.Legs {
		if in := &p.s.Legs[n]; in.Destination == leg.Origin && !in.Cancelled && in.Arrival+connection > after {
			next = min(next, in.Arrival+connection)
		}
	}
	return next
}

// stretchAround returns the positions from and to, the latter excluded, of a few legs around one. They mostly form a round trip.
func (p *state) stretchAround(i airline.FlightIx) (a airline.AircraftIx, from, to int) {
	a = p.s.Legs[i].Aircraft
	route := p.routes[a]
	position := slices.Index(route, i)
	from = max(0, position-p.rng.IntN(2))
	if p.rng.IntN(4) > 0 {
		for to = position + 1; to <= min(len(route), from+4); to++ {
			if p.s.Legs[route[to-1]].Destination == p.s.Legs[route[from]].Origin {
				return a, from, to
			}
		}
	}
	return a, from, min(len(route), position+1+p.rng.IntN(2))
}

// splice replaces a draft's first stops by others, and bridges the gaps that this leaves.
func (p *state) splice(d *draft, replaced int, stops ...stop) {
	d.stops = slices.Replace(d.stops, 0, replaced, stops...)
	for _, k := range []int{0, len(stops)} {
		if k < len(d.stops) {
			d.stops[k].bridge = true
		}
	}
	if p.rng.IntN(8) > 0 {
		d.end = d.oldEnd
	}
}

// dropAround cancels a few legs.
func (p *state) dropAround(i airline.FlightIx) {
	a, from, to := p.stretchAround(i)
	p.splice(p.lift(a, from), to-from)
}

// relocate hands a few legs to another aircraft, or flies them at another point of the same route.
func (p *state) relocate(i airline.FlightIx) {
	a, from, to := p.stretchAround(i)
	first := p.s.Legs[p.routes[a][from]]
	wish := first.Departure
	if p.rng.IntN(2) == 0 {
		wish += clock.Minute(p.rng.NormFloat64() * 180)
	}
	b, position, found := p.aircraftAt(first.Origin, wish, p.routes[a][from])
	if !found || a == b && position >= from && position <= to {
		return
	}
	d := p.lift(a, from)
	moved := slices.Clone(d.stops[:to-from])
	if wish < first.Departure {
		moved[0].wish = wish
	}
	switch {
	case a != b:
		p.splice(d, len(moved))
		p.splice(p.lift(b, position), 0, moved...)
	case position > to:
		p.splice(d, position-from, append(slices.Clone(d.stops[to-from:position-from]), moved...)...)
	}
}

// exchange swaps a stretch of a route, or all the rest of it, with that of an aircraft that is at the same airport.
func (p *state) exchange(i airline.FlightIx) {
	a := p.s.Legs[i].Aircraft
	from := max(0, slices.Index(p.routes[a], i)-p.rng.IntN(2)*p.rng.IntN(3))
	first := p.routes[a][from]
	when := p.s.Legs[first].Departure
	if !p.day.IsFerry(first) && p.rng.IntN(2) == 0 {
		when = p.day.Flights[first].Earliest
	}
	b, position, found := p.aircraftAt(p.s.Legs[first].Origin, when, first)
	if !found || a == b {
		return
	}
	p.lift(a, from)
	p.lift(b, position)
	ours, theirs := &p.drafts[0], &p.drafts[1]
	given, taken := p.nextMeeting(ours, theirs)
	if p.day.Aircraft[a].Fleet == p.day.Aircraft[b].Fleet && p.rng.IntN(2) == 0 || given+taken == 0 || p.rng.IntN(8) == 0 {
		given, taken = len(ours.stops), len(theirs.stops)
	}
	handed := slices.Clone(ours.stops[:given])
	ours.stops = slices.Replace(ours.stops, 0, given, theirs.stops[:taken]...)
	theirs.stops = slices.Replace(theirs.stops, 0, taken, handed...)
}

// nextMeeting returns after how many stops of each two drafts are at one airport again, at much the same time.
func (p *state) nextMeeting(ours, theirs *draft) (given, taken int) {
	// landed and leaving bound the stay after so many stops.
	stay := func(d *draft, stops int) (landed, leaving clock.Minute) {
		landed, leaving = -airline.Unlimited, airline.Unlimited
		if stops > 0 {
			landed = p.before(d.stops[stops-1].leg).Arrival
		}
		if stops < len(d.stops) {
			leaving = p.before(d.stops[stops].leg).Departure
		}
		return landed, leaving
	}
	best := clock.Minute(airline.Unlimited)
	for m := 1; m <= len(ours.stops); m++ {
		for n := range len(theirs.stops) + 1 {
			at := ours.stops[0].origin
			if n > 0 {
				at = theirs.stops[n-1].destination
			}
			if at != ours.stops[m-1].destination {
				continue
			}
			weLand, weLeave := stay(ours, m)
			theyLand, theyLeave := stay(theirs, n)
			clash := max(0, weLand+clock.Hour/2-theyLeave, theyLand+clock.Hour/2-weLeave)
			if score := clash + clock.Minute(5*(m+n)+p.rng.IntN(60)); score < best {
				best, given, taken = score, m, n
			}
		}
	}
	return given, taken
}

// aircraftAt picks an aircraft that is at an airport at about a minute, and the position of its route at which it is.
// It prefers one that may fly the given leg, unless that is None.
func (p *state) aircraftAt(at airline.AirportIx, when clock.Minute, leg airline.FlightIx) (chosen airline.AircraftIx, position int, found bool) {
	best := clock.Minute(airline.Unlimited)
	scheduled := leg != airline.None && !p.day.IsFerry(leg)
	anyFamily := !scheduled || p.day.Rules.FerryPassengers && p.rng.IntN(3) == 0
	for n, route := range p.routes {
		a := airline.AircraftIx(n)
		if !anyFamily && p.day.FleetOf(a).FamilyID != p.day.FleetOf(p.day.Flights[leg].Aircraft).FamilyID {
			continue
		}
		here, landed := p.day.Aircraft[a].Start.Airport, p.day.Aircraft[a].Start.Since
		for k := 0; landed < when+best; k++ {
			if here == at && (k == len(route) || route[k] != leg) {
				off := max(0, landed+p.day.FleetOf(a).Turn-when)
				if k < len(route) {
					off = max(off, when-p.s.Legs[route[k]].Departure)
				}
				if off += clock.Minute(p.rng.IntN(blurMinutes)); off < best {
					best, chosen, position, found = off, a, k, true
				}
			}
			if k == len(route) {
				break
			}
			here, landed = p.s.Legs[route[k]].Destination, p.s.Legs[route[k]].Arrival
		}
	}
	return chosen, position, found
}

// restore flies a cancelled flight again.
func (p *state) restore(i airline.FlightIx) {
	if p.day.IsFerry(i) {
		return
	}
	f := &p.day.Flights[i]
	late := clock.Minute(p.rng.IntN(2) * p.rng.IntN(int(f.Latest-f.Earliest)+1))
	p.insert(stop{leg: i, origin: f.Origin, destination: f.Destination, wish: f.Earliest + late, replan: p.rng.IntN(2) == 0})
}

// serveClaim adds a leg for passengers who would gain by one, or holds one for them.
func (p *state) serveClaim() {
	claim, i := p.manifest.RandomClaim(p.rng)
	if leg := &p.s.Legs[i]; p.movable(i) && leg.Origin == claim.From && leg.Departure < claim.Ready {
		p.liftFrom(i).stops[0].wish = claim.Ready
		return
	}
	s := stop{leg: airline.None, origin: claim.From, destination: claim.To, wish: claim.Ready}
	if span := min(claim.Latest, p.day.Window.End) - claim.Ready; span > 0 && p.rng.IntN(3) > 0 {
		s.wish += clock.Minute(p.rng.Float64() * p.rng.Float64() * float64(span))
	}
	if s.origin != s.destination && p.day.Rules.FerryPassengers {
		p.insert(s)
	}
}

// insert finds an aircraft for a leg: one that is at its origin, or now and then one that must first come from its destination.
// The leg takes the place of up to two others.
func (p *state) insert(s stop) {
	at, when := s.origin, s.wish
	if block, _ := p.day.FerryBlock(s.destination, s.origin); p.rng.IntN(3) == 0 {
		at, when = s.destination, s.wish-block-clock.Hour/2
	}
	a, position, found := p.aircraftAt(at, when, s.leg)
	if !found {
		return
	}
	d := p.lift(a, position)
	replaced := min(len(d.stops), p.rng.IntN(2)*p.rng.IntN(4))
	if at == s.origin {
		p.splice(d, replaced, s)
	} else {
		p.splice(d, replaced, stop{leg: airline.None, origin: at, destination: s.origin, wish: when}, s)
	}
}

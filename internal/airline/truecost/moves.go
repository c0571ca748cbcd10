package truecost

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// propose drafts a random move. It may draft nothing.
func (p *state) propose() {
	p.evictions, p.holds, p.keepTimes = p.rng.IntN(3), p.rng.IntN(2)*3, p.oneIn(4)
	p.snaps = p.oneIn(6)
	kind := p.rng.IntN(100)
	if p.mending = kind >= 100-mendPercent; p.mending && p.mend() {
		return
	}
	if (kind < claimPercent || len(p.Day.Open) == 0) && p.manifest.Troubled() > 0 {
		p.serveClaim()
		return
	}
	i := p.pivot()
	switch kind = p.rng.IntN(100); {
	case i == airline.None || !p.Day.Decides(i):
	case p.s.Legs[i].Cancelled:
		p.restore(i)
	case kind < shiftPercent:
		p.shift(i)
	case kind < retimePercent:
		p.retime(i)
	case kind < retimePercent+dropPercent:
		p.dropAround(i)
	case kind < retimePercent+dropPercent+relocatePercent:
		p.relocate(i)
	case p.NoSwaps:
		p.retime(i)
	default:
		p.exchange(i)
	}
}

// pivot returns a leg to build a move around, mostly one where there is trouble, or None if there is no leg.
func (p *state) pivot() airline.FlightIx {
	if len(p.focus) < len(p.everyone) {
		return p.legOf(p.focus[p.rng.IntN(len(p.focus))])
	}
	if p.manifest.Troubled() > 0 && p.oneIn(2) {
		_, i := p.manifest.RandomClaim(p.rng)
		return i
	}
	i, legs := airline.FlightIx(airline.None), len(p.Day.Open)+len(p.s.Legs)-len(p.Day.Flights)
	for range min(legs, 1+p.rng.IntN(2)*20) {
		n := p.rng.IntN(legs)
		if n >= len(p.Day.Open) {
			return airline.FlightIx(len(p.Day.Flights) + n - len(p.Day.Open))
		}
		if i = p.Day.Open[n]; p.Day.Changed(i, p.s.Legs[i]) {
			break
		}
	}
	return i
}

// retime moves a leg earlier, holds it, or gives it another flight plan.
func (p *state) retime(i airline.FlightIx) {
	leg := p.s.Legs[i]
	position := slices.Index(p.routes[leg.Aircraft], i)
	back := min(position, p.rng.IntN(3))
	switch p.rng.IntN(5) {
	case 0:
		stops := p.lift(leg.Aircraft, position-back).stops
		for k := range stops[:back+1] {
			stops[k].wish = p.Day.Window.Start
		}
	case 1:
		p.liftFrom(i).stops[0].wish = leg.Departure + clock.Minute(p.rng.NormFloat64()*60)
	case 2:
		// Wait for one passenger fewer.
		wish := p.Day.Window.Start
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
	connection := p.Day.Airports[leg.Origin].MinConnection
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
	if !p.oneIn(4) {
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
	if !p.oneIn(8) {
		d.end = d.oldEnd
	}
}

// dropAround cancels a few legs.
func (p *state) dropAround(i airline.FlightIx) {
	a, from, to := p.stretchAround(i)
	p.splice(p.lift(a, from), to-from)
}

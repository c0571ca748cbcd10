package truecost

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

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
	if leg := &p.s.Legs[i]; p.movable(i) && slices.Contains(p.focus, leg.Aircraft) && leg.Origin == claim.From && leg.Departure < claim.Ready {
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

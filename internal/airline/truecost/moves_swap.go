package truecost

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// relocate hands a few legs to another aircraft, or flies them at another point of the same route.
func (p *state) relocate(i airline.FlightIx) {
	a, from, to := p.stretchAround(i)
	first := p.s.Legs[p.routes[a][from]]
	wish := first.Departure
	if p.oneIn(2) {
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
	if !p.Day.IsFerry(first) && p.oneIn(2) {
		when = p.Day.Flights[first].Earliest
	}
	b, position, found := p.aircraftAt(p.s.Legs[first].Origin, when, first)
	if !found || a == b {
		return
	}
	p.lift(a, from)
	p.lift(b, position)
	ours, theirs := &p.drafts[0], &p.drafts[1]
	given, taken := p.nextMeeting(ours, theirs)
	if p.Day.Aircraft[a].Fleet == p.Day.Aircraft[b].Fleet && p.oneIn(2) || given+taken == 0 || p.oneIn(8) {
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
func (p *state) aircraftAt(
	at airline.AirportIx, when clock.Minute, leg airline.FlightIx,
) (chosen airline.AircraftIx, position int, found bool) {
	best := clock.Minute(airline.Unlimited)
	scheduled := leg != airline.None && !p.Day.IsFerry(leg)
	anyFamily := !scheduled || p.Day.Rules.FerryPassengers && p.oneIn(3)
	for _, a := range p.focus {
		if p.visits[a]&airportBit(at) == 0 || !anyFamily && p.Day.FleetOf(a).FamilyID != p.Day.FleetOf(p.Day.Flights[leg].Aircraft).FamilyID {
			continue
		}
		route := p.routes[a]
		here, landed := p.Day.Aircraft[a].Start.Airport, p.Day.Aircraft[a].Start.Since
		for k := 0; landed < when+best; k++ {
			if here == at && (k == len(route) || route[k] != leg) {
				if off := p.minutesOff(a, k, landed, when) + clock.Minute(p.rng.IntN(blurMinutes)); off < best {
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

// minutesOff returns how far a minute lies outside the time for which an aircraft is ready before a position of its route.
func (p *state) minutesOff(a airline.AircraftIx, position int, landed, when clock.Minute) clock.Minute {
	off := max(0, landed+p.Day.FleetOf(a).Turn-when)
	if route := p.routes[a]; position < len(route) {
		off = max(off, when-p.s.Legs[route[position]].Departure)
	}
	return off
}

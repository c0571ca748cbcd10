package truecost

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// profileFor returns the plan that a flight had, among those of an aircraft's fleet, or else the normal one.
// To replan, it returns the wanted plan or a random one. The policy replaces a plan that it does not allow.
func (p *state) profileFor(i airline.FlightIx, a airline.AircraftIx, replan bool) airline.ProfileIx {
	f, fleet, old := &p.Day.Flights[i], p.Day.Aircraft[a].Fleet, p.before(i)
	switch profiles := len(f.Profiles(fleet)); {
	case profiles == 1:
		return 0
	case replan && p.wantedProfile != nil:
		return min(*p.wantedProfile, airline.ProfileIx(profiles-1))
	case replan:
		return airline.ProfileIx(p.rng.IntN(profiles))
	case old.Profile == 0:
		return 0
	}
	return max(0, f.ProfileNamed(fleet, p.Day.ProfileOf(i, *old).Plan.ID))
}

// schedule gives a leg its first legal departure from wish on, or sooner if it may not be held so long.
// It may leave between from and to.
func (p *state) schedule(i airline.FlightIx, leg airline.Leg, from, wish, to clock.Minute) (airline.Leg, bool) {
	if p.MaxHold == nil || wish <= max(from, p.Day.UsualDeparture(i)) || p.Day.IsFerry(i) {
		return p.FitOnAllowedPlan(p.firstFit, i, leg, wish, to)
	}
	free, ok := p.FitOnAllowedPlan(p.firstFit, i, leg, max(from, p.Day.UsualDeparture(i)), to)
	if last := min(to, p.HoldUntil(free.Departure)); ok && wish > free.Departure {
		if held, fits := p.FitOnAllowedPlan(p.firstFit, i, leg, min(wish, last), last); fits {
			return held, true
		}
	}
	return free, ok
}

// firstFit is Traffic.FirstFit with the aircraft's maintenance kept, and with others evicted if the move may.
func (p *state) firstFit(i airline.FlightIx, leg airline.Leg, from, to clock.Minute) (airline.Leg, bool) {
	for leg = leg.At(from); leg.Departure <= to; {
		if released := p.heldByChecks(leg); released > leg.Departure {
			leg = leg.At(released)
			continue
		}
		placed, obstacle, fits := p.traffic.Place(i, leg)
		if fits {
			return placed, true
		}
		if obstacle.Rule != nil || !p.evictFrom(obstacle.Limit) {
			leg = leg.At(obstacle.Until)
		}
	}
	return leg, false
}

// heldByChecks returns when a leg may leave, if its aircraft is to keep the checks for which it is in place.
func (p *state) heldByChecks(leg airline.Leg) clock.Minute {
	released := leg.Departure
	for _, c := range p.Day.Aircraft[leg.Aircraft].Checks {
		check := &p.Day.Checks[c]
		over := leg.Departure >= check.Release(airline.CheckState{Late: check.MaxDelay})
		if !over && !check.Reachable(leg.Arrival) && (p.mending || !p.s.Checks[c].Skipped) {
			released = max(released, p.Day.HeldByCheck(c, p.legsOf(leg.Aircraft), leg))
		}
	}
	return released
}

// evictFrom lifts a random one of the legs that count in a limit, if the move may, and reports whether it did.
func (p *state) evictFrom(limit airline.LimitIx) bool {
	if p.Day.Limits[limit].Room == 0 || p.evictions == 0 || p.oneIn(4) {
		return false
	}
	victim, seen := airline.FlightIx(airline.None), 0
	at := p.Day.Resources[p.Day.Limits[limit].Resource].Airport
	for a, route := range p.routes {
		if at != airline.None && p.visits[a]&airportBit(at) == 0 {
			continue
		}
		for _, i := range route {
			if p.Day.CountsIn(&p.s.Legs[i], limit) && p.movable(i) {
				if seen++; p.oneIn(seen) {
					victim = i
				}
			}
		}
	}
	if victim == airline.None {
		return false
	}
	if p.evictions--; p.oneIn(4) {
		p.dropAround(victim)
	} else {
		p.liftFrom(victim)
	}
	return true
}

// oneIn is true once in so many times.
func (p *state) oneIn(times int) bool { return p.rng.IntN(times) == 0 }

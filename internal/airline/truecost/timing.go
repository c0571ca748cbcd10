package truecost

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// schedule gives a leg its flight plan and its first legal departure from wish on. It may leave between from and to.
func (p *state) schedule(i airline.FlightIx, leg airline.Leg, replan bool, from, wish, to clock.Minute) (airline.Leg, bool) {
	if p.day.IsFerry(i) {
		return p.firstFit(i, leg, max(from, wish), to)
	}
	f := &p.day.Flights[i]
	profiles := f.Profiles(p.day.Aircraft[leg.Aircraft].Fleet)
	place := func(profile int) (airline.Leg, bool) {
		leg.Profile, leg.Arrival = profile, leg.Departure+profiles[profile].Block
		if limit := p.options.MaxHold; limit != nil && wish > from {
			free, ok := p.firstFit(i, leg, from, to)
			if held, fits := p.firstFit(i, leg, min(wish, free.Departure+*limit), min(to, free.Departure+*limit)); ok && fits && wish > free.Departure {
				return held, true
			}
			return free, ok
		}
		return p.firstFit(i, leg, max(from, wish), to)
	}
	if len(profiles) == 1 {
		return place(0)
	}
	profile := p.formerProfile(i, profiles)
	if replan {
		profile = p.otherProfile(i, profiles, max(from, wish))
	}
	profile = p.prescribedProfile(profiles, profile, max(from, wish) > f.Departure)
	placed, ok := place(profile)
	if other := p.prescribedProfile(profiles, profile, placed.Departure > f.Departure); ok && other != profile {
		placed, ok = place(other)
		return placed, ok && other == p.prescribedProfile(profiles, other, placed.Departure > f.Departure)
	}
	return placed, ok
}

// firstFit is Traffic.FirstFit with the aircraft's maintenance kept, and with leaps over what is full.
func (p *state) firstFit(i airline.FlightIx, leg airline.Leg, from, to clock.Minute) (airline.Leg, bool) {
	block := leg.Block()
	for departure := from; departure <= to; {
		leg.Departure, leg.Arrival = departure, departure+block
		if released := p.released(&leg); released > departure {
			departure = released
			continue
		}
		if h := p.traffic.FullHour(leg); h != airline.None {
			hour := &p.day.Hours[h]
			if hour.Room == 0 || !p.evict(func(other *airline.Leg) bool { return uses(other, hour) }) {
				departure = hour.End - clock.Minute(hour.Direction)*block
			}
			continue
		}
		if !p.day.Regulated() {
			return leg, true
		}
		if placed, ok := p.traffic.Place(i, leg, departure); ok {
			return placed, true
		}
		r := p.day.RegulationOf(i, p.day.ProfileOf(i, leg), departure)
		if len(r.Slots) == 0 || departure < r.NotBefore || !p.evict(func(other *airline.Leg) bool { return other.Slot == r.Slots[0] }) {
			departure++
		}
	}
	return leg, false
}

func uses(leg *airline.Leg, hour *airline.CapacityHour) bool {
	if hour.Direction == airline.Departures {
		return leg.Origin == hour.Airport && hour.Contains(leg.Departure)
	}
	return leg.Destination == hour.Airport && hour.Contains(leg.Arrival)
}

// released returns when a leg may leave, if its aircraft is not to fly while it is unavailable or in place for a check.
func (p *state) released(leg *airline.Leg) clock.Minute {
	tail, released := &p.day.Aircraft[leg.Aircraft], leg.Departure
	for _, period := range tail.Unavailable {
		if period.Overlaps(leg.Departure, leg.Arrival) {
			released = max(released, period.End)
		}
	}
	for _, c := range tail.Checks {
		check := &p.day.Checks[c]
		if leg.Departure >= check.End+check.MaxDelay || leg.Arrival <= check.Start+check.MaxDelay || p.s.Checks[c].Skipped && !p.mending {
			continue
		}
		late := max(0, p.standBefore(leg.Aircraft, len(p.routes[leg.Aircraft])).Since-check.Start)
		if check.UnderWay || leg.Origin == check.Airport && late <= check.MaxDelay {
			released = max(released, check.End+late)
		}
	}
	return released
}

// evict lifts a random one of the legs that are in the way, if the move may, and reports whether it did.
func (p *state) evict(inTheWay func(*airline.Leg) bool) bool {
	if p.evictions == 0 || p.rng.IntN(4) == 0 {
		return false
	}
	victim, seen := airline.FlightIx(airline.None), 0
	for i := range airline.FlightIx(len(p.s.Legs)) {
		if inTheWay(&p.s.Legs[i]) && p.movable(i) {
			if seen++; p.rng.IntN(seen) == 0 {
				victim = i
			}
		}
	}
	if victim == airline.None {
		return false
	}
	p.evictions--
	if p.rng.IntN(4) == 0 {
		p.dropAround(victim)
	} else {
		p.liftFrom(victim)
	}
	return true
}

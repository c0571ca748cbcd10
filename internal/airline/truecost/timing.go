package truecost

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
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
		profile = p.rng.IntN(len(profiles))
	}
	profile = p.allowedProfile(profiles, profile, max(from, wish) > f.Departure)
	placed, ok := place(profile)
	if other := p.allowedProfile(profiles, profile, placed.Departure > f.Departure); ok && other != profile {
		placed, ok = place(other)
		return placed, ok && other == p.allowedProfile(profiles, other, placed.Departure > f.Departure)
	}
	return placed, ok
}

// formerProfile finds the plan that a flight had among those of its new fleet, or else the normal one.
func (p *state) formerProfile(i airline.FlightIx, profiles []airline.Profile) int {
	old := p.before(i)
	if old.Profile == 0 {
		return 0
	}
	id := p.day.ProfileOf(i, *old).Plan.ID
	return max(0, slices.IndexFunc(profiles, func(profile airline.Profile) bool { return profile.Plan.ID == id }))
}

// allowedProfile returns the wanted profile if the options allow it, or else the one that they prescribe.
func (p *state) allowedProfile(profiles []airline.Profile, wanted int, late bool) int {
	const thumbCostIndex = 300
	plan := profiles[wanted].Plan
	switch speed := p.options.Speed; {
	case plan.Reroute && wanted > 0 && p.options.NoReroutes, profiles[wanted].Block > profiles[0].Block && !p.day.Regulated():
		return p.allowedProfile(profiles, 0, late)
	case speed != aircraft.SpeedNormal && speed != aircraft.SpeedRuleOfThumb, plan.Reroute:
		return wanted
	case speed == aircraft.SpeedNormal || !late:
		return 0
	}
	nearest, distance := 0, math.Inf(1)
	for n, profile := range profiles {
		if index := profile.Plan.CostIndex; index != nil && !profile.Plan.Reroute && math.Abs(*index-thumbCostIndex) < distance {
			nearest, distance = n, math.Abs(*index-thumbCostIndex)
		}
	}
	return nearest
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
		if leg.Departure >= check.End+check.MaxDelay || leg.Arrival <= check.Start+check.MaxDelay || p.s.Checks[c].Skipped {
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

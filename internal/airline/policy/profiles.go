package policy

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// Choice is a profile on which the setting lets an open flight leave from From to To, both included.
type Choice struct {
	// Leg is the flight on that profile at From, on some aircraft that has it.
	Leg      airline.Leg
	From, To clock.Minute
	// Regulated means that a congested area or a slot program concerns the flight at some minute.
	Regulated bool

	// normal is the first of the profiles that it belongs to, or nil if all fleets have the same.
	normal *airline.Profile
	day    *airline.Day
	flight airline.FlightIx
}

// Suits reports whether the choice is one for an aircraft: its fleet has the profile, and the rules treat it alike.
func (c *Choice) Suits(a airline.AircraftIx) bool {
	f := &c.day.Flights[c.flight]
	return (c.normal == nil || c.normal == &f.Profiles(c.day.Aircraft[a].Fleet)[0]) &&
		(f.Decisions == nil || c.day.AircraftClass(c.flight, a) == c.day.AircraftClass(c.flight, c.Leg.Aircraft))
}

// Choices returns the profiles that an open flight may take, the normal one of each fleet first.
func (p *Policy) Choices(i airline.FlightIx) []Choice { return p.choices[i] }

// ChoiceOf returns the choice that an open flight's leg takes, or nil if the setting does not allow its profile then.
func (p *Policy) ChoiceOf(i airline.FlightIx, leg airline.Leg) *Choice {
	for n := range p.choices[i] {
		if c := &p.choices[i][n]; c.Leg.Profile == leg.Profile && c.Suits(leg.Aircraft) && c.From <= leg.Departure && leg.Departure <= c.To {
			return c
		}
	}
	return nil
}

// ChoiceLike returns the leg's own choice if it has one. Otherwise it returns the one that the setting puts in its
// place at that departure, on the same kind of route if there is one, or nil.
func (p *Policy) ChoiceLike(i airline.FlightIx, leg airline.Leg) *Choice {
	if own := p.ChoiceOf(i, leg); own != nil {
		return own
	}
	var first *Choice
	for n := range p.choices[i] {
		c := &p.choices[i][n]
		if !c.Suits(leg.Aircraft) || leg.Departure < c.From || leg.Departure > c.To {
			continue
		}
		if reroutes(p.Day.ProfileOf(i, c.Leg)) == reroutes(p.Day.ProfileOf(i, leg)) {
			return c
		}
		if first == nil {
			first = c
		}
	}
	return first
}

// Fitter returns a leg at its first possible departure from one minute to another, and reports whether there is one.
type Fitter func(i airline.FlightIx, leg airline.Leg, from, to clock.Minute) (airline.Leg, bool)

// FitOnAllowedPlan is a Fitter that gives the leg, at each departure, the flight plan that ChoiceLike names.
func (p *Policy) FitOnAllowedPlan(fit Fitter, i airline.FlightIx, leg airline.Leg, from, to clock.Minute) (airline.Leg, bool) {
	if p.isFerry(i) {
		return fit(i, leg, from, to)
	}
	first, _ := p.Day.DepartureRange(i, leg)
	for from = max(from, first); from <= to; {
		c := p.ChoiceLike(i, leg.At(from))
		if c == nil {
			break
		}
		if placed, fits := fit(i, p.Day.FlightLeg(i, leg.Aircraft, c.Leg.Profile, from), from, min(to, c.To)); fits {
			return placed, true
		}
		from = c.To + 1
	}
	return leg, false
}

// FirstFit is Traffic.FirstFit on the flight plans that the setting allows. It is an airline.Placer.
func (p *Policy) FirstFit(t *airline.Traffic, i airline.FlightIx, leg airline.Leg, from clock.Minute) (airline.Leg, bool) {
	return p.FitOnAllowedPlan(t.FirstFit, i, leg, from, airline.Never)
}

// Baseline returns the day's baseline, with each flight on the plan that the setting prescribes, and its checks at their best.
func (p *Policy) Baseline() *airline.Solution {
	s := p.Day.RunOn(p.FirstFit)
	p.FitChecks(s)
	return s
}

func reroutes(profile *airline.Profile) bool { return profile.Plan != nil && profile.Plan.Reroute }

func (p *Policy) choicesOf(i airline.FlightIx) []Choice {
	f := &p.Day.Flights[i]
	pool := &p.Pools[p.PoolOfFlight(i)]
	unlike := pool.OnePerFleet
	if f.Decisions != nil {
		unlike = pool.Aircraft
	} else if !f.HasGeneratedPlans() {
		unlike = unlike[:1]
	}
	var choices []Choice
	for _, a := range unlike {
		if !slices.ContainsFunc(choices, func(c Choice) bool { return c.Suits(a) }) {
			choices = append(choices, p.choicesOn(i, a)...)
		}
	}
	return choices
}

func (p *Policy) choicesOn(i airline.FlightIx, a airline.AircraftIx) []Choice {
	f := &p.Day.Flights[i]
	profiles := f.Profiles(p.Day.Aircraft[a].Fleet)
	first, last := p.Day.DepartureRange(i, p.Day.PlannedLeg(i))
	// Unless the setting slows down, a slower plan is only a way to meet a slot or to miss a congested area.
	slowerToo := p.SlowDown || p.regulated(i, p.Day.FlightLeg(i, a, 0, first))
	var choices []Choice
	for n := range airline.ProfileIx(len(profiles)) {
		if n > 0 && !p.considers(f, &profiles[n], &profiles[0], slowerToo) {
			continue
		}
		c := Choice{From: first, To: last, day: p.Day, flight: i}
		if f.HasGeneratedPlans() {
			c.normal = &profiles[0]
		}
		punctual, late := p.speedAllows(profiles, n, p.Day.FleetOf(a).NormalCostIndex, slowerToo)
		if !punctual {
			c.From = max(first, f.Departure+1)
		}
		if !late {
			c.To = min(last, f.Departure)
		}
		if c.Leg = p.Day.FlightLeg(i, a, n, c.From); c.From <= c.To {
			c.Regulated = p.regulated(i, c.Leg)
			choices = append(choices, c)
		}
	}
	return choices
}

// considers reports whether the setting has any use for a profile other than the normal one.
func (p *Policy) considers(f *airline.DayFlight, profile, normal *airline.Profile, slowerToo bool) bool {
	if reroutes(profile) && p.NoReroutes {
		return false
	}
	if slowerToo || f.Wanted(profile) {
		return true
	}
	gain := normal.Block - profile.Block
	gainsTooLittle := gain > 0 && gain < p.MinGain && p.Speed != SpeedRuleOfThumb
	return gain >= 0 && !gainsTooLittle
}

// regulated reports whether a congested area or a slot program concerns a leg at its departure or a later one.
func (p *Policy) regulated(i airline.FlightIx, leg airline.Leg) bool {
	for _, last := p.Day.DepartureRange(i, leg); leg.Departure <= last; leg = leg.At(p.Day.TimingOf(i, leg).Until) {
		if p.Day.Regulated(i, leg) {
			return true
		}
	}
	return false
}

// speedAllows reports whether the speed policy allows a profile on a flight that leaves on time, and on one that is late.
func (p *Policy) speedAllows(profiles []airline.Profile, n airline.ProfileIx, normalIndex float64, slowerToo bool) (punctual, late bool) {
	if len(profiles) == 1 || p.Speed != SpeedNormal && p.Speed != SpeedRuleOfThumb {
		return true, true
	}
	if index := profiles[0].Plan.CostIndex; index != nil {
		normalIndex = *index
	}
	punctual = n == 0 || profiles[n].Plan.Reroute && nearest(profiles, n, normalIndex, true)
	if p.Speed == SpeedNormal {
		return punctual, punctual
	}
	return punctual, nearest(profiles, n, airline.RuleOfThumbCostIndex, slowerToo)
}

// nearest reports whether no other direct plan, or for a reroute no other
// reroute, lies nearer to a cost index. Direct plans that tie go to the first.
func nearest(profiles []airline.Profile, n airline.ProfileIx, costIndex float64, slowerToo bool) bool {
	distance := func(p *airline.Profile) float64 {
		if p.Plan.CostIndex == nil {
			return math.Inf(1)
		}
		return math.Abs(*p.Plan.CostIndex - costIndex)
	}
	own := &profiles[n]
	for k := range airline.ProfileIx(len(profiles)) {
		other := &profiles[k]
		if other.Plan.Reroute != own.Plan.Reroute || !slowerToo && other.Block > profiles[0].Block {
			continue
		}
		if distance(other) < distance(own) || distance(other) == distance(own) && k < n && !own.Plan.Reroute {
			return false
		}
	}
	return true
}

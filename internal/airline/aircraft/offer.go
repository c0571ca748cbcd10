package aircraft

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// ruleOfThumbCostIndex is the speed at which many airlines fly whatever is late.
const ruleOfThumbCostIndex = 300

// offer is a flight on one profile, with the times at which the search lets it leave.
type offer struct {
	// fleet is the fleet that the profile belongs to, or None if it holds for all.
	fleet   airline.FleetIx
	profile int
	block   clock.Minute
	// from and to bound the departures that the speed policy allows the profile.
	from, to  clock.Minute
	regulated bool
	timings   []timing
}

// timing is a departure, with the slot that it takes and what it costs on any aircraft.
type timing struct {
	departure clock.Minute
	slot      airline.SlotIx
	cost      float64
}

func (o *offer) covers(day *airline.Day, leg airline.Leg) bool {
	return o.profile == leg.Profile && (o.fleet == airline.None || o.fleet == day.Aircraft[leg.Aircraft].Fleet) &&
		o.from <= leg.Departure && leg.Departure <= o.to
}

func (p *problem) offersOf(i airline.FlightIx) []offer {
	f := &p.day.Flights[i]
	fleets := []airline.FleetIx{airline.None}
	if f.HasGeneratedPlans() {
		fleets = p.families[p.familyOf[f.Aircraft]].fleets
	}
	var offers []offer
	for _, fleet := range fleets {
		profiles := f.Profiles(fleet)
		_, concerned := p.timings(i, &profiles[0], f.Earliest, f.Latest)
		for n := range profiles {
			profile := &profiles[n]
			if n > 0 && (profile.Block > f.Block() && !concerned || profile.Plan.Reroute && p.NoReroutes) {
				continue
			}
			o := offer{fleet: fleet, profile: n, block: profile.Block}
			o.from, o.to = p.speedWindow(f, profiles, n, concerned)
			if o.timings, o.regulated = p.timings(i, profile, o.from, o.to); o.from <= o.to {
				offers = append(offers, o)
			}
		}
	}
	return offers
}

// speedWindow returns the departures at which the speed policy allows a profile; from is after to if there are none.
func (p *problem) speedWindow(f *airline.DayFlight, profiles []airline.Profile, n int, concerned bool) (from, to clock.Minute) {
	if len(profiles) == 1 || p.Speed != SpeedNormal && p.Speed != SpeedRuleOfThumb {
		return f.Earliest, f.Latest
	}
	normalIndex := p.day.Rules.CostIndex
	if index := profiles[0].Plan.CostIndex; index != nil {
		normalIndex = *index
	}
	punctual := n == 0 || profiles[n].Plan.Reroute && nearest(profiles, n, normalIndex, true)
	late := punctual
	if p.Speed == SpeedRuleOfThumb {
		late = nearest(profiles, n, ruleOfThumbCostIndex, concerned)
	}
	from, to = f.Earliest, f.Latest
	if !punctual {
		from = max(from, f.Departure+1)
	}
	if !late {
		to = min(to, f.Departure)
	}
	return from, to
}

// nearest reports whether no other direct plan, or for a reroute no other
// reroute, lies nearer to a cost index. Direct plans that tie go to the first.
func nearest(profiles []airline.Profile, n int, costIndex float64, slowerToo bool) bool {
	distance := func(p *airline.Profile) float64 {
		if p.Plan.CostIndex == nil {
			return math.Inf(1)
		}
		return math.Abs(*p.Plan.CostIndex - costIndex)
	}
	own := &profiles[n]
	for k := range profiles {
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

// timings lists the first departure, the clock's multiples of the time step,
// and each minute at which a regulation lets go or a slot opens. It also
// reports whether a regulation concerns the profile at any minute.
func (p *problem) timings(i airline.FlightIx, profile *airline.Profile, from, to clock.Minute) (timings []timing, regulated bool) {
	step := clock.Minute(p.day.Rules.TimeStepMinutes)
	add := func(departure clock.Minute, slot airline.SlotIx) {
		timings = append(timings, timing{departure, slot, p.timingCost(i, profile, departure)})
	}
	if !p.day.Regulated() {
		for departure := from; departure <= to; departure += step - (departure%step+step)%step {
			add(departure, airline.None)
		}
		return timings, false
	}
	var before []airline.SlotIx
	noSlot := []airline.SlotIx{airline.None}
	for departure := from; departure <= to; departure++ {
		r := p.day.RegulationOf(i, profile, departure)
		regulated = regulated || r.Congestion != nil || r.Program != nil
		slots := noSlot
		if departure < r.NotBefore {
			slots = nil
		} else if r.Program != nil {
			slots = r.Slots
		}
		for _, slot := range slots {
			if departure%step == 0 || !slices.Contains(before, slot) {
				add(departure, slot)
			}
		}
		before = slots
	}
	return timings, regulated
}

// timingCost prices a departure, with the action penalty, which the planned aircraft is spared on an unchanged flight.
func (p *problem) timingCost(i airline.FlightIx, profile *airline.Profile, departure clock.Minute) float64 {
	f := &p.day.Flights[i]
	cost := float64(departure-f.Departure)*f.DelayCostPerMinute + profile.Cost + p.ActionPenalty
	for _, deadline := range p.deadlines[i] {
		cost += deadline.cost(departure + profile.Block)
	}
	return cost
}

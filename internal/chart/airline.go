package chart

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// airlinePicture is an airline's day with a plan's changes worked in.
type airlinePicture struct {
	day  *airline.Day
	plan *airline.Plan
	// legs holds the flights in the scenario's order, then the ferries.
	legs   []leg
	checks []check
}

// leg is a flight or ferry, as planned and as it will be.
type leg struct {
	// FlightChange has its Aircraft filled in, also where the plan does not list the flight.
	airline.FlightChange
	name, origin, destination string
	plannedAircraft           string
	planned, actual           clock.Period
	state                     airline.State
	passengers                int
	actions                   actions
	listed                    bool
}

func (l *leg) delayMinutes() int { return int(l.actual.Start - l.planned.Start) }

// check is a maintenance, as planned and as it will be.
type check struct {
	*airline.Maintenance
	actual  clock.Period
	actions actions
	reason  string
}

func newAirlinePicture(s *airline.Scenario, plan *airline.Plan) (picture, error) {
	p := &airlinePicture{day: airline.NewDay(s, nil), plan: cmp.Or(plan, &airline.Plan{})}
	changes := make([]*airline.FlightChange, len(p.day.Flights))
	for n, change := range p.plan.Flights {
		i, known := p.day.FlightByID[change.ID]
		if !known {
			return nil, unknown("flight", change.ID)
		}
		changes[i] = &p.plan.Flights[n]
	}
	for i := range p.day.Flights {
		p.legs = append(p.legs, flightLeg(&p.day.Flights[i], changes[i]))
	}
	for _, f := range p.plan.Ferries {
		times := clock.Period{Start: f.Departure, End: f.Arrival}
		p.legs = append(p.legs, leg{
			FlightChange: airline.FlightChange{ID: f.ID, Aircraft: f.Aircraft, Reason: f.Reason},
			name:         "Ferry", origin: f.Origin, destination: f.Destination,
			planned: times, actual: times, actions: actions{ferried}, listed: true,
		})
	}
	for _, l := range p.legs {
		if _, known := p.day.AircraftByID[l.Aircraft]; !known && l.listed {
			return nil, unknown("aircraft", l.Aircraft)
		}
	}
	return p, p.addChecks()
}

func flightLeg(f *airline.DayFlight, change *airline.FlightChange) leg {
	l := leg{
		name: cmp.Or(f.Source.Number, f.ID), origin: f.Source.Origin, destination: f.Source.Destination,
		plannedAircraft: f.Source.Aircraft, planned: clock.Period{Start: f.Departure, End: f.Arrival},
		state: f.State, passengers: f.Passengers(), listed: change != nil,
	}
	l.FlightChange = *cmp.Or(change, &airline.FlightChange{ID: f.ID})
	l.Aircraft = cmp.Or(l.Aircraft, l.plannedAircraft)
	if f.State == airline.Dropped {
		l.Status, l.Reason = airline.StatusCancelled, cmp.Or(l.Reason, f.State.String())
	}
	if l.Status == airline.StatusCancelled {
		l.actual, l.actions = l.planned, actions{cancelled}
		return l
	}

	block, offNormal, reroute := f.Block(), false, l.Route != nil || l.Airspace == "goes_around"
	if plans := f.Source.Plans; len(plans) > 0 {
		if n := slices.IndexFunc(plans, func(p airline.FlightPlan) bool { return p.ID == l.Plan }); n > 0 {
			block += clock.Minute(plans[n].Minutes - plans[0].Minutes)
			offNormal, reroute = true, reroute || plans[n].Reroute || len(plans[n].Crosses) < len(plans[0].Crosses)
		}
	}
	l.actual.Start = *cmp.Or(l.Departure, &f.Earliest)
	l.actual.End = *cmp.Or(l.Arrival, new(l.actual.Start+block))
	offNormal = offNormal || l.ExtraFuelKg != 0 || l.actual.Minutes() != l.planned.Minutes()

	l.actions.addIf(l.Aircraft != l.plannedAircraft, swapped)
	l.actions.addIf(reroute, rerouted)
	l.actions.addIf(l.delayMinutes() > 0, delayed)
	l.actions.addIf(offNormal && !reroute, replanned)
	l.actions.addIf(l.Slot != "", slotted)
	if !l.listed && l.actions.has(delayed) {
		l.Reason = "delayed by a disruption"
	}
	return l
}

func (p *airlinePicture) addChecks() error {
	all := p.day.Scenario.Maintenance
	for i := range all {
		p.checks = append(p.checks, check{Maintenance: &all[i], actual: all[i].Period})
	}
	for _, change := range p.plan.Maintenance {
		i := slices.IndexFunc(all, func(m airline.Maintenance) bool { return m.ID == change.ID })
		if i < 0 {
			return unknown("maintenance", change.ID)
		}
		c := &p.checks[i]
		c.actions, c.reason = actions{skipped}, change.Reason
		if change.Status != airline.StatusSkipped {
			start := *cmp.Or(change.Start, &c.Start)
			c.actions, c.actual = actions{moved}, clock.Period{Start: start, End: start + c.End - c.Start}
		}
	}
	return nil
}

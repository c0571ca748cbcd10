package aircraft

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// ferryInterval returns how often ferries leave in a textbook model, and whether no better ferry can lie between them.
// They get half as many arcs as the flights have: all that are legal would be many times more.
func ferryInterval(m *model, commodities []commodity) (interval clock.Minute, complete bool) {
	const fewestArcs = 4000
	routes := 0
	for _, airport := range m.day.Airports {
		routes += len(airport.Ferries) * len(commodities)
	}
	window, finest := m.day.Window.Minutes(), m.commonStep()
	departures := max(1, max(fewestArcs, flightArcs(m, commodities)/2)/max(1, routes))
	interval = finest * (clock.Minute(window/departures)/finest + 1)
	return interval, interval == finest || !m.ferries()
}

// commonStep returns the longest step from the window's start that meets every minute at which a ferry can become possible.
func (m *model) commonStep() clock.Minute {
	day, step := m.day, clock.Minute(m.day.Rules.TimeStepMinutes)
	durations := func(minutes ...clock.Minute) {
		for _, n := range minutes {
			for n = max(n, -n); n != 0; {
				step, n = n, step%n
			}
		}
	}
	times := func(minutes ...clock.Minute) {
		for _, at := range minutes {
			durations(at - day.Window.Start)
		}
	}
	for o := range m.options {
		times(m.arrival(o))
	}
	for _, hour := range day.Hours {
		times(hour.Start, hour.End)
	}
	for _, check := range day.Checks {
		times(check.Start, check.End)
	}
	for _, airport := range day.Airports {
		for _, route := range airport.Ferries {
			durations(route.Block)
		}
	}
	for _, tail := range m.aircraft {
		fleet := &day.Fleets[tail.Fleet]
		durations(fleet.Turn, max(fleet.Turn, fleet.Transit))
		if tail.Start.After != airline.None {
			times(tail.Start.Since)
		}
		for _, period := range tail.Unavailable {
			times(period.End)
		}
	}
	return step
}

// leastWithFerry returns a bound on the plans that have a ferry: its price, and each flight at its cheapest.
func (m *model) leastWithFerry() float64 {
	least := m.constant + m.day.Costs.Ferry + m.ActionPenalty - m.mostProtection()
	for _, f := range m.flights {
		surcharge, cheapest := inf, f.cancelCost
		for _, cost := range m.surcharges[f.ix] {
			surcharge = min(surcharge, cost)
		}
		for _, n := range f.services {
			for _, option := range m.options[m.services[n].first:m.services[n].end] {
				cheapest = min(cheapest, option.cost+surcharge-m.ActionPenalty)
			}
		}
		least += cheapest
	}
	return least
}

// ferries lists the ferries that a commodity can fly: at the program's interval, and as soon as an aircraft is first ready.
func (w *weaver) ferries() (ferries []hop) {
	day := w.m.day
	for h := range w.only {
		if h.option == none {
			ferries = append(ferries, h)
		}
	}
	if w.only != nil || !w.m.ferries() {
		return ferries
	}
	add := func(origin airline.AirportIx, departure clock.Minute) {
		for _, route := range day.Airports[origin].Ferries {
			if departure <= day.LastFerryDeparture(route.Block) && route.Block <= day.Fleets[w.fleet].MaxBlock {
				ferries = append(ferries, hop{step{none, route.Destination, departure, departure + route.Block}, origin})
			}
		}
	}
	for departure := day.Window.Start; departure < day.Window.End; departure += w.ferryInterval {
		for origin := range day.Airports {
			add(airline.AirportIx(origin), departure)
		}
	}
	for _, tail := range w.tails {
		if ready := tail.Start.Since + day.Fleets[w.fleet].Turn; ready > day.Window.Start && (ready-day.Window.Start)%w.ferryInterval != 0 {
			add(tail.Start.Airport, ready)
		}
	}
	return ferries
}

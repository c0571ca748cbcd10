package demand

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// stopIx indexes a party's stops.
type stopIx int32

// Every journey leads from the start to the end, which is no stop.
const start, end stopIx = 0, none

// ways is a graph that holds every journey of a party that can cost less than a horizon, however the flights are timed.
// It holds a few that are not legal too, since it takes each connection to need the least that any at its airport does.
type ways struct {
	horizon float64
	// connections holds, by stop, the minutes from landing there until the passengers can leave.
	connections []clock.Minute
	// hops are in order of flight.
	hops []hop
	// fares holds the hops' different costs by cabin, in which infinity is a cabin that may not be taken.
	fares []byCabin
}

// hop is a flight from one stop to another.
type hop struct {
	// notBefore is the first departure that the passengers can make.
	notBefore clock.Minute
	flight    int32
	from, to  stopIx
	fare      int32
}

// place is what a stop stands for.
type place struct {
	airport airline.AirportIx
	// legs counts the new legs so far, as far as a penalty depends on that. Called means that the stopover is behind.
	legs   int
	called bool
}

// stop is a place with the first minute at which a party can leave it, and the last at which that is of any use.
type stop struct {
	place
	connection, first, last clock.Minute
	queued                  bool
}

// wayFinder builds the ways of one party at a time.
type wayFinder struct {
	stops []stop
	// stopAt finds a place's stop, and is zero where there is none.
	stopAt  []stopIx
	queue   []stopIx
	found   []hop
	numbers []stopIx
}

// findWays gives a party the ways for a horizon.
func (w *worker) findWays(p *party, horizon float64) {
	p.ways, p.worths = ways{horizon: horizon}, nil
	w.stops = append(w.stops[:0], stop{place: place{p.From, 0, p.Via == none}, first: w.firstDeparture(p)})
	w.found = w.found[:0]
	if allowance := horizon - p.Sunk - w.net.Penalties.Of(p.Booking, 0); allowance > 0 {
		latest := p.LastArrival(allowance)
		w.reachStops(p, latest)
		w.keepUsefulHops(p, latest)
	}
	w.numberStops(p)
	w.addOwnJourney(p)
	slices.SortStableFunc(p.hops, func(a, b hop) int { return int(a.flight - b.flight) })
}

// firstDeparture returns when a party has landed and can leave where it is.
func (w *worker) firstDeparture(p *party) clock.Minute {
	if p.Flown == 0 {
		return airline.Always
	}
	return w.net.Base.Legs[p.Flights[p.Flown-1]].Arrival + w.leastConnection(p, p.From)
}

// leastConnection returns a time that none of a party's connections at an airport undercuts.
func (w *worker) leastConnection(p *party, at airline.AirportIx) clock.Minute {
	least := min(w.day.UsualConnection(p.Booking, at), w.shortestConnections[at])
	for k, booked := 1, p.Ticket.Flights; k < len(booked); k++ {
		if w.flights[booked[k]].origin == at {
			least = min(least, w.day.ConnectionTime(p.Booking, at, booked[k-1], booked[k]))
		}
	}
	return least
}

// reachStops finds the first minute of each stop, and then lists the hops from them that might land by the latest arrival.
func (w *worker) reachStops(p *party, latest clock.Minute) {
	layers := 2 * (w.countedLegs(p) + 1)
	w.stopAt = append(w.stopAt[:0], make([]stopIx, layers*len(w.day.Airports))...)
	w.queue = append(w.queue[:0], start)
	for n := 0; n < len(w.queue); n++ {
		w.stops[w.queue[n]].queued = false
		w.leave(p, w.queue[n], latest, false)
	}
	for from := range stopIx(len(w.stops)) {
		w.leave(p, from, latest, true)
	}
}

// countedLegs returns how many new legs a party may take before each further one has a penalty, or zero if none has.
func (w *worker) countedLegs(p *party) int {
	if w.net.Penalties.ExtraLeg == 0 {
		return 0
	}
	return len(p.Flights) - p.Flown
}

// leave tries each flight from a stop.
func (w *worker) leave(p *party, from stopIx, latest clock.Minute, list bool) {
	here, legs := w.stops[from], min(w.stops[from].legs+1, w.countedLegs(p))
	toEnd, toVia := w.minutesTo(p.Destination), w.minutesTo(max(p.Via, 0))
	for _, i := range w.leaving[here.airport] {
		f := &w.flights[i]
		if f.first > latest {
			return
		}
		departure := max(here.first, f.first)
		if from == start && !p.MayStartOn(i, departure) {
			departure = p.Ready
		}
		there, arrival := place{f.destination, legs, here.called || f.destination == p.Via}, departure+f.shortest
		onward := toEnd[there.airport]
		if !there.called {
			onward = toVia[there.airport] + toEnd[p.Via]
		}
		if departure > f.last || arrival+onward > latest || w.leadsBack(p, there, arrival) {
			continue
		}
		if to := w.reach(p, there, arrival); list {
			w.found = append(w.found, hop{notBefore: departure, flight: int32(i), from: from, to: to})
		}
	}
}

// leadsBack reports whether a landing is of no use, as the party could have waited there from the start.
func (w *worker) leadsBack(p *party, there place, arrival clock.Minute) bool {
	return there.airport == p.From && there.called == w.stops[start].called && !p.endsAt(there) &&
		arrival+w.leastConnection(p, p.From) >= p.Ready
}

func (p *party) endsAt(there place) bool { return there.called && there.airport == p.Destination }

// reach returns the stop of a place, and queues it if a landing gets the party there sooner than any before.
func (w *worker) reach(p *party, there place, arrival clock.Minute) stopIx {
	if p.endsAt(there) {
		return end
	}
	layer := 2 * there.legs
	if there.called {
		layer++
	}
	at := &w.stopAt[layer*len(w.day.Airports)+int(there.airport)]
	if *at == 0 {
		*at = stopIx(len(w.stops))
		w.stops = append(w.stops, stop{place: there, connection: w.leastConnection(p, there.airport), first: airline.Never, last: airline.Always})
	}
	if s := &w.stops[*at]; arrival+s.connection < s.first {
		if s.first = arrival + s.connection; !s.queued {
			s.queued, w.queue = true, append(w.queue, *at)
		}
	}
	return *at
}

// keepUsefulHops drops the hops after which the end cannot be reached by the latest arrival.
func (w *worker) keepUsefulHops(p *party, latest clock.Minute) {
	lastUseful := func(h hop) clock.Minute {
		f, landing := &w.flights[h.flight], latest
		if h.to != end {
			landing = w.stops[h.to].last - w.stops[h.to].connection
		}
		return min(f.last, landing-f.shortest)
	}
	for later := true; later; {
		later = false
		for _, h := range slices.Backward(w.found) {
			if last := lastUseful(h); last >= h.notBefore && h.from != start && last > w.stops[h.from].last {
				w.stops[h.from].last, later = last, true
			}
		}
	}
	w.found = slices.DeleteFunc(w.found, func(h hop) bool { return lastUseful(h) < h.notBefore })
}

// numberStops gives a party the hops that were found, with their fares, and only the stops that they use.
func (w *worker) numberStops(p *party) {
	w.numbers = append(w.numbers[:0], make([]stopIx, len(w.stops))...)
	p.connections, p.hops = []clock.Minute{0}, make([]hop, 0, len(w.found)+len(p.Flights)-p.Flown)
	number := func(s stopIx) stopIx {
		if s == start || s == end {
			return s
		}
		if w.numbers[s] == 0 {
			w.numbers[s], p.connections = stopIx(len(p.connections)), append(p.connections, w.stops[s].connection)
		}
		return w.numbers[s]
	}
	for _, h := range w.found {
		legs := p.Flown + w.stops[h.from].legs
		surcharge := w.net.Penalties.Of(p.Booking, legs+1) - w.net.Penalties.Of(p.Booking, legs)
		if h.from == start {
			surcharge += p.Sunk + w.net.Penalties.Of(p.Booking, legs)
		}
		h.from, h.to, h.fare = number(h.from), number(h.to), w.fareOn(p, airline.FlightIx(h.flight), surcharge, none)
		p.hops = append(p.hops, h)
	}
}

// addOwnJourney adds stops of its own for the journey in force, which has no penalty and its own connection times.
func (w *worker) addOwnJourney(p *party) {
	from, ready, surcharge := start, airline.Always, p.Sunk
	for k := p.Flown; k < len(p.Flights); k++ {
		i := p.Flights[k]
		f := &w.flights[i]
		if k > 0 {
			before := p.Flights[k-1]
			connection := w.day.ConnectionTime(p.Booking, f.origin, before, i)
			if from == start {
				ready = w.net.Base.Legs[before].Arrival
			} else {
				p.connections[from] = connection
			}
			if ready += connection; w.flights[before].destination != f.origin {
				return
			}
		}
		h := hop{notBefore: max(ready, f.first), flight: int32(i), from: from, to: end, fare: w.fareOn(p, i, surcharge, p.Cabins[k])}
		if h.notBefore > f.last {
			return
		}
		if k+1 < len(p.Flights) {
			h.to, p.connections = stopIx(len(p.connections)), append(p.connections, 0)
		}
		p.hops, from, ready, surcharge = append(p.hops, h), h.to, h.notBefore+f.shortest, 0
	}
}

// fareOn returns the index of what a flight costs a party with a surcharge, in only one cabin or, with None, in any.
func (w *worker) fareOn(p *party, i airline.FlightIx, surcharge float64, only airline.Cabin) int32 {
	var fare byCabin
	for cabin := range airline.Cabin(airline.CabinCount) {
		if fare[cabin] = inf; w.flights[i].most[cabin] > 0 && (only == none || only == cabin) {
			fare[cabin] = surcharge + w.day.SeatCost(p.Booking, i, cabin)
		}
	}
	known := slices.Index(p.fares, fare)
	if known < 0 {
		known, p.fares = len(p.fares), append(p.fares, fare)
	}
	return int32(known)
}

package passengers

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// labelIx indexes finder.labels.
type labelIx int32

// label is a way to reach an airport. Labels form a tree, and a list for each airport.
type label struct {
	at      airline.AirportIx
	arrival clock.Minute
	cost    float64
	seat    seat
	legs    int32
	// parent and sibling may be None.
	parent, sibling labelIx
}

// finder looks for a trip's cheapest journey. It adds one leg in each round,
// and keeps at each airport the labels that no other beats in both time and cost.
type finder struct {
	*Manifest
	// room says which seats may be taken, and prices, which may be nil, what each costs on top.
	room   []int
	prices []float64

	trip   *trip
	labels []label
	newest []labelIx
	// goal is where the stage ends, and final whether the journey ends there too.
	goal  airline.AirportIx
	final bool
	// bound is the cost to beat, which no journey does that lands after latest.
	bound  float64
	latest clock.Minute
	best   labelIx
}

// cheapest returns a trip's cheapest journey, if one costs less than bound with the prices of its seats.
func (f *finder) cheapest(t *trip, bound float64) (journey, bool) {
	if len(t.booked) == 0 {
		return journey{}, false
	}
	penalty := t.penalty(0)
	if penalty == 0 {
		return f.search(t, bound)
	}
	own, allowed := f.asBooked(t)
	price := own.cost
	for _, s := range own.seats {
		if allowed = allowed && f.room[s] >= t.unit; f.prices != nil {
			price += f.prices[s]
		}
	}
	if allowed = allowed && price < bound; allowed {
		bound = price
	}
	if other, found := f.search(t, bound-penalty); found {
		return other, true
	}
	return own, allowed
}

// search is cheapest without the penalty for being moved, which is the same for all journeys but one.
func (f *finder) search(t *trip, bound float64) (journey, bool) {
	if bound <= 0 {
		return journey{}, false
	}
	f.trip, f.bound, f.latest, f.best = t, bound, t.LastArrival(bound), airline.None
	f.labels = append(f.labels[:0], label{at: t.From, cost: t.Sunk, parent: airline.None})
	legs, first := max(maxNewLegs, len(t.booked)), 0
	if t.Via != airline.None {
		legs = max(maxNewLegs, len(t.booked)-1)
		f.stage(first, t.Via, false, legs)
		first = len(f.labels)
		for n := 1; n < first; n++ {
			if f.labels[n].at == t.Via {
				f.labels = append(f.labels, f.labels[n])
			}
		}
	}
	f.stage(first, t.Destination, true, legs)
	if f.best == airline.None {
		return journey{}, false
	}
	seats := make([]seat, 0, maxNewLegs)
	for n := f.best; n > 0; n = f.labels[n].parent {
		seats = append(seats, f.labels[n].seat)
	}
	slices.Reverse(seats)
	return journey{seats, f.costOf(t, seats)}, true
}

// stage extends the labels from first on towards a goal.
func (f *finder) stage(first int, goal airline.AirportIx, final bool, legs int) {
	f.goal, f.final = goal, final
	into, start := f.into[goal], len(f.labels)
	if into == nil {
		return
	}
	for left := legs; left > 0 && first < len(f.labels); left-- {
		end := len(f.labels)
		for n := first; n < end; n++ {
			if c := into[f.labels[n].at]; c != nil {
				f.ride(labelIx(n), c, f.readyAt(&f.labels[n]), 0)
			}
		}
		for n := first; n < end && left > 1; n++ {
			if at := f.labels[n].at; at != goal || n < start {
				f.fanOut(labelIx(n), left-1)
			}
		}
		first = end
	}
	for n := start; n < len(f.labels); n++ {
		f.newest[f.labels[n].at] = airline.None
	}
}

// fanOut extends a label to the airports, other than the goal, from which so many more legs may reach it.
func (f *finder) fanOut(n labelIx, legsLeft int) {
	from := f.labels[n]
	ready := f.readyAt(&from)
	if from.cost+f.trip.LateCost(ready) >= f.bound {
		return
	}
	into := f.into[f.goal]
	if legsLeft == 1 && len(f.landing[f.goal]) < len(f.leaving[from.at]) {
		for _, last := range f.landing[f.goal] {
			if c := f.between(from.at, last.origin); c != nil {
				f.ride(n, c, ready, last.shortest)
			}
		}
		return
	}
	for _, c := range f.leaving[from.at] {
		switch last := into[c.destination]; {
		case c.destination == f.goal:
		case legsLeft > 1:
			f.ride(n, c, ready, 0)
		case last != nil:
			f.ride(n, c, ready, last.shortest)
		}
	}
}

// readyAt returns when a label's passengers can board a leg that they have not booked.
func (f *finder) readyAt(l *label) clock.Minute {
	before, connection := f.legBefore(l), f.day.UsualConnection(f.trip.Booking, l.at)
	if f.day.HasOwnConnections(before) {
		connection = 0 // ride asks for each leg
	}
	switch {
	case l.parent != airline.None:
		return l.arrival + connection
	case before != airline.None:
		return max(f.trip.Ready, f.legs[before].Arrival+connection)
	}
	return f.trip.Ready
}

// legBefore returns the leg that a label's passengers come from, or None.
func (f *finder) legBefore(l *label) airline.FlightIx {
	if l.parent == airline.None {
		return f.trip.lastFlown()
	}
	return l.seat.leg()
}

// ride extends a label along a city pair, after which the goal is at least so many minutes away.
func (f *finder) ride(n labelIx, c *cityPair, ready, onward clock.Minute) {
	before := f.legBefore(&f.labels[n])
	// A booked leg is always worth a look: it moves nobody, and its connection may be shorter than the airport's.
	for _, s := range f.trip.booked {
		if leg := &f.legs[s.leg()]; leg.Destination == c.destination && leg.Origin == c.origin && f.boardable(leg) &&
			(n > 0 || f.trip.MayStartOn(s.leg(), leg.Departure)) && (before == airline.None || f.connects(f.trip, before, s.leg())) {
			f.board(n, c, boarding{leg.Departure, leg.Arrival, s.leg()}, true)
		}
	}
	last := f.latest - onward
	for _, s := range c.from(ready) {
		if s.departure+c.shortest > last {
			return
		}
		if s.arrival > last || f.day.HasOwnConnections(before) && !f.connects(f.trip, before, s.leg) {
			continue
		}
		// A free seat makes later landings needless, unless one of them can have a quicker connection.
		if f.board(n, c, s, false) < 2*moveTieBreak && len(f.day.Scenario.ConnectionTimes) == 0 {
			last = s.arrival - 1
		}
	}
}

// board adds the label for a boarding, unless another beats it, and returns the price of the seat.
func (f *finder) board(n labelIx, c *cityPair, s boarding, booked bool) float64 {
	taken, price := f.bestSeat(f.trip, s.leg)
	cost, legs := f.labels[n].cost+price, f.labels[n].legs+1
	if int(legs) > len(f.trip.booked) && !f.trip.Stranded() {
		cost += f.trip.penalties.ExtraLeg
	}
	if cost >= f.bound || s.arrival > f.latest {
		return price
	}
	total := cost + f.trip.LateCost(s.arrival)
	if total >= f.bound {
		return price
	}
	at := c.destination
	if at == f.goal && f.final {
		f.bound, f.latest, f.best = total, f.trip.LastArrival(total), labelIx(len(f.labels))
	} else if !booked && !f.day.HasOwnConnections(s.leg) {
		for k := f.newest[at]; k != airline.None; k = f.labels[k].sibling {
			if other := &f.labels[k]; other.arrival <= s.arrival && other.cost <= cost && !f.day.HasOwnConnections(other.seat.leg()) {
				return price
			}
		}
	}
	f.labels = append(f.labels, label{at, s.arrival, cost, taken, legs, n, f.newest[at]})
	f.newest[at] = labelIx(len(f.labels) - 1)
	return price
}

// bestSeat returns the cheapest cabin of a leg that has room, at an infinite price if none has.
func (f *finder) bestSeat(t *trip, leg airline.FlightIx) (best seat, price float64) {
	price = math.Inf(1)
	for s := seatOn(leg, airline.Economy); s <= seatOn(leg, airline.First); s++ {
		if f.room[s] < t.unit {
			continue
		}
		cost := t.seatCost(s)
		if f.prices != nil {
			cost += f.prices[s]
		}
		if cost < price {
			best, price = s, cost
		}
	}
	return best, price
}

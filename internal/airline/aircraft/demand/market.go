// Package demand adds rebooked passengers to a network's linear program.
//
// Each booking's passengers are shared among journeys over the departures that the routes at hand offer, such that
//
//	a cabin of a departure carries no more than the routes give it seats
//	no greater share of a booking takes a departure than the share of it that is flown
//
// The method of multipliers prices these rows, in step with the routes. But the departures at hand are few of all
// that there are, so their prices prove nothing. The proof is built from them thus:
//
// Each booking gets a budget, which is the price of its cheapest journey, and splits it into what it is worth to have
// got as far as each airport by each minute. It bids for a seat, on any flight at any minute, what that adds to its
// worth. A flight earns the best bids that fit its seats. No journey costs less than the budget less the bids along
// it, so no plan costs less than all the budgets plus the cheapest routes net of their earnings. That holds for any
// budgets and any split: the prices only make it tight.
package demand

import (
	"context"
	"math"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
	"leeway/internal/parallel"
)

const none = airline.None

var inf = math.Inf(1)

// byCabin holds an amount for each cabin.
type byCabin [airline.CabinCount]float64

// Market is the passengers' side of one network's linear program. It is for one goroutine at a time.
type Market struct {
	net *network.Network
	day *airline.Day
	// flights is by the day's FlightIx, and layouts by the network's VariantIx.
	flights []flight
	layouts []byCabin
	timetable
	// parties are the bookings that have something left to fly, and settled is what the others cost.
	parties []party
	settled float64

	// places counts the places that departures have ever had at once, and freePlaces lists those that none has now.
	places     int
	freePlaces []int
	// unit is what a small change costs one passenger, and scale the multiple of it that a row's penalty is.
	unit, scale float64
	// Tolerance is by how much a party's bids may be off in all before it makes new ones. The bound loses about that for each.
	Tolerance float64
	// restless lists the parties that the last full Balance moved.
	restless []*party
	workers  []*worker
	// ended reports whether the market's context has. It then does no more work that takes long.
	ended func() bool
}

// flight is a flight that passengers may board, if it has a first departure at or before its last.
type flight struct {
	origin, destination airline.AirportIx
	first, last         clock.Minute
	shortest            clock.Minute
	// variants is nil for a flight that the network cannot change. Its one departure is always flown.
	variants []network.VariantIx
	// most holds the seats of its largest layouts.
	most       byCabin
	cabins     []uint8
	departures []*departure
	// bids are in order of party. Outbid means that they must be collected anew, and stale that they or the
	// departures have changed since the earnings were drawn.
	bids          []bid
	outbid, stale bool
	// settled means that no route will be priced over it, so that its earnings need not be drawn.
	settled bool
	// earned is the earnings of a flight without variants.
	earned float64
}

// Covers reports whether a market sees every way in which passengers may travel under a policy. It sees no new ferries.
func Covers(p *policy.Policy) bool { return !p.Day.Rules.FerryPassengers || !p.AllowsFerries() }

// New starts from the journeys of a solution, whose schedule is the base of the network. The network's policy prices
// rebooked passengers. Any other solution of the linear program would do as a start, so nothing rests on it.
// The market takes bids until ctx ends.
func New(ctx context.Context, net *network.Network, start *airline.Solution, cores int) *Market {
	m := &Market{net: net, day: net.Day, unit: net.Unit / passengersPerUnit, scale: 1, ended: func() bool { return ctx.Err() != nil }}
	m.listFlights()
	m.timetable = newTimetable(m.day, m.flights)
	for range max(1, cores) {
		m.workers = append(m.workers, &worker{Market: m})
	}
	m.seatParties(start)
	m.guessPrices()
	return m
}

func (m *Market) listFlights() {
	m.flights, m.layouts = make([]flight, len(m.day.Flights)), make([]byCabin, len(m.net.Variants))
	for i := range airline.FlightIx(len(m.flights)) {
		f, leg := &m.flights[i], m.net.Base.Legs[i]
		*f = flight{origin: leg.Origin, destination: leg.Destination, first: airline.Never, last: airline.Always, shortest: airline.Never}
		switch own := m.net.FlightOf(i); {
		case own != none:
			f.variants = m.net.Flights[own].Variants
			for _, index := range f.variants {
				v := &m.net.Variants[index]
				m.layouts[index] = seatsOf(v.Seats)
				f.widen(v.Opens, v.Closes, v.Block, m.layouts[index])
			}
		case !leg.Cancelled && !leg.Departed:
			f.widen(leg.Departure, leg.Departure, leg.Block(), seatsOf(m.day.Layout(leg.Aircraft, i)))
			m.departureOf(m.optionOf(i, &leg))
		}
	}
}

func (f *flight) widen(first, last, block clock.Minute, seats byCabin) {
	f.first, f.last, f.shortest = min(f.first, first), max(f.last, last), min(f.shortest, block)
	for cabin := range seats {
		if f.most[cabin] == 0 && seats[cabin] > 0 {
			f.cabins = append(f.cabins, uint8(cabin))
		}
		f.most[cabin] = max(f.most[cabin], seats[cabin])
	}
}

func seatsOf(layout [airline.CabinCount]int) (seats byCabin) {
	for cabin, count := range layout {
		seats[cabin] = float64(count)
	}
	return seats
}

// worker is the scratch space of one goroutine.
type worker struct {
	*Market
	wayFinder
	journeyFinder
	auction
}

// inParallel calls do for each number below count, unless the market ends.
func (m *Market) inParallel(count int, do func(w *worker, n int)) {
	const batch = 16
	parallel.Each(len(m.workers), (count+batch-1)/batch, func(core, b int) {
		if m.ended() {
			return
		}
		for n := b * batch; n < min((b+1)*batch, count); n++ {
			do(m.workers[core], n)
		}
	})
}

// Bid has the parties bid at the present prices, and draws the Earnings of the network's variants from that. It returns
// what passengers add to the bound of routes that are priced net of those, or false if the market has ended.
func (m *Market) Bid() (total float64, made bool) {
	m.FindJourneys()
	m.collectBids()
	m.inParallel(len(m.flights), func(w *worker, i int) { w.drawEarnings(&m.flights[i]) })
	total = m.settled
	for n := range m.parties {
		total += m.parties[n].count * (m.parties[n].budget - budgetMargin)
	}
	for i := range m.flights {
		total -= m.flights[i].earned
	}
	return total, !m.ended()
}

// Parties counts the bookings that have something left to fly.
func (m *Market) Parties() int { return len(m.parties) }

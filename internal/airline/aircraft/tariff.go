package aircraft

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"leeway/internal/clock"
)

// tariff spreads the rows' prices over the options, and finds each aircraft's cheapest route at them.
type tariff struct {
	m *model
	// banned options and mustFly flights are the decisions of a branch.
	banned, mustFly []bool
	// saved holds the surcharges that those decisions have made infinite.
	saved []savedSurcharge
	// fixed holds the routes that a dive has settled on, by aircraft.
	fixed []*route
	// distinct forbids a route to fly a flight twice, at the price of exactness.
	distinct bool

	rowPrices []float64
	// price is by option, and cheaper is the next option of its service that costs less, or the service's end.
	price   []float64
	cheaper []int32
	// floors and queued are by service. Queued says that it has a price for capacity or a slot.
	floors []floor
	queued []bool
	// hourPrice, by HourIx, and tolls, by stretch, are for ferries.
	hourPrice []float64
	tolls     []toll

	pricers []*pricer
	// quotes holds each aircraft's cheapest route as of the last call of quote.
	quotes []quote
}

// floor lies at or below a service's prices: level up to its cheapest option, and rising from there.
// It spares most looks at the options themselves, which on a large day miss the cache.
type floor struct {
	price, perMinute float64
	cheapestAt       clock.Minute
}

// from returns a price that no option undercuts which leaves at or after a minute.
func (f *floor) from(now clock.Minute) float64 {
	return f.price + f.perMinute*float64(max(0, now-f.cheapestAt))
}

type quote struct {
	steps []step
	price float64
}

// mustFlyCost stands in for a ban on cancelling, and keeps every branch feasible.
const mustFlyCost = 1e8

func newTariff(m *model, cores int) *tariff {
	t := &tariff{
		m: m, fixed: make([]*route, len(m.aircraft)), banned: make([]bool, len(m.options)), mustFly: make([]bool, len(m.flights)),
		price: make([]float64, len(m.options)+1), cheaper: make([]int32, len(m.options)),
		floors: make([]floor, len(m.services)), queued: make([]bool, len(m.services)), quotes: make([]quote, len(m.aircraft)),
	}
	if m.ferries() {
		t.hourPrice = make([]float64, len(m.hourRoom))
		t.tolls = make([]toll, len(m.stretches.all))
		t.resetRoom()
	}
	t.useCores(cores)
	return t
}

// resetRoom closes to ferries the hours that the model has no room in.
func (t *tariff) resetRoom() { t.closeFullHours(t.m.hourRoom) }

func (t *tariff) closeFullHours(room []int) {
	for h := range t.hourPrice {
		if t.hourPrice[h] = 0; room[h] <= 0 {
			t.hourPrice[h] = inf
		}
	}
}

func (t *tariff) useCores(cores int) {
	t.pricers = nil
	for range max(1, cores) {
		t.pricers = append(t.pricers, newPricer(t))
	}
}

func (t *tariff) cancelCost(flight int) float64 {
	if t.mustFly[flight] {
		return mustFlyCost
	}
	return t.m.flights[flight].cancelCost
}

// set takes new prices, one for each row.
func (t *tariff) set(prices []float64) {
	m := t.m
	t.rowPrices = prices
	clear(t.price)
	clear(t.queued)
	for h, price := range t.hourPrice {
		if price != inf {
			t.hourPrice[h] = 0
		}
	}
	// First t.price takes the change from each option to the next.
	for n := m.fixedRows; n < len(m.rows); n++ {
		r := &m.rows[n]
		if prices[n] == 0 {
			continue
		}
		for _, s := range r.spans {
			t.price[s.first] += s.value * prices[n]
			t.price[s.end] -= s.value * prices[n]
			if r.kind != cutRow && m.MaxHold != nil {
				t.queued[m.options[s.first].service] = true
			}
		}
		if r.kind == hourRow && t.hourPrice != nil {
			t.hourPrice[r.index] += prices[n]
		}
	}
	if t.hourPrice != nil {
		m.stretches.price(t.hourPrice, t.tolls)
	}
	running := 0.0
	for n := range m.services {
		s := &m.services[n]
		for o := s.first; o < s.end; o++ {
			running += t.price[o]
			t.price[o] = m.options[o].cost + prices[s.flight] + running
			if t.banned[o] {
				t.price[o] = inf
			}
		}
		t.link(n)
	}
}

// link works out a service's floor and cheaper options from its prices.
func (t *tariff) link(service int) {
	const noise = 1e-7
	s, options := &t.m.services[service], t.m.options
	f := floor{price: inf}
	for o := s.end - 1; o >= s.first; o-- {
		next, price := o+1, t.price[o]
		if price-noise <= f.price {
			next = s.end
		}
		for next < s.end && t.price[next] >= price-noise {
			next = int(t.cheaper[next])
		}
		if t.cheaper[o] = int32(next); price < f.price {
			f.price, f.cheapestAt = price, options[o].departure
		}
	}
	const steepest = 1e9
	f.perMinute = steepest
	for o := s.end - 1; o >= s.first && options[o].departure > f.cheapestAt && f.price < inf; o-- {
		if rise, minutes := t.price[o]-f.price, float64(options[o].departure-f.cheapestAt); rise < f.perMinute*minutes {
			f.perMinute = rise / minutes
		}
	}
	t.floors[service] = f
}

// quote finds each aircraft's cheapest route and returns the Lagrangian bound
// that follows. An aircraft keeps its fixed route, or else its entry in kept, which
// may be nil; the result is then no bound on the model.
func (t *tariff) quote(prices []float64, kept []*route) float64 {
	m, fixed := t.m, slices.Clone(t.fixed)
	for a, r := range kept {
		fixed[a] = cmp.Or(fixed[a], r)
	}
	t.set(prices)
	var next atomic.Int64
	work := func(p *pricer) {
		for a := int(next.Add(1)) - 1; a < len(m.aircraft); a = int(next.Add(1)) - 1 {
			if fixed[a] == nil {
				p.cheapest(a, &t.quotes[a])
			}
		}
	}
	var others sync.WaitGroup
	for _, p := range t.pricers[1:] {
		others.Go(func() { work(p) })
	}
	work(t.pricers[0])
	others.Wait()

	bound := m.constant
	for a := range t.quotes {
		if q := &t.quotes[a]; fixed[a] != nil {
			q.steps, q.price = append(q.steps[:0], fixed[a].steps...), priced(fixed[a].cost, m.entriesOf(fixed[a]), prices)
		}
		bound += t.quotes[a].price
	}
	for n := range m.rows {
		bound -= prices[n] * m.rows[n].limit
	}
	for f := range m.flights {
		bound += min(0, priced(t.cancelCost(f), m.cancelEntries[f], prices))
	}
	for n := range m.chains {
		bound += min(0, priced(m.chains[n].cost, m.chainEntries[n], prices))
	}
	return bound
}

package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// pricer finds one aircraft's cheapest route in one pass through time.
//
// A label is a way to be ready at an airport. Each airport keeps a front of
// the labels that no earlier one beats. When a service opens, the front at its
// origin takes it; when a label joins a front, it takes the services that are
// open there. Of a service's options only the first that the label can make,
// and each cheaper one after it, are tried.
type pricer struct {
	*tariff

	aircraft int
	tail     *modelAircraft
	turn     clock.Minute
	// countFlying makes labels count block minutes, which only a limit before a check needs.
	countFlying bool

	labels []label
	agenda agenda
	fronts [][]frontLabel
	// closed and opened bracket, in each airport's list of services, those that can still leave.
	closed, opened []int32
	// taken is, by service, the best label that has taken it so far.
	taken     []standing
	best      int32
	bestPrice float64
}

// standing is what decides whether one label beats another at the same place and time.
type standing struct {
	// price counts every check that is not done as skipped.
	price float64
	// checks has a bit for each of the aircraft's checks that can still be done.
	checks uint32
	flying int32
}

func (s standing) beats(other standing) bool {
	return s.price <= other.price && other.checks&^s.checks == 0 && (other.checks == 0 || s.flying <= other.flying)
}

type frontLabel struct {
	standing
	label int32
}

type label struct {
	standing
	airline.Stand
	// departure is that of the leg that led here, and released the end of the last check since.
	departure, released clock.Minute
	parent              int32
	// option is the option that led here, or one of the kinds below.
	option int32
	// only restricts the label to one follower of its flight, or is duringTransit or none.
	only int32
	// next links the labels of one minute of the agenda.
	next int32
}

const (
	byFerry = -1 - iota
	byWaiting
)

func newPricer(t *tariff) *pricer {
	m, airports := t.m, len(t.m.day.Airports)
	last := m.day.Window.End
	for n := range m.services {
		last = max(last, m.services[n].closes)
	}
	return &pricer{
		tariff: t, agenda: newAgenda(m.day.Window.Start, last), fronts: make([][]frontLabel, airports),
		closed: make([]int32, airports), opened: make([]int32, airports), taken: make([]standing, len(m.services)),
	}
}

// cheapest writes an aircraft's cheapest route into q.
func (p *pricer) cheapest(aircraft int, q *quote) {
	p.aircraft, p.tail = aircraft, &p.m.aircraft[aircraft]
	p.turn = p.m.day.Fleets[p.tail.Fleet].Turn
	for _, p.countFlying = range [...]bool{false, true} {
		p.sweep()
		q.price, q.steps = p.bestPrice, q.steps[:0]
		for n := p.best; n != none; n = p.labels[n].parent {
			if l := &p.labels[n]; l.option != byWaiting {
				q.steps = append(q.steps, step{int(l.option), l.Airport, l.departure, l.Since})
			}
		}
		slices.Reverse(q.steps)
		if !p.exceedsFlyingLimit(q.steps) {
			return
		}
	}
}

func (p *pricer) sweep() {
	net, services := p.tail.network, p.m.services
	for at := range p.fronts {
		p.fronts[at] = p.fronts[at][:0]
	}
	clear(p.closed)
	clear(p.opened)
	for n := net.first; n < net.end; n++ {
		p.taken[n] = standing{price: inf}
	}
	p.labels, p.best, p.bestPrice = p.labels[:0], none, inf
	p.begin()
	for n := net.first; ; {
		for ; n < net.end && services[n].opens < p.agenda.now; n++ {
			s := &services[n]
			p.opened[s.origin]++
			for _, l := range p.fronts[s.origin] {
				p.consider(l, n, always)
			}
		}
		if p.agenda.now == never {
			return
		}
		now := p.agenda.now
		for l := p.agenda.pop(); l != none; l = p.labels[l].next {
			p.ready(l, now)
		}
	}
}

// ready lets a label go on, now that its aircraft can leave.
func (p *pricer) ready(n int32, now clock.Minute) {
	l := frontLabel{p.labels[n].standing, n}
	at, net := p.labels[n].Airport, p.tail.network
	l.checks = p.stillPossible(l.checks, now)
	switch only := p.labels[n].only; only {
	case none:
	case duringTransit:
		p.leaveDuringTransit(l, now)
		return
	default:
		p.follow(l, int(only), now)
		return
	}
	if p.beaten(at, l.standing) {
		return
	}
	front := p.fronts[at][:0]
	for _, old := range p.fronts[at] {
		if old.checks = p.stillPossible(old.checks, now); !l.beats(old.standing) {
			front = append(front, old)
		}
	}
	p.fronts[at] = append(front, l)

	leaving := net.leaving[at][:p.opened[at]]
	for int(p.closed[at]) < len(leaving) && p.m.services[leaving[p.closed[at]]].closes < now {
		p.closed[at]++
	}
	for _, s := range leaving[p.closed[at]:] {
		p.consider(l, int(s), now)
	}
	if p.hourPrice != nil {
		p.ferry(l, at, now)
	}
}

func (p *pricer) beaten(at airline.AirportIx, s standing) bool {
	for _, l := range p.fronts[at] {
		if l.beats(s) {
			return true
		}
	}
	return false
}

// consider lets a label of a front take a service, unless even its lowest price would lead nowhere.
func (p *pricer) consider(l frontLabel, service int, now clock.Minute) {
	s := &p.m.services[service]
	price := l.price + p.tail.surcharge[service-p.tail.network.first] + s.split
	hope := standing{price + p.floors[service].from(now), l.checks, l.flying}
	if s.owner == p.tail.ix {
		hope.price -= p.m.ActionPenalty
	}
	if !p.taken[service].beats(hope) && (s.special || !p.beaten(s.destination, hope)) {
		p.take(l, service, now, price)
	}
}

// take adds a label for each worthwhile option of a service from now on. Price is all but the option's own.
func (p *pricer) take(l frontLabel, service int, now clock.Minute, price float64) {
	s, options := &p.m.services[service], p.m.options
	first := s.first
	if now > s.opens {
		first = p.m.firstFromNear(s, now)
	}
	if price == inf || first == s.end || p.distinct && p.hasFlown(l.label, s) {
		return
	}
	holdUntil := never
	if p.m.MaxHold != nil && !s.regulated && !p.queued[service] {
		holdUntil = options[first].departure + *p.m.MaxHold
	}
	lowest := inf
	for o := first; o < s.end && options[o].departure <= holdUntil; {
		departure, next := options[o].departure, int(p.cheaper[o])
		if len(p.tail.Unavailable) > 0 && !p.tail.Available(departure, departure+s.block) {
			o++
			holdUntil = never
			continue
		}
		after := p.afterLeg(l.standing, price+p.price[o], departure, departure+s.block)
		if s.owner == p.tail.ix && departure == s.earliest {
			after.price -= p.m.ActionPenalty
		}
		if after.price < lowest && !p.taken[service].beats(after) && (s.special || !p.beaten(s.destination, after)) {
			lowest = after.price
			if o == first {
				p.taken[service] = after
			}
			p.land(p.flightLabel(l.label, after, o))
		}
		o = next
	}
}

func (p *pricer) flightLabel(parent int32, after standing, o int) label {
	departure := p.m.options[o].departure
	s := &p.m.services[p.m.options[o].service]
	stand := airline.Stand{Airport: s.destination, Since: departure + s.block, After: p.m.flights[s.flight].ix}
	return label{standing: after, Stand: stand, departure: departure, released: always, parent: parent, option: int32(o)}
}

func (p *pricer) hasFlown(n int32, s *service) bool {
	flight := p.m.flights[s.flight].ix
	for ; n != none && p.labels[n].Since > s.earliest; n = p.labels[n].parent {
		if p.labels[n].After == flight {
			return true
		}
	}
	return false
}

// land adds a label: as a route's end, to the agenda, and with each check that can be done where it stands.
func (p *pricer) land(l label) {
	n := int32(len(p.labels))
	l.only = none
	p.labels = append(p.labels, l)
	if price := l.price + p.endPrice(l.Stand); price < p.bestPrice {
		p.best, p.bestPrice = n, price
	}
	p.schedule(n, max(l.Since+p.scheduleFollowers(&l), l.released))
	if l.checks != 0 {
		p.maintain(n)
	}
}

func (p *pricer) schedule(n int32, at clock.Minute) { p.labels[n].next = p.agenda.push(n, at) }

func (p *pricer) endPrice(end airline.Stand) float64 {
	day := p.m.day
	if next := p.tail.Next; next != airline.None {
		if end.Airport == day.Flights[next].Origin && day.InPosition(p.tail.ix, end) {
			return 0
		}
		return day.Costs.OutOfPosition
	}
	price := 0.0
	for _, row := range p.tail.targets[end.Airport] {
		price -= p.rowPrices[row]
	}
	return price
}

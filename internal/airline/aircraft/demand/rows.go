package demand

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// row says that no more passengers are carried than there is room for. Its price is for one passenger.
type row struct {
	multiplier, penalty float64
	// excess is the passengers less the room.
	excess, price float64
}

func (r *row) add(excess float64) {
	r.excess += excess
	if r.price = r.multiplier + r.penalty*r.excess; r.price < 0 {
		r.price = 0
	}
}

// curvature returns how fast a move gets dearer that changes the excess by so much for each unit, up to limit units.
// A row that stays without a price over the whole move adds nothing.
func (r *row) curvature(excess, limit float64) float64 {
	if r.price > 0 || r.multiplier+r.penalty*(r.excess+excess*limit) > 0 {
		return r.penalty * excess * excess
	}
	return 0
}

// option is a way to fly a flight, as far as passengers can tell.
type option struct {
	flight        airline.FlightIx
	leaves, lands clock.Minute
	seats         byCabin
}

func (m *Market) optionOf(i airline.FlightIx, leg *airline.Leg) option {
	return option{i, leg.Departure, leg.Arrival, seatsOf(m.day.Layout(leg.Aircraft, i))}
}

// departure is an option that some route at hand has, or lately had.
type departure struct {
	option
	// place is a small number that no other departure has.
	place int
	// flown is the weight of the routes that have it.
	flown  float64
	cabins [airline.CabinCount]row
	shares []*share
	// paid is the sum of its shares' prices for their whole parties.
	paid float64
	// idle counts the rounds since a route at hand had it.
	idle int
}

// share is the row that holds a party on a departure to the share of it that is flown.
type share struct {
	row
	party     *party
	departure *departure
	// journeys counts those at hand that take it.
	journeys int
}

func (s *share) add(excess float64) {
	before := s.price
	s.row.add(excess)
	s.departure.paid += s.party.count * (s.price - before)
}

// departureOf reports whether it had to add the departure.
func (m *Market) departureOf(o option) (_ *departure, added bool) {
	f := &m.flights[o.flight]
	if k := slices.IndexFunc(f.departures, func(d *departure) bool { return d.option == o }); k >= 0 {
		return f.departures[k], false
	}
	d := &departure{option: o, place: m.places}
	if last := len(m.freePlaces) - 1; last >= 0 {
		d.place, m.freePlaces = m.freePlaces[last], m.freePlaces[:last]
	} else {
		m.places++
	}
	f.departures, f.stale = append(f.departures, d), true
	return d, true
}

// shareOf returns a party's row on a departure, or nil if the departure is always flown and so needs none.
func (m *Market) shareOf(p *party, d *departure) *share {
	if m.flights[d.flight].variants == nil {
		return nil
	}
	if k := slices.IndexFunc(p.shares, func(s *share) bool { return s.departure == d }); k >= 0 {
		return p.shares[k]
	}
	s := &share{row: row{excess: -p.count * d.flown, penalty: m.penalty(0, p.count)}, party: p, departure: d}
	p.shares, d.shares = append(p.shares, s), append(d.shares, s)
	return s
}

// penalty returns that of a row with room for so many passengers. A row with room for any number has none.
func (m *Market) penalty(multiplier, room float64) float64 {
	if room == 0 || room >= airline.Unlimited {
		return 0
	}
	return m.scale * (m.unit + penaltyPerMultiplier*multiplier) / room
}

// Step moves the multipliers to the prices.
func (m *Market) Step() {
	for i := range m.flights {
		f := &m.flights[i]
		for _, d := range f.departures {
			for cabin := range d.cabins {
				d.cabins[cabin].multiplier = d.cabins[cabin].price
			}
			for _, s := range d.shares {
				s.multiplier = s.price
			}
		}
	}
}

// DropIdle drops what has long played no part.
func (m *Market) DropIdle() {
	for i := range m.flights {
		for _, d := range m.flights[i].departures {
			if m.flights[i].variants != nil {
				d.idle++
			}
		}
	}
	for n := range m.parties {
		p := &m.parties[n]
		p.dropIdleJourneys()
		p.shares = slices.DeleteFunc(p.shares, (*share).needless)
	}
	for i := range m.flights {
		f := &m.flights[i]
		f.departures = slices.DeleteFunc(f.departures, func(d *departure) bool {
			if d.shares = slices.DeleteFunc(d.shares, (*share).needless); d.gone() {
				m.freePlaces = append(m.freePlaces, d.place)
			}
			return d.gone()
		})
	}
}

func (d *departure) gone() bool { return d.idle > idleDepartureRounds }

func (s *share) needless() bool { return s.journeys == 0 && s.price == 0 || s.departure.gone() }

// Measure works out the rows' prices as if no route were flown, for penalties of the given scale. Fly adds the routes.
func (m *Market) Measure(scale float64) {
	m.scale = scale
	for i := range m.flights {
		f := &m.flights[i]
		for _, d := range f.departures {
			d.flown, d.paid = 0, 0
			for cabin := range d.cabins {
				r := &d.cabins[cabin]
				r.penalty, r.excess = seatPenalty*m.penalty(r.multiplier, d.seats[cabin]), 0
				if r.price = r.multiplier; f.variants == nil {
					r.add(-d.seats[cabin])
				}
			}
			for _, s := range d.shares {
				s.penalty, s.excess, s.price = m.penalty(s.multiplier, s.party.count), 0, s.multiplier
				d.paid += s.party.count * s.price
			}
		}
	}
	for n := range m.parties {
		for k := range m.parties[n].journeys {
			j := &m.parties[n].journeys[k]
			j.board(j.count)
		}
	}
}

// Movement returns how far the prices lie from the multipliers, in the measure of the penalties, and what the journeys
// cost with what is left of each row's excess at its price.
func (m *Market) Movement() (movement, value float64) {
	count := func(r *row) {
		if r.penalty > 0 {
			movement += (r.price - r.multiplier) * (r.price - r.multiplier) / r.penalty
			value += r.price * r.excess
		}
	}
	for i := range m.flights {
		for _, d := range m.flights[i].departures {
			for cabin := range d.cabins {
				count(&d.cabins[cabin])
			}
			for _, s := range d.shares {
				count(&s.row)
			}
		}
	}
	for n := range m.parties {
		for _, j := range m.parties[n].journeys {
			value += j.count * j.cost
		}
	}
	return movement, value + m.settled
}

package demand

import (
	"iter"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
)

// Supply is the seats that a route offers.
type Supply []*departure

// SupplyOf returns a route's seats. A departure that is new starts at the prices that the last bids give it.
func (m *Market) SupplyOf(r *network.Route) Supply {
	supply := make(Supply, 0, len(r.Steps))
	for _, step := range r.Steps {
		if step.Variant == none {
			continue
		}
		i := m.net.Flights[m.net.Variants[step.Variant].Flight].Index
		d, added := m.departureOf(option{i, step.Departure, step.Arrival, m.layouts[step.Variant]})
		if added {
			m.workers[0].priceByBids(d)
		}
		supply = append(supply, d)
	}
	return supply
}

// Keep marks the departures as ones that a route at hand has.
func (s Supply) Keep() {
	for _, o := range s {
		o.idle = 0
	}
}

// Earnings returns what the route earns at the rows' prices.
func (s Supply) Earnings() (earnings float64) {
	for _, d := range s {
		earnings += d.earnings()
	}
	return earnings
}

// ByFlight yields the earnings of each flight.
func (s Supply) ByFlight() iter.Seq2[airline.FlightIx, float64] {
	return func(yield func(airline.FlightIx, float64) bool) {
		for _, d := range s {
			if !yield(d.flight, d.earnings()) {
				return
			}
		}
	}
}

func (d *departure) earnings() float64 {
	earnings := d.paid
	for cabin := range d.cabins {
		earnings += d.seats[cabin] * d.cabins[cabin].price
	}
	return earnings
}

// Settle says that a route is fixed. Until the next Restore, Bid passes over its flights, and gives no bound.
func (m *Market) Settle(s Supply) {
	for _, d := range s {
		m.flights[d.flight].settled = true
	}
}

// Fly adds weight to the route.
func (s Supply) Fly(weight float64) {
	if weight == 0 {
		return
	}
	for _, o := range s {
		o.fly(weight)
	}
}

func (d *departure) fly(weight float64) {
	d.flown += weight
	for cabin := range d.cabins {
		d.cabins[cabin].add(-weight * d.seats[cabin])
	}
	for _, s := range d.shares {
		s.add(-weight * s.party.count)
	}
}

// Replace moves weight from another route of the same tail to this one.
func (s Supply) Replace(other Supply, weight float64) {
	for _, o := range s {
		if !slices.Contains(other, o) {
			o.fly(weight)
		}
	}
	for _, o := range other {
		if !slices.Contains(s, o) {
			o.fly(-weight)
		}
	}
}

// Curvature returns how fast Replace gets dearer, for a weight of up to limit.
func (s Supply) Curvature(other Supply, limit float64) float64 {
	return s.curvatureWithout(other, 1, limit) + other.curvatureWithout(s, -1, limit)
}

func (s Supply) curvatureWithout(other Supply, sign, limit float64) (curvature float64) {
	for _, o := range s {
		if slices.Contains(other, o) {
			continue
		}
		for cabin := range o.cabins {
			curvature += o.cabins[cabin].curvature(-sign*o.seats[cabin], limit)
		}
		for _, row := range o.shares {
			curvature += row.curvature(-sign*row.party.count, limit)
		}
	}
	return curvature
}

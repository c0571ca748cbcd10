package aircraft

import (
	"slices"

	"leeway/internal/airline/aircraft/network"
)

// average sums the prices and earnings of some rounds. Each round's give a bound, and so does their mean. That is
// the higher on a bad day, since in any one round some aircraft find minutes whose earnings are too high by chance.
type average struct {
	rounds int
	// passengers is the sum of what they added to the bounds, and earnings is by variant.
	passengers float64
	earnings   []network.Line
	spare      network.Line
}

func (r *relaxation) startAverage() {
	r.stopAverage()
	r.average = &average{earnings: make([]network.Line, len(r.Variants))}
}

func (r *relaxation) stopAverage() {
	r.average = nil
	clear(r.summedPrices)
}

// addToAverage takes the present prices and earnings, with what the passengers add to their bound.
func (r *relaxation) addToAverage(passengers float64) {
	a := r.average
	a.rounds, a.passengers = a.rounds+1, a.passengers+passengers
	for row, price := range r.prices {
		r.summedPrices[row] += price
	}
	for v := range r.Variants {
		a.spare = a.earnings[v].AppendSum(a.spare[:0], r.Variants[v].Earnings)
		a.earnings[v] = append(a.earnings[v][:0], a.spare...)
	}
}

// boundByAverage raises the bound to that of the mean of the rounds in the average, and starts another.
func (r *relaxation) boundByAverage() {
	a := r.average
	rounds, prices := float64(a.rounds), slices.Clone(r.summedPrices)
	for row := range prices {
		prices[row] /= rounds
	}
	for _, line := range a.earnings {
		for k := range line {
			line[k].Amount /= rounds
		}
	}
	exchange := func() {
		for v := range r.Variants {
			r.Variants[v].Earnings, a.earnings[v] = a.earnings[v], r.Variants[v].Earnings
		}
	}
	exchange()
	for range averagePricings {
		r.bound = max(r.bound, a.passengers/rounds+r.pricer.Price(prices, nil))
		r.raiseContested(prices)
	}
	exchange()
	r.startAverage()
}

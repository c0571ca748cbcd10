package aircraft

import (
	"slices"

	"leeway/internal/airline/aircraft/network"
)

// contest is the tails whose cheapest routes, at some prices, take one flight. Where passengers make a flight earn too
// much at some minute, that can be all of them: the bound then loses the excess once for each, and the round is wasted.
type contest struct {
	tails int
	// newcomers counts those that come for this flight above all, and gains holds the two highest that they make.
	newcomers int
	gains     [2]float64
}

// contests returns, by flight, the contests of the last pricing. It also returns the one that each tail has come for,
// or nil, given what each tail gains by its route.
func (r *relaxation) contests(gains []float64) (byFlight []contest, byTail []*contest) {
	byFlight, byTail = make([]contest, len(r.Flights)), make([]*contest, len(r.Tails))
	for _, found := range r.pricer.Cheapest {
		for _, step := range found.Steps {
			if step.Variant != none {
				byFlight[r.Variants[step.Variant].Flight].tails++
			}
		}
	}
	for t, gain := range gains {
		if c := r.mostContested(byFlight, network.TailIx(t)); c != nil && gain > 0 {
			byTail[t], c.newcomers = c, c.newcomers+1
			c.gains = [2]float64{max(c.gains[0], gain), max(c.gains[1], min(c.gains[0], gain))}
		}
	}
	return byFlight, byTail
}

// mostContested returns the contest with the most tails, if that is several, among the flights that are new to a tail.
func (r *relaxation) mostContested(contests []contest, t network.TailIx) (most *contest) {
	for _, step := range r.pricer.Cheapest[t].Steps {
		if step.Variant == none {
			continue
		}
		f := r.Variants[step.Variant].Flight
		known := func(s network.Step) bool { return s.Variant != none && r.Variants[s.Variant].Flight == f }
		if c := &contests[f]; c.tails > 1 && (most == nil || c.tails > most.tails) && !slices.ContainsFunc(r.pricer.AtHand[t].Steps, known) {
			most = c
		}
	}
	return most
}

// raiseContested puts up the price of each flight that several tails have come for, after a pricing at those prices.
func (r *relaxation) raiseContested(prices []float64) {
	gains := make([]float64, len(r.Tails))
	for t, found := range r.pricer.Cheapest {
		gains[t] = r.PriceOf(r.pricer.AtHand[t], prices) - found.Price
	}
	contests, _ := r.contests(gains)
	for f, c := range contests {
		// One tail should be left, which a tail that had the flight already can be.
		rise := c.gains[1]
		if c.tails > c.newcomers {
			rise = c.gains[0]
		}
		if c.newcomers > 1 {
			prices[f] = min(prices[f]+contestedRise*rise, r.Rows[f].MaxPrice)
		}
	}
}

// disperseCrowds lets only the two tails that gain the most keep a route over a flight that a crowd has come for. The
// others are priced again, with that flight too dear for them. Lowest is the price of each tail's cheapest route at hand.
func (r *relaxation) disperseCrowds(lowest []float64) {
	gains := make([]float64, len(r.Tails))
	for t, found := range r.pricer.Cheapest {
		gains[t] = lowest[t] - found.Price
	}
	contests, cameFor := r.contests(gains)
	crowded := func(c contest) bool { return c.tails >= crowd && c.newcomers > len(c.gains) }
	if !slices.ContainsFunc(contests, crowded) {
		return
	}
	prices, kept := slices.Clone(r.prices), make([]*network.Route, len(r.Tails))
	for f, c := range contests {
		if crowded(c) {
			prices[f] += c.gains[1]
		}
	}
	for t, c := range cameFor {
		if c == nil || !crowded(*c) || gains[t] >= c.gains[1] {
			kept[t] = r.NewRoute(network.TailIx(t), r.pricer.Cheapest[t].Steps)
		}
	}
	r.pricer.Price(prices, kept)
	for t := range r.pricer.Cheapest {
		found := &r.pricer.Cheapest[t]
		found.Price = r.PriceOf(r.NewRoute(network.TailIx(t), found.Steps), r.prices)
	}
}

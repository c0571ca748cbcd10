package search

import (
	"math"

	"leeway/internal/liner"
)

// split returns the condition to branch on: one that about half of the mix meets, and on which much is at stake.
// Its doubt is the lesser of the weights that meet it and fail it, and 0 if the mix has one route for each vessel.
func (s *searcher) split(x *mix) (best condition, doubt float64) {
	// These decide among conditions that have no price: an omission first, then an arrival.
	const omissionStake, arrivalStake, departureStake = 10, 1, 0.5
	priced, prices := s.pricedConditions(x)
	handled, bestScore := s.containersHandled(), 0.0
	consider := func(c condition, stake float64) {
		weight := s.weight(x, c)
		if least := min(weight, 1-weight); least > tolerance && least*(stake+prices[c]) > bestScore {
			best, doubt, bestScore = c, least, least*(stake+prices[c])
		}
	}
	for _, shares := range x.shares {
		for _, one := range shares {
			for c := one.voyage.FirstOpen; c <= one.voyage.Last && len(shares) > 1; c++ {
				if stay := one.stay(c); stay.Made() {
					consider(arrivesBy(c, stay.Arrival), arrivalStake)
					consider(leavesFrom(c, stay.Departure), departureStake)
				} else {
					consider(made(c), omissionStake+handled[c])
				}
			}
		}
	}
	for _, c := range priced {
		consider(c, 0)
	}
	return best, doubt
}

// pricedConditions sums the mix's duals by what they depend on: that a call is made, or one of its times.
func (s *searcher) pricedConditions(x *mix) (priced []condition, prices map[condition]float64) {
	prices = map[condition]float64{}
	for id, dual := range x.duals {
		if dual <= 0 {
			continue
		}
		k := s.master.links[id]
		for _, c := range k.conditions {
			for i, part := range []condition{made(c.call), arrivesBy(c.call, c.arriveBy), leavesFrom(c.call, c.leaveFrom)} {
				if i > 0 && part == made(c.call) {
					continue
				}
				if _, known := prices[part]; !known {
					priced = append(priced, part)
				}
				prices[part] += dual * math.Abs(k.sign)
			}
		}
	}
	return priced, prices
}

// containersHandled returns, by call, the containers planned to be loaded and discharged.
func (m *model) containersHandled() map[liner.CallIndex]float64 {
	handled := map[liner.CallIndex]float64{}
	for i := range m.schedule.Shipments {
		shipment := &m.schedule.Shipments[i]
		for _, ride := range shipment.Rides {
			handled[ride.Load] += shipment.Containers
			handled[ride.Discharge] += shipment.Containers
		}
	}
	return handled
}

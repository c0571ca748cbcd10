package search

import (
	"math"

	"leeway/internal/liner"
)

// fork is a condition of a mix to branch on. Its doubt is the lesser of the weights that meet it and fail it.
// The zero value says that there is nothing to branch on.
type fork struct {
	condition
	doubt float64
	mix   *mix
}

func anyCondition(condition) bool { return true }

func isOmission(c condition) bool { return c == made(c.call) }

// split chooses, of the eligible conditions, one that about half of the mix meets and on which much is at stake. The mix may be nil.
func (s *searcher) split(x *mix, eligible func(condition) bool) fork {
	best := fork{mix: x}
	if x == nil {
		return best
	}
	// These decide among conditions that have no price: an omission first, then an arrival.
	const omissionStake, arrivalStake, departureStake = 10, 1, 0.5
	priced, prices := s.pricedConditions(x)
	handled, bestScore := s.containersHandled(), 0.0
	consider := func(c condition, stake float64) {
		weight := s.weight(x, c)
		if least := min(weight, 1-weight); least > tolerance && least*(stake+prices[c]) > bestScore && eligible(c) {
			best, bestScore = fork{c, least, x}, least*(stake+prices[c])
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
	return best
}

// splitAscent returns a condition on which an ascent's mix is in more doubt than its roughness explains, if possible an omission.
func (s *searcher) splitAscent(x *mix) (fork, bool) {
	// An omission needs a doubt of 0.03 to 0.1. A time needs 0.1 to 0.25, and so does an omission if more is at stake on a time.
	const someDoubt, clearDoubt = 0.05, 0.15
	best := s.split(x, anyCondition)
	if isOmission(best.condition) {
		return best, best.doubt > someDoubt
	}
	if omission := s.split(x, isOmission); omission.doubt > clearDoubt {
		return omission, true
	}
	return best, best.doubt > clearDoubt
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

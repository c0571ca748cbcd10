package aircraft

import (
	"cmp"
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/aircraft/pricing"
)

// wholeWeight is the weight from which a route or a side of a branch counts as whole.
const wholeWeight = 1 - 10*negligible

// candidate is a branch that a fractional solution leaves open.
type candidate struct {
	pricing.Branch
	// share is how much of the flight matches, and stake a guess at what the two sides differ by.
	share, stake float64
}

func (c candidate) likely() bool { return c.share >= 0.5 }

func (c candidate) isSliver() bool { return min(c.share, 1-c.share) <= sliver }

func (c candidate) score() float64 { return c.share * (1 - c.share) * c.stake }

// candidates returns the branches that a fractional solution leaves open.
func candidates(net *network.Network, x *network.Fractional) []candidate {
	var found []candidate
	for f, shares := range net.StepShares(x) {
		slices.SortStableFunc(shares, func(a, b network.StepShare) int { return cmp.Compare(a.Departure, b.Departure) })
		found = appendTimeCandidates(found, net, network.FlightIx(f), shares, x.Slacks[f])
		found = appendVariantCandidates(found, net, network.FlightIx(f), shares)
	}
	found = appendTailCandidates(found, net, x)
	for _, excess := range net.Excesses {
		// It bears on many flights at once, so it is worth far more than its own price.
		whole, part := math.Modf(x.Slacks[excess])
		branch := pricing.Branch{Flight: none, Excess: excess, AtMost: int(whole)}
		found = append(found, candidate{branch, 1 - part, float64(len(net.Tails)) * (net.Unit + net.Slacks[excess].Cost)})
	}
	return slices.DeleteFunc(found, func(c candidate) bool { return c.share <= 1-wholeWeight || c.share >= wholeWeight })
}

// appendTimeCandidates splits a flight between each two of its departures, and between the last and its cancellation.
func appendTimeCandidates(
	found []candidate, net *network.Network, f network.FlightIx, shares []network.StepShare, cancelled float64,
) []candidate {
	costOf := func(s network.StepShare) float64 { return s.Weight * net.Variants[s.Variant].NetPriceAt(s.Departure) }
	total := cancelled * net.Slacks[f].Cost
	for _, s := range shares {
		total += costOf(s)
	}
	share, cost := 0.0, 0.0
	for k, s := range shares {
		share, cost = share+s.Weight, cost+costOf(s)
		branch := pricing.Branch{Flight: f, Tail: none, Variant: none, LeavesBy: airline.Never}
		if k+1 < len(shares) {
			if shares[k+1].Departure == s.Departure {
				continue
			}
			branch.LeavesBy = (s.Departure + shares[k+1].Departure) / 2
		}
		found = append(found, candidate{branch, share, net.Unit + math.Abs((total-cost)/(1-share)-cost/share)})
	}
	return found
}

// appendVariantCandidates splits a flight by flight plan and slot, where it takes two at one departure.
func appendVariantCandidates(found []candidate, net *network.Network, f network.FlightIx, shares []network.StepShare) []candidate {
	for k, s := range shares {
		if k+1 == len(shares) || shares[k+1].Departure != s.Departure {
			continue
		}
		c := candidate{Branch: pricing.Branch{Flight: f, Tail: none, Variant: s.Variant, Slot: s.Slot}, stake: net.Unit}
		for _, other := range shares {
			if other.Variant == s.Variant && other.Slot == s.Slot {
				c.share += other.Weight
			}
		}
		next := shares[k+1]
		c.stake += math.Abs(net.Variants[s.Variant].Earnings.At(s.Departure) - net.Variants[next.Variant].Earnings.At(s.Departure))
		found = append(found, c)
	}
	return found
}

// appendTailCandidates splits flights by their aircraft, which seldom moves the bound and so comes last.
func appendTailCandidates(found []candidate, net *network.Network, x *network.Fractional) []candidate {
	const stakeInUnits = 0.1
	places := map[pricing.Branch]int{}
	for _, r := range x.Routes {
		for _, step := range r.Steps {
			if step.Variant == none || r.Weight >= wholeWeight {
				continue
			}
			branch := pricing.Branch{Flight: net.Variants[step.Variant].Flight, Tail: r.Tail}
			if _, known := places[branch]; !known {
				places[branch], found = len(found), append(found, candidate{Branch: branch, stake: stakeInUnits * net.Unit})
			}
			found[places[branch]].share += r.Weight
		}
	}
	return found
}

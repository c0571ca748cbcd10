package demand

import (
	"math"
	"math/rand/v2"
	"testing"
)

// bestSale tries every way to seat the bidders, who come one passenger each.
func bestSale(bidders []bidder, seats byCabin) float64 {
	if len(bidders) == 0 {
		return 0
	}
	best := bestSale(bidders[1:], seats)
	for cabin, offer := range bidders[0].offers {
		if left := seats; left[cabin] > 0 {
			left[cabin]--
			best = max(best, offer+bestSale(bidders[1:], left))
		}
	}
	return best
}

func TestAnAuctionNeverEarnsLessThanTheBestSaleAndSeldomMore(t *testing.T) {
	const trials = 500
	above := 0
	for seed := range uint64(trials) {
		rng := rand.New(rand.NewPCG(seed, 1))
		var a auction
		var seats byCabin
		for cabin := range 1 + rng.IntN(len(seats)) {
			a.cabins, seats[cabin] = append(a.cabins, uint8(cabin)), float64(rng.IntN(3))
		}
		for range rng.IntN(7) {
			b := bidder{count: 1}
			for _, cabin := range a.cabins {
				b.offers[cabin] = float64(10 * rng.IntN(8))
			}
			a.bidders = append(a.bidders, b)
		}
		a.poll(&a.free, &byCabin{})
		earnings, _ := a.sell(&seats)
		best := bestSale(a.bidders, seats)
		if earnings < best-negligible || math.IsNaN(earnings) {
			t.Errorf("seed %d: the auction earns %v, and the best sale %v", seed, earnings, best)
		}
		if earnings > best+negligible {
			above++
		}
	}
	if above > trials/100 {
		t.Errorf("%d auctions end above the best sale", above)
	}
}

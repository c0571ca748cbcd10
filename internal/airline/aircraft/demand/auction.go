package demand

import (
	"math/bits"

	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/clock"
)

// auction sells the seats of one departure at a time. It raises the price of a smallest set of cabins that too many
// want, until there is none (Demange, Gale and Sotomayor, 1986).
type auction struct {
	bidders []bidder
	// cabins lists those that the flight can have.
	cabins []uint8
	// free is the poll for seats that cost nothing.
	free, priced poll
	margins      []margin
	// These are scratch space for drawing earnings.
	minutes, drawn []clock.Minute
	alike          []network.VariantIx
}

type bidder struct {
	party  *party
	count  float64
	offers byCabin
}

// margin is by how much some passengers prefer a set of cabins.
type margin struct{ amount, count float64 }

// cabinSet has a bit for each cabin.
type cabinSet uint8

const allCabins cabinSet = 1<<airline.CabinCount - 1

// choice returns the most that a bidder is left with at some prices, and those of some cabins that leave that much.
func (b *bidder) choice(prices *byCabin, among []uint8) (surplus float64, cabins cabinSet) {
	for _, cabin := range among {
		if own := b.offers[cabin%airline.CabinCount] - prices[cabin%airline.CabinCount]; own > surplus {
			surplus = own
		}
	}
	for k := 0; k < len(among) && surplus > negligible; k++ {
		if cabin := among[k] % airline.CabinCount; b.offers[cabin]-prices[cabin] > surplus-negligible {
			cabins |= 1 << cabin
		}
	}
	return surplus, cabins
}

// sell returns what some seats can earn at most, and their prices. At any prices that is no more than the seats' price
// plus the bidders' surplus, which is what it returns, so an auction that is cut short errs on the safe side.
func (a *auction) sell(seats *byCabin) (earnings float64, prices byCabin) {
	poll := &a.free
	for raises := 0; raises < mostRaises; raises++ {
		crowded, room := mostCrowded(poll, seats)
		if crowded == 0 {
			break
		}
		a.raise(&prices, crowded, room)
		poll = &a.priced
		a.poll(poll, &prices)
	}
	earnings = poll.surplus
	for cabin, price := range prices {
		earnings += seats[cabin] * price
	}
	return earnings, prices
}

// poll is what the bidders want at some prices.
type poll struct {
	// wanting counts the passengers by the cabins that they like best, and wanted is all those cabins.
	wanting [allCabins + 1]float64
	wanted  cabinSet
	surplus float64
}

func (a *auction) poll(result *poll, prices *byCabin) {
	*result = poll{}
	for k := range a.bidders {
		b := &a.bidders[k]
		surplus, cabins := b.choice(prices, a.cabins)
		result.surplus += b.count * surplus
		result.wanting[cabins] += b.count
		result.wanted |= cabins
	}
}

// mostCrowded returns a smallest set of cabins with fewer seats than there are passengers who want no other, or none.
func mostCrowded(p *poll, seats *byCabin) (crowded cabinSet, room float64) {
	wanted := p.wanted
	// Subsets come in rising order, so each comes after all its own.
	for set := wanted & -wanted; set != 0; set = (set - wanted) & wanted {
		passengers := 0.0
		for part := set; part != 0; part = (part - 1) & set {
			passengers += p.wanting[part]
		}
		room = 0
		for rest := set; rest != 0; rest &= rest - 1 {
			room += seats[bits.TrailingZeros8(uint8(rest))]
		}
		if passengers > room {
			return set, room
		}
	}
	return 0, 0
}

// raise puts up the prices of some cabins until no more passengers prefer them than there is room for.
func (a *auction) raise(prices *byCabin, cabins cabinSet, room float64) {
	a.margins = a.margins[:0]
	for k := range a.bidders {
		b, inside, outside := &a.bidders[k], 0.0, 0.0
		for _, cabin := range a.cabins {
			switch own := b.offers[cabin] - prices[cabin]; {
			case cabins&(1<<cabin) != 0 && own > inside:
				inside = own
			case cabins&(1<<cabin) == 0 && own > outside:
				outside = own
			}
		}
		if inside > outside {
			a.margins = append(a.margins, margin{inside - outside, b.count})
		}
	}
	rise := firstLeftOut(a.margins, room)
	for _, cabin := range a.cabins {
		if cabins&(1<<cabin) != 0 {
			prices[cabin] += rise
		}
	}
}

// firstLeftOut returns the highest margin that does not fit, when the highest get the room first. It is quickselect.
func firstLeftOut(margins []margin, room float64) float64 {
	for len(margins) > 0 {
		pivot, above, level := margins[len(margins)/2].amount, 0.0, 0.0
		higher, lower := 0, len(margins)
		for k := 0; k < lower; {
			switch m := margins[k]; {
			case m.amount > pivot:
				margins[k], margins[higher] = margins[higher], m
				above, higher, k = above+m.count, higher+1, k+1
			case m.amount < pivot:
				lower--
				margins[k], margins[lower] = margins[lower], m
			default:
				level, k = level+m.count, k+1
			}
		}
		switch {
		case above > room:
			margins = margins[:higher]
		case above+level > room:
			return pivot
		default:
			margins, room = margins[lower:], room-above-level
		}
	}
	return 0
}

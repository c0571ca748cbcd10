package aircraft

import (
	"math/bits"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// afterLeg returns a label's standing once it has flown a leg, at a new price.
func (p *pricer) afterLeg(before standing, price float64, departure, arrival clock.Minute) standing {
	after := standing{price: price}
	if before.checks != 0 {
		after.checks = p.stillPossible(before.checks, arrival)
		if p.countFlying {
			after.flying = before.flying + int32(arrival-departure)
		}
	}
	return after
}

// stillPossible returns those of the checks that an aircraft which lands at a minute is not too late for.
func (p *pricer) stillPossible(checks uint32, landing clock.Minute) uint32 {
	for rest := checks; rest != 0; rest &= rest - 1 {
		n := bits.TrailingZeros32(rest)
		if check := &p.m.day.Checks[p.tail.Checks[n]]; landing > check.Start+check.MaxDelay || check.UnderWay {
			checks &^= 1 << n
		}
	}
	return checks
}

// maintain adds a label for each check that a label can do where it stands.
func (p *pricer) maintain(parent int32) {
	m, l := p.m, p.labels[parent]
	for rest := l.checks; rest != 0; rest &= rest - 1 {
		n := bits.TrailingZeros32(rest)
		c := p.tail.Checks[n]
		check, state := &m.day.Checks[c], airline.CheckState{}
		if !check.UnderWay {
			state.Late = max(0, l.Since-check.Start)
			if l.Airport != check.Airport || state.Late > check.MaxDelay || clock.Minute(l.flying) > check.MaxBlockBefore {
				continue
			}
		}
		done := l
		done.parent, done.option, done.released = parent, byWaiting, max(l.released, check.End+state.Late)
		done.price += m.checkCost(c, state) - m.checkCost(c, airline.CheckState{Skipped: true})
		done.checks &^= 1 << n
		// Checks that are due no later come free with this stay, which spares trying every subset.
		if !p.passesOver(&l, n, done.released) {
			p.land(done)
		}
	}
}

// passesOver reports whether doing check n would leave out an earlier-listed one that the same stay allows at no cost.
func (p *pricer) passesOver(l *label, n int, released clock.Minute) bool {
	for rest := l.checks & (1<<n - 1); rest != 0; rest &= rest - 1 {
		check := &p.m.day.Checks[p.tail.Checks[bits.TrailingZeros32(rest)]]
		possible := check.UnderWay || l.Airport == check.Airport && l.Since <= check.Start && clock.Minute(l.flying) <= check.MaxBlockBefore
		if possible && check.End <= released {
			return true
		}
	}
	return false
}

// exceedsFlyingLimit reports whether a route flies longer before some check than that allows.
func (p *pricer) exceedsFlyingLimit(steps []step) bool {
	return slices.ContainsFunc(p.tail.Checks, func(c airline.CheckIx) bool {
		check, flying := &p.m.day.Checks[c], clock.Minute(0)
		for _, s := range steps {
			if s.arrival <= check.Start+check.MaxDelay {
				flying += s.arrival - s.departure
			}
		}
		return flying > check.MaxBlockBefore
	})
}

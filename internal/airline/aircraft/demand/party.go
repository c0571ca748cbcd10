package demand

import (
	"slices"

	"leeway/internal/airline"
)

// party is a booking that has something left to fly.
type party struct {
	*airline.Booking
	airline.Rest
	count float64
	ways

	// journeys are those at hand. The first leaves the passengers unserved, and their counts add up to the party's.
	journeys []journey
	shares   []*share
	// found is a cheaper journey than those at hand, if it has legs, that has yet to join them.
	found journey

	// budget is the price of its cheapest journey as of its bids, and worths what it makes each stop worth.
	budget float64
	worths []worth
	// bidding lists the hops that it bids for at some minute, and rebid says that flights have yet to learn of that.
	bidding, before []hop
	rebid           bool
}

// journey is a way to travel over the departures at hand, with its cost for one passenger and how many take it.
type journey struct {
	legs        []leg
	cost, count float64
	// idle counts the rounds since anybody took it.
	idle int
}

type leg struct {
	departure *departure
	cabin     *row
	// share is nil on a departure that is always flown.
	share *share
}

func (j *journey) price() float64 {
	price := j.cost
	for _, l := range j.legs {
		if price += l.cabin.price; l.share != nil {
			price += l.share.price
		}
	}
	return price
}

// board adds passengers to the journey's rows.
func (j *journey) board(count float64) {
	if count == 0 {
		return
	}
	for _, l := range j.legs {
		if l.cabin.add(count); l.share != nil {
			l.share.add(count)
		}
	}
}

// curvatureWithout returns that of adding passengers, or with a sign of -1 of taking them off, in the rows that another
// journey does not have.
func (j *journey) curvatureWithout(other *journey, sign, limit float64) (curvature float64) {
	for _, l := range j.legs {
		k := slices.IndexFunc(other.legs, func(o leg) bool { return o.departure == l.departure })
		if k < 0 || other.legs[k].cabin != l.cabin {
			curvature += l.cabin.curvature(sign, limit)
		}
		if k < 0 && l.share != nil {
			curvature += l.share.curvature(sign, limit)
		}
	}
	return curvature
}

// Balance moves each party's passengers from its dearest journey towards its cheapest. Unless it is to be full, it looks
// only at the parties that the last full one moved.
func (m *Market) Balance(full bool) {
	if !full {
		for _, p := range m.restless {
			p.balance()
		}
		return
	}
	m.restless = m.restless[:0]
	for n := range m.parties {
		if p := &m.parties[n]; p.balance() {
			m.restless = append(m.restless, p)
		}
	}
}

func (p *party) balance() (moved bool) {
	cheapest, dearest, low, high := &p.journeys[0], &p.journeys[0], inf, -inf
	for k := range p.journeys {
		j := &p.journeys[k]
		price := j.price()
		if price < low {
			cheapest, low = j, price
		}
		if j.count > 0 && price > high {
			dearest, high = j, price
		}
	}
	if high-low <= negligible {
		return false
	}
	count := dearest.count
	if curvature := cheapest.curvatureWithout(dearest, 1, count) + dearest.curvatureWithout(cheapest, -1, count); high-low < count*curvature {
		count = (high - low) / curvature
	}
	cheapest.count += count
	dearest.count -= count
	cheapest.board(count)
	dearest.board(-count)
	return true
}

func (p *party) cheapest() (cheapest *journey, lowest float64) {
	lowest = inf
	for k := range p.journeys {
		if price := p.journeys[k].price(); price < lowest {
			cheapest, lowest = &p.journeys[k], price
		}
	}
	return cheapest, lowest
}

// addJourney gives the legs their shares.
func (m *Market) addJourney(p *party, j journey) {
	for k := range j.legs {
		j.legs[k].share = m.shareOf(p, j.legs[k].departure)
	}
	j.countIn(1)
	p.journeys = append(p.journeys, j)
}

// countIn tells the journey's shares that it has come, or with -1 that it has gone.
func (j *journey) countIn(change int) {
	for _, l := range j.legs {
		if l.share != nil {
			l.share.journeys += change
		}
	}
}

// dropIdleJourneys also drops those over a departure that is gone, whose few passengers take the cheapest of the rest.
func (p *party) dropIdleJourneys() {
	left, kept := 0.0, p.journeys[:1]
	for _, j := range p.journeys[1:] {
		if j.idle++; j.count > 0 {
			j.idle = 0
		}
		if j.idle <= idleJourneyRounds && !slices.ContainsFunc(j.legs, func(l leg) bool { return l.departure.gone() }) {
			kept = append(kept, j)
			continue
		}
		left += j.count
		j.countIn(-1)
	}
	if p.journeys = kept; left > 0 {
		cheapest, _ := p.cheapest()
		cheapest.count += left
	}
}

package crew

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/highs"
)

// maxListed (500 to 20,000) is how many starts of pairings widen looks at, over all crews, before it gives up.
const maxListed = 2_000

// widen adds every pairing that a whole answer within a gap of the relaxation could use: those whose reduced cost is
// below the gap. Generation finds only the ones that the relaxation needs. Where they are too many, it adds none.
func (c *covering) widen(relaxed *highs.Solution, gap float64) {
	c.setPrizes(relaxed)
	list := lister{pricer: c.pricer, left: maxListed}
	for k := range c.members() {
		now := c.pairings[k]
		c.prepare(now.crew, c.prizes)
		list.member, list.c, list.below = k, now.crew, c.value(now, c.prizes)+c.crewRow[k].dual(relaxed)+gap
		list.extend(nil, c.crew.Start, 0)
		if c.markOwn(false); list.left < 0 {
			return
		}
	}
	c.add(list.found)
}

// lister lists a crew's pairings below a value, with none left out for being worse than another.
type lister struct {
	*pricer
	member memberIx
	c      airline.CrewIx
	below  float64
	left   int
	found  []proposal
}

// extend takes the value of the legs so far, which leaves out what the crew pays at its end.
func (l *lister) extend(work []airline.CrewWork, state airline.CrewState, value float64) {
	if l.left--; l.left < 0 {
		return
	}
	if p, legal := l.follow(l.c, work); legal && l.value(p, l.prizes) < l.below {
		l.found = append(l.found, proposal{pairing: p, member: l.member})
	}
	riding, ridingSaves := l.day.Costs.CrewDeadhead, l.day.RidingSavesHours(l.crew)
	first := l.firstDeparture(state.Airport, max(state.Since, l.crew.Available.Start))
	for n := first; value+l.waiting[n] < l.below && l.left >= 0; n = l.nodes[n].next {
		i, operating := l.nodes[n].leg, l.operating(n)
		try := func(w airline.CrewWork, price float64) {
			if value+price+l.landed[n] >= l.below || endsOverrun(&state, l.legs[i]) {
				return
			}
			if after, ok := l.day.CrewTakes(l.crew, state, w, l.legs[i]); ok && (after.Duty.Overrun == 0 || after.Duty.Rostered) {
				l.extend(append(slices.Clip(work), w), after, value+price)
			}
		}
		if try(airline.CrewWork{Leg: i}, operating); riding < operating || ridingSaves {
			try(airline.CrewWork{Leg: i, Deadhead: true}, riding)
		}
	}
}

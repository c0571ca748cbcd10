package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// chain is what is left of a Link once the flights outside a model are taken as they stand.
type chain struct {
	cost     float64
	gapsOnly bool
	members  []member
	gaps     []gap
}

// member is a flight of a chain, with the times that its neighbours outside the model leave it.
type member struct {
	flight            int
	leaveFrom, landBy clock.Minute
}

// gap is the least time from one flight's arrival to another's departure.
type gap struct {
	from, to int
	minutes  clock.Minute
}

const (
	never  clock.Minute = airline.Unlimited
	always clock.Minute = -airline.Unlimited
)

// foldLinks turns each link with several of the model's flights into a chain.
// One with a single flight needs no row: its cost goes into that flight's options.
func (m *model) foldLinks() {
	var c chain
	for n, f := range m.flights {
		for _, l := range m.linksOf[f.ix] {
			switch intact := m.reduce(&m.links[l], &c); {
			case !intact || c.members[0].flight != n:
			case len(c.members) == 1 && len(c.gaps) == 0:
				m.fold(&c)
			default:
				m.chains = append(m.chains, chain{c.cost, c.gapsOnly, slices.Clone(c.members), slices.Clone(c.gaps)})
			}
		}
	}
}

// reduce writes a link's chain into c, and reports false if the flights outside the model break the link anyway.
func (m *model) reduce(link *Link, c *chain) bool {
	*c = chain{link.Cost, link.GapsOnly, c.members[:0], c.gaps[:0]}
	legs := m.base.Legs
	for k, i := range link.Flights {
		f := m.flightOf[i]
		if f != none {
			c.members = append(c.members, member{f, always, never})
		} else if legs[i].Cancelled && !link.GapsOnly {
			return false
		}
		if k == 0 {
			continue
		}
		minutes, before := link.Gaps[k-1], link.Flights[k-1]
		switch from := m.flightOf[before]; {
		case from != none && f != none:
			c.gaps = append(c.gaps, gap{from, f, minutes})
		case from == none && legs[before].Cancelled || f == none && legs[i].Cancelled:
		case f != none:
			c.members[len(c.members)-1].leaveFrom = legs[before].Arrival + minutes
		case from != none:
			c.members[len(c.members)-1].landBy = legs[i].Departure - minutes
		case legs[i].Departure-legs[before].Arrival < minutes:
			return false
		}
	}
	return true
}

func (m *model) fold(c *chain) {
	only := c.members[0]
	f := &m.flights[only.flight]
	if !c.gapsOnly {
		f.cancelCost += c.cost
	}
	for _, n := range f.services {
		s := &m.services[n]
		early := m.firstFrom(s, only.leaveFrom)
		late := max(early, m.firstFrom(s, only.landBy-s.block+1))
		for o := s.first; o < early; o++ {
			m.options[o].cost += c.cost
		}
		for o := late; o < s.end; o++ {
			m.options[o].cost += c.cost
		}
	}
}

// breaks reports whether a chain breaks when each flight takes the given option, or none if it is cancelled.
func (m *model) breaks(c *chain, taken []int) bool {
	for _, member := range c.members {
		if o := taken[member.flight]; o == none {
			if !c.gapsOnly {
				return true
			}
		} else if m.options[o].departure < member.leaveFrom || m.arrival(o) > member.landBy {
			return true
		}
	}
	return slices.ContainsFunc(c.gaps, func(g gap) bool {
		return taken[g.from] != none && taken[g.to] != none && m.options[taken[g.to]].departure-m.arrival(taken[g.from]) < g.minutes
	})
}

func (m *model) arrival(o int) clock.Minute {
	return m.options[o].departure + m.services[m.options[o].service].block
}

func (m *model) flightOfOption(o int) int { return m.services[m.options[o].service].flight }

package search

import (
	"context"
	"slices"

	"leeway/internal/parallel"
)

// prices is a Lagrangian relaxation of the links. Its constant, plus each vessel's
// least cost less rewards, is a lower bound however roughly the master was solved.
type prices struct {
	constant float64
	// failures has the reward for averting each failure that is not a transfer.
	failures []float64
	// links has the dual of each link on a transfer, a berth or rerouted cargo, and 0 for the others.
	links []float64
}

// pricesFrom completes the master's duals, of which there may be none. The duals leave much of most losses' cost unspent,
// and a vessel would then omit calls as if their cargo were free. Spending the rest on the loss's failures can only raise the bound.
func (m *master) pricesFrom(duals []float64) prices {
	p := prices{constant: m.constant + m.unavoidable, failures: make([]float64, len(m.failures)), links: make([]float64, len(duals))}
	unspent := make([]float64, len(m.losses))
	for i, dual := range duals {
		k, dual := m.links[i], max(0, dual)
		switch {
		case k.flow != nil:
			if k.flow.kind != coverRow {
				p.links[i] = dual
			}
		case k.minus != noVariable:
			unspent[k.plus-len(m.failures)] -= dual
			p.failures[k.minus] += dual
		case k.plus == m.overflowVariable():
			p.links[i] = dual
		case m.failures[k.plus].isTransfer():
			p.links[i] = dual
			p.failures[k.plus] -= dual
		}
		p.constant += p.links[i] * k.floor
	}
	for l, loss := range m.losses {
		rest, takers := loss.cost+unspent[l], 0.0
		p.constant += min(0, rest)
		for _, h := range loss.failures {
			if loss.direct() || !m.failures[h].isTransfer() {
				takers++
			}
		}
		for _, h := range loss.failures {
			if loss.direct() || !m.failures[h].isTransfer() {
				p.failures[h] += max(0, rest) / takers
			}
		}
	}
	for h, amount := range p.failures {
		if m.failures[h].isTransfer() {
			p.constant += min(0, amount)
			p.failures[h] = 0
		} else {
			p.constant += amount
		}
	}
	return p
}

// towards returns the prices that lie a part of the way from p to newer ones.
func (p prices) towards(newer prices, part float64) prices {
	blend := func(old, target []float64) []float64 {
		blended := make([]float64, max(len(old), len(target)))
		for i, price := range old {
			blended[i] = (1 - part) * price
		}
		for i, price := range target {
			blended[i] += part * price
		}
		return blended
	}
	return prices{
		constant: p.constant + part*(newer.constant-p.constant), failures: blend(p.failures, newer.failures), links: blend(p.links, newer.links),
	}
}

// rewards sorts the prices by network.
func (m *master) rewards(p prices) [][]reward {
	rewards := make([][]reward, len(m.networks))
	position := map[condition]int{}
	grant := func(c condition, amount float64) {
		if amount == 0 {
			return
		}
		list := &rewards[m.slotOf(c.call)]
		if at, known := position[c]; known {
			(*list)[at].amount += amount
		} else {
			position[c], *list = len(*list), append(*list, reward{c, amount})
		}
	}
	for h, amount := range p.failures {
		grant(m.failures[h].safe, amount)
	}
	for i, dual := range p.links {
		if dual == 0 {
			continue
		}
		for _, c := range m.links[i].conditions {
			grant(c, dual*m.links[i].sign)
		}
	}
	return rewards
}

// answer is a network's cheapest route on some terms. Most terms stay the same from one round to the next.
type answer struct {
	terms
	route *route
	value float64
}

// relax returns each network's cheapest route at the prices, and the lower bound that they prove.
// The bound is infinite if the decisions leave a vessel no route.
func (s *searcher) relax(ctx context.Context, p prices, decisions [][]decision) ([]*route, float64, error) {
	rewards := s.master.rewards(p)
	s.eachNetwork(func(pass *pass, slot int) {
		a := &s.answers[slot]
		if a.route == nil || !slices.Equal(a.rewards, rewards[slot]) || !slices.Equal(a.decisions, decisions[slot]) {
			a.terms = terms{rewards: rewards[slot], decisions: decisions[slot]}
			a.route, a.value = pass.cheapest(ctx, s.networks[slot], a.terms)
		}
	})
	bound := p.constant + s.master.flows.relax(ctx, p)
	if ctx.Err() != nil {
		return nil, 0, errInterrupted
	}
	routes := make([]*route, len(s.networks))
	for slot, a := range s.answers {
		routes[slot], bound = a.route, bound+a.value
	}
	return routes, bound, nil
}

// narrow removes from the networks what no plan better than the best can use. The bound is that of the prices,
// without decisions: a route that is worth more than its network's cheapest by the whole gap cannot be in such a plan.
func (s *searcher) narrow(ctx context.Context, p prices, bound float64) {
	const roundingMargin = 1
	gap := s.bestObjective - bound
	if gap >= s.narrowedAt/2 {
		return // too little would go to be worth the passes
	}
	rewards := s.master.rewards(p)
	s.eachNetwork(func(pass *pass, slot int) {
		if r, value := pass.cheapest(ctx, s.networks[slot], terms{rewards: rewards[slot]}); r != nil {
			pass.prune(ctx, value+max(0, gap)+roundingMargin)
		}
	})
	s.narrowedAt = gap
	s.master.flows.readNetworks(make([][]decision, len(s.networks)))
	s.master.flows.findFloors(ctx)
}

// eachNetwork shares the networks among the cores.
func (s *searcher) eachNetwork(work func(p *pass, slot int)) {
	parallel.Each(len(s.passes), len(s.networks), func(core, slot int) { work(&s.passes[core], slot) })
}

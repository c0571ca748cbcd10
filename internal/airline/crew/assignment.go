package crew

import (
	"slices"

	"leeway/internal/airline"
)

// memberIx indexes assignment.pairings, and so the crews of its role.
type memberIx int

// assignment gives each crew of one role a pairing. No rule joins two roles, so each is solved by itself.
type assignment struct {
	*pricer
	pairings []pairing
	// short is, by node, how many crews it needs less how many operate it.
	short []int
	// needed is, by node, how many crews it needs.
	needed []int
}

// newAssignment starts from what is legal of the crews' work in a solution.
func newAssignment(p *pricer, s *airline.Solution, role airline.RoleIx) *assignment {
	a := &assignment{pricer: p, needed: make([]int, len(p.nodes))}
	for n, node := range p.nodes {
		if node.fleet != airline.None {
			a.needed[n] = p.day.CrewsNeeded(node.leg, role)
		}
	}
	a.short = slices.Clone(a.needed)
	for n := range p.day.Crews() {
		if c := airline.CrewIx(n); p.day.Crews()[c].Role == role {
			a.pairings = append(a.pairings, p.salvage(c, p.day.WorkOf(s, c)))
			a.count(a.pairings[len(a.pairings)-1], -1)
		}
	}
	return a
}

func (a *assignment) members() memberIx { return memberIx(len(a.pairings)) }

func (a *assignment) count(p pairing, change int) {
	for _, w := range p.work {
		if !w.Deadhead {
			a.short[a.nodeOf[w.Leg]] += change
		}
	}
}

// set gives a member another pairing.
func (a *assignment) set(k memberIx, p pairing) {
	a.count(a.pairings[k], 1)
	a.count(p, -1)
	a.pairings[k] = p
}

func (a *assignment) cost() float64 {
	cost := 0.0
	for _, p := range a.pairings {
		cost += p.cost
	}
	for _, short := range a.short {
		cost += float64(max(0, short)) * a.day.Costs.CrewUncovered
	}
	return cost
}

// asPlanned returns a member's planned pairing, if it is legal and the crew has another.
func (a *assignment) asPlanned(k memberIx) (pairing, bool) {
	c := a.pairings[k].crew
	if planned := a.day.Crews()[c].Planned; !slices.Equal(a.pairings[k].work, planned) {
		return a.follow(c, planned)
	}
	return pairing{}, false
}

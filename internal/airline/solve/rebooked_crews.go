package solve

import (
	"maps"
	"slices"

	"leeway/internal/airline/crew"
	"leeway/internal/airline/crew/feedback"
	"leeway/internal/airline/crew/rescue"
	"leeway/internal/airline/policy"
)

// crewedTrueCost improves the true cost of a day with crews. Its searches see crews only as prices, and the crews of each
// plan that they return are found anew.
type crewedTrueCost struct {
	*run
	best *policy.Plan
	// crewed holds the searches' plans that have been given crews, and annealed is the last plan that the annealing has left.
	crewed   []*policy.Plan
	annealed *policy.Plan
}

// searchJointly sees only what crews cost at the least, so that its bound holds. Where they cost much more, its plans
// lose to the annealing's.
func (c *crewedTrueCost) searchJointly() {
	t := c.open(feedback.Floor(c.policy.Day))
	if t == nil {
		return
	}
	share := 1.0
	if t.relaxAndDive() {
		share = polishingShare
	}
	c.giveCrews(t.best())
	c.anneal(share)
	t.branch()
	c.giveCrews(t.finish())
}

// anneal sees prices that keep the best plan's crews legal.
func (c *crewedTrueCost) anneal(share float64) {
	if c.best == c.annealed || c.board.proves(c.best, c.Gap) {
		return
	}
	if t := c.open(feedback.Holding(c.policy.Day, c.best.Solution)); t != nil {
		t.within(share, t.anneal)
		c.giveCrews(t.finish())
		if !t.cutShort {
			c.annealed = c.best
		}
	}
}

// open starts from the best plan. It returns nil only by a fault, which the audit has.
func (c *crewedTrueCost) open(terms policy.Terms) *trueCost {
	c.best = policy.Better(c.best, c.board.bestRival())
	p := c.policy.WithoutCrews().With(terms)
	start := p.Admit("the start of a search on the true cost", c.best.Solution, policy.Whole)
	if start == nil {
		return nil
	}
	c.crewed = append(c.crewed, start)
	return c.openTrueCost(p, start, trueCostShare)
}

// giveCrews keeps a plan if it is the best once it has crews. Flights that find none are delayed or cancelled.
func (c *crewedTrueCost) giveCrews(found *policy.Plan) {
	const source = "the crews after a search on the true cost"
	if slices.Contains(c.crewed, found) {
		return
	}
	c.crewed = append(c.crewed, found)
	s := found.Clone()
	s.Crews = maps.Clone(c.best.Crews)
	c.warn(trueCostFault, crew.Recover(c.finishing, c.policy.Day, s))
	plan := c.policy.Admit(source, s, policy.Whole)
	c.keep(plan)
	if plan == nil || len(c.policy.Day.Uncovered(plan.Verdict)) == 0 || c.searching.Err() != nil {
		return
	}
	schedule := plan.Schedule()
	schedule.Crews = plan.Crews
	if short := c.estimating.Admit(source, schedule, policy.Crews); short != nil {
		rescued, err := c.rebook(rescue.CancelUncovered(c.searching, c.estimating, rescue.Flights(c.searching, c.estimating, short)))
		c.warn(trueCostFault, err)
		c.keep(rescued)
	}
}

func (c *crewedTrueCost) keep(plan *policy.Plan) {
	if plan.Beats(c.best) {
		c.best = plan
		c.board.draft(plan, policy.Whole)
	}
}

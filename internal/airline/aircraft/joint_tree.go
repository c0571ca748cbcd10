package aircraft

import (
	"cmp"
	"context"
	"slices"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/budget"
)

// Branch raises the bound by branch and price, always at the node with the lowest. It returns true when it pauses for
// another dive, and false once the gap is proved, a proof is out of reach, or ctx ends.
//
// The linear program likes slivers: a few percent of many cancellations, whose passengers all fit into spare seats as
// those of one whole cancellation would not. Forcing a sliver to be whole lifts the bound far within a few rounds, while
// the node without it takes many to gain little. So a node sets several slivers aside before it is solved again.
func (j *Joint) Branch(ctx context.Context) (more bool) {
	r, t := j.relaxation, &j.tree
	if !j.rootSolved && !budget.Expired(ctx) {
		j.finishRoot(ctx)
	}
	for pause := r.rounds + max(roundsBetweenDives, r.rounds/2); !budget.Expired(ctx) && !t.exhausted() && j.hopeful(); {
		if r.rounds >= pause {
			return true
		}
		j.visit(ctx, t.takeLowest())
		j.prove(t.bound())
	}
	return false
}

// hopeful reports whether the tree still closes its gap at a fair pace.
func (j *Joint) hopeful() bool {
	rounds, shortfall := j.relaxation.rounds, j.cutoff()-j.tree.bound()
	if rounds < j.review {
		return true
	}
	hopeful := shortfall <= hopefulShortfall*j.lastShortfall
	j.review, j.lastShortfall = 2*rounds, shortfall
	return hopeful
}

// visit solves a node and splits it. One with nothing to branch on is closed at its bound, which thus still counts.
func (j *Joint) visit(ctx context.Context, n *node) {
	r, t := j.relaxation, &j.tree
	if t.nodes++; n.bound < j.cutoff() {
		if r.restore(n.state, n.branches); n != j.root {
			j.converge(ctx, jointNodeRounds, nodeShareOfGap, func() {})
			n.bound, n.state = max(n.bound, r.bound), r.snapshot()
		}
	}
	var open []candidate
	if n.bound < j.cutoff() {
		open = slices.DeleteFunc(j.candidates(), n.hasBranchedOn)
	}
	if len(open) == 0 {
		t.closed = min(t.closed, n.bound)
		return
	}
	t.open = append(t.open, j.split(ctx, n, open)...)
}

// candidates lists the best first.
func (j *Joint) candidates() []candidate {
	open := candidates(j.relaxation.Network, j.relaxation.fractional())
	slices.SortStableFunc(open, func(a, b candidate) int { return cmp.Compare(b.score(), a.score()) })
	return open
}

// split returns nodes that together hold all the plans of one that has just been solved.
func (j *Joint) split(ctx context.Context, n *node, open []candidate) (children []*node) {
	if best := open[0]; !best.isSliver() {
		return []*node{n.child(best.Branch, best.likely()), n.child(best.Branch, !best.likely())}
	}
	rest, failures, probed := n, 0, map[network.FlightIx]bool{}
	for k, c := range open {
		if failures == failedProbes || len(children) == mostProbes || ctx.Err() != nil {
			break
		}
		if !c.isSliver() || probed[c.Flight] {
			continue
		}
		probed[c.Flight] = true
		if aside := rest.child(c.Branch, !c.likely()); j.probe(ctx, aside) || k == 0 {
			children, rest = append(children, aside), rest.child(c.Branch, c.likely())
		} else {
			failures++
		}
	}
	return append(children, rest)
}

// probe gives a node a few rounds, and reports whether they take its bound a good part of the way to the cutoff.
func (j *Joint) probe(ctx context.Context, n *node) bool {
	r := j.relaxation
	aim := n.bound + probeShareOfGap*(j.cutoff()-n.bound)
	r.restore(n.state, n.branches)
	for k := 1; k <= probeRounds && r.bound < j.cutoff() && ctx.Err() == nil; k++ {
		r.round(k > 1)
		cannotReach, reachedAllItCan := k > 1 && r.value() < aim, k > 2 && r.bound >= aim && r.value() < j.cutoff()
		if cannotReach || reachedAllItCan {
			break
		}
	}
	if n.bound = max(n.bound, r.bound); n.bound < j.cutoff() {
		n.state = r.snapshot()
	}
	return n.bound >= aim
}

package aircraft

import (
	"cmp"
	"context"
	"slices"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/aircraft/pricing"
	"leeway/internal/budget"
)

// goal is what a network is solved for.
type goal struct {
	// cutoff returns the bound from which a part of the network is of no more interest.
	cutoff func() float64
	// found takes each set of whole routes.
	found func([]*network.Route)
}

// tree is branch and price: it plunges from the open node with the lowest bound. It can be left and taken up again.
type tree struct {
	goal
	// solve raises a node's bound, and returns the branches that its solution leaves open.
	solve func(context.Context, *node) ([]candidate, error)

	open []*node
	// next is where the plunge goes on, or nil.
	next *node
	// closed is the lowest bound of the nodes that are done with.
	closed float64
	nodes  int
}

type node struct {
	branches []pricing.Branch
	bound    float64
	// A node starts from its parent's prices, or from the state of its relaxation.
	prices []float64
	state  *snapshot
}

// bound returns the lowest objective that the network can still have.
func (t *tree) bound() float64 {
	bound := t.closed
	if t.next != nil {
		bound = min(bound, t.next.bound)
	}
	for _, n := range t.open {
		bound = min(bound, n.bound)
	}
	return bound
}

func (t *tree) exhausted() bool { return t.next == nil && len(t.open) == 0 }

func (t *tree) lowest() *node {
	return slices.MinFunc(t.open, func(a, b *node) int { return cmp.Compare(a.bound, b.bound) })
}

func (t *tree) takeLowest() *node {
	lowest := t.lowest()
	t.open = slices.DeleteFunc(t.open, func(n *node) bool { return n == lowest })
	return lowest
}

// visit solves one node, and splits it. One with nothing to branch on is closed at its bound, which thus still counts.
func (t *tree) visit(ctx context.Context) error {
	if t.next == nil {
		t.next = t.takeLowest()
	}
	n := t.next
	var open []candidate
	if n.bound < t.cutoff() {
		t.nodes++
		found, err := t.solve(ctx, n)
		if err != nil || budget.Expired(ctx) {
			return err
		}
		open = slices.DeleteFunc(found, n.hasBranchedOn)
	}
	if n.bound >= t.cutoff() || len(open) == 0 {
		t.closed, t.next = min(t.closed, n.bound), nil
		return nil
	}
	split := slices.MaxFunc(open, func(a, b candidate) int { return cmp.Compare(a.score(), b.score()) })
	t.next, t.open = n.child(split.Branch, split.likely()), append(t.open, n.child(split.Branch, !split.likely()))
	return nil
}

func (n *node) hasBranchedOn(c candidate) bool {
	return slices.ContainsFunc(n.branches, func(b pricing.Branch) bool {
		b.Match = c.Match
		return b == c.Branch
	})
}

func (n *node) child(b pricing.Branch, match bool) *node {
	b.Match = match
	return &node{branches: append(slices.Clone(n.branches), b), bound: n.bound, prices: n.prices, state: n.state}
}

package aircraft

import (
	"cmp"
	"context"
	"slices"
)

// goal is what a model is solved for.
type goal struct {
	// cutoff returns the bound from which a part of the model is of no more interest.
	cutoff func() float64
	// found takes each set of whole routes.
	found func([]*route)
}

// tree is branch and price: it plunges from the open node with the lowest bound. It can be left and taken up again.
type tree struct {
	*model
	goal
	// solve raises a node's bound and returns its best mix, or nil if ctx ended first.
	solve func(context.Context, *node) (*mix, error)

	open []*node
	// next is where the plunge goes on, or nil.
	next *node
	// closed is the lowest bound of the nodes that are done with.
	closed float64
	nodes  int
}

type node struct {
	decisions []decision
	bound     float64
	// A node starts from its parent's prices, or from the state of its relaxation.
	prices []float64
	state  *snapshot
}

// bound returns the lowest objective that the model can still have.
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

// visit solves one node, and closes or splits it.
func (t *tree) visit(ctx context.Context) error {
	if t.next == nil {
		t.next = slices.MinFunc(t.open, func(a, b *node) int { return cmp.Compare(a.bound, b.bound) })
		t.open = slices.DeleteFunc(t.open, func(n *node) bool { return n == t.next })
	}
	n := t.next
	var candidates []candidate
	if n.bound < t.cutoff() {
		t.nodes++
		x, err := t.solve(ctx, n)
		if x == nil {
			return err
		}
		candidates = slices.DeleteFunc(t.candidates(x), func(c candidate) bool {
			return slices.ContainsFunc(n.decisions, func(d decision) bool { d.match = false; return d == c.decision })
		})
	}
	if n.bound >= t.cutoff() || len(candidates) == 0 {
		t.closed, t.next = min(t.closed, n.bound), nil
		return nil
	}
	split := slices.MaxFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.score(), b.score()) })
	child := func(match bool) *node {
		split.match = match
		return &node{append(slices.Clone(n.decisions), split.decision), n.bound, n.prices, n.state}
	}
	t.next, t.open = child(split.share >= 0.5), append(t.open, child(split.share < 0.5))
	return nil
}

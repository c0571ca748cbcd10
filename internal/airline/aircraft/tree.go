package aircraft

import (
	"cmp"
	"context"
	"slices"
)

// tree is branch and price on a master problem: it plunges from the open node
// with the lowest bound. It can be left and taken up again.
type tree struct {
	*master
	restriction
	// found takes each set of whole routes, and cutoff returns the bound from which a node is of no more interest.
	found     func([]*route)
	cutoff    func() float64
	tolerance float64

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
	centre    []float64
}

func newTree(ms *master, bound, tolerance float64, cutoff func() float64, found func([]*route)) *tree {
	return &tree{master: ms, found: found, cutoff: cutoff, tolerance: tolerance, closed: inf, next: &node{bound: bound, centre: ms.centre}}
}

// bound returns the lowest objective that the model can still have.
func (t *tree) bound() float64 {
	bound := t.closed
	for _, n := range append(t.open[:len(t.open):len(t.open)], t.next) {
		if n != nil {
			bound = min(bound, n.bound)
		}
	}
	return bound
}

func (t *tree) exhausted() bool { return t.next == nil && len(t.open) == 0 }

// visit solves one node.
func (t *tree) visit(ctx context.Context) error {
	if t.next == nil {
		lowest := slices.Index(t.open, slices.MinFunc(t.open, func(a, b *node) int { return cmp.Compare(a.bound, b.bound) }))
		t.next = t.open[lowest]
		t.open = slices.Delete(t.open, lowest, lowest+1)
	}
	n := t.next
	if n.bound >= t.cutoff() {
		t.close(n)
		return nil
	}
	t.nodes++
	stat("nodes", 1)
	t.prune()
	t.restrict(&t.restriction, n.decisions)
	t.centre = n.centre
	v, bound, err := t.generate(ctx, t.tolerance, t.cutoff())
	n.bound = max(n.bound, bound)
	if v == nil {
		return err
	}
	n.centre = t.centre
	routes, integral := t.rounded(&v.mix)
	if integral {
		t.found(routes)
	}
	candidates := slices.DeleteFunc(t.candidates(&v.mix), func(c candidate) bool {
		return slices.ContainsFunc(n.decisions, func(d decision) bool { d.match = false; return d == c.decision })
	})
	if !integral && n.bound < t.cutoff() && (t.nodes == 1 || len(candidates) == 0) {
		if err := t.dive(ctx, v); err != nil {
			return err
		}
	}
	if n.bound >= t.cutoff() || len(candidates) == 0 {
		t.close(n)
		return nil
	}
	t.branch(n, slices.MaxFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.score(), b.score()) }))
	return nil
}

func (t *tree) close(n *node) { t.closed, t.next = min(t.closed, n.bound), nil }

func (t *tree) branch(n *node, c candidate) {
	child := func(match bool) *node {
		c.match = match
		return &node{append(slices.Clone(n.decisions), c.decision), n.bound, n.centre}
	}
	t.next, t.open = child(c.share >= 0.5), append(t.open, child(c.share < 0.5))
}

// rounded returns each aircraft's whole route, or nil, and whether all have one.
func (ms *master) rounded(x *mix) ([]*route, bool) {
	routes := make([]*route, len(ms.aircraft))
	for _, r := range x.routes {
		if r.weight > 1-10*whole {
			routes[r.aircraft] = r.route
		}
	}
	return routes, len(routes) > 0 && !slices.Contains(routes, nil)
}

// dive looks for whole routes below a vertex by fixing the weightiest route, again and again.
func (t *tree) dive(ctx context.Context, v *vertex) error {
	defer clear(t.fixed)
	stat("dives", 1)
	for {
		routes, integral := t.rounded(&v.mix)
		if integral {
			t.found(routes)
			return nil
		}
		if !t.fixNext(&v.mix) {
			return nil
		}
		t.restrict(&t.restriction, t.decisions)
		var bound float64
		var err error
		v, bound, err = t.generate(ctx, max(t.tolerance, tune("divetol", 0.001)*v.value), t.cutoff())
		if v == nil || v.value == inf || bound >= t.cutoff() {
			return err
		}
	}
}

// fixNext fixes the weightiest fractional route that fits with those fixed before, and reports whether there was one.
func (t *tree) fixNext(x *mix) bool {
	shares := slices.Clone(x.routes)
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.weight, a.weight) })
	fixed := false
	for _, s := range shares {
		if fixed && s.weight < tune("fixat", 0.8) {
			break
		}
		if s.weight < 1-10*whole && t.fixed[s.aircraft] == nil && t.fits(s.route, t.fixed) {
			t.fixed[s.aircraft], fixed = s.route, true
		}
	}
	return fixed
}

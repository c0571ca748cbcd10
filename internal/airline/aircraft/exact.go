package aircraft

import (
	"cmp"
	"context"
	"slices"
)

// exactTree is a tree whose nodes HiGHS solves. Its caller closes master.lp.
type exactTree struct {
	tree
	master *master
	// tolerance is how far from its optimum a node's linear program may be left.
	tolerance float64
}

func newExactTree(r *relaxation, g goal, tolerance float64) (*exactTree, error) {
	ms, err := newMaster(r)
	if err != nil {
		return nil, err
	}
	t := &exactTree{tree{model: r.model, goal: g, closed: inf, next: &node{bound: r.bound, prices: ms.centre}}, ms, tolerance}
	t.solve = t.solveNode
	return t, nil
}

func (t *exactTree) solveNode(ctx context.Context, n *node) (*mix, error) {
	ms := t.master
	ms.prune()
	ms.restrict(n.decisions)
	ms.centre = n.prices
	v, bound, err := ms.generate(ctx, t.tolerance, t.cutoff())
	n.bound = max(n.bound, bound)
	if v == nil {
		return nil, err
	}
	n.prices = ms.centre
	// Routes that differ in ferries alone leave nothing to branch on.
	if !t.offerIfWhole(&v.mix) && n.bound < t.cutoff() && (t.nodes == 1 || len(t.candidates(&v.mix)) == 0) {
		err = t.dive(ctx, n, v)
	}
	if err != nil {
		return nil, err
	}
	return &v.mix, nil
}

func (t *exactTree) offerIfWhole(x *mix) bool {
	routes, grounded := t.weightiest(x, 1-10*whole)
	if len(grounded) == 0 {
		t.found(routes)
	}
	return len(grounded) == 0
}

// dive looks for whole routes below a vertex by fixing the weightiest routes, again and again.
func (t *exactTree) dive(ctx context.Context, n *node, v *vertex) error {
	ms := t.master
	defer clear(ms.tariff.fixed)
	for t.fixNext(&v.mix) {
		ms.restrict(n.decisions)
		next, bound, err := ms.generate(ctx, t.tolerance, t.cutoff())
		if next == nil || next.value == inf || t.offerIfWhole(&next.mix) || bound >= t.cutoff() {
			return err
		}
		v = next
	}
	return nil
}

// fixNext fixes the weightiest fractional routes that fit with those fixed before, and reports whether there was one.
func (t *exactTree) fixNext(x *mix) bool {
	const nearlyWhole = 0.8
	shares, fixed := slices.Clone(x.routes), t.master.tariff.fixed
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.weight, a.weight) })
	l, progress := t.newLedger(fixed), false
	for _, s := range shares {
		if progress && s.weight < nearlyWhole {
			break
		}
		if s.weight < 1-10*whole && fixed[s.aircraft] == nil && l.enter(s.route) {
			fixed[s.aircraft], progress = s.route, true
		}
	}
	return progress
}

package crew

import (
	"cmp"
	"context"
	"slices"
)

// improve lets one crew at a time take its best pairing while the others keep theirs, the largest gain first.
// Crews that are intact are asked only while flights are short of crew, and only until the work reaches a limit.
func (a *assignment) improve(ctx context.Context, workLimit int) {
	const maxPasses = 3 // over all crews, 1 to 10
	prizes := make([]float64, len(a.nodes))
	for n := range nodeIx(len(prizes)) {
		prizes[n] = a.prize(n)
	}
	disturbed := func(p pairing) bool { return p.cost > 0 }
	anyone := func(p pairing) bool {
		return a.work < workLimit && (disturbed(p) || slices.ContainsFunc(a.short, func(short int) bool { return short > 0 }))
	}
	a.accept(ctx, a.proposals(ctx, prizes, disturbed), prizes)
	for range maxPasses {
		proposals := a.proposals(ctx, prizes, anyone)
		if len(proposals) == 0 {
			return
		}
		a.accept(ctx, proposals, prizes)
	}
}

func (a *assignment) proposals(ctx context.Context, prizes []float64, asked func(pairing) bool) []proposal {
	var proposals []proposal
	for k := range a.members() {
		if ctx.Err() == nil && asked(a.pairings[k]) {
			if o := a.respond(k, prizes); o.gain > tolerance {
				proposals = append(proposals, o)
			}
		}
	}
	return proposals
}

// proposal is a better pairing for a member.
type proposal struct {
	pairing
	member memberIx
	gain   float64
}

func byGain(a, b proposal) int {
	return cmp.Or(cmp.Compare(b.gain, a.gain), cmp.Compare(a.member, b.member))
}

// accept works through the proposals. Each one taken may spoil others, so a proposal is made afresh when it comes first.
func (a *assignment) accept(ctx context.Context, proposals []proposal, prizes []float64) {
	slices.SortFunc(proposals, byGain)
	for len(proposals) > 0 && ctx.Err() == nil {
		o := a.respond(proposals[0].member, prizes)
		proposals = proposals[1:]
		if o.gain <= tolerance {
			continue
		}
		if place, _ := slices.BinarySearchFunc(proposals, o, byGain); place > 0 {
			proposals = slices.Insert(proposals, place, o)
			continue
		}
		old := a.pairings[o.member]
		a.set(o.member, o.pairing)
		a.reprice(old, prizes)
		a.reprice(o.pairing, prizes)
	}
}

// respond returns a member's best pairing, given the prizes of the flights that are short of crew.
func (a *assignment) respond(k memberIx, prizes []float64) proposal {
	current := a.pairings[k]
	a.count(current, 1)
	a.reprice(current, prizes)
	o, now := proposal{pairing: current, member: k}, a.value(current, prizes)
	if planned, ok := a.asPlanned(k); ok && a.value(planned, prizes) < now {
		o.pairing, o.gain = planned, now-a.value(planned, prizes)
	}
	if best, ok := a.best(current.crew, prizes, now-o.gain-tolerance); ok {
		o.pairing, o.gain = best, now-a.value(best, prizes)
	}
	a.count(current, -1)
	a.reprice(current, prizes)
	return o
}

func (a *assignment) reprice(p pairing, prizes []float64) {
	for _, w := range p.work {
		prizes[a.nodeOf[w.Leg]] = a.prize(a.nodeOf[w.Leg])
	}
}

func (a *assignment) prize(n nodeIx) float64 {
	if a.short[n] > 0 {
		return a.day.Costs.CrewUncovered
	}
	return 0
}

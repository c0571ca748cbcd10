package network

import (
	"slices"

	"leeway/internal/airline"
)

// roundingError is the most by which two equal loads can differ.
const roundingError = 1e-9

// Fractional is a solution of the linear program: a share of each route, and a value for each slack.
type Fractional struct {
	Routes []Share
	Slacks []float64
}

// Share is a route with its weight.
type Share struct {
	*Route
	Weight float64
}

// StepShare is the share of a flight that takes one step.
type StepShare struct {
	*Step
	Weight float64
}

// StepShares returns, by flight, the steps that a fractional solution takes.
func (n *Network) StepShares(x *Fractional) [][]StepShare {
	shares := make([][]StepShare, len(n.Flights))
	for _, r := range x.Routes {
		for k := range r.Steps {
			step := &r.Steps[k]
			if step.Variant == None {
				continue
			}
			list := &shares[n.Variants[step.Variant].Flight]
			if same := slices.IndexFunc(*list, func(s StepShare) bool { return *s.Step == *step }); same >= 0 {
				(*list)[same].Weight += r.Weight
			} else {
				*list = append(*list, StepShare{step, r.Weight})
			}
		}
	}
	return shares
}

// Separate adds the rows that a fractional solution violates by more than the tolerance, and reports whether there were any.
func (n *Network) Separate(x *Fractional, tolerance float64) bool {
	before := len(n.Rows)
	if len(n.Day.Limits) > 0 {
		n.separateLimits(x, tolerance)
	}
	if len(n.Links) > 0 {
		shares := n.StepShares(x)
		for l := range LinkIx(len(n.Links)) {
			n.separateLink(l, x, shares, tolerance)
		}
	}
	return len(n.Rows) > before
}

func (n *Network) separateLimits(x *Fractional, tolerance float64) {
	over := n.overloads(x)
	for l := range airline.LimitIx(len(over)) {
		if over[l] > tolerance && n.Day.Strict(l) {
			n.AddRow(RowKey{Kind: LimitRow, Limit: l})
		}
	}
	for _, index := range n.Day.Priced {
		r, excess := &n.Day.Resources[index], n.excessOf[index]
		n.addFullestLimits(r.First, r.End, over, x.Slacks[excess]+x.Slacks[Overflow(excess)]+tolerance)
	}
}

// overloads returns, by limit, how far the routes' use lies above its room.
func (n *Network) overloads(x *Fractional) []float64 {
	// Each use first marks where it begins and ends, and the sums of the marks are the loads.
	loads := make([]float64, len(n.Day.Limits)+1)
	for _, r := range x.Routes {
		for _, leg := range n.Legs(r.Route) {
			for use := range n.Day.Uses(leg) {
				loads[use.First] += r.Weight * float64(use.Weight)
				loads[use.End] -= r.Weight * float64(use.Weight)
			}
		}
	}
	for l := range airline.LimitIx(len(n.Day.Limits)) {
		loads[l+1] += loads[l]
		loads[l] -= float64(n.Traffic.Free(l))
	}
	return loads[:len(n.Day.Limits)]
}

// addFullestLimits gives a row to the fullest of each run of a priced resource's limits that are over by more than is
// paid for, since they share one slack and much of their load. Of equals that is the last, which a landing cannot dodge
// by a minute's delay.
func (n *Network) addFullestLimits(first, end airline.LimitIx, over []float64, paid float64) {
	fullest := airline.LimitIx(None)
	for l := first; l < end; l++ {
		if over[l] > paid && (fullest == None || over[l] > over[fullest]-roundingError) {
			fullest = l
		}
		if fullest != None && (l+1 == end || over[l+1] <= paid) {
			n.AddRow(RowKey{Kind: LimitRow, Limit: fullest})
			fullest = None
		}
	}
}

// separateLink adds the cut that shows a link to break most, if that is more than it is paid for.
func (n *Network) separateLink(l LinkIx, x *Fractional, shares [][]StepShare, tolerance float64) {
	const usualCuts = 32 // as many as fit without an allocation
	link, cuts := &n.Links[l], make([]Cut, 0, usualCuts)
	for _, member := range link.Members {
		cuts = member.Cuts(cuts)
	}
	for _, gap := range link.Gaps {
		for _, share := range shares[gap.From] {
			cuts = append(cuts, gap.CutAt(share.Arrival))
		}
	}
	worst, paid := None, x.Slacks[link.Broken]+tolerance
	for k, cut := range cuts {
		if broken := cut.breaking(link.GapsOnly, x, shares); broken > paid {
			worst, paid = k, broken
		}
	}
	if worst != None {
		n.AddRow(RowKey{Kind: CutRow, Link: l, Cut: cuts[worst]})
	}
}

// breaking returns the share of a link that the cut shows to be broken.
func (c Cut) breaking(gapsOnly bool, x *Fractional, shares [][]StepShare) float64 {
	broken := 1.0
	if c.From != None {
		if broken = 0; !gapsOnly {
			broken = x.Slacks[c.From]
		}
		for _, share := range shares[c.From] {
			if share.Arrival >= c.LandsAt {
				broken += share.Weight
			}
		}
	}
	if c.To != None {
		if gapsOnly {
			broken -= x.Slacks[c.To]
		}
		for _, share := range shares[c.To] {
			if share.Departure >= c.LeavesAt {
				broken -= share.Weight
			}
		}
	}
	return broken
}

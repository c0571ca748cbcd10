package search

import "slices"

// Limits on what remembering may add to one network.
const (
	maxStages = 1500
	maxNodes  = 150_000
)

// knows reports whether a stage knows that an earlier visit has been made.
func (n *network) knows(s *stage, earlier int) bool {
	if group := n.visits[s.visit].group; earlier >= group {
		return s.made>>(earlier-group)&1 == 1
	}
	return s.past&n.visits[earlier].memory != 0
}

// remember splits the stages after a visit's group by whether the visit was made, for as long as cargo
// loaded there is aboard. A reward can then depend on both ends of a ride. Every split may double
// the network, so it is made only on demand. It reports false if the network would grow too large.
func (n *network) remember(visit int) bool {
	v := &n.visits[visit]
	if v.memory != 0 || v.tooCostly {
		return !v.tooCostly
	}
	bit, until := uint64(1)<<n.remembered, n.visits[v.lastDischarge].group
	var stages []stage
	copies, nodes := make([][]int32, len(n.stages)), 0
	for i, old := range n.stages {
		if old.low == old.high {
			continue
		}
		group := n.visits[old.visit].group
		without, with := old, old
		without.from, with.from, with.past = nil, nil, old.past|bit
		for _, from := range old.from {
			for _, c := range copies[from] {
				before := &stages[c]
				wasMade := before.past&bit != 0 || n.visits[before.visit].group == v.group && n.knows(before, visit)
				if wasMade && v.group < group && group <= until {
					with.from = append(with.from, c)
				} else {
					without.from = append(without.from, c)
				}
			}
		}
		for _, s := range []stage{without, with} {
			if len(s.from) > 0 || i == 0 && s.past == 0 {
				copies[i], stages, nodes = append(copies[i], int32(len(stages))), append(stages, s), nodes+s.high-s.low
			}
		}
	}
	if v.tooCostly = bit == 0 || len(stages) > maxStages || nodes > maxNodes; v.tooCostly {
		return false
	}
	n.stages, v.memory = slices.Clip(stages), bit
	n.remembered++
	return true
}

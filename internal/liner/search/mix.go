package search

import (
	"cmp"
	"slices"
)

// mix gives each vessel several routes, and each consignment several ways, with weights that add up to 1.
// It is a solution of the master, or comes from an ascent.
type mix struct {
	// shares is by network, and ways by consignment.
	shares [][]share
	ways   [][]wayShare
	// duals is by link.
	duals []float64
	// roughness is the weight by which a link on one consignment must be broken, beyond the usual violation, to count.
	roughness float64

	// The rest is only known of the master's solutions. overflow is the value of that variable.
	objective, overflow float64
	// variables is by column and rowDuals by row, until the program next retires any.
	variables, rowDuals []float64
}

type share struct {
	*route
	weight float64
}

type wayShare struct {
	*way
	weight float64
}

// value returns the weight of a route or a way.
func (x *mix) value(column *member) float64 {
	if !column.active || column.index >= len(x.variables) {
		return 0
	}
	return x.variables[column.index]
}

// weight returns how much of the mix meets a condition.
func (m *model) weight(x *mix, c condition) float64 {
	sum := 0.0
	for _, s := range x.shares[m.slotOf(c.call)] {
		if s.meets(c) {
			sum += s.weight
		}
	}
	return sum
}

// heaviestRoutes returns the route with the most weight in each network.
func (x *mix) heaviestRoutes() []*route {
	routes := make([]*route, len(x.shares))
	for slot, shares := range x.shares {
		routes[slot] = slices.MaxFunc(shares, func(a, b share) int { return cmp.Compare(a.weight, b.weight) }).route
	}
	return routes
}

package geo

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

// mapEdge is an edge on a flat map, with the corner before it.
type mapEdge struct {
	ring, index      int
	before, from, to orb.Point
	bound            orb.Bound
}

func (e mapEdge) String() string {
	degrees := func(value float64) float64 { return math.Round(math.Remainder(value, 360)*1e6) / 1e6 }
	return fmt.Sprintf("[%g, %g] to [%g, %g]", degrees(e.from.Lon()), e.from.Lat(), degrees(e.to.Lon()), e.to.Lat())
}

// firstCrossing returns two edges that cross, in the order in which they were written.
// Rings may touch, as real borders do once their positions are rounded.
func firstCrossing(rings []orb.Ring) (a, b mapEdge, crossed bool) {
	edges := mapEdges(rings)
	slices.SortStableFunc(edges, func(a, b mapEdge) int { return cmp.Compare(a.bound.Left(), b.bound.Left()) })
	for i := range edges {
		for j := i + 1; j < len(edges) && edges[j].bound.Left() <= edges[i].bound.Right(); j++ {
			if a, b := &edges[i], &edges[j]; a.bound.Intersects(b.bound) && (a.cuts(b) || a.passesThrough(b) || b.passesThrough(a)) {
				if cmp.Or(a.ring-b.ring, a.index-b.index) > 0 {
					a, b = b, a
				}
				return *a, *b, true
			}
		}
	}
	return a, b, false
}

func mapEdges(rings []orb.Ring) []mapEdge {
	var edges []mapEdge
	for r, ring := range rings {
		first := len(edges)
		for i := range len(ring) - 1 {
			if from, to := ring[i], ring[i+1]; from != to {
				edges = append(edges, mapEdge{ring: r, index: i, from: from, to: to, bound: from.Bound().Extend(to)})
			}
		}
		own := edges[first:]
		for i := range own {
			own[i].before = own[(i+len(own)-1)%len(own)].from
		}
	}
	return edges
}

// side is 1 where p lies left of the edge's line, -1 right of it, and 0 on it.
func side(from, to, p orb.Point) int {
	area := (to[0]-from[0])*(p[1]-from[1]) - (to[1]-from[1])*(p[0]-from[0])
	if math.Abs(area) < 1e-12 {
		return 0
	}
	return cmp.Compare(area, 0)
}

// cuts reports whether two edges cross away from their ends.
func (e *mapEdge) cuts(other *mapEdge) bool {
	return side(e.from, e.to, other.from)*side(e.from, e.to, other.to) < 0 &&
		side(other.from, other.to, e.from)*side(other.from, other.to, e.to) < 0
}

// passesThrough reports whether the corner at which e starts lies on the other edge, and leads from one side of its ring to the other.
func (e *mapEdge) passesThrough(other *mapEdge) bool {
	corner := e.from
	if corner == other.to || !other.bound.Contains(corner) || side(other.from, other.to, corner) != 0 {
		return false
	}
	back := other.from
	if corner == other.from {
		back = other.before
	}
	// Angles are counted round the corner from the other ring's way on.
	angle := func(p orb.Point) float64 {
		turn := math.Atan2(p[1]-corner[1], p[0]-corner[0]) - math.Atan2(other.to[1]-corner[1], other.to[0]-corner[0])
		return math.Mod(turn+4*math.Pi+1e-10, 2*math.Pi)
	}
	const apart = 1e-9
	lower, upper := min(angle(e.before), angle(e.to)), max(angle(e.before), angle(e.to))
	return apart < lower && lower+apart < angle(back) && angle(back)+apart < upper
}

package geo

import (
	"iter"
	"math"
	"slices"
)

// Region is a checked Area. Its methods look at the ground plan alone, and leave Band to the caller.
type Region struct {
	Band     Band
	polygons []*polygon
}

// Band is a range of flight levels, both ends included.
type Band struct{ Min, Max int }

// Stretch is a part of a path, by distance from its start.
type Stretch struct{ FromNM, ToNM float64 }

// Vertices returns how many corners the region has, as a measure of the work that it causes.
func (r *Region) Vertices() int {
	count := 0
	for _, p := range r.polygons {
		for _, ring := range p.rings {
			count += len(ring)
		}
	}
	return count
}

// Contains reports whether a position lies in the region.
func (r *Region) Contains(v Vector) bool {
	return slices.ContainsFunc(r.polygons, func(p *polygon) bool { return p.contains(v) })
}

// Stretches returns the parts of a path that lie in the region, in order.
func (r *Region) Stretches(path Path) []Stretch {
	const hairNM = 1e-5
	var inside []Stretch
	var flownNM float64
	for i := 1; i < len(path); i++ {
		l := newLeg(path[i-1], path[i])
		lengthNM := l.from.DistanceNM(l.to)
		cuts := []float64{0, lengthNM}
		for cut := range r.contacts(l, hairNM) {
			cuts = append(cuts, EarthRadiusNM*math.Atan2(cut.Dot(l.ahead), cut.Dot(l.from)))
		}
		slices.Sort(cuts)
		for j := 1; j < len(cuts); j++ {
			// Looking a hair to one side puts a leg along the seam between two polygons into one of them.
			middle := l.from.Advance(l.ahead, (cuts[j-1]+cuts[j])/2).Advance(l.left, hairNM)
			if cuts[j]-cuts[j-1] < hairNM || !r.Contains(middle) {
				continue
			}
			if last := len(inside) - 1; last >= 0 && flownNM+cuts[j-1]-inside[last].ToNM < 100*hairNM {
				inside[last].ToNM = flownNM + cuts[j]
			} else {
				inside = append(inside, Stretch{flownNM + cuts[j-1], flownNM + cuts[j]})
			}
		}
		flownNM += lengthNM
	}
	return inside
}

// leg is a great circle between two positions.
type leg struct {
	from, to    Vector
	left        Vector // the circle's pole
	ahead, back Vector // headings at from and at to, each toward the other
}

func newLeg(from, to Vector) leg {
	ahead := from.Toward(to)
	left := from.Cross(ahead)
	return leg{from, to, left, ahead, to.Cross(left)}
}

// abeam reports whether v lies between the leg's ends, on its circle or to a side.
func (l *leg) abeam(v Vector) bool { return v.Dot(l.ahead) >= 0 && v.Dot(l.back) >= 0 }

// contacts yields the directions in which the region's border crosses a leg, or has a corner within a margin of it.
func (r *Region) contacts(l leg, marginNM float64) iter.Seq[Vector] {
	margin := marginNM / EarthRadiusNM
	return func(yield func(Vector) bool) {
		for _, p := range r.polygons {
			if !p.meets(&l, margin) {
				continue
			}
			for i := range p.runs {
				if run := &p.runs[i]; run.meets(&l, margin) && !l.contacts(run.vertices, margin, yield) {
					return
				}
			}
		}
	}
}

// contacts is Region.contacts for a stretch of border. It reports false once yield has.
func (l *leg) contacts(border []Vector, margin float64, yield func(Vector) bool) bool {
	previous := border[0]
	before := previous.Dot(l.left)
	for _, v := range border[1:] {
		aside := v.Dot(l.left)
		if math.Abs(aside) <= margin && l.abeam(v) && !yield(v) {
			return false
		}
		if before*aside < 0 {
			if cut := previous.Scale(math.Abs(aside)).Add(v.Scale(math.Abs(before))); l.abeam(cut) && !yield(cut) {
				return false
			}
		}
		previous, before = v, aside
	}
	return true
}

// borders reports whether the region's border comes within a margin of a position.
func (r *Region) borders(v Vector, marginNM float64) bool {
	margin := marginNM / EarthRadiusNM
	for _, p := range r.polygons {
		if !p.reaches(v, margin) {
			continue
		}
		for _, run := range p.runs {
			if !run.reaches(v, margin) {
				continue
			}
			for i, corner := range run.vertices[1:] {
				edge := newLeg(run.vertices[i], corner)
				if chord(v, corner) <= margin || edge.abeam(v) && math.Abs(v.Dot(edge.left)) <= margin {
					return true
				}
			}
		}
	}
	return false
}

package geo

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"leeway/internal/problem"
)

// polygon is an outline and its holes, with great circles for edges and the inside on the left of each.
type polygon struct {
	rings []Path
	runs  []run
	ball
	// flat is the gnomonic projection about the ball's centre, in which great circles are straight.
	flat     orb.Polygon
	toX, toY Vector
}

// run is some successive edges.
type run struct {
	vertices Path
	ball
}

// ball holds some edges, so that one test can pass over them all. Its radius is in Earth radii.
type ball struct {
	centre Vector
	radius float64
}

func (b *ball) extend(vertices Path) {
	for _, v := range vertices {
		b.radius = max(b.radius, chord(v, b.centre))
	}
}

func (b *ball) reaches(v Vector, margin float64) bool { return chord(v, b.centre) <= b.radius+margin }

// meets reports whether the ball may come within a margin of a leg.
func (b *ball) meets(l *leg, margin float64) bool {
	reach := b.radius + margin
	return math.Abs(b.centre.Dot(l.left)) <= reach && b.centre.Dot(l.ahead) >= -reach && b.centre.Dot(l.back) >= -reach
}

const (
	edgesPerRun = 16
	// maxRadiusNM keeps a polygon within a hemisphere, where it has a projection and an unambiguous inside.
	maxRadiusNM = 4800
	// maxFittedVertices bounds the work that an area of very many long edges could cause.
	maxFittedVertices = 5 * MaxVertices
)

func (r *reader) polygon(rings []orb.Ring, pointer string) *polygon {
	p := &polygon{}
	for _, ring := range rings {
		if r.vertices > maxFittedVertices {
			return nil
		}
		fitted := fit(ring)
		if r.vertices += len(fitted); r.vertices > maxFittedVertices {
			r.errorf(pointer, "the area's border is too long; simplify it")
			return nil
		}
		p.rings = append(p.rings, fitted)
	}
	outline := p.rings[0]
	p.centre = outline[0].Scale(1e-9)
	for i := 1; i < len(outline); i++ {
		p.centre = p.centre.Add(outline[i-1].Add(outline[i]).Scale(chord(outline[i-1], outline[i])))
	}
	p.centre = p.centre.Unit()
	p.toY = p.centre.Toward(Vector{Z: 1})
	p.toX = p.toY.Cross(p.centre)
	for i, ring := range p.rings {
		if mistake := p.add(ring, rings[i]); mistake != "" {
			r.errorf(problem.Pointer(pointer, i), "%s", mistake)
			return nil
		}
	}
	return p
}

// add projects the next ring and turns it the right way round. It returns what is wrong with it, if anything.
func (p *polygon) add(ring Path, written orb.Ring) (mistake string) {
	var flat orb.Ring
	for _, v := range ring {
		if v.DistanceNM(p.centre) > maxRadiusNM {
			return "the ring reaches more than 4,800 nm from the polygon's centre; split the polygon"
		}
		flat = append(flat, p.project(v))
	}
	roundPole := !written.Closed() && len(ring) > 3
	if !roundPole && math.Abs(planar.Area(written)) < 1e-10 {
		return "the ring encloses nothing; note that an edge takes the short way between its longitudes"
	}
	hole := len(p.flat) > 0
	if hole && !slices.ContainsFunc(flat, func(v orb.Point) bool { return planar.RingContains(p.flat[0], v) }) {
		return "the ring is a hole, but lies outside its polygon's first ring; separate areas need a MultiPolygon"
	}
	if (flat.Orientation() == orb.CCW) == hole {
		slices.Reverse(ring)
	}
	p.flat = append(p.flat, flat)
	p.extend(ring)
	for i := 0; i < len(ring)-1; i += edgesPerRun {
		vertices := ring[i:min(i+edgesPerRun+1, len(ring))]
		next := run{vertices: vertices, ball: ball{centre: vertices[len(vertices)/2]}}
		next.extend(vertices)
		p.runs = append(p.runs, next)
	}
	return ""
}

// fit follows a ring's edges, which are straight on a map, with great circles.
func fit(ring orb.Ring) Path {
	point := func(p orb.Point) Point { return Point{p.Lat(), p.Lon()} }
	path := Path{point(ring[0]).Vector()}
	var follow func(from, to Point)
	follow = func(from, to Point) {
		middle := Point{(from.Latitude + to.Latitude) / 2, (from.Longitude + to.Longitude) / 2}
		start, end := from.Vector(), to.Vector()
		switch nm := start.DistanceNM(end); {
		case len(path) > maxFittedVertices:
		case nm > longestDrawnNM || middle.Vector().DistanceNM(start.Add(end)) > ToleranceNM:
			follow(from, middle)
			follow(middle, to)
		case chord(path[len(path)-1], end) > 1e-9:
			path = append(path, end)
		}
	}
	for i := 1; i < len(ring); i++ {
		follow(point(ring[i-1]), point(ring[i]))
	}
	path[len(path)-1] = path[0]
	return path
}

// chord returns the straight distance between two positions, in Earth radii.
func chord(v, w Vector) float64 { return v.Add(w.Scale(-1)).Length() }

func (p *polygon) project(v Vector) orb.Point {
	depth := v.Dot(p.centre)
	return orb.Point{v.Dot(p.toX) / depth, v.Dot(p.toY) / depth}
}

func (p *polygon) contains(v Vector) bool {
	return p.reaches(v, 0) && planar.PolygonContains(p.flat, p.project(v))
}

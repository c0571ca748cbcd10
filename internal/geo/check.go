package geo

import (
	"encoding/json"
	"math"

	"github.com/paulmach/orb"

	"leeway/internal/problem"
)

const (
	// MaxVertices is the most positions that one area may have. Europe's largest flight information region has under 1,000.
	MaxVertices = 10_000
	// MaxFlightLevel is how airspace without a ceiling is usually written.
	MaxFlightLevel = 999
)

// Check records each mistake in the area, which lies at pointer. A nil area has none.
func (a *Area) Check(list *problem.List, pointer string) {
	if a != nil {
		a.Region(list, pointer)
	}
}

// Region returns the area in the form that routes are measured against. If the area has mistakes, it records them and returns nil.
func (a *Area) Region(list *problem.List, pointer string) *Region {
	r := reader{list: list}
	region := &Region{Band: r.band(a, pointer)}
	for _, shape := range r.shapes(a, pointer) {
		if rings := r.rings(shape); rings != nil {
			region.polygons = append(region.polygons, r.polygon(rings, shape.pointer))
		}
	}
	if r.failed {
		return nil
	}
	return region
}

// CheckPosition records a latitude or a longitude out of range, as fields of the object at pointer.
func CheckPosition(list *problem.List, pointer string, p Point) {
	if !(math.Abs(p.Latitude) <= 90) {
		list.Errorf(problem.Pointer(pointer, "latitude"), "latitude %g is outside -90 to 90", p.Latitude)
	}
	if !(math.Abs(p.Longitude) <= 180) {
		list.Errorf(problem.Pointer(pointer, "longitude"), "longitude %g is outside -180 to 180", p.Longitude)
	}
}

// reader turns GeoJSON into polygons, and remembers whether it met a mistake.
type reader struct {
	list     *problem.List
	failed   bool
	vertices int // so far, with those that long edges gain
}

func (r *reader) errorf(pointer, format string, args ...any) {
	r.failed = true
	r.list.Errorf(pointer, format, args...)
}

func (r *reader) band(a *Area, pointer string) Band {
	level := func(field string, given *int, otherwise int) int {
		if given == nil {
			return otherwise
		}
		if *given < 0 || *given > MaxFlightLevel {
			r.errorf(problem.Pointer(pointer, field), "flight level %d is outside 0 to %d; it counts hundreds of feet", *given, MaxFlightLevel)
			return otherwise
		}
		return *given
	}
	band := Band{level("min_flight_level", a.MinFlightLevel, 0), level("max_flight_level", a.MaxFlightLevel, MaxFlightLevel)}
	if band.Min > band.Max {
		r.errorf(problem.Pointer(pointer, "max_flight_level"), "the area's top, FL%d, is below its floor, FL%d", band.Max, band.Min)
	}
	return band
}

// shape is a polygon as written: its outline, then its holes. A null stays apart from a zero.
type shape struct {
	rings   [][][]*float64
	pointer string
}

func (r *reader) shapes(a *Area, pointer string) []shape {
	at := problem.Pointer(pointer, "coordinates")
	var shapes []shape
	switch a.Type {
	case "Polygon":
		shapes = []shape{{pointer: at}}
		if json.Unmarshal(a.Coordinates, &shapes[0].rings) != nil {
			r.errorf(at, "a Polygon's coordinates are a list of rings, each a list of [longitude, latitude]")
			return nil
		}
	case "MultiPolygon":
		var polygons [][][][]*float64
		if json.Unmarshal(a.Coordinates, &polygons) != nil || len(polygons) == 0 {
			r.errorf(at, "a MultiPolygon's coordinates are a list of polygons, each a list of rings, each a list of [longitude, latitude]")
			return nil
		}
		for i, rings := range polygons {
			shapes = append(shapes, shape{rings, problem.Pointer(at, i)})
		}
	default:
		r.errorf(problem.Pointer(pointer, "type"), "an area is a Polygon or a MultiPolygon, not %q", a.Type)
	}
	vertices := 0
	for _, s := range shapes {
		for _, ring := range s.rings {
			vertices += len(ring)
		}
	}
	if vertices > MaxVertices {
		r.errorf(at, "the area has %d vertices, and the limit is %d; simplify it", vertices, MaxVertices)
		return nil
	}
	return shapes
}

// rings returns a shape's rings on a flat map, or nil if they do not make a polygon.
func (r *reader) rings(s shape) []orb.Ring {
	if len(s.rings) == 0 {
		r.errorf(s.pointer, "the polygon has no ring")
		return nil
	}
	var rings []orb.Ring
	for i, positions := range s.rings {
		if ring := r.ring(positions, problem.Pointer(s.pointer, i)); ring != nil {
			rings = append(rings, ring)
		}
	}
	if len(rings) < len(s.rings) {
		return nil
	}
	for _, hole := range rings[1:] {
		// Bring each hole to the outline's side of the date line.
		shift := 360 * math.Round((rings[0].Bound().Center().Lon()-hole.Bound().Center().Lon())/360)
		for i := range hole {
			hole[i][0] += shift
		}
	}
	if a, b, crossed := firstCrossing(rings); crossed {
		what := "itself"
		if a.ring != b.ring {
			what = "another ring of its polygon"
		}
		r.errorf(problem.Pointer(s.pointer, b.ring, b.index), "the ring crosses %s: the edge from %s meets the edge from %s", what, b, a)
		return nil
	}
	return rings
}

// ring unwraps longitudes, so that each edge takes the short way, across the date line if need be.
func (r *reader) ring(positions [][]*float64, pointer string) orb.Ring {
	if len(positions) < 4 {
		r.errorf(pointer, "the ring has %d positions and needs at least 4: three corners, and the first again", len(positions))
		return nil
	}
	var ring orb.Ring
	for i, p := range positions {
		switch {
		case len(p) < 2 || p[0] == nil || p[1] == nil:
			r.errorf(problem.Pointer(pointer, i), "a position is [longitude, latitude]")
		case math.Abs(*p[0]) > 180:
			r.errorf(problem.Pointer(pointer, i, 0), "longitude %g is outside -180 to 180", *p[0])
		case math.Abs(*p[1]) > 90:
			r.errorf(problem.Pointer(pointer, i, 1), "latitude %g is outside -90 to 90; a position is [longitude, latitude]", *p[1])
		default:
			ring = append(ring, orb.Point{*p[0], *p[1]})
		}
	}
	if len(ring) < len(positions) {
		return nil
	}
	first, last := ring[0], ring[len(ring)-1]
	if first.Lat() != last.Lat() || math.Remainder(first.Lon()-last.Lon(), 360) != 0 {
		r.errorf(pointer, "the ring is open: it starts at [%g, %g] and ends at [%g, %g]; repeat the first position at the end",
			first.Lon(), first.Lat(), last.Lon(), last.Lat())
		return nil
	}
	for i := 1; i < len(ring); i++ {
		ring[i][0] -= 360 * math.RoundToEven((ring[i].Lon()-ring[i-1].Lon())/360)
	}
	return ring
}

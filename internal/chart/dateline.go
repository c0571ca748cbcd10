package chart

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip/smartclip"

	"leeway/internal/geo"
)

// cutLine cuts a line where it crosses the date line, as RFC 7946 asks; uncut, a map draws it the long way round.
func cutLine(points [][2]float64) orb.Geometry {
	parts := orb.MultiLineString{{points[0]}}
	for i := 1; i < len(points); i++ {
		from, to, last := points[i-1], points[i], len(parts)-1
		if jump := from[0] - to[0]; math.Abs(jump) > 180 {
			edge, latitude := math.Copysign(180, jump), from[1]
			if across := to[0] + 2*edge - from[0]; across != 0 {
				latitude += (to[1] - from[1]) * (edge - from[0]) / across
			}
			parts[last] = append(parts[last], orb.Point{edge, latitude})
			parts, last = append(parts, orb.LineString{{-edge, latitude}}), last+1
		}
		parts[last] = append(parts[last], to)
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return parts
}

// cutArea returns an area cut at the date line, with outlines anticlockwise and holes clockwise.
func cutArea(area *geo.Area) (orb.Geometry, error) {
	polygons := make(orb.MultiPolygon, 1)
	var into any = &polygons
	if area.Type == "Polygon" {
		into = &polygons[0]
	}
	if err := json.Unmarshal(area.Coordinates, into); err != nil {
		return nil, fmt.Errorf("read area: %w", err)
	}
	var parts orb.MultiPolygon
	for _, polygon := range polygons {
		parts = append(parts, cutPolygon(polygon)...)
	}
	if len(parts) == 1 {
		return parts[0], nil
	}
	return parts, nil
}

func cutPolygon(polygon orb.Polygon) orb.MultiPolygon {
	for i, ring := range polygon {
		near := ring[0].Lon()
		if i > 0 {
			near = polygon[0].Bound().Center().Lon()
		}
		polygon[i] = unwrap(ring, near)
		if (polygon[i].Orientation() == orb.CCW) != (i == 0) {
			polygon[i].Reverse()
		}
	}
	bound := polygon.Bound()
	if bound.Left() >= -180 && bound.Right() <= 180 {
		return orb.MultiPolygon{polygon}
	}
	var parts orb.MultiPolygon
	world := orb.Bound{Min: orb.Point{-180, -91}, Max: orb.Point{180, 91}}
	for _, turn := range []float64{-360, 0, 360} {
		if bound.Left()+turn >= 180 || bound.Right()+turn <= -180 {
			continue
		}
		shifted := polygon.Clone()
		for _, ring := range shifted {
			for i := range ring {
				ring[i][0] += turn
			}
		}
		parts = append(parts, smartclip.Polygon(world, shifted, orb.CCW)...)
	}
	return parts
}

// unwrap lets longitudes run past 180 degrees, so that each edge takes the short way.
// A ring that goes round a pole then ends a whole turn from its start, and is closed over that pole.
func unwrap(ring orb.Ring, near float64) orb.Ring {
	for i := range ring {
		ring[i][0] -= 360 * math.Round((ring[i][0]-near)/360.000001)
		near = ring[i][0]
	}
	if first, last := ring[0], ring[len(ring)-1]; math.Abs(first.Lon()-last.Lon()) > 180 {
		pole := math.Copysign(90, ring.Bound().Center().Lat())
		ring = append(ring, orb.Point{last.Lon(), pole}, orb.Point{first.Lon(), pole}, first)
	}
	return ring
}

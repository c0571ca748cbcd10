package geo

import "math"

// Path is two or more positions joined by great circles.
type Path []Vector

// GreatCircle returns the shortest line between two points, ready to draw.
func GreatCircle(from, to Point) LineString { return Path{from.Vector(), to.Vector()}.LineString() }

// LengthNM returns the path's length.
func (p Path) LengthNM() float64 {
	var nm float64
	for i := 1; i < len(p); i++ {
		nm += p[i-1].DistanceNM(p[i])
	}
	return nm
}

// At returns the position and the heading at a distance along the path.
func (p Path) At(nm float64) (position, heading Vector) {
	leg := 0
	for ; leg < len(p)-2; leg++ {
		length := p[leg].DistanceNM(p[leg+1])
		if nm <= length {
			break
		}
		nm -= length
	}
	start := p[leg].Toward(p[leg+1])
	return p[leg].Advance(start, nm), p[leg].Advance(start, nm+EarthRadiusNM*math.Pi/2)
}

// LineString returns the path with enough points that straight lines between them follow its great circles.
// Longitudes stay within -180..180, so they jump where the path crosses the date line.
func (p Path) LineString() LineString {
	line := LineString{Type: "LineString", Coordinates: [][2]float64{p[0].position()}}
	var draw func(from, to Vector)
	draw = func(from, to Vector) {
		if nm := from.DistanceNM(to); nm > longestDrawnNM || !drawnTrue(from, to) {
			middle := from.Advance(from.Toward(to), nm/2)
			draw(from, middle)
			draw(middle, to)
			return
		}
		line.Coordinates = append(line.Coordinates, to.position())
	}
	for i := 1; i < len(p); i++ {
		draw(p[i-1], p[i])
	}
	return line
}

const (
	// ToleranceNM is how far a line that is straight in longitude and latitude, as GeoJSON's are,
	// may lie from the great circle that stands for it.
	ToleranceNM    = 0.2
	longestDrawnNM = 200
)

// drawnTrue reports whether the straight line between two positions on a map keeps to their great circle.
func drawnTrue(from, to Vector) bool {
	return from.DistanceNM(to) < ToleranceNM || halfway(from.Point(), to.Point()).Vector().DistanceNM(from.Add(to).Unit()) < ToleranceNM
}

// halfway returns the middle of the straight line on a map, the short way round.
func halfway(from, to Point) Point {
	return Point{(from.Latitude + to.Latitude) / 2, from.Longitude + math.Remainder(to.Longitude-from.Longitude, 360)/2}
}

// position returns longitude and latitude to about ten metres.
func (v Vector) position() [2]float64 {
	point := v.Point()
	return [2]float64{math.Round(point.Longitude*1e4) / 1e4, math.Round(point.Latitude*1e4) / 1e4}
}

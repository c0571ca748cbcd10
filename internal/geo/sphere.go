package geo

import "math"

// EarthRadiusNM is the Earth's mean radius in nautical miles.
const EarthRadiusNM = 6371008.8 / 1852

const radiansPerDegree = math.Pi / 180

// Point is a position in degrees.
type Point struct {
	Latitude  float64
	Longitude float64
}

// DistanceNM returns the length of the great circle between two points.
func DistanceNM(from, to Point) float64 { return from.Vector().DistanceNM(to.Vector()) }

// Vector is a direction from the Earth's centre. At unit length it is a position, and
// one that needs no special case at the poles or the date line.
type Vector struct{ X, Y, Z float64 }

// Vector returns the point as a unit vector.
func (p Point) Vector() Vector {
	sinLatitude, cosLatitude := math.Sincos(p.Latitude * radiansPerDegree)
	sinLongitude, cosLongitude := math.Sincos(p.Longitude * radiansPerDegree)
	return Vector{cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude}
}

// Heading returns the unit vector along the ground that points the given degrees from true north.
func (p Point) Heading(degrees float64) Vector {
	sinLongitude, cosLongitude := math.Sincos(p.Longitude * radiansPerDegree)
	east := Vector{-sinLongitude, cosLongitude, 0}
	sin, cos := math.Sincos(degrees * radiansPerDegree)
	return p.Vector().Cross(east).Scale(cos).Add(east.Scale(sin))
}

// Point returns the position that v points at.
func (v Vector) Point() Point {
	return Point{math.Atan2(v.Z, math.Hypot(v.X, v.Y)) / radiansPerDegree, math.Atan2(v.Y, v.X) / radiansPerDegree}
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }

// Scale returns v times a factor.
func (v Vector) Scale(factor float64) Vector { return Vector{v.X * factor, v.Y * factor, v.Z * factor} }

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Cross returns the vector product. For two positions it points to the left of the way from v to w.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v.Y*w.Z - v.Z*w.Y, v.Z*w.X - v.X*w.Z, v.X*w.Y - v.Y*w.X}
}

// Length returns the vector's length.
func (v Vector) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v at length one.
func (v Vector) Unit() Vector { return v.Scale(1 / v.Length()) }

// DistanceNM returns the length of the great circle between two positions.
func (v Vector) DistanceNM(w Vector) float64 {
	return EarthRadiusNM * math.Atan2(v.Cross(w).Length(), v.Dot(w))
}

// Toward returns the unit vector along the ground at v that points the shortest way to w.
// Where every way is as short, it picks one.
func (v Vector) Toward(w Vector) Vector {
	for _, target := range [...]Vector{w, {Z: 1}} {
		if left := v.Cross(target); left.Dot(left) > 1e-26 {
			return left.Cross(v).Unit()
		}
	}
	return Vector{X: 1}
}

// Advance returns the position reached from v along a heading.
func (v Vector) Advance(heading Vector, nm float64) Vector {
	sin, cos := math.Sincos(nm / EarthRadiusNM)
	return v.Scale(cos).Add(heading.Scale(sin))
}

// Package geo holds positions, areas and lines on the sphere.
package geo

import "encoding/json"

// Area is a GeoJSON Polygon or MultiPolygon. With a band of levels, a flight
// below or above the band is outside the area.
type Area struct {
	Type           string          `json:"type"`
	Coordinates    json.RawMessage `json:"coordinates"`
	BBox           []float64       `json:"bbox,omitempty"`
	MinFlightLevel *int            `json:"min_flight_level,omitempty"`
	MaxFlightLevel *int            `json:"max_flight_level,omitempty"`
}

// LineString is a GeoJSON LineString: longitude, then latitude.
type LineString struct {
	Type        string       `json:"type"`
	Coordinates [][2]float64 `json:"coordinates"`
}

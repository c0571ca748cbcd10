package flightplan

import (
	"leeway/internal/geo"
	"leeway/internal/problem"
)

// The limits of a request.
const (
	MaxCostIndex     = 10_000
	MaxCostIndices   = 100
	MaxAvoided       = 100
	MaxWindKnots     = 250
	MaxWindPoints    = 20_000
	MaxWaypoints     = 50_000
	MaxSegments      = 200_000
	maxAvoidVertices = 5 * geo.MaxVertices
	maxWindLevel     = 600
)

// checkRange records a field that is not within low..high.
func checkRange(list *problem.List, pointer string, field any, value, low, high float64, unit string) {
	if !(low <= value && value <= high) {
		list.Errorf(problem.Pointer(pointer, field), "%g is outside %.0f to %.0f %s", value, low, high, unit)
	}
}

// checkCount records a list that is too long, and reports whether it is short enough.
func checkCount(list *problem.List, pointer, field string, count, limit int) bool {
	if count > limit {
		list.Errorf(problem.Pointer(pointer, field), "the list has %d entries, and the limit is %d", count, limit)
	}
	return count <= limit
}

// Check records each figure that no airliner has. The limits are fields of the object at pointer.
func (l Limits) Check(list *problem.List, pointer string) {
	given := func(field string, value, low, high float64, unit string) {
		if value != 0 {
			checkRange(list, pointer, field, value, low, high, unit)
		}
	}
	const lightestKg, heaviestKg = 1_000, 1_000_000
	given("max_takeoff_kg", l.MaxTakeoffKg, lightestKg, heaviestKg, "kg")
	given("max_landing_kg", l.MaxLandingKg, lightestKg, heaviestKg, "kg")
	given("max_zero_fuel_kg", l.MaxZeroFuelKg, lightestKg, heaviestKg, "kg")
	given("empty_kg", l.EmptyKg, lightestKg, heaviestKg, "kg")
	given("max_payload_kg", l.MaxPayloadKg, 1, heaviestKg, "kg")
	given("max_airspeed_knots", l.MaxAirspeedKnots, 250, 450, "knots")
	for _, most := range []float64{l.MaxZeroFuelKg, l.MaxLandingKg, l.MaxTakeoffKg} {
		if most >= lightestKg && l.EmptyKg > most {
			list.Errorf(problem.Pointer(pointer, "empty_kg"), "the empty mass, %.0f kg, is above a maximum mass, %.0f kg", l.EmptyKg, most)
			break
		}
	}
}

// Check records each mistake in the wind, which lies at pointer. A nil wind has none.
func (w *Wind) Check(list *problem.List, pointer string) {
	if w == nil {
		return
	}
	checkVector := func(pointer string, fromDegrees, knots float64) {
		checkRange(list, pointer, "from_degrees", fromDegrees, 0, 360, "degrees")
		checkRange(list, pointer, "knots", knots, 0, MaxWindKnots, "knots")
	}
	checkVector(pointer, w.FromDegrees, w.Knots)
	if len(w.Grid) > 0 && (w.Knots != 0 || w.FromDegrees != 0) {
		list.Errorf(problem.Pointer(pointer, "grid"), "give either one wind for everywhere or a grid, not both")
	}
	if !checkCount(list, pointer, "grid", len(w.Grid), MaxWindPoints) {
		return
	}
	for i, p := range w.Grid {
		at := problem.Pointer(pointer, "grid", i)
		geo.CheckPosition(list, at, geo.Point{Latitude: p.Latitude, Longitude: p.Longitude})
		checkRange(list, at, "flight_level", float64(p.FlightLevel), 0, maxWindLevel, "hundreds of feet")
		checkVector(at, p.FromDegrees, p.Knots)
	}
}

// Check records each mistake in the airways, which lie at pointer. Nil airways have none.
func (a *Airways) Check(list *problem.List, pointer string) {
	if a == nil || !checkCount(list, pointer, "waypoints", len(a.Waypoints), MaxWaypoints) ||
		!checkCount(list, pointer, "segments", len(a.Segments), MaxSegments) {
		return
	}
	known := make(map[string]bool, len(a.Waypoints))
	for i, w := range a.Waypoints {
		at := problem.Pointer(pointer, "waypoints", i)
		if w.ID == "" {
			list.Errorf(problem.Pointer(at, "id"), "a waypoint needs an id")
		} else if known[w.ID] {
			list.Errorf(problem.Pointer(at, "id"), "waypoint %q is listed twice", w.ID)
		}
		known[w.ID] = true
		geo.CheckPosition(list, at, geo.Point{Latitude: w.Latitude, Longitude: w.Longitude})
	}
	if len(a.Segments) == 0 {
		list.Errorf(problem.Pointer(pointer, "segments"), "airways need at least one segment; leave them out to fly direct")
	}
	for i, s := range a.Segments {
		if !known[s.From] {
			list.Errorf(problem.Pointer(pointer, "segments", i, "from"), "unknown waypoint %q", s.From)
		}
		if !known[s.To] {
			list.Errorf(problem.Pointer(pointer, "segments", i, "to"), "unknown waypoint %q", s.To)
		} else if s.From == s.To {
			list.Errorf(problem.Pointer(pointer, "segments", i, "to"), "the segment leads from %q to itself", s.To)
		}
	}
}

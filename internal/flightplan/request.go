package flightplan

import "leeway/internal/geo"

// Request asks for the plans of one flight.
type Request struct {
	AircraftType string     `json:"aircraft_type"`
	Origin       string     `json:"origin"`
	Destination  string     `json:"destination"`
	PayloadKg    *float64   `json:"payload_kg,omitempty"`
	CostIndices  []float64  `json:"cost_indices,omitempty"`
	Avoid        []geo.Area `json:"avoid,omitempty"`
	Wind         *Wind      `json:"wind,omitempty"`
	Airways      *Airways   `json:"airways,omitempty"`
	Limits
}

// Limits replaces figures of an aircraft type, whose table describes one variant only. Zero keeps the table's.
type Limits struct {
	MaxTakeoffKg     float64 `json:"max_takeoff_kg,omitempty"`
	MaxLandingKg     float64 `json:"max_landing_kg,omitempty"`
	MaxZeroFuelKg    float64 `json:"max_zero_fuel_kg,omitempty"`
	EmptyKg          float64 `json:"empty_kg,omitempty"`
	MaxPayloadKg     float64 `json:"max_payload_kg,omitempty"`
	MaxAirspeedKnots float64 `json:"max_airspeed_knots,omitempty"`
}

// Wind is one vector for everywhere, or a coarse grid by level.
type Wind struct {
	FromDegrees float64     `json:"from_degrees,omitempty"`
	Knots       float64     `json:"knots,omitempty"`
	Grid        []WindPoint `json:"grid,omitempty"`
}

// WindPoint is the wind at one place and level.
type WindPoint struct {
	Latitude    float64 `json:"latitude"`
	Longitude   float64 `json:"longitude"`
	FlightLevel int     `json:"flight_level"`
	FromDegrees float64 `json:"from_degrees"`
	Knots       float64 `json:"knots"`
}

// Airways is a graph that routes keep to.
type Airways struct {
	Waypoints []Waypoint `json:"waypoints"`
	Segments  []Segment  `json:"segments"`
}

// Waypoint is a named position.
type Waypoint struct {
	ID        string  `json:"id"`
	Latitude  float64 `json:"latitude"`
	Longitude float64 `json:"longitude"`
}

// Segment leads one way, from a waypoint to another.
type Segment struct {
	From   string `json:"from"`
	To     string `json:"to"`
	Closed bool   `json:"closed,omitempty"`
}

// Response has one plan for each cost index asked for.
type Response struct {
	Plans    []Plan   `json:"plans"`
	Warnings []string `json:"warnings,omitempty"`
}

// Plan is a trip from take-off to landing, without taxi.
type Plan struct {
	CostIndex   float64        `json:"cost_index"`
	Minutes     float64        `json:"minutes"`
	FuelKg      float64        `json:"fuel_kg"`
	DistanceNM  float64        `json:"distance_nm"`
	Mach        float64        `json:"mach"`
	FlightLevel int            `json:"flight_level"`
	Route       geo.LineString `json:"route"`
}

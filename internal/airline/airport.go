package airline

import (
	"cmp"

	"leeway/internal/airports"
	"leeway/internal/clock"
	"leeway/internal/geo"
)

// DayAirport is an airport that the scenario lists or names.
type DayAirport struct {
	ID string
	// Listed is nil for an airport that is only named.
	Listed        *Airport
	MinConnection clock.Minute
	// Ferries holds the ferries that may leave from here, by destination.
	Ferries []FerryRoute
	// Curfews holds each night of its curfews that a flight can meet.
	Curfews []CurfewPeriod
	// Parking lists its parking limits.
	Parking []ResourceIx

	movements        [2]timeline
	listedForFerries bool
}

func (d *Day) indexAirports() {
	for i := range d.Scenario.Airports {
		listed := &d.Scenario.Airports[i]
		at := d.airport(listed.ID)
		d.Airports[at].Listed = listed
		d.Airports[at].MinConnection = clock.Minute(valueOr(listed.MinConnectionMinutes, d.Rules.MinConnectionMinutes))
	}
}

// airport returns an airport's index, and adds the airport if it is new.
func (d *Day) airport(id string) AirportIx {
	at, known := d.AirportByID[id]
	if !known {
		at = AirportIx(len(d.Airports))
		d.AirportByID[id] = at
		d.Airports = append(d.Airports, DayAirport{ID: id, MinConnection: clock.Minute(d.Rules.MinConnectionMinutes)})
	}
	return at
}

// Position returns where an airport lies: as it says, else as its code does.
func (a *Airport) Position() (geo.Point, bool) {
	if a.Latitude != nil && a.Longitude != nil {
		return geo.Point{Latitude: *a.Latitude, Longitude: *a.Longitude}, true
	}
	known, found := airports.Lookup(a.ID)
	return geo.Point{Latitude: known.Latitude, Longitude: known.Longitude}, found
}

// Position returns where an airport lies, if that is known.
func (a *DayAirport) Position() (geo.Point, bool) {
	return a.asListed().Position()
}

// ZoneName returns an airport's time zone: as it says, else as its code does, else "".
func (a *Airport) ZoneName() string {
	if a.TimeZone != "" {
		return a.TimeZone
	}
	known, _ := airports.Lookup(a.ID)
	return known.TimeZone
}

// ZoneName returns an airport's time zone, or "" if that is unknown.
func (a *DayAirport) ZoneName() string { return a.asListed().ZoneName() }

func (a *DayAirport) asListed() *Airport { return cmp.Or(a.Listed, &Airport{ID: a.ID}) }

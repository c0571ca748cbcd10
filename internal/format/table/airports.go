package table

import (
	"regexp"
	"strings"

	"leeway/internal/airline"
	"leeway/internal/format/sheet"
)

var airportCode = regexp.MustCompile(`^[a-zA-Z]{3,4}\.?$`)

// airportID writes a code in capitals, and any other name as the table of airports does.
func (b *builder) airportID(text string) string {
	if i, found := b.airports.find(text); found {
		return b.scenario.Airports[i].ID
	}
	if airportCode.MatchString(text) {
		return strings.ToUpper(strings.TrimSuffix(text, "."))
	}
	return text
}

func (b *builder) airport(row sheet.Row, column string) string { return b.airportID(row.Text(column)) }

func (b *builder) readAirports() {
	for _, row := range b.book.Rows(airportsLayout) {
		airport := airline.Airport{
			ID:                   b.airport(row, "id"),
			Latitude:             row.Between("latitude", -90, 90),
			Longitude:            row.Between("longitude", -180, 180),
			MinConnectionMinutes: row.Minutes("min_connection_minutes"),
		}
		if name := row.Text("time_zone"); name != "" {
			zone, err := sheet.Zone(name)
			if b.zones[airport.ID] = zone; err != nil {
				row.Errorf("time_zone", "%v", err)
			}
			airport.TimeZone = zone.String()
		}
		if b.airports.isNew(row, airport.ID) {
			b.airports.put(airport.ID, add(b, &b.scenario.Airports, airport, row, "airports"))
		}
	}
}

func (b *builder) readCapacity() {
	for _, row := range b.book.Rows(capacityLayout) {
		id := b.airport(row, "airport")
		i, found := b.airports.find(id)
		if !found {
			i = add(b, &b.scenario.Airports, airline.Airport{ID: id}, row, "airports")
			b.airports.put(id, i)
		}
		add(b, &b.scenario.Airports[i].Capacity, airline.Capacity{
			Period:            b.requirePeriod(row, id),
			DeparturesPerHour: row.Count("departures_per_hour"),
			ArrivalsPerHour:   row.Count("arrivals_per_hour"),
		}, row, "airports", i, "capacity")
	}
}

func (b *builder) readBlockTimes() {
	for _, row := range b.book.Rows(blockTimesLayout) {
		add(b, &b.scenario.BlockTimes, airline.BlockTime{
			Origin: b.airport(row, "origin"), Destination: b.airport(row, "destination"), Minutes: orZero(row.Minutes("minutes")),
		}, row, "block_times")
	}
}

func (b *builder) readEndPositions() {
	for _, row := range b.book.Rows(endPositionsLayout) {
		add(b, &b.scenario.EndPositions, airline.EndPosition{
			Fleet: b.fleet(row), Airport: b.airport(row, "airport"), Count: orZero(row.Count("count")),
		}, row, "end_positions")
	}
}

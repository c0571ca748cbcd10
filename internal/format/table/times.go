package table

import (
	"slices"
	"time"

	"leeway/internal/airports"
	"leeway/internal/clock"
	"leeway/internal/format/sheet"
	"leeway/internal/format/upload"
)

// moment is a time, with the day that the table gave it.
type moment struct {
	at   clock.Minute
	date time.Time
}

// timeCell says where a time stands and what gives it meaning.
type timeCell struct {
	column, dateColumn string
	// airport's zone holds for a local time. Without one, all the schedule's airports must agree.
	airport string
	// after is the departure or start that the time follows, if any.
	after *moment
}

// readMoment reports false for an empty cell and after a mistake.
func (b *builder) readMoment(row sheet.Row, cell timeCell) (moment, bool) {
	stamp, ok := row.Stamp(cell.column)
	if !ok {
		return moment{}, false
	}
	if !stamp.HasTime {
		row.Errorf(cell.column, "%q has no time of day", row.Text(cell.column))
		return moment{}, false
	}
	zones := b.zonesOf(row, cell, stamp)
	if len(zones) == 0 || !b.supplyDate(row, cell, &stamp, zones[0]) {
		return moment{}, false
	}
	moments := stamp.Moments(zones[0])
	for _, zone := range zones[1:] {
		if !slices.Equal(moments, stamp.Moments(zone)) {
			row.Errorf(cell.column, "%q belongs to no airport, and the schedule's airports lie in several time zones; add Z or an offset such as +01:00, or %s",
				row.Text(cell.column), upload.Advice("time_zone", "the zone of all times"))
			return moment{}, false
		}
	}
	if len(moments) == 2 && cell.after != nil && moments[0] <= cell.after.at {
		moments = moments[1:]
	}
	switch {
	case len(moments) == 0:
		row.Errorf(cell.column, "%q does not exist on %s in %s, where the clocks skip that hour", row.Text(cell.column), stamp.Date.Format(time.DateOnly), zones[0])
	case len(moments) == 1 || b.options.RepeatedHour == "first":
		return moment{moments[0], stamp.Date}, true
	case b.options.RepeatedHour == "second":
		return moment{moments[1], stamp.Date}, true
	default:
		row.Errorf(cell.column, "%q comes twice in %s as the clocks go back, at %s and %s; add its offset, or %s",
			row.Text(cell.column), zones[0], moments[0], moments[1], upload.Advice("repeated_hour", "first or second"))
	}
	return moment{}, false
}

// supplyDate completes a stamp that has only a time of day.
func (b *builder) supplyDate(row sheet.Row, cell timeCell, stamp *sheet.Stamp, zone *time.Location) bool {
	switch {
	case !stamp.Date.IsZero():
		return true
	case row.Has(cell.dateColumn):
		date, ok := readDate(row, cell.dateColumn)
		if stamp.Date = date; !ok || cell.after != nil { // an arrival's own date already holds its +1
			return ok
		}
	case cell.after != nil && stamp.DaysLater == nil:
		stamp.Date = firstDayAfter(*stamp, zone, cell.after.at)
	case cell.after != nil:
		stamp.Date = cell.after.date
	case !b.options.Date.IsZero():
		stamp.Date = b.options.Date
	case !b.flights.onlyDate.IsZero():
		stamp.Date = b.flights.onlyDate
	default:
		if row.First("date") {
			row.Errorf(cell.column, "%q has no date; add one, or a column named date, or %s", row.Text(cell.column), upload.Advice("date", "the day, as in 2027-03-01"))
		}
		return false
	}
	stamp.Date = stamp.Date.AddDate(0, 0, orZero(stamp.DaysLater))
	return true
}

// firstDayAfter returns the day on which a time of day next comes round. Across the date line that can be the day before.
func firstDayAfter(stamp sheet.Stamp, zone *time.Location, after clock.Minute) time.Time {
	start := after.Time().In(zone)
	stamp.Date = time.Date(start.Year(), start.Month(), start.Day(), 0, 0, 0, 0, time.UTC)
	moments := stamp.Moments(zone)
	if len(moments) > 0 && moments[len(moments)-1] > after || stamp.Minute > start.Hour()*60+start.Minute() {
		return stamp.Date
	}
	return stamp.Date.AddDate(0, 0, 1)
}

func readDate(row sheet.Row, column string) (time.Time, bool) {
	stamp, ok := row.Stamp(column)
	if ok && stamp.Date.IsZero() {
		row.Errorf(column, "%q is not a date such as 2027-03-01", row.Text(column))
	}
	return stamp.Date, !stamp.Date.IsZero()
}

// zonesOf returns the zones that a time may be in, and none after a mistake.
func (b *builder) zonesOf(row sheet.Row, cell timeCell, stamp sheet.Stamp) []*time.Location {
	switch {
	case stamp.Zone != nil:
		return []*time.Location{stamp.Zone}
	case stamp.Local || b.options.LocalTimes:
	case b.options.Zone != nil:
		return []*time.Location{b.options.Zone}
	case stamp.TitleUTC:
		if row.First("title") {
			row.Warnf(cell.column, "times without an offset are read as UTC, as the text above the header says")
		}
		return []*time.Location{time.UTC}
	case row.First("local"):
		row.Warnf(cell.column, "%q and other times without an offset are read as local time at their airport; if they are not, %s",
			row.Text(cell.column), upload.Advice("time_zone", "UTC or a zone such as Europe/Paris"))
	}
	if cell.airport == "" {
		return b.scheduleZones(row, cell.column)
	}
	if zone := b.localZone(row, cell.column, cell.airport); zone != nil {
		return []*time.Location{zone}
	}
	return nil
}

func (b *builder) scheduleZones(row sheet.Row, column string) []*time.Location {
	if b.usedZones != nil {
		return b.usedZones
	}
	for _, flight := range b.scenario.Flights {
		for _, airport := range []string{flight.Origin, flight.Destination} {
			zone := b.localZone(row, column, airport)
			if zone != nil && !slices.Contains(b.usedZones, zone) {
				b.usedZones = append(b.usedZones, zone)
			}
		}
	}
	return b.usedZones
}

// localZone returns an airport's zone, or reports that it has none.
func (b *builder) localZone(row sheet.Row, column, airport string) *time.Location {
	zone, seen := b.zones[airport]
	if seen {
		return zone
	}
	if known, found := airports.Lookup(airport); found {
		zone, _ = time.LoadLocation(known.TimeZone)
	}
	if b.zones[airport] = zone; zone == nil {
		row.Errorf(column, "%q is a local time, but the time zone of %q is not known; give it in a table of airports, or %s",
			row.Text(column), airport, upload.Advice("time_zone", "UTC or the zone of all times"))
	}
	return zone
}

// readPeriod reads the columns start and end, and returns nil for each that is empty or wrong.
func (b *builder) readPeriod(row sheet.Row, airport string) (start, end *clock.Minute) {
	cell := timeCell{column: "end", dateColumn: "end_date", airport: airport}
	if from, ok := b.readMoment(row, timeCell{column: "start", dateColumn: "date", airport: airport}); ok {
		start, cell.after = &from.at, &from
	} else if row.Has("start") {
		return nil, nil
	}
	if to, ok := b.readMoment(row, cell); ok {
		end = &to.at
	}
	if start != nil && end != nil && *end <= *start {
		row.Errorf("end", "%q is not after the start, %q", row.Text("end"), row.Text("start"))
	}
	return start, end
}

// requirePeriod is readPeriod for a row that must have both.
func (b *builder) requirePeriod(row sheet.Row, airport string) clock.Period {
	if !row.Has("start") || !row.Has("end") {
		row.Errorf("", "give both a start and an end")
	}
	start, end := b.readPeriod(row, airport)
	return clock.Period{Start: orZero(start), End: orZero(end)}
}

func (b *builder) readWindow() {
	for i, row := range b.book.Rows(windowLayout) {
		if i > 0 {
			row.Errorf("", "a scenario has only one window")
		}
		b.scenario.Window, b.sources["/airline/window"] = b.requirePeriod(row, ""), row
	}
}

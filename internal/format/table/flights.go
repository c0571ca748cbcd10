package table

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/format/naming"
	"leeway/internal/format/sheet"
)

// longestFlight is beyond any scheduled flight. It tells a slip of the pen from an arrival on the next day.
const longestFlight = 21 * clock.Hour

func (b *builder) readFlights() {
	var partners []sheet.Row
	var dates []time.Time
	type leg struct {
		aircraft, number, origin string
		departure                clock.Minute
	}
	seen, ids := map[leg]sheet.Row{}, map[string]bool{}
	for _, row := range b.book.Rows(flightsLayout) {
		flight, date, ok := b.readFlight(row)
		if !ok {
			continue
		}
		if ids[flight.ID] {
			row.Errorf("id", "%q is already in an earlier row; if these are flight numbers, name the column number", flight.ID)
		}
		ids[flight.ID] = flight.ID != ""
		key := leg{flight.Aircraft, flight.Number, flight.Origin, flight.Departure}
		if first, twice := seen[key]; twice && flight.Aircraft != "" && flight.ID == "" {
			row.Errorf("", "the same flight is already in %s", first.Where(""))
		}
		if seen[key] = row; flight.Aircraft == "" {
			partners = append(partners, row)
		}
		add(b, &b.scenario.Flights, flight, row, "flights")
		dates = append(dates, date)
	}
	switch {
	case len(partners) == 0:
	case len(b.scenario.Aircraft) == 0:
		partners[0].Errorf("aircraft", "no flight has a tail; each of your own needs the aircraft planned for it")
	default:
		partners[0].Warnf("aircraft", "a flight without a tail is taken to be a partner's, which no plan changes (%d in all)", len(partners))
	}
	naming.Flights(b.scenario.Flights, dates)
	b.flights = indexFlights(b.scenario.Flights, dates)
}

func (b *builder) readFlight(row sheet.Row) (flight airline.Flight, date time.Time, ok bool) {
	flight = airline.Flight{
		ID: row.Text("id"), Number: flightNumber(row), Origin: b.airport(row, "origin"), Destination: b.airport(row, "destination"),
		Requires:           capabilities(row, "requires"),
		FixedAircraft:      row.Bool("fixed_aircraft"),
		MaxDelayMinutes:    row.Minutes("max_delay_minutes"),
		CancellationCost:   row.Amount("cancellation_cost"),
		DelayCostPerMinute: row.Amount("delay_cost_per_minute"),
	}
	if row.Has("aircraft") {
		flight.Aircraft = b.tailOfFlight(row)
	} else {
		flight.Seats = readSeats(row)
	}
	if flight.Origin == "" || flight.Destination == "" {
		return flight, date, false
	}
	departure, ok := b.readMoment(row, timeCell{column: "departure", dateColumn: "date", airport: flight.Origin})
	if !ok {
		return flight, date, false
	}
	arrival, ok := b.readMoment(row, timeCell{column: "arrival", dateColumn: "arrival_date", airport: flight.Destination, after: &departure})
	flight.Departure, flight.Arrival = departure.at, arrival.at
	if block := arrival.at - departure.at; ok && (block <= 0 || block > longestFlight && flight.Aircraft != "") {
		row.Errorf("arrival", "%q makes the flight leave at %s and land at %s; check its times and their zones", row.Text("arrival"), departure.at, arrival.at)
	}
	return flight, departure.date, ok
}

var (
	designator = regexp.MustCompile(`(?i)^([a-z]{2,3}|[a-z]\d|\d[a-z]) ?\d{1,4}[a-z]?$`)
	bareNumber = regexp.MustCompile(`^(\d{1,4}[A-Za-z]?)(\.0)?$`)
)

func flightNumber(row sheet.Row) string {
	number := row.Text("number")
	if parts := bareNumber.FindStringSubmatch(number); parts != nil {
		number = row.Text("airline") + parts[1]
	}
	if designator.MatchString(number) {
		return flightKey(number)
	}
	return number
}

// readFlightExtras reads the columns of the flights table that belong to other lists.
func (b *builder) readFlightExtras() {
	hasItineraries := len(b.book.Rows(itinerariesLayout)) > 0
	for i := range b.scenario.Flights {
		flight, row := &b.scenario.Flights[i], b.sourceOf("flights", i)
		if row.Has("continues") {
			flight.Continues = b.previousLeg(row, flight)
		}
		switch passengers := orZero(row.Count("passengers")); {
		case passengers == 0:
		case !hasItineraries:
			add(b, &b.scenario.Itineraries, airline.Itinerary{ID: flight.ID, Passengers: passengers, Flights: []string{flight.ID}}, row, "itineraries")
		case row.First("passengers twice"):
			row.Warnf("passengers", "ignored this column, as the table of itineraries holds the passengers")
		}
		for _, id := range strings.FieldsFunc(row.Text("crew"), func(c rune) bool { return strings.ContainsRune(",;|", c) }) {
			if crew := b.crew(row, strings.TrimSpace(id)); !slices.Contains(crew.Flights, flight.ID) {
				crew.Flights = append(crew.Flights, flight.ID)
			}
		}
		if row.Bool("cancelled") {
			add(b, &b.scenario.Disruptions, airline.Disruption{Type: airline.FlightCancelled, Flight: flight.ID}, row, "disruptions")
		} else if minutes := b.delayOf(row, i); minutes > 0 {
			add(b, &b.scenario.Disruptions, airline.Disruption{Type: airline.FlightDelayed, Flight: flight.ID, Minutes: &minutes}, row, "disruptions")
		}
	}
	b.sortCrewFlights()
}

// delayOf returns the larger of a flight's stated delay and the one that its estimate implies.
func (b *builder) delayOf(row sheet.Row, index int) int {
	flight, minutes := b.scenario.Flights[index], orZero(row.Minutes("delay_minutes"))
	// An estimate without a date may lie a little before the schedule, or past midnight.
	const mostEarly = 2 * clock.Hour
	after := moment{flight.Departure - mostEarly, b.flights.dates[index]}
	if estimate, ok := b.readMoment(row, timeCell{column: "estimated_departure", airport: flight.Origin, after: &after}); ok {
		minutes = max(minutes, int(estimate.at-flight.Departure))
	}
	return minutes
}

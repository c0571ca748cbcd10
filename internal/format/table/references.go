package table

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"leeway/internal/airline"
	"leeway/internal/format/sheet"
)

// flightIndex finds the flights that other tables name by id or by number.
type flightIndex struct {
	byID     map[string]int
	byKey    map[string][]int // in order of departure
	dates    []time.Time      // as the table gives them
	onlyDate time.Time        // set if all flights share it
}

func flightKey(name string) string { return strings.ToUpper(strings.ReplaceAll(name, " ", "")) }

func indexFlights(flights []airline.Flight, dates []time.Time) flightIndex {
	index := flightIndex{byID: map[string]int{}, byKey: map[string][]int{}, dates: dates}
	for i, flight := range flights {
		index.byID[flight.ID] = i
		digits := strings.TrimLeft(flight.Number, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
		for _, key := range slices.Compact([]string{flightKey(flight.ID), flightKey(flight.Number), flightKey(digits)}) {
			index.byKey[key] = append(index.byKey[key], i)
		}
	}
	delete(index.byKey, "")
	for key, same := range index.byKey {
		slices.SortStableFunc(same, func(a, b int) int { return cmp.Compare(flights[a].Departure, flights[b].Departure) })
		index.byKey[key] = slices.Compact(same)
	}
	if len(dates) > 0 && !slices.ContainsFunc(dates, func(date time.Time) bool { return !date.Equal(dates[0]) }) {
		index.onlyDate = dates[0]
	}
	return index
}

func (x *flightIndex) named(name string) []int {
	if i, found := x.byID[name]; found {
		return []int{i}
	}
	return x.byKey[flightKey(name)]
}

// findFlight returns the flight that a cell names. Of several with one number, it is the next after
// previous, if that is given, or else the one on the row's date. It returns nil after a mistake.
func (b *builder) findFlight(row sheet.Row, column, name string, previous *airline.Flight) *airline.Flight {
	flights, candidates := b.scenario.Flights, b.flights.named(name)
	if len(candidates) == 0 {
		row.Errorf(column, "no flight has the id or number %.60q", name)
		return nil
	}
	if previous != nil {
		follows := func(i int) bool { return flights[i].Departure > previous.Departure }
		connects := func(i int) bool { return follows(i) && flights[i].Origin == previous.Destination }
		for _, fits := range []func(int) bool{connects, follows} {
			if next := slices.IndexFunc(candidates, fits); next >= 0 {
				return &flights[candidates[next]]
			}
		}
		return &flights[candidates[0]] // validation says why it cannot follow
	}
	if row.Has("date") {
		date, ok := readDate(row, "date")
		if !ok {
			return nil
		}
		// A date beside an id may be that of the row's other cells.
		if _, isID := b.flights.byID[name]; !isID || flights[candidates[0]].Number == name {
			candidates = slices.DeleteFunc(slices.Clone(candidates), func(i int) bool { return !b.flights.dates[i].Equal(date) })
		}
	}
	switch len(candidates) {
	case 0:
		row.Errorf(column, "%q does not leave on %s", name, row.Text("date"))
	case 1:
		return &flights[candidates[0]]
	default:
		row.Errorf(column, "%q names %d flights; give the day in a column named date, or an id such as %s or %s",
			name, len(candidates), flights[candidates[0]].ID, flights[candidates[1]].ID)
	}
	return nil
}

// flightID returns the id of the one flight in a row's column named flight, or "".
func (b *builder) flightID(row sheet.Row) string {
	if name := row.Text("flight"); name != "" {
		return orZero(b.findFlight(row, "flight", name, nil)).ID
	}
	return ""
}

// flightIDs reads a row's list of flights, in which each follows the one before.
func (b *builder) flightIDs(row sheet.Row, previous *airline.Flight) []string {
	var ids []string
	for _, name := range b.flightNames(row.List("flights")) {
		if previous = b.findFlight(row, "flights", name, previous); previous == nil {
			break
		}
		ids = append(ids, previous.ID)
	}
	return ids
}

// flightNames mends a list that was split at spaces: it joins "SK 101" and splits "SK101/SK340".
func (b *builder) flightNames(words []string) []string {
	known := func(name string) bool { return len(b.flights.named(name)) > 0 }
	var names []string
	for i := 0; i < len(words); i++ {
		word := words[i]
		parts := strings.FieldsFunc(word, func(c rune) bool { return strings.ContainsRune("/+-", c) })
		switch {
		case known(word):
			names = append(names, word)
		case i+1 < len(words) && known(word+words[i+1]):
			names = append(names, word+words[i+1])
			i++
		case !slices.ContainsFunc(parts, func(part string) bool { return !known(part) }):
			names = append(names, parts...)
		default:
			names = append(names, word)
		}
	}
	return names
}

// previousLeg returns the id of the flight that a through flight continues: the last of that name before it.
func (b *builder) previousLeg(row sheet.Row, flight *airline.Flight) string {
	name := row.Text("continues")
	for _, i := range slices.Backward(b.flights.named(name)) {
		if b.scenario.Flights[i].Departure < flight.Departure {
			return b.scenario.Flights[i].ID
		}
	}
	row.Errorf("continues", "no earlier flight has the id or number %.60q", name)
	return ""
}

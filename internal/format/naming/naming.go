// Package naming makes ids for what a user's file leaves without, short enough to read and to type.
package naming

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"leeway/internal/airline"
)

// Taken counts how often each id was asked for.
type Taken map[string]int

// Claim returns the id, numbered if it is taken.
func (t Taken) Claim(id string) string {
	if t[id]++; t[id] == 1 {
		return id
	}
	return t.Claim(id + "-" + strconv.Itoa(t[id]))
}

// Flights gives a flight without an id its number, then its date if the number comes on several
// days, then its origin if the number has several legs that day. Without a number it is named
// by its route and time. Dates holds each flight's day as its file gives it.
func Flights(flights []airline.Flight, dates []time.Time) {
	taken := Taken{}
	days, daily, legs := map[string]time.Time{}, map[string]bool{}, map[string]int{}
	stem := func(f *airline.Flight) string { return cmp.Or(f.Number, f.Origin+"-"+f.Destination) }
	for i := range flights {
		name := stem(&flights[i])
		if day, seen := days[name]; seen && !day.Equal(dates[i]) {
			daily[name] = true
		}
		taken[flights[i].ID], days[name] = 1, dates[i]
		legs[name+dates[i].Format(time.DateOnly)]++
	}
	for i := range flights {
		flight, day := &flights[i], dates[i].Format(time.DateOnly)
		if flight.ID != "" {
			continue
		}
		parts := []string{stem(flight)}
		if daily[parts[0]] {
			parts = append(parts, day)
		}
		if flight.Number == "" {
			parts = append(parts, flight.Departure.Time().Format("1504Z"))
		} else if legs[parts[0]+day] > 1 {
			parts = append(parts, flight.Origin)
		}
		flight.ID = taken.Claim(strings.Join(parts, "-"))
	}
}

package airline

import (
	"iter"

	"leeway/internal/clock"
)

// Direction tells departures from arrivals.
type Direction int8

// The two kinds of movement.
const (
	Departures Direction = iota
	Arrivals
)

func (d Direction) String() string { return [...]string{"departures", "arrivals"}[d] }

// CapacityHour limits one kind of movement at an airport, for an hour or the rest of an entry's period.
type CapacityHour struct {
	clock.Period
	Airport   AirportIx
	Direction Direction
	Limit     int
	// Room is what the flights that cannot change leave of the limit.
	Room int
}

// hourTable lists, for each hour from the window's start, the capacity hours that overlap it.
type hourTable [][]HourIx

func (d *Day) indexCapacity() {
	horizon := d.horizon()
	for _, airport := range d.Scenario.Airports {
		for _, entry := range airport.Capacity {
			d.addCapacity(airport.ID, entry, horizon)
		}
	}
	for _, event := range d.Disruptions(AirportCapacity) {
		d.addCapacity(event.Airport, Capacity{event.Period(), event.DeparturesPerHour, event.ArrivalsPerHour}, horizon)
	}
	for _, event := range d.Disruptions(AirportClosed) {
		d.addCapacity(event.Airport, Capacity{event.Period(), new(0), new(0)}, horizon)
	}
	for i := range d.Flights {
		if state := d.Flights[i].State; state == Departed || state == Later {
			for h := range d.HoursUsed(d.PlannedLeg(FlightIx(i))) {
				d.Hours[h].Room = max(0, d.Hours[h].Room-1)
			}
		}
	}
}

// horizon returns a minute after the last at which an open flight or a ferry can land.
func (d *Day) horizon() clock.Minute {
	last := d.Window.End
	for _, i := range d.Open {
		for fleet := range d.Fleets {
			for _, profile := range d.Flights[i].Profiles(FleetIx(fleet)) {
				last = max(last, d.Flights[i].Latest+profile.Block)
			}
		}
	}
	for _, airport := range d.Airports {
		for _, ferry := range airport.Ferries {
			last = max(last, d.Window.End+ferry.Block)
		}
	}
	return last + 1
}

func (d *Day) addCapacity(id string, entry Capacity, horizon clock.Minute) {
	at := d.airport(id)
	passed := max(0, d.Window.Start-entry.Start) / clock.Hour * clock.Hour
	for direction, limit := range []*int{entry.DeparturesPerHour, entry.ArrivalsPerHour} {
		if limit == nil || entry.End <= d.Window.Start {
			continue
		}
		table := &d.Airports[at].hours[direction]
		for start := entry.Start + passed; start < min(entry.End, horizon); start += clock.Hour {
			hour := CapacityHour{clock.Period{Start: start, End: min(start+clock.Hour, entry.End)}, at, Direction(direction), *limit, *limit}
			for row := d.tableRow(hour.Start); row <= d.tableRow(hour.End-1); row++ {
				for len(*table) <= row {
					*table = append(*table, nil)
				}
				(*table)[row] = append((*table)[row], HourIx(len(d.Hours)))
			}
			d.Hours = append(d.Hours, hour)
		}
	}
}

func (d *Day) tableRow(m clock.Minute) int { return int(max(0, m-d.Window.Start) / clock.Hour) }

// HoursAt yields the capacity hours that a movement counts in.
func (d *Day) HoursAt(at AirportIx, direction Direction, m clock.Minute) iter.Seq[HourIx] {
	return func(yield func(HourIx) bool) { d.eachHour(at, direction, m, yield) }
}

// HoursUsed yields the capacity hours that a leg's departure and arrival count in.
func (d *Day) HoursUsed(leg Leg) iter.Seq[HourIx] {
	return func(yield func(HourIx) bool) {
		_ = d.eachHour(leg.Origin, Departures, leg.Departure, yield) && d.eachHour(leg.Destination, Arrivals, leg.Arrival, yield)
	}
}

func (d *Day) eachHour(at AirportIx, direction Direction, m clock.Minute, yield func(HourIx) bool) bool {
	if table, row := d.Airports[at].hours[direction], d.tableRow(m); row < len(table) {
		for _, h := range table[row] {
			if d.Hours[h].Contains(m) && !yield(h) {
				return false
			}
		}
	}
	return true
}

package airline

import (
	"slices"

	"leeway/internal/clock"
)

// ConnectionTime is how long passengers need between two flights.
type ConnectionTime struct {
	From    string `json:"from"`
	To      string `json:"to"`
	Minutes int    `json:"minutes"`
}

func (d *Day) indexConnectionTimes() {
	for _, c := range d.Scenario.ConnectionTimes {
		from := &d.Flights[d.lastPart(d.FlightByID[c.From])]
		if from.connections == nil {
			from.connections = map[FlightIx]clock.Minute{}
		}
		from.connections[d.FlightByID[c.To]] = clock.Minute(c.Minutes)
	}
}

// HasOwnConnections reports whether a leg, which may be a ferry or None, has a connection time of its own to some flight.
func (d *Day) HasOwnConnections(i FlightIx) bool {
	return len(d.Scenario.ConnectionTimes) > 0 && d.isFlight(i) && d.Flights[i].connections != nil
}

// UsualConnection returns how long a booking's passengers need at an airport between flights that have no time of their own.
func (d *Day) UsualConnection(b *Booking, at AirportIx) clock.Minute {
	if b.connection != nil {
		return clock.Minute(*b.connection)
	}
	return d.Airports[at].MinConnection
}

// NewConnection returns how long a booking's passengers need between two legs, unless they have booked just those.
func (d *Day) NewConnection(b *Booking, at AirportIx, before, after FlightIx) clock.Minute {
	if d.HasOwnConnections(before) {
		if own, listed := d.Flights[before].connections[after]; listed {
			return max(own, clock.Minute(valueOr(b.connection, 0)))
		}
	}
	return d.UsualConnection(b, at)
}

// ShortestConnections returns, by airport, the least of the times that are listed between flights there, or Never.
func (d *Day) ShortestConnections() []clock.Minute {
	shortest := slices.Repeat([]clock.Minute{Never}, len(d.Airports))
	for i := range d.Flights {
		f := &d.Flights[i]
		for _, minutes := range f.connections {
			shortest[f.Destination] = min(shortest[f.Destination], minutes)
		}
		if f.Diverted != None {
			shortest[f.Origin] = 0
		}
	}
	return shortest
}

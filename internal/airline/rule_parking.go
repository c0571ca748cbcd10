package airline

import (
	"fmt"

	"leeway/internal/clock"
)

// parking prices the aircraft on the ground beyond an airport's stands. It has a limit for each minute. A landing
// adds one to the load of all from then on, and a departure takes one off.
type parking struct {
	*Disruption
}

func addParkingLimits(d *Day) {
	events := d.Disruptions(ParkingLimit)
	if len(events) == 0 {
		return
	}
	d.chargesAtAirports = true
	allLanded := d.horizon()
	for i := range FlightIx(len(d.Flights)) {
		if d.Flights[i].State == Later {
			allLanded = max(allLanded, d.PlannedLeg(i).Arrival+1)
		}
	}
	for a := range d.Aircraft {
		allLanded = max(allLanded, d.Aircraft[a].Start.Since+1)
	}
	for _, event := range events {
		start := max(*event.Start, d.Window.Start)
		if period := (clock.Period{Start: start, End: min(*event.End, max(allLanded, start+1))}); period.Minutes() > 0 {
			d.addParking(event, period)
		}
	}
}

func (d *Day) addParking(event *Disruption, period clock.Period) {
	at := d.airport(event.Airport)
	d.Airports[at].Parking = append(d.Airports[at].Parking, ResourceIx(len(d.Resources)))
	d.addResource(Resource{
		ID: event.Airport, Airport: at, Words: parking{event}, Excess: &Excess{Cost: d.Costs.NoStand, Violation: NoStand, Part: airportPart},
	})
	room := *event.Stands
	for n, gain := range d.fixedGains(at, period) {
		room -= gain
		minute := period.Start + clock.Minute(n)
		d.addLimit(clock.Period{Start: minute, End: minute + 1}, *event.Stands, room)
	}
}

// fixedGains returns how many aircraft an airport gains in each minute of a period, whatever the plan does. The first
// minute has all that came before.
func (d *Day) fixedGains(at AirportIx, period clock.Period) []int {
	gains := make([]int, period.Minutes())
	count := func(where AirportIx, m clock.Minute, gain int) {
		if where == at && m < period.End {
			gains[max(0, m-period.Start)] += gain
		}
	}
	for a := range d.Aircraft {
		count(d.Aircraft[a].Start.Airport, d.Aircraft[a].Start.Since, 1)
	}
	for i := range FlightIx(len(d.Flights)) {
		if d.Flights[i].State == Later {
			leg := d.PlannedLeg(i)
			count(leg.Origin, leg.Departure, -1)
			count(leg.Destination, leg.Arrival, 1)
		}
	}
	return gains
}

// parkingUses is the part of Uses that concerns parking limits.
func (d *Day) parkingUses(leg Leg, yield func(Use) bool) {
	for _, move := range [...]struct {
		at     AirportIx
		minute clock.Minute
		weight int
	}{{leg.Origin, leg.Departure, -1}, {leg.Destination, leg.Arrival, 1}} {
		for _, n := range d.Airports[move.at].Parking {
			r := &d.Resources[n]
			if first := r.First + LimitIx(max(0, move.minute-d.Limits[r.First].Start)); first < r.End && !yield(Use{first, r.End, move.weight}) {
				return
			}
		}
	}
}

// parkingMovements is MovementsIn for a limit on parking.
func parkingMovements(at AirportIx, limit *Limit) []Movements {
	soFar := clock.Period{Start: Always, End: limit.End}
	return []Movements{{at, Departures, soFar, -1}, {at, Arrivals, soFar, 1}}
}

// Parks reports whether a leg leaves or reaches an airport that has a parking limit.
func (d *Day) Parks(leg Leg) bool {
	return len(d.Priced) > 0 && len(d.Airports[leg.Origin].Parking)+len(d.Airports[leg.Destination].Parking) > 0
}

func (p parking) Overloaded(limit *Limit, load int) string {
	return fmt.Sprintf("%s has %d aircraft on the ground at %s, and stands for %d",
		p.Airport, limit.Size-limit.Room+load, limit.Start, limit.Size)
}

func (p parking) Full(limit *Limit, leg Leg) Objection {
	return Objection{
		Wait: "waits for a stand at " + p.Airport,
		Fact: fmt.Sprintf("%s has no free stand at %s", p.Airport, limit.Start.Near(leg.Departure)),
	}
}

package planning

import (
	"fmt"
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/flightplan"
	"leeway/internal/flightplan/performance"
	"leeway/internal/geo"
	"leeway/internal/problem"
)

// flight is an open flight as one fleet, and those planned as it, would fly it.
type flight struct {
	*airline.DayFlight
	index airline.FlightIx
	fleet *airline.DayFleet
	// trips starts with the direct one. The first examined of them have had their detours added.
	trips    []*trip
	examined int
}

func (g *generator) flightsToPlan() []*flight {
	aircraft, fleetsFor := g.aircraftByFleet(), fleetsToPlan(g.day)
	routes := map[[2]airline.AirportIx]bool{}
	var flights []*flight
	for _, i := range g.day.Open {
		f := &g.day.Flights[i]
		for _, n := range fleetsFor(f) {
			if aircraft[n] == nil || f.Ferry {
				continue
			}
			from, knowFrom := g.position(f.Origin, i, "origin")
			to, knowTo := g.position(f.Destination, i, "destination")
			if !knowFrom || !knowTo {
				break
			}
			fleet := &g.day.Fleets[n]
			payloadKg := min(payloadStepKg*math.Round(float64(f.Passengers())*kgPerPassenger/payloadStepKg), aircraft[n].PayloadLimitKg())
			key := tripKey{
				aircraft: aircraft[n], costIndex: fleet.NormalCostIndex, origin: f.Source.Origin, destination: f.Source.Destination,
				payloadKg: payloadKg,
			}
			direct := g.trip(key, fleet, flightplan.Flight{
				Aircraft: aircraft[n], From: from, To: to, PayloadKg: payloadKg, CostIndices: g.speedsOf(fleet),
			})
			flights = append(flights, &flight{DayFlight: f, index: i, fleet: fleet, trips: []*trip{direct}})
			route := [2]airline.AirportIx{f.Origin, f.Destination}
			if !routes[route] && g.sky.OffAirways(from, to) {
				g.warn(g.flightPointer(i, ""), flightplan.OffAirwaysWarning(f.Source.Origin, f.Source.Destination))
			}
			routes[route] = true
		}
	}
	return flights
}

// aircraftByFleet has nil for a fleet that is not planned. Fleets of one type share an entry, and so their trips.
func (g *generator) aircraftByFleet() []*performance.Aircraft {
	byFleet := make([]*performance.Aircraft, len(g.day.Fleets))
	for i, fleet := range g.day.Fleets {
		if fleet.AircraftType == "" {
			continue
		}
		alike := func(f airline.DayFleet) bool { return f.AircraftType == fleet.AircraftType && f.Limits == fleet.Limits }
		if byFleet[i] = byFleet[slices.IndexFunc(g.day.Fleets, alike)]; byFleet[i] != nil {
			continue
		}
		aircraft, warning, err := flightplan.NewAircraft(fleet.AircraftType, fleet.Limits)
		if byFleet[i] = aircraft; err != nil {
			warning = fmt.Sprintf("%v; the flights of fleet %s keep the schedule's times", err, fleet.ID)
		}
		if warning != "" {
			g.warn(problem.Pointer("/airline/fleets", i, "aircraft_type"), warning)
		}
	}
	return byFleet
}

// position returns where an airport lies, and warns if that is unknown.
func (g *generator) position(at airline.AirportIx, flight airline.FlightIx, field string) (geo.Point, bool) {
	airport := &g.day.Airports[at]
	position, known := airport.Position()
	if !known {
		g.warn(g.flightPointer(flight, field),
			fmt.Sprintf("airport %q has no known position, so its flights keep the schedule's times; list it with its latitude and longitude",
				airport.ID))
	}
	return position, known
}

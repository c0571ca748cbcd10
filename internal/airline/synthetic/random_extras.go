package synthetic

import (
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// someFlights calls edit on each of our flights with probability p.
func (r *random) someFlights(p float64, edit func(*airline.Flight)) {
	for i := range r.Flights {
		if r.Flights[i].Aircraft != "" && r.chance(p) {
			edit(&r.Flights[i])
		}
	}
}

func (r *random) addPartners() {
	for n := range 1 + r.size.Flights/5 {
		from := pick(r.dice, r.airports)
		f := airline.Flight{
			ID: fmt.Sprintf("P%d", n+1), Origin: from, Destination: r.otherAirport(from),
			Departure: r.Window.Start - r.span(60, 60) + r.span(0, r.Window.Minutes()+120),
		}
		f.Arrival = f.Departure + r.span(45, 180)
		if r.chance(0.7) {
			f.Seats = &airline.Seats{Economy: r.between(5, 30), Business: r.between(0, 4)}
		}
		r.Flights = append(r.Flights, f)
	}
}

// addRestrictions never forbids an aircraft its own flights.
func (r *random) addRestrictions() {
	const capability = "etops"
	r.someFlights(0.1, func(f *airline.Flight) { f.FixedAircraft = true })
	r.someFlights(0.15, func(f *airline.Flight) { f.Requires = []string{capability} })
	longest := map[string]int{}
	for n := range r.Aircraft {
		a := &r.Aircraft[n]
		unvisited, capable := filter(r.airports, func(id string) bool { return id != a.Airport }), r.chance(0.3)
		for _, f := range r.Flights {
			if f.Aircraft == a.ID {
				unvisited = filter(unvisited, func(id string) bool { return id != f.Destination })
				capable = capable || len(f.Requires) > 0
				longest[a.Fleet] = max(longest[a.Fleet], int(f.Arrival-f.Departure))
			}
		}
		if capable {
			a.Capabilities = []string{capability}
		}
		if len(unvisited) > 0 && r.chance(0.4) {
			a.BarredAirports = []string{pick(r.dice, unvisited)}
		}
	}
	for n := range r.Fleets {
		if fleet := &r.Fleets[n]; longest[fleet.ID] > 0 && r.chance(0.5) {
			fleet.MaxBlockMinutes = new(longest[fleet.ID])
		}
	}
}

// addCapacity sets limits that the schedule's busiest hour just keeps.
func (r *random) addCapacity() {
	for _, id := range r.airports {
		if id != r.airports[0] && r.chance(0.5) {
			continue
		}
		period := clock.Period{Start: r.Window.Start - r.span(0, 90), End: r.Window.End + r.span(0, 180)}
		departures, arrivals := peakMovements(r.Flights, id, period)
		r.Airports = append(r.Airports, airline.Airport{
			ID: id, MinConnectionMinutes: new(r.minutes(20, 60)),
			Capacity: []airline.Capacity{{Period: period, DeparturesPerHour: new(max(1, departures)), ArrivalsPerHour: new(max(1, arrivals))}},
		})
	}
}

// peakMovements returns the most departures, and the most arrivals, of our flights in any hour of a period.
func peakMovements(flights []airline.Flight, airport string, period clock.Period) (departures, arrivals int) {
	out, in := make([]int, period.Minutes()/60+1), make([]int, period.Minutes()/60+1)
	for _, f := range flights {
		if f.Aircraft != "" && f.Origin == airport && period.Contains(f.Departure) {
			out[(f.Departure-period.Start)/clock.Hour]++
		}
		if f.Aircraft != "" && f.Destination == airport && period.Contains(f.Arrival) {
			in[(f.Arrival-period.Start)/clock.Hour]++
		}
	}
	return slices.Max(out), slices.Max(in)
}

func (r *random) addBlockTimes() {
	for _, from := range r.airports {
		if r.chance(0.5) {
			r.BlockTimes = append(r.BlockTimes, airline.BlockTime{Origin: from, Destination: r.otherAirport(from), Minutes: r.minutes(30, 90)})
		}
	}
	if r.chance(0.5) {
		r.costs().Ferry = 2_000
	}
}

func (r *random) costs() *airline.Costs {
	if r.Costs == nil {
		r.Costs = new(airline.DefaultCosts())
	}
	return r.Costs
}

func (r *random) addEndPositions() {
	fleet, counts := r.Aircraft[0].Fleet, map[string]int{}
	for _, a := range r.Aircraft {
		end, hasLater := a.Airport, false
		for _, f := range r.Flights {
			if f.Aircraft == a.ID {
				end, hasLater = f.Destination, f.Departure >= r.Window.End
			}
		}
		if r.maybe(Disruptions, 0.2) {
			end = pick(r.dice, r.airports)
		}
		if a.Fleet == fleet && !hasLater {
			counts[end]++
		}
	}
	for _, id := range r.airports {
		if counts[id] > 0 {
			r.EndPositions = append(r.EndPositions, airline.EndPosition{Fleet: fleet, Airport: id, Count: counts[id]})
		}
	}
}

// normalPlan returns a flight's first plan, and gives it one if it has none.
func normalPlan(f *airline.Flight) airline.FlightPlan {
	if len(f.Plans) == 0 {
		const fuelKgPerMinute = 40
		minutes := int(f.Arrival - f.Departure)
		f.Plans = []airline.FlightPlan{{ID: "normal", Minutes: minutes, FuelKg: float64(fuelKgPerMinute * minutes), CostIndex: new(30.0)}}
	}
	return f.Plans[0]
}

func (r *random) addSpeeds() {
	r.someFlights(0.5, func(f *airline.Flight) {
		normal := normalPlan(f)
		if gain := r.minutes(3, 15); gain < normal.Minutes {
			f.Plans = append(f.Plans, airline.FlightPlan{
				ID: "fast", Minutes: normal.Minutes - gain, FuelKg: normal.FuelKg + float64(r.between(50, 500)), CostIndex: new(300.0),
			})
		}
		if r.chance(0.3) {
			f.Plans = append(f.Plans, airline.FlightPlan{
				ID: "slow", Minutes: normal.Minutes + r.minutes(3, 10), FuelKg: normal.FuelKg - float64(r.between(5, 40)), CostIndex: new(0.0),
			})
		}
	})
}

func (r *random) addPrices() {
	r.someFlights(0.25, func(f *airline.Flight) { f.CancellationCost = new(float64(500 * r.between(1, 60))) })
	r.someFlights(0.25, func(f *airline.Flight) { f.DelayCostPerMinute = new(float64(r.between(1, 80))) })
	r.someFlights(0.15, func(f *airline.Flight) {
		f.MaxDelayMinutes = new(r.between(0, r.size.MaxDelayMinutes) / r.unit * r.unit)
	})
	for n := range r.Itineraries {
		if it := &r.Itineraries[n]; r.chance(0.25) {
			it.DelayCostPerMinute, it.DowngradeCost = new(float64(r.between(1, 8))/2), new(float64(r.between(20, 400)))
			it.DisruptedCost, it.UnservedCost = new(float64(r.between(100, 900))), new(float64(r.between(300, 3000)))
			it.DelaySteps = []airline.DelayStep{{AfterMinutes: r.minutes(15, 120), Cost: 250}}
		}
	}
	costs := r.costs()
	costs.TailSwap, costs.OutOfPosition = float64(100*r.between(1, 8)), float64(5_000*r.between(1, 10))
	if r.chance(0.5) {
		costs.PassengerDelaySteps = []airline.DelayStep{{AfterMinutes: 60, Cost: 30}, {AfterMinutes: 180, Cost: 250}}
	}
}

package synthetic

import (
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// addItineraries books walks of up to three flights, as far as seats last.
func (r *random) addItineraries() {
	if len(r.Flights) == 0 {
		return
	}
	booked := map[string][airline.CabinCount]int{}
	for range r.size.Itineraries {
		it := airline.Itinerary{ID: fmt.Sprintf("I%d", len(r.Itineraries)+1), Passengers: r.between(1, 20)}
		usual := airline.Economy
		if r.maybe(Cabins, 0.3) {
			usual = airline.Business
		}
		for _, f := range r.walk() {
			cabin, seats := usual, f.Seats
			if r.chance(0.15) {
				cabin = airline.Economy
			}
			if f.Aircraft != "" {
				seats = r.fleetOf[f.Aircraft].Seats
			}
			it.Flights, it.Cabins = append(it.Flights, f.ID), append(it.Cabins, cabin)
			it.Passengers = min(it.Passengers, seats.In(cabin)-booked[f.ID][cabin])
		}
		if it.Passengers == 0 {
			continue
		}
		for k, id := range it.Flights {
			load := booked[id]
			load[it.Cabins[k]] += it.Passengers
			booked[id] = load
		}
		if usual == airline.Economy {
			it.Cabins = nil
		}
		r.Itineraries = append(r.Itineraries, it)
	}
}

func (r *random) walk() []airline.Flight {
	walk := []airline.Flight{pick(r.dice, r.Flights)}
	for len(walk) < 3 && r.chance(0.6) {
		last := walk[len(walk)-1]
		onward := filter(r.Flights, func(f airline.Flight) bool {
			gap := int(f.Departure - last.Arrival)
			returns := slices.ContainsFunc(walk, func(flown airline.Flight) bool { return flown.Origin == f.Destination })
			return f.Origin == last.Destination && gap >= r.Rules.MinConnectionMinutes && gap <= 240 &&
				(!returns || r.has(RoundTrips) && f.Destination == walk[0].Origin)
		})
		if len(onward) == 0 || last.Destination == walk[0].Origin {
			break
		}
		walk = append(walk, pick(r.dice, onward))
	}
	return walk
}

// addCrews chains our flights into duties within a limit that is short enough to bind.
func (r *random) addCrews() {
	r.Rules.MaxDutyMinutes = r.minutes(300, 600)
	limits := rostering{
		connection: clock.Minute(r.Rules.CrewConnectionMinutes), longestWait: clock.Day,
		longestDuty: clock.Minute(r.Rules.MaxDutyMinutes - r.Rules.CrewReportMinutes), fleetOf: r.fleetOf,
	}
	roles := []string{""}
	if r.chance(0.25) {
		roles = append(roles, "cabin")
	}
	for _, role := range roles {
		for _, duty := range limits.duties(r.dice, r.Flights) {
			crew := airline.Crew{ID: fmt.Sprintf("C%d", len(r.Crews)+1), Role: role, Flights: flightIDs(duty)}
			if r.chance(0.2) {
				crew.Available = &clock.Period{Start: duty[0].Departure - r.span(0, 60), End: duty[len(duty)-1].Arrival + r.span(0, 90)}
			}
			r.Crews = append(r.Crews, crew)
		}
		for range r.between(0, 1+r.size.Aircraft/3) {
			reserve := airline.Crew{ID: fmt.Sprintf("R%d", len(r.Crews)+1), Role: role, Airport: r.airports[0]}
			if r.chance(0.3) {
				reserve.Airport, reserve.Families = pick(r.dice, r.airports), []string{pick(r.dice, r.Fleets).Family}
			}
			r.Crews = append(r.Crews, reserve)
		}
	}
}

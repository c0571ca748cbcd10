package synthetic

import (
	"fmt"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// during gives a disruption its period.
func during(event airline.Disruption, start, end clock.Minute) airline.Disruption {
	event.Start, event.End = &start, &end
	return event
}

func delayed(flight string, minutes int) airline.Disruption {
	return airline.Disruption{Type: airline.FlightDelayed, Flight: flight, Minutes: &minutes}
}

// around adds a disruption whose period holds a moment.
func (r *random) around(moment clock.Minute, event airline.Disruption) *airline.Disruption {
	r.Disruptions = append(r.Disruptions, during(event, moment-r.span(0, 45), moment+r.span(15, 150)))
	return &r.Disruptions[len(r.Disruptions)-1]
}

func (r *random) disrupt() {
	if len(r.inWindow) == 0 {
		return
	}
	for range r.between(1, 2+r.size.Flights/8) {
		switch draw := r.Float64(); {
		case draw < 0.55:
			r.Disruptions = append(r.Disruptions, delayed(pick(r.dice, r.Flights).ID, r.minutes(10, 150)))
		case draw < 0.7:
			r.Disruptions = append(r.Disruptions, airline.Disruption{Type: airline.FlightCancelled, Flight: pick(r.dice, r.Flights).ID})
		default:
			f := pick(r.dice, r.inWindow)
			*r.around(f.Departure, airline.Disruption{Type: airline.AircraftUnavailable, Aircraft: f.Aircraft}).End += r.span(0, 180)
		}
	}
}

func (r *random) cutCapacity() {
	if len(r.inWindow) == 0 {
		return
	}
	if f := pick(r.dice, r.inWindow); r.chance(0.4) {
		r.around(f.Departure, airline.Disruption{Type: airline.AirportClosed, Airport: f.Origin})
	}
	if f := pick(r.dice, r.inWindow); r.chance(0.4) {
		r.around(f.Arrival, airline.Disruption{
			Type: airline.AirportCapacity, Airport: f.Destination, DeparturesPerHour: new(r.between(0, 2)), ArrivalsPerHour: new(1),
		})
	}
}

// cross routes some flights through an area, gives most of them a way around, and returns when each would enter.
func (r *random) cross(area string) (entries []clock.Minute) {
	r.someFlights(0.5, func(f *airline.Flight) {
		normal, from := normalPlan(f), r.minutes(0, 15)
		for n := range f.Plans {
			if p := &f.Plans[n]; from < p.Minutes {
				p.Crosses = append(p.Crosses, airline.Crossing{Area: area, FromMinute: from, ToMinute: min(p.Minutes, from+r.roundUp(15))})
			}
		}
		if r.chance(0.7) {
			f.Plans = append(f.Plans, airline.FlightPlan{
				ID: "around-" + area, Minutes: normal.Minutes + r.minutes(2, 20), FuelKg: normal.FuelKg + float64(r.between(50, 700)),
				ExtraCost: float64(50 * r.between(0, 2)), Reroute: true,
			})
		}
		entries = append(entries, f.Departure+clock.Minute(from))
	})
	return entries
}

func (r *random) congest() {
	const area = "SECTOR"
	if len(r.inWindow) == 0 {
		return
	}
	named := pick(r.dice, r.inWindow)
	event := r.around(pick(r.dice, append(r.cross(area), named.Departure)), airline.Disruption{
		Type: airline.AirspaceCongested, ID: area, DelayMinutes: new(r.minutes(10, 60)),
	})
	if r.chance(0.4) {
		event.Flights = map[string]int{named.ID: r.minutes(5, 75)}
	}
}

func (r *random) addPrograms() {
	if len(r.inWindow) == 0 {
		return
	}
	ground := r.chance(0.6)
	if f := pick(r.dice, r.inWindow); ground {
		r.addProgram(f.Arrival, airline.Disruption{ID: "GDP", Airport: f.Destination})
	}
	if !ground || r.chance(0.3) {
		const area = "AFP"
		r.addProgram(pick(r.dice, append(r.cross(area), r.Window.Start)), airline.Disruption{ID: area})
	}
}

func (r *random) addProgram(moment clock.Minute, program airline.Disruption) {
	program.Type, program.SlotMinutes, program.Slots = airline.SlotProgram, new(r.minutes(5, 10)), []airline.Slot{}
	event := r.around(moment, program)
	for at := *event.Start + r.span(0, 30); at < *event.End; at += r.span(10, 50) {
		event.Slots = append(event.Slots, airline.Slot{ID: fmt.Sprintf("%s-%d", event.ID, len(event.Slots)+1), Time: at})
	}
}

func (r *random) sicken() {
	if len(r.inWindow) == 0 || r.chance(0.5) {
		return
	}
	f := pick(r.dice, r.inWindow)
	crew := slices.IndexFunc(r.Crews, func(c airline.Crew) bool { return slices.Contains(c.Flights, f.ID) })
	*r.around(f.Departure, airline.Disruption{Type: airline.CrewUnavailable, Crew: r.Crews[crew].ID}).End += r.span(0, 480)
}

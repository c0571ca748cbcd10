package crew

import (
	"leeway/internal/airline"
	"leeway/internal/airline/aircraft"
	"leeway/internal/clock"
)

// Terms prices, for the aircraft search, each way in which new times can break a roster: a connection or a rest
// that is missed, and a duty or a crew's availability that is run over. Each costs what a typical repair does.
func Terms(day *airline.Day) aircraft.Terms { return termsOf(risksOf(day)) }

// risk is one way in which a crew's roster can break. It has a link or a deadline, at the price of 1.
type risk struct {
	crew  airline.CrewIx
	term  aircraft.Terms
	price float64
}

func (r *risk) happens(s *airline.Solution) bool { return r.term.Cost(s) > 0 }

func termsOf(risks []risk) aircraft.Terms {
	var terms aircraft.Terms
	for _, r := range risks {
		for _, link := range r.term.Links {
			link.Cost = r.price
			terms.Links = append(terms.Links, link)
		}
		for _, deadline := range r.term.Deadlines {
			deadline.Step = r.price
			terms.Deadlines = append(terms.Deadlines, deadline)
		}
	}
	return terms
}

// typicalRepair is the price of a round trip handed to another crew, and a ride home.
func typicalRepair(costs *airline.Costs) float64 {
	return min(2*costs.CrewChange+costs.CrewDeadhead, costs.CrewUncovered)
}

// roster collects the risks of one crew.
type roster struct {
	day   *airline.Day
	c     airline.CrewIx
	crew  *airline.DayCrew
	risks []risk
}

func risksOf(day *airline.Day) []risk {
	r := roster{day: day}
	for c := range day.Crews() {
		r.c, r.crew = airline.CrewIx(c), &day.Crews()[c]
		r.walk()
	}
	return r.risks
}

// walk follows the roster's open flights at their scheduled times.
func (r *roster) walk() {
	day, state := r.day, r.crew.Start
	// first is the open flight that begins the duty, or None while a duty that is under way goes on.
	first := airline.FlightIx(airline.None)
	for _, w := range r.crew.Planned {
		f, leg := &day.Flights[w.Leg], day.PlannedLeg(w.Leg)
		if leg.Cancelled {
			continue
		}
		leg.Departure, leg.Arrival = f.Departure, f.Arrival
		rests := f.Departure >= day.RestedAt(state.Since)
		if rests {
			first = w.Leg
		}
		if state.After != airline.None && rests {
			r.gap(state.After, w.Leg, day.RestedAt(0))
		} else {
			r.connection(state, w.Leg)
		}
		state = day.CrewAfter(r.crew, state, w, leg)
		r.duty(first, w.Leg, state.Duty.End)
		r.availability(w.Leg)
	}
	if r.crew.Next != airline.None {
		r.connection(state, r.crew.Next)
	}
}

// connection asks for the time to change aircraft even of a crew that is planned to stay aboard, in case of a
// swap, but for no more than the aircraft needs anyway.
func (r *roster) connection(state airline.CrewState, to airline.FlightIx) {
	f := &r.day.Flights[to]
	if state.After == airline.None || state.Airport != f.Origin {
		return
	}
	need := r.day.CrewReady(r.crew, state, to, f.Aircraft) - state.Since
	if state.Aircraft == f.Aircraft && f.State == airline.Open {
		change := r.day.CrewReady(r.crew, state, to, airline.None) - state.Since
		need = min(change, r.day.GroundTime(r.day.Aircraft[f.Aircraft].Fleet, state.After, to))
	}
	r.gap(state.After, to, need)
}

// duty limits the time from the first departure to a flight's arrival, as a gap that runs backwards.
func (r *roster) duty(first, last airline.FlightIx, end clock.Minute) {
	switch {
	case first == airline.None:
		r.deadline(last, end)
	case first != last:
		r.gap(last, first, r.day.Flights[first].Departure-end)
	}
}

func (r *roster) availability(i airline.FlightIx) {
	f := &r.day.Flights[i]
	// A flight that its crew misses at any time needs another crew whatever the aircraft do.
	if r.crew.Free(f.Earliest, f.Earliest+f.Block()) {
		r.deadline(i, freeUntil(r.crew, f.Earliest))
	}
}

func (r *roster) gap(from, to airline.FlightIx, minutes clock.Minute) {
	if r.lastArrival(from)+minutes > r.day.Flights[to].Earliest {
		r.add(aircraft.Terms{Links: []aircraft.Link{{Flights: []airline.FlightIx{from, to}, Gaps: []clock.Minute{minutes}, Cost: 1, GapsOnly: true}}})
	}
}

func (r *roster) deadline(i airline.FlightIx, due clock.Minute) {
	if r.lastArrival(i) > due {
		r.add(aircraft.Terms{Deadlines: []aircraft.Deadline{{Flight: i, Due: due, Step: 1}}})
	}
}

func (r *roster) add(term aircraft.Terms) {
	r.risks = append(r.risks, risk{r.c, term, typicalRepair(&r.day.Costs)})
}

// lastArrival returns the latest that a flight can land with its planned fleet.
func (r *roster) lastArrival(i airline.FlightIx) clock.Minute {
	f := &r.day.Flights[i]
	block := f.Block()
	for _, profile := range f.Profiles(r.day.Aircraft[f.Aircraft].Fleet) {
		block = max(block, profile.Block)
	}
	return f.Latest + block
}

package validate

import (
	"slices"

	"cmp"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func (c *checker) checkAnnounced() {
	told, top := c.Announced, c.object("/announced")
	if told == nil || !top.length("flights", len(told.Flights), MaxFlights) || !top.length("ferries", len(told.Ferries), MaxAnnouncedFerries) {
		return
	}
	listed := newCatalogue("announced flight", len(told.Flights))
	for n, change := range told.Flights {
		e := top.child("flights", n)
		if i, found := c.openable.find(e, "id", change.ID); found {
			listed.add(e, change.ID)
			e.announcedFlight(&c.Flights[i], change)
		}
	}
	legs := c.announcedFerries()
	c.announcedMaintenance()
	c.announcedPassengers(legs)
	c.announcedCrews(legs)
}

func (e entry) announcedFlight(f *airline.Flight, change airline.FlightChange) {
	e.flightStatus(change.Status)
	e.planOf(f, change.ID, change.Plan)
	if change.Aircraft != "" {
		e.aircraft.find(e, "aircraft", change.Aircraft)
	}
	switch {
	case f.Aircraft == "" && change.Status != airline.StatusCancelled:
		e.errorf("id", "%s is a partner's flight, which no plan changes", f.ID)
	case f.Departure >= e.Window.End && change.Status != airline.StatusCancelled:
		e.errorf("id", "%s is scheduled after the window, where no plan changes it; let the window end later", f.ID)
	case change.Departure != nil && e.moment("departure", *change.Departure):
		e.plausible(change.ID, *change.Departure, valueOr(change.Arrival, *change.Departure+1))
	}
}

func (e entry) plausible(id string, departure, arrival clock.Minute) {
	if int(departure-e.Window.End) > MaxWindowMinutes+MaxDelayMinutes {
		e.errorf("departure", "%s leaves at %s, long after the window; check its date", id, departure)
	}
	if arrival <= departure || int(arrival-departure) > MaxBlockMinutes {
		e.errorf("arrival", "%s must land after it leaves, and within %d minutes", id, MaxBlockMinutes)
	}
}

// announcedFerries returns the ids of all flights and announced ferries.
func (c *checker) announcedFerries() *catalogue {
	legs := c.openable.clone()
	legs.noun = "flight or announced ferry"
	for n, ferry := range c.Announced.Ferries {
		e, id := c.entry("/announced/ferries", n), c.Announced.FerryID(n)
		if _, taken := legs.index[id]; taken {
			e.errorf("id", "a flight or another ferry already has the id %q", id)
		}
		legs.index[id] = n
		c.aircraft.find(e, "aircraft", ferry.Aircraft)
		e.airport("origin", ferry.Origin)
		e.airport("destination", ferry.Destination)
		if e.moment("departure", ferry.Departure) {
			e.plausible(id, ferry.Departure, ferry.Arrival)
		}
		if actual := ferry.Actual; actual != nil && actual.Onward != nil {
			e.errorf("actual/onward", "a diverted ferry ends where it lands; a plan adds another if one is needed")
		} else if actual != nil {
			flight := &airline.Flight{ID: id, Aircraft: ferry.Aircraft, Destination: ferry.Destination}
			if actual.Arrival != nil { // it needs no block time onward
				flight.Destination = cmp.Or(actual.Destination, ferry.Destination)
			}
			e.child("actual", airline.None).actual(flight, actual, 0)
		}
	}
	return legs
}

func (c *checker) announcedMaintenance() {
	known, listed := newCatalogue("maintenance", len(c.Maintenance)), newCatalogue("announced maintenance", 0)
	for n, m := range c.Maintenance {
		known.index[m.ID], known.ids = n, append(known.ids, m.ID)
	}
	for n, change := range c.Announced.Maintenance {
		e := c.entry("/announced/maintenance", n)
		m, found := known.find(e, "id", change.ID)
		if !found {
			continue
		}
		switch listed.add(e, change.ID); {
		case change.Status == airline.StatusSkipped:
		case change.Status != "" && change.Status != airline.StatusMoved:
			e.errorf("status", "%q is not a maintenance's status: use moved or skipped", change.Status)
		case change.Airport != "" && change.Airport != c.Maintenance[m].Airport &&
			!slices.Contains(c.Maintenance[m].OtherAirports, change.Airport):
			e.errorf("airport", "%s is not one of the airports that can do %s", change.Airport, change.ID)
		case change.Start == nil && change.Airport == "":
			e.errorf("start", "a moved maintenance needs its new start or airport")
		case change.Start == nil:
		case *change.Start < c.Maintenance[m].Start || int(*change.Start-c.Maintenance[m].Start) > MaxDelayMinutes:
			e.errorf("start", "%s can only be moved to up to %d minutes after %s", change.ID, MaxDelayMinutes, c.Maintenance[m].Start)
		}
	}
}

func (c *checker) announcedPassengers(legs *catalogue) {
	if len(c.Announced.Passengers) == 0 {
		return
	}
	known, moved := newCatalogue("itinerary", len(c.Itineraries)), map[int]int{}
	for n := range c.Itineraries {
		known.index[c.Itineraries[n].ID], known.ids = n, append(known.ids, c.Itineraries[n].ID)
	}
	for n, change := range c.Announced.Passengers {
		e := c.entry("/announced/passengers", n)
		e.count("count", &change.Count)
		if k, found := known.find(e, "itinerary", change.Itinerary); found {
			if moved[k] += change.Count; moved[k] > c.Itineraries[k].Passengers {
				e.errorf("count", "%s has %d passengers, and the plan moves %d", change.Itinerary, c.Itineraries[k].Passengers, moved[k])
			}
		}
		switch {
		case change.Unserved == (len(change.Flights) > 0):
			e.errorf("", `give either the journey's flights or "unserved": true`)
		case len(change.Cabins) > 0 && len(change.Cabins) != len(change.Flights):
			e.errorf("cabins", "give one cabin for each of the %d flights", len(change.Flights))
		case len(change.Flown) > 0 && !change.Unserved:
			e.errorf("flown", "only unserved passengers have this list; the others' flown legs stand in their flights")
		}
		for k, id := range change.Flights {
			legs.find(e, item("flights", k), id)
		}
		for k, id := range change.Flown {
			legs.find(e, item("flown", k), id)
		}
	}
}

func (c *checker) announcedCrews(legs *catalogue) {
	listed := newCatalogue("announced crew", len(c.Announced.Crews))
	for n, change := range c.Announced.Crews {
		e := c.entry("/announced/crews", n)
		crew, found := c.crews.find(e, "id", change.ID)
		if !found || !e.length("legs", len(change.Legs), MaxCrewFlights) || !e.length("uncovered", len(change.Uncovered), MaxCrewFlights) {
			continue
		}
		listed.add(e, change.ID)
		for k, leg := range change.Legs {
			legs.find(e.child("legs", k), "flight", leg.Flight)
		}
		for k, id := range change.Uncovered {
			if i, found := c.openable.find(e, item("uncovered", k), id); found && !slices.Contains(c.Crews[crew].Flights, c.Flights[i].ID) {
				e.errorf(item("uncovered", k), "%s is not on the roster of %s", id, change.ID)
			}
		}
	}
}

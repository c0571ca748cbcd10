package validate

import (
	"leeway/internal/airline"
)

// MaxExchangeRate leaves room for any currency.
const MaxExchangeRate = 1_000_000

func (c *checker) checkPassengerRights() {
	if c.Costs == nil || c.Costs.PassengerRights == nil {
		return
	}
	r, e := c.Costs.PassengerRights, c.object("/costs/passenger_rights")
	if r.Regulation != airline.EU261 && r.Regulation != airline.UK261 {
		e.errorf("regulation", "%q is not a regulation of passenger rights: use eu261 or uk261", r.Regulation)
	}
	e.number("exchange_rate", r.ExchangeRate, 0, MaxExchangeRate)
	e.number("claim_share", r.ClaimShare, 0, 1)
	e.money("meal", r.Meal)
	e.money("hotel", r.Hotel)
	switch len(r.Compensation) {
	case 0:
	case airline.Hauls:
		for k := range r.Compensation {
			e.money(item("compensation", k), &r.Compensation[k])
		}
	default:
		e.errorf("compensation", "give three amounts, for up to 1,500 km, up to 3,500 km and beyond, not %d", len(r.Compensation))
	}
	e.airports("excused_airports", r.ExcusedAirports, MaxAirports)
	if e.length("excused_flights", len(r.ExcusedFlights), MaxFlights) {
		for k, id := range r.ExcusedFlights {
			c.flights.find(e, item("excused_flights", k), id)
		}
	}
}

// checkJourneysArePlaced needs a scenario without other mistakes. It names each airport once.
func (c *checker) checkJourneysArePlaced() {
	if c.Costs == nil || c.Costs.PassengerRights == nil {
		return
	}
	tickets := *c.Scenario
	tickets.Announced = nil // which would split its bookings
	day := airline.NewDay(&tickets, nil)
	for k, id := range c.Costs.PassengerRights.ExcusedAirports {
		if _, named := day.AirportByID[id]; !named {
			c.list.Warnf(c.entry("/costs/passenger_rights/excused_airports", k).pointer(""), "no flight touches %s, so it excuses nothing", id)
		}
	}
	checked := make([]bool, len(day.Airports))
	for n := range c.Itineraries {
		b := &day.Bookings[n]
		for _, at := range []airline.AirportIx{b.TimedFrom(), b.Destination} {
			if !checked[at] {
				checked[at] = true
				c.entry("/itineraries", n).placed(&day.Airports[at])
			}
		}
	}
}

func (e entry) placed(airport *airline.DayAirport) {
	if _, known := airport.Position(); !known || airport.ZoneName() == "" {
		e.errorf("flights", "passenger_rights needs to know where %s lies; give it a latitude, a longitude and a time_zone under airports",
			airport.ID)
	}
}

package aircraft

import "leeway/internal/airline/aircraft/demand"

// addMarket lets rebooked passengers into a new relaxation.
func (r *relaxation) addMarket(m *demand.Market) {
	r.market = m
	for t, start := range r.Start {
		r.columns[t][0] = r.newColumn(start, 1)
	}
	r.measure()
	// A flight's row takes up its earnings, or every aircraft would go for them.
	for _, columns := range r.columns {
		for i, earnings := range columns[0].supply.ByFlight() {
			r.multipliers[r.FlightOf(i)] += earnings
		}
	}
	r.measure()
}

// takeBids draws the flights' earnings at the present prices, and returns what passengers add to the bound, or false
// if the market has ended.
func (r *relaxation) takeBids() (passengers float64, taken bool) {
	if r.market == nil {
		return 0, true
	}
	if passengers, taken = r.market.Bid(); taken && r.average != nil {
		r.addToAverage(passengers)
	}
	return passengers, taken
}

// stepMarket moves the market's multipliers to its prices, and drops what it no longer needs.
func (r *relaxation) stepMarket() {
	for _, columns := range r.columns {
		for k := range columns {
			columns[k].supply.Keep()
		}
	}
	r.market.Step()
	r.market.DropIdle()
}

// settleMarket lets passengers find the departures that new routes have brought, before those lose their prices for
// want of any. It then moves the multipliers a few more times, which costs far less than a round.
func (r *relaxation) settleMarket() {
	r.market.FindJourneys()
	r.balance()
	for range marketSteps {
		copy(r.multipliers, r.prices)
		r.market.Step()
		r.measure()
		r.balance()
	}
}

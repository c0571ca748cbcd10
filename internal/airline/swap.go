package airline

// SwapCost returns the price of flying a flight on an aircraft, which is nothing on the planned one.
func (d *Day) SwapCost(a AircraftIx, flight FlightIx) float64 {
	f := &d.Flights[flight]
	fleet, planned := d.FleetOf(a), d.FleetOf(f.Aircraft)
	switch {
	case a == f.Aircraft || f.Ferry:
		return 0
	case fleet == planned:
		return d.Costs.TailSwap
	case d.Costs.SwapBlockHours:
		return d.Costs.FleetSwap + d.blockHours(f.Block())*(fleet.CostPerBlockHour-planned.CostPerBlockHour)
	}
	return d.Costs.FleetSwap
}

// SplitCost returns the price of flying a leg right after another, which is due if it continues a different one.
func (d *Day) SplitCost(before, after FlightIx) float64 {
	if d.isFlight(after) && d.Flights[after].Continues != None && d.Flights[after].Continues != before {
		return d.Costs.SplitThroughFlight
	}
	return 0
}

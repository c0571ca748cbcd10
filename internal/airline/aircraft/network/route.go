package network

import (
	"iter"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

// Route is what one tail flies: a column of the program. It may fly a flight twice, which keeps pricing simple; the
// flight's cover row keeps such a route out of a plan.
type Route struct {
	Tail  TailIx
	Steps []Step
	End   airline.AirportIx
	Cost  float64
	// Key is the same for equal routes.
	Key uint64

	// entries holds its coefficients, as of a version of the rows.
	entries []Entry
	version int
}

// Step is a leg of a route. Its Variant is None for a ferry.
type Step struct {
	Variant             VariantIx
	Slot                airline.SlotIx
	Origin, Destination airline.AirportIx
	Departure, Arrival  clock.Minute
}

// KeyOf returns the Key of a route.
func KeyOf(tail TailIx, steps []Step) uint64 {
	const multiplier = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio, which mixes the bits well
	key := uint64(tail+1) * multiplier
	for _, s := range steps {
		key = (key ^ key>>29 ^ uint64(s.Variant+1)<<32 ^ uint64(s.Departure)) * multiplier
		key = (key ^ key>>29 ^ uint64(s.Slot+1)<<32 ^ uint64(s.Destination)) * multiplier
	}
	return key
}

// Leg returns a step as an aircraft flies it, and its flight, which is None for a ferry.
func (n *Network) Leg(a airline.AircraftIx, s *Step) (airline.FlightIx, airline.Leg) {
	leg := airline.Leg{Origin: s.Origin, Destination: s.Destination, Departure: s.Departure, Arrival: s.Arrival, Aircraft: a, Slot: s.Slot}
	if s.Variant == None {
		return None, leg
	}
	v := &n.Variants[s.Variant]
	leg.Profile = v.Choice.Leg.Profile
	return n.Flights[v.Flight].Index, leg
}

// Legs yields each Leg of a route.
func (n *Network) Legs(r *Route) iter.Seq2[airline.FlightIx, airline.Leg] {
	return func(yield func(airline.FlightIx, airline.Leg) bool) {
		for k := range r.Steps {
			if !yield(n.Leg(n.Tails[r.Tail].Index, &r.Steps[k])) {
				return
			}
		}
	}
}

// StepPrice returns what a step adds to the cost of a tail's route, whatever comes before and after it.
func (n *Network) StepPrice(tail *Tail, s *Step) float64 {
	if s.Variant == None {
		return n.LegPrice(n.Leg(tail.Index, s))
	}
	v := &n.Variants[s.Variant]
	return v.PriceAt(s.Departure) + tail.Surcharge.At(int(s.Variant-tail.Pool.First)) - n.Rebate(v, tail.Index, s.Departure)
}

// NewRoute prices a copy of the steps. Without any, the tail stays on the ground.
func (n *Network) NewRoute(t TailIx, steps []Step) *Route {
	const usualLegs = 24 // as many as fit without an allocation
	tail := &n.Tails[t]
	r := &Route{Tail: t, Steps: slices.Clone(steps), End: tail.Start.Airport, Key: KeyOf(t, steps)}
	flights, legs := make([]airline.FlightIx, 0, usualLegs), make([]airline.Leg, 0, usualLegs)
	for k := range steps {
		i, leg := n.Leg(tail.Index, &steps[k])
		flights, legs = append(flights, i), append(legs, leg)
		r.Cost, r.End = r.Cost+n.StepPrice(tail, &steps[k]), leg.Destination
	}
	r.Cost += n.RoutePrice(tail.Index, flights, legs)
	return r
}

// routeOf returns a tail's route in the base plan.
func (n *Network) routeOf(t TailIx, route []airline.FlightIx) *Route {
	steps := make([]Step, len(route))
	for k, i := range route {
		leg := n.Base.Legs[i]
		steps[k] = Step{None, leg.Slot, leg.Origin, leg.Destination, leg.Departure, leg.Arrival}
		if !n.Day.IsFerry(i) {
			choice, variants := n.ChoiceOf(i, leg), n.Flights[n.flightOf[i]].Variants
			flown := func(v VariantIx) bool { return n.Variants[v].Choice == choice && n.suits(&n.Variants[v], leg.Aircraft) }
			steps[k].Variant = variants[slices.IndexFunc(variants, flown)]
		}
	}
	return n.NewRoute(t, steps)
}

// SlacksOf returns the values that one route for each tail leaves the slacks.
func (n *Network) SlacksOf(routes []*Route) []float64 {
	values, taken := make([]float64, len(n.Slacks)), make([]*Step, len(n.Flights))
	for _, r := range routes {
		for k := range r.Steps {
			if step := &r.Steps[k]; step.Variant != None {
				taken[n.Variants[step.Variant].Flight] = step
			}
		}
	}
	for f, step := range taken {
		if step == nil {
			values[f] = 1
		}
	}
	for l := range n.Links {
		if link := &n.Links[l]; link.breaks(taken) {
			values[link.Broken] = 1
		}
	}
	if len(n.excessOf) > 0 {
		traffic := n.NewUsage(routes).Traffic
		for resource, slack := range n.excessOf {
			values[slack] = float64(traffic.Excess(&n.Day.Resources[resource]))
		}
	}
	return values
}

// Cost returns the objective, less the constant, of one route for each tail.
func (n *Network) Cost(routes []*Route) float64 {
	cost, present := 0.0, make([]float64, n.FixedRows)
	for _, r := range routes {
		cost += r.Cost
		for _, row := range n.Tails[r.Tail].TargetRows(r.End) {
			present[row]++
		}
	}
	for s, value := range n.SlacksOf(routes) {
		cost += value * n.Slacks[s].Cost
	}
	for row := RowIx(len(n.Flights)); row < n.FixedRows; row++ {
		cost += n.Rows[row].MaxPrice * max(0, -n.Rows[row].Most-present[row])
	}
	return cost
}

// Apply returns a plan's schedule with the network's tails on new routes. For another plan than the base it returns
// nil if the routes do not fit: if flights have since moved into or out of the network, or their room has been taken.
func (n *Network) Apply(onto *policy.Plan, routes []*Route) *airline.Solution {
	day := n.Day
	freed := make([]bool, len(day.Aircraft))
	for _, tail := range n.Tails {
		freed[tail.Index] = true
	}
	s := &airline.Solution{Legs: slices.Clone(onto.Legs[:len(day.Flights)]), Checks: slices.Clone(onto.Checks)}
	for _, i := range day.Open {
		if leg := &s.Legs[i]; !leg.Cancelled && freed[leg.Aircraft] != (n.flightOf[i] != None) {
			return nil
		}
	}
	for _, f := range n.Flights {
		s.Legs[f.Index] = day.CancelledLeg(f.Index)
	}
	for _, ferry := range onto.Legs[len(day.Flights):] {
		if !freed[ferry.Aircraft] {
			s.Legs = append(s.Legs, ferry)
		}
	}
	for _, r := range routes {
		for i, leg := range n.Legs(r) {
			if i == None {
				s.Legs = append(s.Legs, leg)
			} else {
				s.Legs[i] = leg
			}
		}
	}
	if onto != n.Base && !day.NewTraffic(s).Legal() {
		return nil
	}
	n.FitChecks(s)
	return s
}

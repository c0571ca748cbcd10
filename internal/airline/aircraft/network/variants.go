package network

import (
	"cmp"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

// Variant is a flight on one flight plan and, where passengers are rebooked, with one layout of seats.
type Variant struct {
	// Opens and Closes are its first and last departure.
	Opens, Closes, Block clock.Minute
	Origin, Destination  airline.AirportIx
	// Owner is the aircraft on which leaving at Unchanged is no action, or None.
	Owner     airline.AircraftIx
	Unchanged clock.Minute
	// Split is the price of not following the flight that it continues.
	Split  float64
	Flight FlightIx
	// Leads repeats its flight's.
	Leads bool
	// Windows are the departures that the rest of the plan leaves room for. Their prices include the links that have no row.
	Windows []policy.Window
	Choice  *policy.Choice
	// Seats are those of the aircraft that may fly it, where passengers are rebooked. Otherwise they are zero, and any may.
	Seats [airline.CabinCount]int
	// Earnings is what its seats are worth to passengers at the present prices. It comes off the windows' prices.
	Earnings Line
}

// Rebate returns what an aircraft is spared of a window's price, which includes the action penalty, by leaving at a minute.
func (n *Network) Rebate(v *Variant, a airline.AircraftIx, departure clock.Minute) float64 {
	if a == v.Owner && departure == v.Unchanged {
		return n.ActionPenalty
	}
	return 0
}

// addVariants takes, by flight, the links that are priced into the windows.
func (n *Network) addVariants(folded [][]foldedLink) {
	for f := range FlightIx(len(n.Flights)) {
		for k := range n.Choices(n.Flights[f].Index) {
			if v := n.newVariant(f, k, folded[f]); len(v.Windows) > 0 {
				v.Opens, v.Closes = v.Windows[0].From, v.Windows[len(v.Windows)-1].To
				n.Variants = n.appendLayouts(n.Variants, v)
			}
		}
	}
	slices.SortStableFunc(n.Variants, func(a, b Variant) int {
		return cmp.Or(cmp.Compare(n.poolOfVariant(&a), n.poolOfVariant(&b)), cmp.Compare(a.Opens, b.Opens))
	})
	for v := range VariantIx(len(n.Variants)) {
		f := &n.Flights[n.Variants[v].Flight]
		f.Variants = append(f.Variants, v)
	}
}

func (n *Network) newVariant(f FlightIx, choice int, folded []foldedLink) Variant {
	i := n.Flights[f].Index
	c := &n.Choices(i)[choice]
	v := Variant{
		Block: c.Leg.Block(), Origin: c.Leg.Origin, Destination: c.Leg.Destination, Owner: None,
		Split: n.Day.SplitCost(None, i), Flight: f, Leads: n.Flights[f].Leads, Choice: c,
	}
	if leg := n.Day.UnchangedLeg(i); !leg.Cancelled && leg.Profile == c.Leg.Profile && c.Suits(leg.Aircraft) {
		v.Owner, v.Unchanged = leg.Aircraft, leg.Departure
	}
	v.Windows = n.WithRoom(&v, n.windows[i][choice], n.Traffic)
	if len(folded) > 0 {
		var steps Steps
		for _, link := range folded {
			link.addSteps(&steps, v.Block)
		}
		v.Windows = steps.AddTo(nil, v.Windows)
	}
	return v
}

// appendLayouts appends a variant once for each layout of seats that counts.
func (n *Network) appendLayouts(variants []Variant, v Variant) []Variant {
	if n.Passengers != policy.PassengersRebooked {
		return append(variants, v)
	}
	first, owner := len(variants), v.Owner
	for _, a := range n.Pools[n.poolOfVariant(&v)].Aircraft {
		v.Seats = n.Day.Layout(a, n.Flights[v.Flight].Index)
		if v.Choice.Suits(a) && !slices.ContainsFunc(variants[first:], func(other Variant) bool { return other.Seats == v.Seats }) {
			if v.Owner = owner; owner != None && !n.suits(&v, owner) {
				v.Owner = None
			}
			variants = append(variants, v)
		}
	}
	return variants
}

func (n *Network) suits(v *Variant, a airline.AircraftIx) bool {
	return v.Choice.Suits(a) && (n.Passengers != policy.PassengersRebooked || v.Seats == n.Day.Layout(a, n.Flights[v.Flight].Index))
}

func (n *Network) poolOfVariant(v *Variant) policy.PoolIx {
	return n.PoolOfFlight(n.Flights[v.Flight].Index)
}

// WithRoom returns the parts of a variant's windows for which the traffic has room.
func (n *Network) WithRoom(v *Variant, windows []policy.Window, traffic *airline.Traffic) []policy.Window {
	if len(n.Day.Limits) == 0 {
		return windows
	}
	var open []policy.Window
	for _, w := range windows {
		if len(w.Slots) > 0 {
			w.Slots = slices.DeleteFunc(slices.Clone(w.Slots), func(s airline.SlotIx) bool { return !traffic.SlotFree(s) })
			if len(w.Slots) == 0 {
				continue
			}
		}
		for from := w.From; from <= w.To; {
			full, resumes := traffic.NextFull(v.Choice.Leg.At(from), w.To)
			if part, any := w.Clip(from, full-1); any {
				open = append(open, part)
			}
			from = resumes
		}
	}
	return open
}

// PriceAt returns a variant's price at a departure that one of its windows holds.
func (v *Variant) PriceAt(departure clock.Minute) float64 {
	for k := range v.Windows {
		if w := &v.Windows[k]; w.From <= departure && departure <= w.To {
			return w.PriceAt(departure)
		}
	}
	return policy.Forbidden
}

func (n *Network) addPools() {
	pools := map[policy.PoolIx]*Pool{}
	poolAt := func(index policy.PoolIx, first VariantIx) *Pool {
		if pools[index] == nil {
			pools[index] = &Pool{First: first, End: first, Leaving: make([][]VariantIx, len(n.Day.Airports))}
		}
		return pools[index]
	}
	for v := range VariantIx(len(n.Variants)) {
		pool, origin := poolAt(n.poolOfVariant(&n.Variants[v]), v), n.Variants[v].Origin
		pool.End, pool.Leaving[origin] = v+1, append(pool.Leaving[origin], v)
	}
	for t := range n.Tails {
		tail := &n.Tails[t]
		tail.Pool = poolAt(n.PoolOf[tail.Index], 0)
		variants := n.Variants[tail.Pool.First:tail.Pool.End]
		tail.Surcharge = newPrices(len(variants), func(k int) float64 { return n.surcharge(tail, &variants[k]) })
	}
}

func (n *Network) surcharge(tail *Tail, v *Variant) float64 {
	if !n.suits(v, tail.Index) {
		return policy.Forbidden
	}
	return n.aircraftPrices[n.Flights[v.Flight].Index].At(n.rank[tail.Index])
}

// NetPriceAt is PriceAt less the earnings.
func (v *Variant) NetPriceAt(departure clock.Minute) float64 {
	return v.PriceAt(departure) - v.Earnings.At(departure)
}

package airline

import (
	"slices"
	"time"

	"leeway/internal/clock"
	"leeway/internal/geo"
)

const (
	// Passengers need a hotel if they wait through the end of a night on the local clock, and for shortestStay in all.
	nightBegins, nightEnds = 0, 4 * clock.Hour
	shortestStay           = 6 * clock.Hour
	kmPerNM                = 1.852
)

// rights turns a scenario's PassengerRights into the prices of its bookings.
type rights struct {
	*Day
	*PassengerRights
	places []rightsPlace
	// excused is indexed by FlightIx.
	excused []bool
	// nights holds, by a journey's last flight, the lateness beyond which each further night in a hotel is due.
	nights map[FlightIx][]clock.Minute
}

// rightsPlace is what the regulations ask of an airport.
type rightsPlace struct {
	position       geo.Point
	zone           *time.Location
	union, british bool
}

// newRights returns nil for a scenario without any.
func (d *Day) newRights() *rights {
	if d.Costs.PassengerRights == nil {
		return nil
	}
	r := &rights{
		Day: d, PassengerRights: d.Costs.PassengerRights, excused: make([]bool, len(d.Flights)), nights: map[FlightIx][]clock.Minute{},
	}
	zones, excusedAt := map[string]*time.Location{}, map[string]bool{}
	for _, airport := range d.Airports {
		name := airport.ZoneName()
		if zones[name] == nil {
			zones[name], _ = time.LoadLocation(name) // validation refuses a name that does not load
		}
		position, _ := airport.Position() // and a journey from or to an airport that has none
		r.places = append(r.places, rightsPlace{position, zones[name], inUnion(name), name == britishZone})
	}
	for _, id := range r.ExcusedAirports {
		excusedAt[id] = true
	}
	for i := range d.Flights {
		r.excused[i] = r.Excused || excusedAt[d.Flights[i].Source.Origin] || excusedAt[d.Flights[i].Source.Destination]
	}
	for _, id := range r.ExcusedFlights {
		r.excused[d.FlightByID[id]] = true
	}
	return r
}

// TimedFrom returns where the journey begins whose lateness counts: on a round trip, that is the way back.
func (b *Booking) TimedFrom() AirportIx {
	if b.Stopover != None {
		return b.Stopover
	}
	return b.Origin
}

// price adds what a booking's passengers are owed to each price that its itinerary does not give itself.
func (r *rights) price(b *Booking, it *Itinerary) {
	from, to := &r.places[b.TimedFrom()], &r.places[b.Destination]
	if !r.covers(from, to) {
		return
	}
	band := haulOf(geo.DistanceNM(from.position, to.position)*kmPerNM, r.Regulation == EU261 && from.union && to.union)
	owed, meal, hotel := r.owed(b, band), valueOr(r.Meal, DefaultMeal), valueOr(r.Hotel, DefaultHotel)
	if it.DisruptedCost == nil {
		b.DisruptedCost += owed + meal
	}
	if it.UnservedCost == nil {
		b.UnservedCost += owed + meal + hotel
	}
	if it.DelaySteps != nil {
		return
	}
	half, full := r.compensatedAfter(b, band)
	b.addRight(half, owed/2)
	b.addRight(full, owed/2)
	b.addRight(careDelay[band]-1, meal)
	for _, late := range r.nightsBefore(b.Flights[len(b.Flights)-1]) {
		b.addRight(late, hotel)
	}
	b.DelaySteps = slices.Concat(b.DelaySteps, b.Rights)
}

func (b *Booking) addRight(after clock.Minute, cost float64) {
	if n := slices.IndexFunc(b.Rights, func(step DelayStep) bool { return step.AfterMinutes == int(after) }); n >= 0 {
		b.Rights[n].Cost += cost
	} else if cost > 0 {
		b.Rights = append(b.Rights, DelayStep{AfterMinutes: int(after), Cost: cost})
	}
}

// covers is article 3(1).
func (r *rights) covers(from, to *rightsPlace) bool {
	inbound := valueOr(r.HomeCarrier, true)
	if r.Regulation == UK261 {
		return from.british || inbound && (to.british || to.union)
	}
	return from.union || inbound && to.union
}

// owed returns the full compensation that one of a booking's passengers is expected to claim.
func (r *rights) owed(b *Booking, band haul) float64 {
	if slices.ContainsFunc(b.Flights, func(i FlightIx) bool { return r.excused[i] }) {
		return 0
	}
	amount := compensation[r.Regulation][band] * valueOr(r.ExchangeRate, 1)
	if len(r.Compensation) > 0 {
		amount = r.Compensation[band]
	}
	return amount * valueOr(r.ClaimShare, 1)
}

// compensatedAfter returns the lateness beyond which half the compensation is due, and all of it. Prices are set before
// the search, so they know only of the cancellations that no plan can undo.
func (r *rights) compensatedAfter(b *Booking, band haul) (half, full clock.Minute) {
	switch {
	case slices.ContainsFunc(b.Flights, func(i FlightIx) bool { return r.Flights[i].State == Dropped }):
		return lateRerouting - 1, careDelay[band]
	case band == longHaul:
		return longDelay - 1, careDelay[band]
	}
	return longDelay - 1, longDelay - 1
}

// nightsBefore takes late passengers to wait where their last flight leaves, for as long as they are late.
func (r *rights) nightsBefore(last FlightIx) []clock.Minute {
	nights, known := r.nights[last]
	if known {
		return nights
	}
	f := &r.Flights[last]
	waiting := clock.Period{Start: max(f.Departure, r.Window.Start-clock.Day), End: r.Window.End + clock.Day}
	for night := range clock.Daily(nightBegins, nightEnds, r.places[f.Origin].zone, waiting) {
		nights = append(nights, max(night.End-f.Departure, shortestStay)-1)
	}
	r.nights[last] = nights
	return nights
}

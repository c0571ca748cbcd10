package roadef

import (
	"slices"
	"strings"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// cabins maps the challenge's cabins to ours.
var cabins = map[Cabin]airline.Cabin{"F": airline.First, "B": airline.Business, "E": airline.Economy}

// What the challenge grants a passenger by law, which its files do not state.
const (
	mealCost, hotelCost = 15, 60
	hotelAfterMinutes   = 300
)

// entitlement is what the law grants on trips with less than so much flying time.
type entitlement struct {
	below            clock.Minute
	mealAfterMinutes int
	compensation     float64
}

var entitlements = []entitlement{{120, 120, 250}, {270, 180, 400}, {airline.Unlimited, 240, 600}}

// classOf returns an itinerary's highest cabin, among its first four legs, and its longest haul.
func (in *Instance) classOf(it *Itinerary) Class {
	const legsWithCabin = 4
	class := Class{"E", "D"}
	for k, leg := range it.Legs {
		if k < legsWithCabin && class.Cabin.Below(leg.Cabin) {
			class.Cabin = leg.Cabin
		}
		if haul := in.Routes[leg.Pair].Haul; strings.Index(haulOrder, string(haul)) > strings.Index(haulOrder, string(class.Haul)) {
			class.Haul = haul
		}
	}
	return class
}

func (in *Instance) itinerary(it *Itinerary) airline.Itinerary {
	booked, flying := airline.Itinerary{ID: it.ID, Passengers: it.Passengers}, clock.Minute(0)
	for _, leg := range it.Legs {
		booked.Flights, booked.Cabins = append(booked.Flights, leg.id()), append(booked.Cabins, cabins[leg.Cabin])
		flying += leg.Arrival - leg.Departure
	}
	p, class := &in.Prices, in.classOf(it)
	law := entitlements[slices.IndexFunc(entitlements, func(e entitlement) bool { return flying < e.below })]
	inconvenience := p.Inbound[class]
	if !it.Inbound && !in.departed(it.Legs[0].Flight) {
		inconvenience, booked.MaxDelayMinutes = p.Outbound[class], new(18*60)
		if class.Haul == "I" {
			booked.MaxDelayMinutes = new(36 * 60)
		}
	}
	booked.DelayCostPerMinute = new(p.PassengerWeight * p.DelayMinute[class])
	booked.DelaySteps = []airline.DelayStep{
		{AfterMinutes: law.mealAfterMinutes, Cost: p.OperatingWeight * mealCost},
		{AfterMinutes: hotelAfterMinutes, Cost: p.OperatingWeight * hotelCost},
	}
	booked.UnservedCost = new(p.OperatingWeight*(it.Fare+law.compensation) + p.PassengerWeight*inconvenience)
	// The estimate for a broken itinerary: most such passengers are rebooked, and some are not.
	booked.DisruptedCost = new(*booked.UnservedCost / 2)
	if class.Cabin != "E" {
		booked.DowngradeCost = new(p.PassengerWeight * p.Downgrade[Downgrade{class.Cabin, "E", class.Haul}])
	}
	return booked
}

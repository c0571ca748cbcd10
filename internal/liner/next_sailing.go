package liner

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
)

// portEvent is a chance to discharge, as a call begins, or to load, as it ends.
type portEvent struct {
	at    clock.Minute
	call  CallIndex
	loads bool
}

// portEvents lists the chances from the window's start on, in order of time.
func (d *describer) portEvents() []portEvent {
	var events []portEvent
	for c, stay := range d.t {
		if stay.Made() && stay.Departure >= d.Start {
			events = append(events, portEvent{stay.Arrival, CallIndex(c), false}, portEvent{stay.Departure, CallIndex(c), true})
		}
	}
	rank := map[bool]int{false: 0, true: 1}
	slices.SortStableFunc(events, func(a, b portEvent) int {
		return cmp.Or(cmp.Compare(a.at, b.at), rank[a.loads]-rank[b.loads])
	})
	return events
}

// routing is a way for stranded cargo to get aboard a vessel or, once discharge is set, ashore.
type routing struct {
	before          *routing
	load, discharge CallIndex
	legs            int
	ready           clock.Minute
}

// nextSailing finds the earliest delivery of a shipment whose nth ride fails, by one scan of the events.
// It takes no account of room on board. It returns nil if no sailing in the scenario delivers the cargo.
func (d *describer) nextSailing(shipment *Shipment, n int, events []portEvent) *NextSailing {
	ride := shipment.Rides[n]
	load, destination := &d.Stops[ride.Load], d.Stops[shipment.Destination()].Harbour
	aboard, ashore := make([]*routing, len(d.Voyages)), map[*Harbour][]*routing{}
	if d.boards(shipment, n, d.t) {
		aboard[load.Vessel] = &routing{load: ride.Load, legs: 1}
	}
	if loaded := aboard[load.Vessel] != nil && d.t[ride.Load].Arrival < d.Start; !loaded {
		ready := load.Arrival
		if n > 0 {
			ready = d.t[shipment.Rides[n-1].Discharge].Arrival + load.Harbour.transfer
		}
		ashore[load.Harbour] = []*routing{{ready: ready}}
	}
	for _, event := range events {
		stop := &d.Stops[event.call]
		riding, waiting := aboard[stop.Vessel], ashore[stop.Harbour]
		if event.loads {
			for _, quay := range waiting {
				if quay.ready <= event.at && (riding == nil || quay.legs+1 < riding.legs || d.t[riding.load].Arrival > d.t[event.call].Arrival) {
					riding = &routing{before: quay, load: event.call, legs: quay.legs + 1}
				}
			}
			aboard[stop.Vessel] = riding
			continue
		}
		if riding == nil || !d.Carries(riding.load, event.call, d.t) {
			continue
		}
		landed := *riding
		landed.discharge, landed.ready = event.call, event.at+stop.Harbour.transfer
		if stop.Harbour == destination {
			return d.advice(&landed)
		}
		// A later landing is worth keeping only if it took fewer legs.
		if len(waiting) == 0 || landed.legs < waiting[len(waiting)-1].legs {
			ashore[stop.Harbour] = append(waiting, &landed)
		}
	}
	return nil
}

func (d *describer) advice(last *routing) *NextSailing {
	advice := &NextSailing{Arrival: d.t[last.discharge].Arrival}
	for leg := last; leg != nil && leg.legs > 0; leg = leg.before {
		advice.Vessels = append(advice.Vessels, d.vesselID(leg.load))
		advice.Legs = append(advice.Legs, CargoLeg{Load: d.Stops[leg.load].ID, Discharge: d.Stops[leg.discharge].ID})
	}
	slices.Reverse(advice.Vessels)
	slices.Reverse(advice.Legs)
	return advice
}

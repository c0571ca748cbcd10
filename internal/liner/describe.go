package liner

import (
	"fmt"
	"math"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/report"
)

// co2PerFuelTonne is the IMO's factor for heavy fuel oil.
const co2PerFuelTonne = 3.114

// describer puts one timetable into a controller's words.
type describer struct {
	*Schedule
	t         Timetable
	transfers map[CallIndex][]transfer
	tally     tally
}

// transfer is a shipment's change of vessel.
type transfer struct {
	shipment        *Shipment
	feeding, onward CallIndex
	needs           clock.Minute
}

// tally counts what a plan does.
type tally struct {
	omitted, swapped, delayed, advanced, spedUp, vessels int
	longestDelay, offSchedule                            clock.Minute
	topKnots, late, misconnected                         float64
}

// Describe prices a timetable and lists its changes, each with a reason.
func (s *Schedule) Describe(t Timetable) (report.Report, *Plan) {
	d := describer{Schedule: s, t: t, transfers: map[CallIndex][]transfer{}}
	for i := range s.Shipments {
		shipment := &s.Shipments[i]
		for n, ride := range shipment.Rides[1:] {
			change := transfer{shipment, shipment.Rides[n].Discharge, ride.Load, ride.Transfer}
			d.transfers[change.feeding] = append(d.transfers[change.feeding], change)
			d.transfers[change.onward] = append(d.transfers[change.onward], change)
		}
	}
	plan, violations := &Plan{Calls: []CallChange{}, Cargo: d.cargoChanges()}, []report.Violation{}
	for v, voyage := range s.Voyages {
		changes := d.callChanges(VesselIndex(v))
		if len(changes) > 0 {
			d.tally.vessels++
		}
		plan.Calls = append(plan.Calls, changes...)
		if last := s.Stops[voyage.Last]; t[voyage.Last] > last.Arrival {
			delay := t[voyage.Last] - last.Arrival
			d.tally.offSchedule += delay
			violations = append(violations, report.Violation{
				Type: "off_schedule", ID: voyage.ID,
				Detail: fmt.Sprintf("%s rejoins its schedule at %s %s late", voyage.ID, last.Harbour.Name, duration(delay)),
			})
		}
	}
	bill, baseline := s.Price(t), s.Price(s.baseline)
	kpis := d.tally.kpis(&bill)
	kpis[report.SavingKPI] = report.Cents(baseline.Cost().Total() - bill.Cost().Total())
	return report.Report{
		Summary: d.tally.summary(bill.ExtraTonnes), Actions: bill.Actions, Cost: bill.Cost(), KPIs: kpis,
		Violations: violations, BrokenRules: bill.Broken,
	}, plan
}

// passage is how a vessel comes to a call.
type passage struct {
	from CallIndex
	// overtaken is a call that was planned on the other side of this one, if swapped.
	overtaken           CallIndex
	swapped             bool
	knots, plannedKnots float64
}

// knotsNoticed is the least change of speed that a change list shows.
const knotsNoticed = 0.05

func (p passage) changesSpeed() bool {
	return p.knots > 0 && math.Abs(p.knots-p.plannedKnots) >= knotsNoticed
}

func (d *describer) passageTo(c CallIndex, rotation []CallIndex) passage {
	n, p := slices.Index(rotation, c), passage{from: c}
	for m, other := range rotation {
		if (m < n) != (other < c) {
			p.overtaken, p.swapped = other, true
		}
	}
	if voyage := d.Voyages[d.Stops[c].Vessel]; n > 0 && c >= voyage.FirstOpen {
		p.from = rotation[n-1]
		leg, _ := d.Leg(p.from, c)
		p.knots, p.plannedKnots = leg.Knots(d.t[c]-d.SetsOff(p.from, d.t[p.from])), max(voyage.MinKnots, d.plannedKnots(c-1))
	}
	return p
}

func (d *describer) callChanges(v VesselIndex) []CallChange {
	var changes []CallChange
	voyage, rotation := d.Voyages[v], d.Rotation(v, d.t)
	for c := voyage.First; c <= voyage.Last; c++ {
		stop := &d.Stops[c]
		if d.t[c] == Omitted {
			d.tally.omitted++
			changes = append(changes, CallChange{ID: stop.ID, Status: StatusOmitted, Reason: d.whyOmitted(c)})
			continue
		}
		arrival, departure, p := d.t[c], stop.Leaves(d.t[c]), d.passageTo(c, rotation)
		if arrival == stop.Arrival && departure == stop.Departure && !p.swapped && !p.changesSpeed() {
			continue
		}
		if !stop.Fixed {
			d.tally.count(arrival-stop.Arrival, p)
		}
		changes = append(changes, CallChange{
			ID: stop.ID, Status: StatusCalled, Arrival: &arrival, Departure: &departure,
			Knots: tenths(p.knots), Reason: d.whyChanged(c, p),
		})
	}
	return changes
}

func (d *describer) cargoChanges() []CargoChange {
	changes := []CargoChange{}
	var events []portEvent
	for i := range d.Shipments {
		shipment := &d.Shipments[i]
		if ride, missed := d.brokenRide(shipment, d.t); missed {
			if events == nil {
				events = d.portEvents()
			}
			d.tally.late += shipment.Containers
			d.tally.misconnected += shipment.Containers
			changes = append(changes, CargoChange{
				ID: shipment.ID, Status: StatusMisconnected,
				Reason: d.whyMisconnected(shipment, ride), NextSailing: d.nextSailing(shipment, ride, events),
			})
		} else if shipment.delivery(d.t) > shipment.DueBy {
			d.tally.late += shipment.Containers
			last := d.Stops[shipment.destination()]
			changes = append(changes, CargoChange{
				ID: shipment.ID, Status: StatusLate,
				Reason: fmt.Sprintf("%s reaches %s %s late.", d.vesselID(shipment.destination()), last.Harbour.Name, duration(shipment.delivery(d.t)-last.Arrival)),
			})
		}
	}
	return changes
}

func (s *Schedule) vesselID(c CallIndex) string { return s.Voyages[s.Stops[c].Vessel].ID }

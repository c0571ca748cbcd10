package airline

import (
	"cmp"
	"slices"

	"leeway/internal/clock"
)

// DaySlot is a slot of a ground delay or airspace flow program.
type DaySlot struct {
	ID string
	// Period holds the moments at which the slot's flight may land or enter.
	clock.Period
	Program *Disruption
}

type program struct {
	*Disruption
	// airport is None for an airspace flow program.
	airport AirportIx
	// slots rise in time.
	slots []SlotIx
}

// Regulation is what congested areas and slot programs demand of a flight on one profile at one time.
type Regulation struct {
	// Congestion is the area with the longest delay among those that the flight is in, or nil.
	Congestion *Disruption
	// NotBefore is the earliest departure plus that delay.
	NotBefore clock.Minute
	// Program is the program in which the flight must hold a slot, or nil.
	Program *Disruption
	// Slots are the program's slots that fit.
	Slots []SlotIx
}

func (d *Day) indexAirspace() {
	const defaultSlotMinutes = 5
	d.congestions = d.Disruptions(AirspaceCongested)
	for _, atAirport := range []bool{true, false} { // ground delay programs take precedence
		for _, event := range d.Disruptions(SlotProgram) {
			if (event.Airport != "") != atAirport {
				continue
			}
			p := program{Disruption: event, airport: None}
			if atAirport {
				p.airport = d.airport(event.Airport)
			}
			length := clock.Minute(valueOr(event.SlotMinutes, defaultSlotMinutes))
			for _, slot := range slices.SortedStableFunc(slices.Values(event.Slots), func(a, b Slot) int { return cmp.Compare(a.Time, b.Time) }) {
				p.slots = append(p.slots, SlotIx(len(d.Slots)))
				d.Slots = append(d.Slots, DaySlot{slot.ID, clock.Period{Start: slot.Time, End: slot.Time + length}, event})
			}
			d.programs = append(d.programs, p)
		}
	}
}

// Regulated reports whether the day has any congested area or slot program.
func (d *Day) Regulated() bool { return len(d.congestions)+len(d.programs) > 0 }

// RegulationOf returns what is demanded of an open flight that leaves at departure on a profile.
func (d *Day) RegulationOf(flight FlightIx, profile *Profile, departure clock.Minute) Regulation {
	f := &d.Flights[flight]
	r := Regulation{NotBefore: f.Earliest}
	for _, event := range d.congestions {
		delay, named := event.Flights[f.ID]
		if !named {
			delay = valueOr(event.DelayMinutes, 0)
		}
		inside := profile.Plan == nil && named || slices.ContainsFunc(profile.crossings(), func(c Crossing) bool {
			return c.Area == event.ID && event.Period().Overlaps(departure+clock.Minute(c.FromMinute), departure+clock.Minute(c.ToMinute))
		})
		if notBefore := f.Earliest + clock.Minute(delay); inside && (r.Congestion == nil || notBefore > r.NotBefore) {
			r.Congestion, r.NotBefore = event, notBefore
		}
	}
	for _, p := range d.programs {
		if moment, subject := p.moment(f, profile, departure); subject {
			first, _ := slices.BinarySearchFunc(p.slots, moment+1, func(s SlotIx, m clock.Minute) int { return cmp.Compare(d.Slots[s].End, m) })
			last := first
			for last < len(p.slots) && d.Slots[p.slots[last]].Start <= moment {
				last++
			}
			r.Program, r.Slots = p.Disruption, p.slots[first:last:last]
			break
		}
	}
	return r
}

// moment returns when a flight lands at the program's airport, or first enters its area, during its period.
func (p *program) moment(f *DayFlight, profile *Profile, departure clock.Minute) (clock.Minute, bool) {
	if p.airport != None {
		return departure + profile.Block, p.airport == f.Destination && p.Period().Contains(departure+profile.Block)
	}
	first := clock.Minute(Unlimited)
	for _, c := range profile.crossings() {
		if entry := departure + clock.Minute(c.FromMinute); c.Area == p.ID && p.Period().Contains(entry) {
			first = min(first, entry)
		}
	}
	return first, first != Unlimited
}

func (p *Profile) crossings() []Crossing {
	if p.Plan == nil {
		return nil
	}
	return p.Plan.Crosses
}

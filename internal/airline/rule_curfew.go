package airline

import (
	"fmt"
	"slices"
	"time"

	"leeway/internal/clock"
)

// Curfew closes an airport every day between two clock times of its own zone.
type Curfew struct {
	From string `json:"from"`
	To   string `json:"to"`
	// Movements is "departures" or "arrivals", or else stands for both.
	Movements string `json:"movements,omitempty"`
	// GraceMinutes is how long after From a movement is still allowed, at the Fine.
	GraceMinutes int     `json:"grace_minutes,omitempty"`
	Fine         float64 `json:"fine,omitempty"`
}

// BothMovements is the default of Curfew.Movements.
const BothMovements = "both"

// Covers reports whether the curfew concerns a kind of movement.
func (c *Curfew) Covers(direction Direction) bool {
	return c.Movements == "" || c.Movements == BothMovements || c.Movements == direction.String()
}

// CurfewPeriod is a curfew on one night.
type CurfewPeriod struct {
	*Curfew
	clock.Period
}

// Ban returns the part that follows the grace.
func (p CurfewPeriod) Ban() clock.Period {
	return clock.Period{Start: min(p.Start+clock.Minute(p.GraceMinutes), p.End), End: p.End}
}

// curfews bans or fines the movements inside a curfew.
type curfews struct {
	*Day
	// bands is by airport and direction.
	bands [][2][]curfewBand
}

// curfewBand is a time in which the curfews say the same of every movement. It follows the one before.
type curfewBand struct {
	end    clock.Minute
	banned bool
	fine   float64
	// cause is nil where a movement is free.
	cause *CurfewPeriod
}

func addCurfews(d *Day) {
	if !slices.ContainsFunc(d.Scenario.Airports, func(a Airport) bool { return len(a.Curfews) > 0 }) {
		return
	}
	rule, reach := &curfews{d, make([][2][]curfewBand, len(d.Airports))}, clock.Period{Start: d.Window.Start, End: d.horizon()}
	for a := range d.Aircraft {
		reach.End = max(reach.End, d.Aircraft[a].Start.Since+1)
	}
	for at := range d.Airports {
		if airport := &d.Airports[at]; airport.Listed != nil && len(airport.Listed.Curfews) > 0 {
			airport.Curfews = airport.Listed.curfewsIn(reach)
			rule.bands[at] = [2][]curfewBand{curfewBands(airport.Curfews, Departures), curfewBands(airport.Curfews, Arrivals)}
		}
	}
	d.legRules.onTiming, d.chargesAtAirports = append(d.legRules.onTiming, rule), true
}

// curfewsIn relies on validation, which refuses a zone or a time that cannot be read.
func (a *Airport) curfewsIn(span clock.Period) (periods []CurfewPeriod) {
	zone, _ := time.LoadLocation(a.ZoneName())
	for n := range a.Curfews {
		from, _ := clock.ParseTimeOfDay(a.Curfews[n].From)
		to, _ := clock.ParseTimeOfDay(a.Curfews[n].To)
		for period := range clock.Daily(from, to, zone, span) {
			periods = append(periods, CurfewPeriod{&a.Curfews[n], period})
		}
	}
	return periods
}

func curfewBands(periods []CurfewPeriod, direction Direction) []curfewBand {
	periods = slices.DeleteFunc(slices.Clone(periods), func(p CurfewPeriod) bool { return !p.Covers(direction) })
	var ends []clock.Minute
	for _, p := range periods {
		ends = append(ends, p.Start, p.Ban().Start, p.End)
	}
	slices.Sort(ends)
	ends = slices.Compact(ends)
	bands := make([]curfewBand, len(ends))
	for n, end := range ends {
		bands[n].end = end
	}
	for k := range periods {
		p := &periods[k]
		before, _ := slices.BinarySearch(ends, p.Start)
		for n := before + 1; n < len(ends) && ends[n] <= p.End; n++ {
			if band := &bands[n]; band.end > p.Ban().Start {
				band.banned, band.cause = true, p
			} else if !band.banned && p.Fine > 0 {
				band.fine, band.cause = band.fine+p.Fine, p
			}
		}
	}
	return bands
}

func (r *curfews) bandAt(at AirportIx, direction Direction, m clock.Minute) curfewBand {
	if int(at) < len(r.bands) {
		for _, band := range r.bands[at][direction] {
			if band.end > m {
				return band
			}
		}
	}
	return curfewBand{end: Never}
}

func (r *curfews) Judge(_ FlightIx, leg Leg) Ruling {
	leaving, landing := r.bandAt(leg.Origin, Departures, leg.Departure), r.bandAt(leg.Destination, Arrivals, leg.Arrival)
	if landing.end != Never {
		landing.end -= leg.Block()
	}
	switch {
	case leaving.banned:
		return Ruling{Banned: true, Until: leaving.end}
	case landing.banned:
		return Ruling{Banned: true, Until: landing.end}
	}
	return Ruling{Fine: leaving.fine + landing.fine, Until: min(leaving.end, landing.end)}
}

func (r *curfews) Object(id string, _ FlightIx, leg Leg) Objection {
	band, at, moves, moment := r.bandAt(leg.Origin, Departures, leg.Departure), leg.Origin, "leaves", leg.Departure
	if landing := r.bandAt(leg.Destination, Arrivals, leg.Arrival); !band.banned && (landing.banned || band.cause == nil) {
		band, at, moves, moment = landing, leg.Destination, "lands at", leg.Arrival
	}
	airport, curfew, end := r.Airports[at].ID, band.cause, band.cause.End.Near(leg.Departure)
	o := Objection{
		Broken: fmt.Sprintf("%s %s %s at %s, inside its curfew from %s to %s local time", id, moves, airport, moment, curfew.From, curfew.To),
		Wait:   fmt.Sprintf("waits for the curfew at %s to end at %s", airport, end),
		Fact:   fmt.Sprintf("%s has a curfew until %s", airport, end),
		Part:   airportPart,
	}
	if !band.banned {
		o.Fact = fmt.Sprintf("%s fines movements after its curfew begins at %s", airport, curfew.Start.Near(leg.Departure))
		o.Fined = fmt.Sprintf("%s %s %d min into its curfew, at a fine of %.0f", moves, airport, moment-curfew.Start, band.fine)
	}
	return o
}

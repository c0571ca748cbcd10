// Package dcsa reads and writes DCSA Operational Vessel Schedules 3.0. Planned times
// are the schedule, and estimates and actuals the disruptions. The standard has no
// speeds, distances or cargo, so a second file, the supplement, brings them.
package dcsa

import (
	"slices"
	"strings"

	"leeway/internal/clock"
	"leeway/internal/format/upload"
	"leeway/internal/liner"
	"leeway/internal/problem"
)

// Options may each be left out.
type Options struct {
	// WindowStart is the present time.
	WindowStart *clock.Minute
	// Estimates is "causes" to leave out estimates that only pass on an earlier delay, so that a plan may beat them.
	Estimates string
}

type importer struct {
	Options
	notes    *problem.List
	scenario liner.Scenario
	sources  map[string]string // by JSON pointer into the request
	knockOns []*visit
}

// Import reads a zip of one or more schedules and a supplement.
func Import(file upload.File, options Options, notes *problem.List) (*liner.Scenario, upload.Locator, error) {
	docs, err := readDocuments(file, notes)
	if err != nil {
		return nil, nil, err
	}
	vessels := slices.DeleteFunc(readVessels(docs.services), func(v *vessel) bool {
		switch {
		case len(v.visits) < 2:
			v.warnf("left out the vessel %s, which has no leg to sail", v.id)
		case v.dummy && docs.supplement.particularsOf(v) == nil:
			v.warnf("left out %s, a dummy vessel that the supplement does not describe", v.id)
		default:
			return false
		}
		return true
	})
	switch {
	case notes.Err() != nil:
		return nil, nil, notes.Err()
	case len(vessels) == 0:
		return nil, nil, file.Invalidf("no vessel has two calls to make, so there is nothing to recover")
	case docs.supplement == nil:
		return nil, nil, file.Invalidf(`a DCSA schedule has no speeds or distances; give "vessels" and "distances" in a second JSON file, with --supplement or in one zip with the schedule`)
	}
	im := &importer{Options: options, notes: notes, sources: map[string]string{}}
	im.setWindow(vessels, docs.supplement)
	for _, v := range vessels {
		im.addVessel(v, docs.supplement)
	}
	if len(im.knockOns) > 0 {
		im.knockOns[0].calls[0].warnf("this estimate only passes on an earlier delay (%d in all), yet no plan may beat it; to let the vessel catch up, %s",
			len(im.knockOns), upload.Advice("estimates", "causes"))
	}
	docs.supplement.apply(im, vessels)
	return &im.scenario, im.locate, notes.Err()
}

func (im *importer) setWindow(vessels []*vessel, extra *supplement) {
	start, happened := lastActual(vessels)
	advice := upload.Advice("window_start", "the present time")
	switch {
	case im.WindowStart != nil:
		start = *im.WindowStart
	case extra.Window != nil:
		start = extra.Window.Start
	case happened:
		im.notes.Warnf("", "the window starts just after the last actual time, at %s; %s", start, advice)
	default:
		first := slices.MinFunc(vessels, func(a, b *vessel) int { return a.visits[0].arrival().planned.Compare(b.visits[0].arrival().planned) })
		start = clock.At(first.visits[0].arrival().planned)
		im.notes.Warnf("", "nothing has an actual time, so the window starts at the first arrival, %s; %s", start, advice)
	}
	im.scenario.Window.Start = start
}

func (im *importer) addVessel(v *vessel, extra *supplement) {
	figures := extra.particularsOf(v)
	if figures == nil {
		im.notes.Errorf("", `%s: "vessels" has no entry for %s; give one whose id is its IMO number, MMSI or name, or "*" for all others`,
			extra.file, strings.Join(slices.DeleteFunc(slices.Clone(v.names), func(name string) bool { return name == "" }), ", "))
		figures = &particulars{}
	} else if min(figures.MinKnots, figures.MaxKnots, figures.DesignKnots, figures.FuelTonnesPerDay) <= 0 {
		im.notes.Errorf("", "%s: the vessel %q needs min_knots, max_knots, design_knots and fuel_tonnes_per_day, each above 0", extra.file, figures.ID)
	}
	pointer := problem.Pointer("/liner/vessels", len(im.scenario.Vessels))
	im.sources[pointer] = extra.file + ", vessel " + figures.ID
	ship := liner.Vessel{ID: v.id, MinKnots: figures.MinKnots, MaxKnots: figures.MaxKnots, DesignKnots: figures.DesignKnots, FuelTonnesPerDay: figures.FuelTonnesPerDay}
	for i, visit := range v.visits {
		first := visit.calls[0]
		im.sources[problem.Pointer(pointer, "calls", i)] = first.where()
		// A call that began early must count as begun, or a plan could move or omit it.
		if arrival := visit.arrival(); !arrival.actual.IsZero() && arrival.lateBy() < 0 && clock.At(arrival.planned) >= im.scenario.Window.Start {
			first.warnf("the call %s has begun ahead of plan, so its actual arrival is taken as the plan", visit.id)
			arrival.replan()
		}
		ship.Calls = append(ship.Calls, liner.Call{
			ID: visit.id, Port: first.port, Arrival: clock.At(visit.arrival().planned), Departure: clock.At(visit.departure().planned),
		})
		im.addDelays(v, i)
	}
	im.scenario.Vessels = append(im.scenario.Vessels, ship)
}

// addDelays splits a late departure into the late arrival and the longer stay that explain it.
func (im *importer) addDelays(v *vessel, i int) {
	visit := v.visits[i]
	late := max(0, visit.arrival().lateBy())
	longer := visit.departure().lateBy() - late
	if longer < 0 && late > 0 && visit.departure().forecast() {
		visit.calls[0].warnf("the stay at %s is %d min shorter than planned, which a scenario cannot say; it keeps its planned length", visit.id, -longer)
	}
	if v.knockOn(i) && visit.arrival().expected() >= im.scenario.Window.Start {
		switch im.Estimates {
		case "causes":
			late = 0
		case "":
			im.knockOns = append(im.knockOns, visit)
		}
	}
	im.addDelay(liner.ArrivalDelayed, visit, late)
	im.addDelay(liner.VesselDelayed, visit, longer)
}

func (im *importer) addDelay(kind liner.DisruptionType, visit *visit, minutes clock.Minute) {
	if minutes > 0 {
		im.sources[problem.Pointer("/liner/disruptions", len(im.scenario.Disruptions))] = visit.calls[0].where()
		im.scenario.Disruptions = append(im.scenario.Disruptions, liner.Disruption{Type: kind, Call: visit.id, Hours: new(float64(minutes) / 60)})
	}
}

func (im *importer) locate(pointer string) string {
	for above := pointer; above != ""; above = above[:max(0, strings.LastIndexByte(above, '/'))] {
		if above == "/liner" { // the supplement's lists keep their paths
			return im.sources[above] + strings.TrimPrefix(pointer, above)
		} else if source, found := im.sources[above]; found {
			return source
		}
	}
	return ""
}

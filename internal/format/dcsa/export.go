package dcsa

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"time"

	"leeway/internal/clock"
	"leeway/internal/format/upload"
	"leeway/internal/liner"
	"leeway/internal/problem"
)

// Export returns the schedule that a plan's scenario was imported from, with the plan in it: new
// estimates, OMIT on omitted calls, ROTC on calls in a new order, and CUTR on shortened ones. All else stays as it came.
func Export(file upload.File, plan *liner.Plan) ([]byte, error) {
	var notes problem.List
	docs, err := readDocuments(file, &notes)
	if err != nil {
		return nil, err
	}
	vessels := readVessels(docs.services)
	if err := notes.Err(); err != nil {
		return nil, err
	}
	changes := map[string]liner.CallChange{}
	for _, change := range plan.Calls {
		changes[change.ID] = change
	}
	for _, v := range vessels {
		v.write(changes)
	}
	for _, id := range slices.Sorted(maps.Keys(changes)) {
		notes.Errorf("", "%s: the plan changes the call %q, which is not here; give the schedule that the job was imported from",
			file.Label(), id)
	}
	if err := notes.Err(); err != nil {
		return nil, err
	}
	services := make([]map[string]any, len(docs.services))
	for i, service := range docs.services {
		services[i] = service.fields
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	err = encoder.Encode(services)
	return out.Bytes(), err
}

// write applies the changes that concern the vessel, and takes them from the map.
func (v *vessel) write(changes map[string]liner.CallChange) {
	listings := v.listings()
	var made []*visit
	arrivals := map[*visit]clock.Minute{}
	for i, visit := range v.visits {
		change, listed := changes[visit.id]
		delete(changes, visit.id)
		if change.Status == liner.StatusOmitted {
			for _, c := range listings.of(visit) {
				c.omit()
			}
			continue
		}
		made, arrivals[visit] = append(made, visit), visit.arrival().expected()
		// A call that the plan does not list begins as planned, whatever was passed on to it from an earlier delay.
		if listed || v.knockOn(i) {
			arrivals[visit] = *cmp.Or(change.Arrival, new(clock.At(visit.arrival().planned)))
			visit.retime(listings, arrivals[visit], change)
		}
	}
	sailed := slices.SortedStableFunc(slices.Values(made), func(a, b *visit) int { return cmp.Compare(arrivals[a], arrivals[b]) })
	v.rotate(listings, made, sailed)
}

// listings has a vessel's transport calls by reference. Two of its schedules may list one call, and both must change.
type listings map[string][]*transportCall

func (v *vessel) listings() listings {
	all := listings{}
	for _, s := range v.schedules {
		for _, c := range s.calls {
			all[c.reference] = append(all[c.reference], c)
		}
	}
	return all
}

func (l listings) of(v *visit) (calls []*transportCall) {
	for _, c := range v.calls {
		calls = append(calls, l[c.reference]...)
	}
	return calls
}

// retime gives each terminal of a visit its new estimates.
func (v *visit) retime(l listings, begins clock.Minute, change liner.CallChange) {
	for _, terminal := range v.calls {
		from, to := v.timesAt(terminal, begins, change.Departure)
		for _, c := range l[terminal.reference] {
			c.estimate(arrival, terminal.arrival, from, change.Reason)
			c.estimate(departure, terminal.departure, to, change.Reason)
			if change.CutHours > 0 {
				c.addStatus(cutAndRun)
			}
		}
	}
}

// rotate marks and moves the visits whose place among those sailed is not the one that they were listed in.
func (v *vessel) rotate(l listings, listed, sailed []*visit) {
	ranks := map[*transportCall]int{}
	for i, visit := range sailed {
		if visit == listed[i] {
			continue
		}
		for _, c := range l.of(visit) {
			c.addStatus(rotated)
			ranks[c] = i
		}
	}
	for _, s := range v.schedules {
		s.reorder(ranks)
	}
}

// timesAt moves a terminal's stay along with its visit. The last terminal takes any extra time.
func (v *visit) timesAt(c *transportCall, begins clock.Minute, ends *clock.Minute) (from, to clock.Minute) {
	shift := begins - clock.At(v.arrival().planned)
	from, to = clock.At(c.arrival.planned)+shift, clock.At(c.departure.planned)+shift
	switch {
	case c != v.calls[len(v.calls)-1]:
	case ends != nil:
		to = *ends
	default:
		to += max(0, v.departure().lateBy()-max(0, v.arrival().lateBy()))
	}
	return from, to
}

// reorder sorts the calls that have ranks among the places that they hold.
func (s schedule) reorder(ranks map[*transportCall]int) {
	moved := slices.DeleteFunc(slices.Clone(s.calls), func(c *transportCall) bool { _, found := ranks[c]; return !found })
	slices.SortStableFunc(moved, func(a, b *transportCall) int { return ranks[a] - ranks[b] })
	for i, c := range s.calls {
		if _, found := ranks[c]; found {
			s.list("transportCalls")[i], moved = moved[0].fields, moved[1:]
		}
	}
}

// addStatus writes both fields: readers of 3.0.0 know only the single code, and later ones prefer the list.
func (c *transportCall) addStatus(code string) {
	if !slices.Contains(c.statuses, code) {
		c.statuses = append(c.statuses, code)
	}
	c.fields["statusCode"], c.fields["statusCodes"] = code, c.statuses
}

func (c *transportCall) omit() {
	c.addStatus(omitted)
	c.takeEstimates(arrival)
	c.takeEstimates(departure)
}

// takeEstimates removes an event's estimates, also the pilot station's, which would contradict a new time. It returns the berth's.
func (c *transportCall) takeEstimates(kind string) (berth map[string]any) {
	kept := []any{}
	for _, stamp := range c.children("timestamps") {
		is := func(key, code string) bool { return strings.EqualFold(stamp.text(key), code) }
		if !is("eventTypeCode", kind) || !is("eventClassifierCode", estimated) {
			kept = append(kept, stamp.fields)
		} else if !is("facilityTypeCode", pilotStation) {
			berth = stamp.fields
		}
	}
	c.fields["timestamps"] = kept
	return berth
}

// estimate sets an event's estimate, at the offset of its planned time, unless it has happened or is expected then already.
func (c *transportCall) estimate(kind string, e event, at clock.Minute, reason string) {
	if !e.actual.IsZero() || e.expected() == at {
		return
	}
	stamp := map[string]any{"eventTypeCode": kind, "eventClassifierCode": estimated}
	maps.Copy(stamp, c.takeEstimates(kind))
	stamp["eventDateTime"] = at.Time().In(e.planned.Location()).Format(time.RFC3339)
	const longestRemark = 250
	if delete(stamp, "changeRemark"); reason != "" {
		letters := []rune(reason)
		stamp["changeRemark"] = string(letters[:min(len(letters), longestRemark)])
	}
	c.fields["timestamps"] = append(c.list("timestamps"), stamp)
}

package validate

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// entry is an object in the scenario. Its pointer is spelt out only when there is something to report.
// Its checks take optional fields as pointers, and pass a nil one.
type entry struct {
	*checker
	path string
	// index is the place in the list at path, or airline.None for an object that is in no list.
	index int
}

func (c *checker) entry(list string, index int) entry { return entry{c, list, index} }

func (c *checker) object(path string) entry { return entry{c, path, airline.None} }

// child returns an entry of one of the object's own lists.
func (e entry) child(field string, index int) entry {
	return e.entry(strings.TrimPrefix(e.pointer(field), root), index)
}

// pointer leads to a field, which may be a path, or to the object itself if field is empty.
func (e entry) pointer(field string) string {
	pointer := root + e.path
	if e.index != airline.None {
		pointer += "/" + strconv.Itoa(e.index)
	}
	if field != "" {
		pointer += "/" + field
	}
	return pointer
}

func (e entry) errorf(field, format string, args ...any) {
	e.mistakes++
	e.list.Errorf(e.pointer(field), format, args...)
}

// length reports whether a list is within its limit.
func (e entry) length(field string, length, limit int) bool {
	if length > limit {
		e.errorf(field, "the list has %d entries, and the limit is %d", length, limit)
	}
	return length <= limit
}

// name reports whether an id or another name is given and of a sensible length.
func (e entry) name(field, name string) bool {
	switch {
	case strings.TrimSpace(name) == "":
		e.errorf(field, "%s is missing or empty", strings.Split(field, "/")[0])
	case len(name) > MaxIDLength && utf8.RuneCountInString(name) > MaxIDLength:
		e.errorf(field, "it is longer than %d characters", MaxIDLength)
	default:
		return true
	}
	return false
}

func (e entry) optionalName(field, name string) {
	if name != "" {
		e.name(field, name)
	}
}

func (e entry) names(field string, names []string, limit int) {
	if e.length(field, len(names), limit) {
		for k, name := range names {
			e.name(item(field, k), name)
		}
	}
}

func item(field string, index int) string { return field + "/" + strconv.Itoa(index) }

// airport checks a reference to an airport, which need not be listed.
func (e entry) airport(field, id string) {
	if e.name(field, id) {
		e.airportsNamed[id] = true
	}
}

func (e entry) whole(field string, value *int, low, high int) {
	if value != nil && (*value < low || *value > high) {
		e.errorf(field, "%d is outside %d to %d", *value, low, high)
	}
}

func (e entry) number(field string, value *float64, low, high float64) {
	if value != nil && !(low <= *value && *value <= high) {
		e.errorf(field, "%g is outside %.0f to %.0f", *value, low, high)
	}
}

func (e entry) minutes(field string, value *int) { e.whole(field, value, 0, MaxSpanMinutes) }

func (e entry) count(field string, value *int) { e.whole(field, value, 0, MaxCount) }

func (e entry) movements(departures, arrivals *int) {
	e.whole("departures_per_hour", departures, 0, MaxMovementsPerHour)
	e.whole("arrivals_per_hour", arrivals, 0, MaxMovementsPerHour)
}

func (e entry) money(field string, value *float64) { e.number(field, value, 0, MaxMoney) }

// moment reports whether a time is plausible. One that was left out reads as 1970.
func (e entry) moment(field string, m clock.Minute) bool {
	const first, last = 365 * clock.Day, 1_000 * 365 * clock.Day
	switch {
	case m == 0:
		e.errorf(field, "%s is missing", field)
	case m < first || m > last:
		e.errorf(field, "%s is too far in the past or the future", m)
	default:
		return true
	}
	return false
}

// period takes any end, since "until further notice" is often written as a far date.
func (e entry) period(p clock.Period) bool {
	if p.End <= p.Start {
		e.errorf("end", "the end, %s, must be after the start, %s", p.End, p.Start)
	}
	return p.End > p.Start
}

func (e entry) seats(seats *airline.Seats) {
	for cabin := airline.Economy; seats != nil && cabin <= airline.First; cabin++ {
		e.count("seats/"+cabin.String(), new(seats.In(cabin)))
	}
}

func (e entry) delaySteps(field string, steps []airline.DelayStep) {
	if e.length(field, len(steps), MaxDelaySteps) {
		for k := range steps {
			step := e.child(field, k)
			step.minutes("after_minutes", &steps[k].AfterMinutes)
			step.money("cost", &steps[k].Cost)
		}
	}
}

func (e entry) airports(field string, ids []string, limit int) {
	if e.length(field, len(ids), limit) {
		for k, id := range ids {
			e.airport(item(field, k), id)
		}
	}
}

package validate

import (
	"strings"

	"leeway/internal/airline"
)

// examplesPerKind is how many warnings of one kind are spelt out. One more warning counts the rest.
const examplesPerKind = 3

// reviewer looks over a scenario without mistakes for what is untidy.
type reviewer struct {
	*checker
	day   *airline.Day
	kinds []*warningKind
}

// warningKind is one kind of warning.
type warningKind struct {
	*checker
	path, plural string
	count        int
}

func (c *checker) warn() {
	r := reviewer{checker: c, day: airline.NewDay(c.Scenario, nil)}
	if len(r.day.Open) == 0 {
		c.list.Warnf(root+"/window", "none of our flights is open between %s and %s, so there is no flight to recover",
			c.Window.Start, c.Window.End)
	}
	r.reviewFacts()
	r.reviewSpellings()
	r.reviewBlockTimes()
	r.reviewUnserved()
	r.reviewRotations()
	r.reviewFlights()
	r.reviewMaintenance()
	r.reviewBookings()
	r.reviewEndPositions()
	r.reviewCapacity()
	r.reviewCurfewFines()
	r.reviewFlightsInCurfews()
	r.reviewEstimates()
	r.reviewDisruptions()
	for _, kind := range r.kinds {
		if more := kind.count - examplesPerKind; more > 0 {
			c.list.Warnf(root+kind.path, "%s: %d in all, of which the first %d are listed", kind.plural, kind.count, examplesPerKind)
		}
	}
}

// kind opens a kind of warning about the entries of one list.
func (r *reviewer) kind(path, plural string) *warningKind {
	r.kinds = append(r.kinds, &warningKind{checker: r.checker, path: path, plural: plural})
	return r.kinds[len(r.kinds)-1]
}

func (k *warningKind) at(index int, field, format string, args ...any) {
	k.anywhere(strings.TrimPrefix(k.entry(k.path, index).pointer(field), root), format, args...)
}

// anywhere is at for an entry that may be in another list. The pointer starts below the scenario.
func (k *warningKind) anywhere(pointer, format string, args ...any) {
	if k.count++; k.count <= examplesPerKind {
		k.list.Warnf(root+pointer, format, args...)
	}
}

// hint suggests an id, unless the warning will only be counted.
func (k *warningKind) hint(wrong string, ids []string) string {
	if k.count >= examplesPerKind {
		return ""
	}
	return suggestion(wrong, ids)
}

package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // Local times must not depend on what the machine has installed.

	"leeway/internal/clock"
)

var wordStart = regexp.MustCompile(`(^|[/_])[a-z]`)

// Zone returns UTC or an IANA time zone. It refuses an abbreviation such as EST, which
// the database knows as a zone without summer time, and few people mean so.
func Zone(name string) (*time.Location, error) {
	if slices.Contains(utcRemarks, strings.ToLower(name)) {
		return time.UTC, nil
	}
	for _, spelling := range []string{wordStart.ReplaceAllStringFunc(strings.ToLower(name), strings.ToUpper), name} {
		if zone, err := time.LoadLocation(spelling); err == nil && strings.Contains(name, "/") {
			return zone, nil
		}
	}
	return nil, fmt.Errorf("%.60q is not a time zone such as Europe/Paris or UTC", name)
}

// Moments returns when the stamp's date and time come round in a zone, the earlier first:
// never in the hour that clocks skip, and twice in the hour that they repeat.
func (s Stamp) Moments(zone *time.Location) []clock.Minute {
	wall := s.Date.Add(time.Duration(s.Minute) * time.Minute)
	var moments []clock.Minute
	for _, near := range []time.Duration{-24 * time.Hour, 24 * time.Hour} {
		_, offset := wall.Add(near).In(zone).Zone()
		moment := wall.Add(-time.Duration(offset) * time.Second)
		if _, actual := moment.In(zone).Zone(); actual == offset {
			moments = append(moments, clock.At(moment))
		}
	}
	return slices.Compact(moments)
}

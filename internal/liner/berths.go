package liner

import (
	"slices"

	"leeway/internal/clock"
)

// Alongside returns the calls that occupy one of the limited berths at a moment.
func (s *Schedule) Alongside(berths *Berths, t Timetable, moment clock.Minute) []CallIndex {
	var alongside []CallIndex
	for _, c := range berths.Calls {
		if t[c] != Omitted && t[c] <= moment && moment < s.Stops[c].Leaves(t[c]) {
			alongside = append(alongside, c)
		}
	}
	return alongside
}

// BerthConflict reports whether the port's berths are full at some moment of a stay that begins at arrival,
// and which other calls fill them.
func (s *Schedule) BerthConflict(c CallIndex, arrival clock.Minute, t Timetable) (others []CallIndex, full bool) {
	stop := &s.Stops[c]
	for _, berths := range stop.Harbour.BerthLimits {
		stay := clock.Period{Start: max(arrival, berths.Start), End: min(stop.Leaves(arrival), berths.End)}
		if stay.Minutes() <= 0 {
			continue
		}
		// The count rises only when a call begins, so those moments and the stay's first are enough.
		for _, other := range berths.Calls {
			moment := t[other]
			if other == c {
				moment = stay.Start
			}
			if !stay.Contains(moment) {
				continue
			}
			others = slices.DeleteFunc(s.Alongside(berths, t, moment), func(o CallIndex) bool { return o == c })
			if len(others) >= berths.Vessels {
				return others, true
			}
		}
	}
	return nil, false
}

package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// stretch is a time in which movements of one kind at one airport count in the same capacity hours.
type stretch struct {
	end   clock.Minute
	hours []airline.HourIx
}

// stretches cuts time into stretches for each airport and direction, so that a ferry's toll is two look-ups.
type stretches struct {
	start clock.Minute
	// all rises in time for one airport and direction after another; the last of each never ends.
	all []stretch
	// first gives, by airport and direction, the stretch in which each hour from the start begins.
	first [][2][]int32
}

func newStretches(day *airline.Day) *stretches {
	s := &stretches{start: day.Window.Start, first: make([][2][]int32, len(day.Airports))}
	ends := make([][2][]clock.Minute, len(day.Airports))
	for _, hour := range day.Hours {
		list := &ends[hour.Airport][hour.Direction]
		*list = append(*list, max(hour.Start, s.start), hour.End)
	}
	for at := range ends {
		for direction, ends := range ends[at] {
			slices.Sort(ends)
			first, from := &s.first[at][direction], s.start
			for _, end := range append(slices.Compact(ends), never) {
				reach := end
				if end == never {
					reach = from + clock.Hour
				}
				for s.start+clock.Minute(len(*first))*clock.Hour < reach {
					*first = append(*first, int32(len(s.all)))
				}
				s.all = append(s.all, stretch{end, slices.Collect(day.HoursAt(airline.AirportIx(at), airline.Direction(direction), from))})
				from = end
			}
		}
	}
	return s
}

// at returns the stretch of a movement, which is not before the start.
func (s *stretches) at(airport airline.AirportIx, direction airline.Direction, m clock.Minute) int32 {
	first := s.first[airport][direction]
	n := first[min(int((m-s.start)/clock.Hour), len(first)-1)]
	for s.all[n].end <= m {
		n++
	}
	return n
}

// toll is what a movement pays for capacity in a stretch, and the next minute at which one may pay less.
type toll struct {
	price  float64
	lifted clock.Minute
}

// price works out each stretch's toll from the prices of the hours.
func (s *stretches) price(hourPrice []float64, tolls []toll) {
	for n := len(s.all) - 1; n >= 0; n-- {
		t := toll{lifted: never}
		for _, h := range s.all[n].hours {
			t.price += hourPrice[h]
		}
		if t.price > 0 {
			if t.lifted = s.all[n].end; tolls[n+1].price == t.price {
				t.lifted = tolls[n+1].lifted
			}
		}
		tolls[n] = t
	}
}

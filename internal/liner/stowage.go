package liner

import (
	"math"
	"slices"

	"leeway/internal/clock"
)

// Stretch is the leg that leaves a call. Behind has a bit for each call of its group that has been made by then, its own included.
type Stretch struct {
	After  CallIndex
	Behind uint8
}

type booking struct {
	load, discharge CallIndex
	containers      float64
}

// Spans reports whether cargo on a ride of the stretch's vessel is aboard on that stretch.
func (s *Schedule) Spans(stretch Stretch, load, discharge CallIndex) bool {
	stop := &s.Stops[stretch.After]
	behind := func(c CallIndex) bool {
		return c < stop.Group || int(c-stop.Group) < stop.GroupSize && stretch.Behind>>(c-stop.Group)&1 == 1
	}
	return behind(load) && !behind(discharge)
}

// Capacity returns how many containers may be aboard on a stretch. What is booked across it, or aboard now, always fits.
func (s *Schedule) Capacity(stretch Stretch) float64 {
	voyage, booked := &s.Voyages[s.Stops[stretch.After].Vessel], 0.0
	if math.IsInf(voyage.room, 1) {
		return voyage.room
	}
	for _, b := range voyage.booked {
		if s.Spans(stretch, b.load, b.discharge) {
			booked += b.containers
		}
	}
	if s.Stops[stretch.After].Fixed {
		booked = max(booked, voyage.aboard)
	}
	return max(voyage.room, booked)
}

// Stretches returns a vessel's legs from its last fixed call on, in order.
func (s *Schedule) Stretches(v VesselIndex, t Timetable) (stretches []Stretch) {
	var behind uint8
	for _, c := range s.Rotation(v, t) {
		if c < s.Voyages[v].FirstOpen-1 || c == s.Voyages[v].Last {
			continue
		}
		if n := len(stretches); n == 0 || s.Stops[stretches[n-1].After].Group != s.Stops[c].Group {
			behind = 0
		}
		behind |= 1 << (c - s.Stops[c].Group)
		stretches = append(stretches, Stretch{c, behind})
	}
	return stretches
}

// Stowage is the room that a timetable leaves for rerouted cargo. It is the Transport of the timetable's rides and of the land moves.
// Its holds are the legs, each under the index of the call that it leaves, and after them the land moves.
type Stowage struct {
	// Room and Surcharges are by hold.
	Room, Surcharges []float64

	s *Schedule
	t Timetable
	// next is the call that follows each one, or noCall.
	next []CallIndex
}

// Stow puts the cargo that keeps its planned way aboard.
func (s *Schedule) Stow(t Timetable) *Stowage {
	holds := len(s.Stops) + len(s.Roads)
	st := &Stowage{
		Room: slices.Repeat([]float64{math.Inf(1)}, holds), Surcharges: make([]float64, holds),
		s: s, t: t, next: slices.Repeat([]CallIndex{noCall}, len(s.Stops)),
	}
	for v := range VesselIndex(len(s.Voyages)) {
		rotation := s.Rotation(v, t)
		for n := 1; n < len(rotation); n++ {
			st.next[rotation[n-1]] = rotation[n]
		}
		for _, stretch := range s.Stretches(v, t) {
			st.Room[stretch.After] = s.Capacity(stretch)
		}
	}
	for r, road := range s.Roads {
		st.Room[len(s.Stops)+r] = road.Room
	}
	for i := range s.Shipments {
		if shipment := &s.Shipments[i]; !s.Misconnects(shipment, t) {
			for _, ride := range shipment.Rides {
				for c := ride.Load; c != ride.Discharge; c = st.next[c] {
					st.Room[c] -= shipment.Containers
				}
			}
		}
	}
	return st
}

// Holds returns the holds that the steps use.
func (st *Stowage) Holds(steps []Step) (holds []int) {
	for _, step := range steps {
		if step.Road != BySea {
			holds = append(holds, len(st.s.Stops)+step.Road)
		}
		for c := step.Load; c != step.Discharge && c != noCall; c = st.next[c] {
			holds = append(holds, int(c))
		}
	}
	return holds
}

func (st *Stowage) surcharge(hold int) float64 {
	if st.Room[hold] < sliver {
		return math.Inf(1)
	}
	return st.Surcharges[hold]
}

// Landings implements Transport.
func (st *Stowage) Landings(to []Landing, b Boarding) []Landing {
	if !b.Aboard && !st.s.Boardable(b.Load, st.t[b.Load], b.Ready) {
		return to
	}
	surcharge := 0.0
	for c := b.Load; st.next[c] != noCall; c = st.next[c] {
		if surcharge += st.surcharge(int(c)); surcharge >= b.Budget {
			break
		}
		if next := st.next[c]; !st.s.Stops[next].Fixed {
			to = append(to, Landing{next, st.t[next].Arrival, surcharge})
		}
	}
	return to
}

// Road implements Transport.
func (st *Stowage) Road(road int) float64 { return st.surcharge(len(st.s.Stops) + road) }

// Boardable reports whether cargo that is ready at a moment can still be loaded during a stay.
func (s *Schedule) Boardable(load CallIndex, stay Stay, ready clock.Minute) bool {
	return stay.Made() && stay.Departure >= max(ready, s.Start) && load >= s.Voyages[s.Stops[load].Vessel].FirstOpen-1
}

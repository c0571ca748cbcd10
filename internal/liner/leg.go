package liner

import (
	"math"
	"slices"

	"leeway/internal/clock"
)

// Leg is a passage from one of a vessel's calls to an open one.
type Leg struct {
	// Miles is what is left to sail at the window's start, and SpentTonnes what the rest has burnt.
	Miles, SpentTonnes float64
	// Fastest is the least time that the miles take.
	Fastest clock.Minute
	// Slowest is the time, in minutes, that they take at the lowest speed. With more time the vessel waits.
	Slowest float64
	// Effort over the square of the minutes under way is the tonnes burnt: the cube law, solved for time.
	Effort float64
}

// milesTolerance keeps rounding from barring a leg that is sailed at exactly its top speed.
const milesTolerance = 1e-6

// Leg returns the passage between two calls of one vessel, or false if their ports have no distance.
func (s *Schedule) Leg(from, to CallIndex) (Leg, bool) {
	miles, known := s.distance(from, to)
	if !known {
		return Leg{}, false
	}
	stop := &s.Stops[from]
	vessel := s.Voyages[stop.Vessel].Vessel
	planned, top, sailed := s.plannedKnots(from), vessel.MaxKnots, 0.0
	if to == from+1 {
		top = max(top, planned)
	}
	if stop.Fixed {
		atSea := max(0, s.Start-stop.Leaves(stop.unchangedArrival()))
		sailed = min(miles, planned*hoursOf(atSea))
	}
	left := miles - sailed
	return Leg{
		Miles:       left,
		SpentTonnes: vessel.tonnes(sailed, planned),
		Fastest:     clock.Minute(max(0, math.Ceil((left-milesTolerance)/top*60))),
		Slowest:     left / vessel.MinKnots * 60,
		Effort:      vessel.tonnesPerMileAtOneKnot() * left * (left * 60) * (left * 60),
	}, true
}

// Tonnes returns the fuel that the leg burns, given the time for the miles that are left.
func (l Leg) Tonnes(time clock.Minute) float64 {
	if l.Miles <= milesTolerance {
		return l.SpentTonnes
	}
	underWay := l.underWay(time)
	return l.SpentTonnes + l.Effort/(underWay*underWay)
}

// Knots returns the speed over the miles that are left, or 0 if there are none.
func (l Leg) Knots(time clock.Minute) float64 {
	if l.Miles <= milesTolerance {
		return 0
	}
	return l.Miles / l.underWay(time) * 60
}

// underWay takes a leg with too little time, which only an illegal plan has, at its top speed.
func (l Leg) underWay(time clock.Minute) float64 {
	return min(float64(max(time, l.Fastest)), l.Slowest)
}

// SetsOff returns the moment from which the leg out of a call, begun at arrival, can take a new speed.
func (s *Schedule) SetsOff(c CallIndex, arrival clock.Minute) clock.Minute {
	return max(s.Start, s.Stops[c].Leaves(arrival))
}

// PlannedTonnes returns the fuel of the vessel's planned legs into open calls.
func (s *Schedule) PlannedTonnes(v VesselIndex) float64 {
	voyage, tonnes := s.Voyages[v], 0.0
	for c := voyage.FirstOpen; c <= voyage.Last; c++ {
		miles, _ := s.distance(c-1, c)
		tonnes += voyage.tonnes(miles, s.plannedKnots(c-1))
	}
	return tonnes
}

// Rotation returns the calls that the vessel makes, in order.
func (s *Schedule) Rotation(v VesselIndex, t Timetable) []CallIndex {
	voyage := s.Voyages[v]
	made := make([]CallIndex, 0, len(voyage.Calls))
	for c := voyage.First; c <= voyage.Last; c++ {
		if t[c] != Omitted {
			made = append(made, c)
		}
	}
	slices.SortFunc(made, func(a, b CallIndex) int { return s.CompareCalls(a, t[a], b, t[b]) })
	return made
}

func (s *Schedule) distance(from, to CallIndex) (float64, bool) {
	a, b := s.Stops[from].Harbour, s.Stops[to].Harbour
	miles, known := s.miles[[2]*Harbour{a, b}]
	return miles, known || a == b
}

// plannedKnots returns the speed of the planned leg out of a call, or 0 for a vessel's last call.
func (s *Schedule) plannedKnots(from CallIndex) float64 {
	if from == s.Voyages[s.Stops[from].Vessel].Last {
		return 0
	}
	miles, _ := s.distance(from, from+1)
	return miles / hoursOf(s.Stops[from+1].Arrival-s.Stops[from].Departure)
}

func (v *Vessel) tonnes(miles, knots float64) float64 {
	knots = max(knots, v.MinKnots)
	return v.tonnesPerMileAtOneKnot() * miles * knots * knots
}

func (v *Vessel) tonnesPerMileAtOneKnot() float64 {
	return v.FuelTonnesPerDay / 24 / (v.DesignKnots * v.DesignKnots * v.DesignKnots)
}

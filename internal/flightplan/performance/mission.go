package performance

import "math"

// MinDistanceNM is the shortest way that a flight takes, however near its airports lie: it must climb out and line up.
const MinDistanceNM = 40

// Mission is a trip to be planned.
type Mission struct {
	// DistanceNM is at least MinDistanceNM.
	DistanceNM float64
	PayloadKg  float64
	Levels     LevelRule
	// Wind is nil in still air.
	Wind Winds
	// KeepOut must not be entered.
	KeepOut []Block
}

// LevelRule says at which levels a trip may cruise.
type LevelRule int8

// Eastbound flights take odd thousands of feet and westbound ones even. Above FL410 the two alternate every 2,000 ft.
const (
	AnyLevel LevelRule = iota
	Eastbound
	Westbound
)

// topCloseLevel is the highest level with traffic 1,000 ft below it.
const topCloseLevel = 410

func (r LevelRule) allows(level int) bool {
	switch {
	case r == AnyLevel:
		return true
	case level <= topCloseLevel:
		return (level%20 == 10) == (r == Eastbound)
	case r == Eastbound:
		return level%40 == 10
	default:
		return level%40 == 30
	}
}

// Block is a stretch of the route between two levels, both included.
type Block struct {
	FromNM, ToNM       float64
	MinLevel, MaxLevel float64
}

// WindRows is how many rows Winds has: enough for the highest ceiling.
const WindRows = 52

// Winds has a row for each 1,000 ft from the ground up. A row cuts the route into equal parts.
type Winds [][]Wind

// Wind is split along and across the route.
type Wind struct{ TailKnots, CrossKnots float32 }

// groundSpeed returns the mean speed over the ground between two distances, which may be the same.
func (m *Mission) groundSpeed(airspeed float64, level int, fromNM, toNM float64) float64 {
	if m.Wind == nil {
		return airspeed
	}
	const slowest = 20 * knot // keeps a climb into a gale finite
	row := m.Wind[level/10]
	part := func(nm float64) int { return min(max(int(nm/m.DistanceNM*float64(len(row))), 0), len(row)-1) }
	parts := row[part(fromNM) : part(toNM)+1]
	var pace float64
	for _, w := range parts {
		along := math.Sqrt(max(0, square(airspeed)-square(float64(w.CrossKnots)*knot)))
		pace += 1 / max(slowest, along+float64(w.TailKnots)*knot)
	}
	return float64(len(parts)) / pace
}

// Trip is a flight from take-off to landing.
type Trip struct {
	Minutes, FuelKg, TakeoffKg float64
	// Mach and Level are those at the top of the climb.
	Mach      float64
	Level     int
	LastLevel int
	Profile   Profile
}

// Profile is the height and time along a trip, to be joined by straight lines.
type Profile []Fix

// Fix is a point of a Profile.
type Fix struct{ NM, Minute, Level float64 }

// Span is a time in minutes from take-off.
type Span struct{ From, To float64 }

// Inside returns when the trip is in a block, in order.
func (p Profile) Inside(b Block) []Span {
	var spans []Span
	for i := 1; i < len(p) && p[i-1].NM < b.ToNM; i++ {
		from, to := p[i-1], p[i]
		if to.NM <= b.FromNM {
			continue
		}
		enterWay, leaveWay := shareWithin(from.NM, to.NM, b.FromNM, b.ToNM)
		enterBand, leaveBand := shareWithin(from.Level, to.Level, b.MinLevel, b.MaxLevel)
		enter, leave := max(enterWay, enterBand), min(leaveWay, leaveBand)
		if enter >= leave {
			continue
		}
		span := Span{from.Minute + enter*(to.Minute-from.Minute), from.Minute + leave*(to.Minute-from.Minute)}
		if last := len(spans) - 1; last >= 0 && span.From-spans[last].To < 1e-6 {
			spans[last].To = span.To
		} else {
			spans = append(spans, span)
		}
	}
	return spans
}

// shareWithin returns between which shares of its way a value that runs from..to lies within low..high.
func shareWithin(from, to, low, high float64) (enter, leave float64) {
	if from == to {
		if low <= from && from <= high {
			return 0, 1
		}
		return 1, 0
	}
	a, b := (low-from)/(to-from), (high-from)/(to-from)
	return max(0, min(a, b)), min(1, max(a, b))
}

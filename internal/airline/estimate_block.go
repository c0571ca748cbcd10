package airline

import (
	"math"

	"leeway/internal/clock"
	"leeway/internal/geo"
)

// EstimateBlock returns about how long a narrow-body jet takes from gate to gate, in still air.
func EstimateBlock(from, to geo.Point) clock.Minute {
	// The fixed part is for taxiing, climb and approach.
	const fixedMinutes, knots = 30, 440
	return fixedMinutes + clock.Minute(math.Ceil(60*geo.DistanceNM(from, to)/knots))
}

// EstimatedBlock is EstimateBlock between two airports. It reports false unless both positions are known.
func (d *Day) EstimatedBlock(origin, destination AirportIx) (clock.Minute, bool) {
	from, knownFrom := d.Airports[origin].Position()
	to, knownTo := d.Airports[destination].Position()
	return EstimateBlock(from, to), knownFrom && knownTo
}

package synthetic

import (
	"math/rand/v2"

	"leeway/internal/clock"
)

// midnight begins the day of every made-up scenario: 1 March 2027, in UTC.
const midnight = 20_878 * clock.Day

// dice draws the random choices of one scenario.
type dice struct {
	*rand.Rand
	// unit is what every drawn span of time is a multiple of.
	unit int
}

func newDice(seed uint64, unitMinutes int) dice {
	return dice{rand.New(rand.NewPCG(seed, 0x1EE3A7)), unitMinutes}
}

func (d dice) chance(p float64) bool { return d.Float64() < p }

// between draws a number from low to high, both included.
func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

// minutes draws a span from low to high, rounded up to the unit.
func (d dice) minutes(low, high int) int { return d.roundUp(d.between(low, high)) }

func (d dice) span(low, high int) clock.Minute { return clock.Minute(d.minutes(low, high)) }

func (d dice) roundUp(minutes int) int { return (minutes + d.unit - 1) / d.unit * d.unit }

func pick[T any](d dice, from []T) T { return from[d.IntN(len(from))] }

// filter returns the items that pass a test.
func filter[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

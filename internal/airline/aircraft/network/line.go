package network

import (
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

// Line is an amount as a function of the departure minute, straight between its points. They rise in time, from a
// variant's first departure to its last. A line without points is nothing throughout.
type Line []Point

// Point is a corner of a Line.
type Point struct {
	At     clock.Minute
	Amount float64
}

// At returns the amount at a minute that the line covers.
func (l Line) At(m clock.Minute) float64 {
	if len(l) == 0 {
		return 0
	}
	for len(l) > 1 && l[1].At <= m {
		l = l[1:]
	}
	return l[0].Amount + l.slope()*float64(m-l[0].At)
}

// slope returns that of the first piece.
func (l Line) slope() float64 {
	if len(l) == 1 {
		return 0
	}
	return (l[1].Amount - l[0].Amount) / float64(l[1].At-l[0].At)
}

// AppendSum appends to a list the points of the sum with another line over the same minutes.
func (l Line) AppendSum(list, other Line) Line {
	if len(l) == 0 || len(other) == 0 {
		return append(append(list, l...), other...)
	}
	for m := l[0].At; ; {
		list = append(list, Point{m, l.At(m) + other.At(m)})
		if len(l) == 1 || len(other) == 1 {
			return list
		}
		if m = min(l[1].At, other[1].At); l[1].At == m {
			l = l[1:]
		}
		if other[1].At == m {
			other = other[1:]
		}
	}
}

// TakeFrom appends to a list the windows with the line taken off their prices, cut at each of its points.
func (l Line) TakeFrom(list, windows []policy.Window) []policy.Window {
	for k := range windows {
		w := &windows[k]
		for from := w.From; from <= w.To; {
			for len(l) > 1 && l[1].At <= from {
				l = l[1:]
			}
			to, slope := w.To, l.slope()
			if len(l) > 1 {
				to = min(to, l[1].At-1)
			}
			price := w.PriceAt(from) - l[0].Amount - slope*float64(from-l[0].At)
			if from == to {
				slope = 0 // a jump is no slope
			}
			list = append(list, policy.Window{From: from, To: to, Price: price, PerMinute: w.PerMinute - slope, Slots: w.Slots})
			from = to + 1
		}
	}
	return list
}

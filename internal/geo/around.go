package geo

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync"
)

// ErrNoWay means that every way between two positions enters a region.
var ErrNoWay = errors.New("no way around")

const (
	// standOffNM is how far from a corner a route turns.
	standOffNM = 1
	// clearanceNM is how near a route may come to a border. It exceeds twice ToleranceNM,
	// so that the route as drawn stays out of the area as written.
	clearanceNM = 0.5
)

// Obstacles finds ways around some regions. It is safe for concurrent use.
//
// The shortest way bends only at corners that point outward, and only where it grazes them,
// so it is found by A* on the graph of such corners that can see each other. A border of very many corners
// is stood in for by a coarser outline: the way is then a little longer, and still clears the border itself.
type Obstacles struct {
	all Region
	// turns also returns how far the outlines that they lie around may be from the borders.
	turns func() ([]turn, float64)
}

// turn is a place just off a corner of a region, with the two corners next to it.
type turn struct{ at, before, after Vector }

// NewObstacles joins regions, whatever their bands.
func NewObstacles(regions ...*Region) *Obstacles {
	o := &Obstacles{}
	for _, r := range regions {
		o.all.polygons = append(o.all.polygons, r.polygons...)
	}
	o.turns = sync.OnceValues(o.findTurns)
	return o
}

// Clear reports whether the great circle between two positions stays out of every region.
func (o *Obstacles) Clear(from, to Vector) bool { return len(o.all.Stretches(Path{from, to})) == 0 }

// label is a turn, or an end of the way, as A* knows it.
type label struct {
	turn
	flownNM, leftNM float64
	marginNM        float64
	previous        int
	expanded        bool
	hemmedIn        bool // nearer to a border than the turns are, so that it meets them at any angle
}

// The labels of the way's ends, and the index of none.
const startLabel, goalLabel, noLabel = 0, 1, -1

// Around returns the shortest path that stays out of every region, ErrNoWay, or the context's error.
func (o *Obstacles) Around(ctx context.Context, from, to Vector) (Path, error) {
	if o.all.Contains(from) || o.all.Contains(to) {
		return nil, ErrNoWay
	}
	labels := o.labels(from, to)
	for current := startLabel; current != goalLabel; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if current = o.expand(labels, current); current == noLabel {
			return nil, ErrNoWay
		}
	}
	path := Path{to}
	for i := goalLabel; i != startLabel; i = labels[i].previous {
		path = append(path, labels[labels[i].previous].at)
	}
	slices.Reverse(path)
	return path, nil
}

func (o *Obstacles) labels(from, to Vector) []label {
	turns, toleranceNM := o.turns()
	labels := make([]label, 0, 2+len(turns))
	for _, t := range append([]turn{{at: from}, {at: to}}, turns...) {
		labels = append(labels, label{turn: t, flownNM: math.Inf(1), leftNM: t.at.DistanceNM(to), marginNM: clearanceNM})
	}
	for _, end := range [...]*label{&labels[startLabel], &labels[goalLabel]} {
		end.hemmedIn = toleranceNM > 0 || o.all.borders(end.at, 2*standOffNM)
		if o.all.borders(end.at, clearanceNM) {
			end.marginNM = 1e-5 // an airport on the border cannot keep its distance
		}
	}
	labels[startLabel].flownNM = 0
	return labels
}

// expand shortens the ways to the labels that one can see, and returns the label to expand next, or noLabel.
func (o *Obstacles) expand(labels []label, current int) int {
	here := &labels[current]
	here.expanded = true
	best, bestNM := noLabel, math.Inf(1)
	for i := range labels {
		next := &labels[i]
		if next.expanded {
			continue
		}
		if left := here.at.Cross(next.at); here.hemmedIn || next.hemmedIn || here.grazes(left) && next.grazes(left) {
			nm := here.flownNM + here.at.DistanceNM(next.at)
			if nm < next.flownNM && nm+next.leftNM <= labels[goalLabel].flownNM && o.sees(here.at, next.at, min(here.marginNM, next.marginNM)) {
				next.flownNM, next.previous = nm, current
			}
		}
		if nm := next.flownNM + next.leftNM; nm < bestNM {
			best, bestNM = i, nm
		}
	}
	return best
}

// grazes reports whether the great circle with a pole leaves both of the turn's neighbours on one side.
func (t *turn) grazes(pole Vector) bool { return t.before.Dot(pole)*t.after.Dot(pole) >= 0 }

func (o *Obstacles) sees(from, to Vector, marginNM float64) bool {
	for range o.all.contacts(newLeg(from, to), marginNM) {
		return false
	}
	return true
}

func (o *Obstacles) findTurns() (turns []turn, toleranceNM float64) {
	outlines, toleranceNM := o.all.outlines()
	for _, ring := range outlines {
		corners := ring.Path[:len(ring.Path)-1]
		for i, corner := range corners {
			before, after := corners[(i+len(corners)-1)%len(corners)], ring.Path[i+1]
			for _, at := range standOff(before, corner, after, standOffNM+toleranceNM) {
				inOther := func(p *polygon) bool { return p != ring.of && p.contains(at) }
				if !o.all.borders(at, clearanceNM) && !slices.ContainsFunc(o.all.polygons, inOther) {
					turns = append(turns, turn{at, before, after})
				}
			}
		}
	}
	return turns, toleranceNM
}

// standOff returns where to turn round a corner, on the lines that run offNM outside its two edges:
// nowhere if it points inward, at two places if it is sharp, else at one.
func standOff(before, corner, after Vector, offNM float64) []Vector {
	in, out := corner.Toward(before).Scale(-1), corner.Toward(after)
	bend := math.Atan2(in.Cross(out).Dot(corner), in.Dot(out))
	if bend < -math.Pi+1e-6 {
		bend = math.Pi // the tip of a spike without width
	}
	beside := func(heading Vector, aheadNM float64) Vector {
		offset := heading.Cross(corner).Scale(offNM).Add(heading.Scale(aheadNM))
		return corner.Add(offset.Scale(1 / EarthRadiusNM)).Unit()
	}
	switch {
	case bend < 1e-9:
		return nil
	case bend < math.Pi/3:
		return []Vector{beside(in, offNM*math.Tan(bend/2))}
	default:
		aheadNM := offNM * math.Tan(bend/4)
		return []Vector{beside(in, aheadNM), beside(out, -aheadNM)}
	}
}

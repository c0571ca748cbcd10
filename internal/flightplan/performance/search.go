package performance

import (
	"errors"
	"math"
	"slices"
)

// Best returns, for each cost index in kg/min, the trip with the least fuel plus cost index times minutes.
//
// It tries every level, since airspace and wind can make any of them the best, and at each it walks
// downhill in Mach number from the best of the level above. Every trip flown competes for every cost index,
// so a higher index never gives a slower trip.
func (a *Aircraft) Best(m Mission, costIndices []float64) ([]Trip, error) {
	s := search{flyer: newFlyer(a, m), flown: make([]outcome, len(a.speeds)), failure: ErrOutOfRange}
	for _, index := range costIndices {
		s.goals = append(s.goals, goal{costIndex: index, cost: math.Inf(1), start: len(a.speeds) * 2 / 3})
	}
	usable := 0
	for level := a.topLevel; level > patternLevel && (level >= a.floorLevel || usable < 2); level -= 10 {
		if !m.Levels.allows(level) {
			continue
		}
		s.stepped = false
		found := s.walk(choice{level: level, steps: true})
		if s.stepped && s.walk(choice{level: level}) || found {
			usable++
		}
	}
	if usable == 0 {
		return nil, s.failure
	}
	trips := make([]Trip, len(s.goals))
	for i, g := range s.goals {
		trips[i], _ = s.fly(g.best) // it has been flown before
		trips[i].Profile = slices.Clone(trips[i].Profile)
	}
	return trips, nil
}

type search struct {
	*flyer
	goals []goal
	// flown remembers the present walk, by speed.
	flown []outcome
	// stepped is set once a trip has made a step climb, after which the level is worth a walk without them.
	stepped bool
	// failure is the most telling reason so far for which a trip failed.
	failure error
}

// goal is the search for one cost index.
type goal struct {
	costIndex, cost float64
	best            choice
	start           int // the speed at which its last walk ended
}

type outcome struct {
	tried           bool
	err             error
	minutes, fuelKg float64
}

// walk finds each goal's best speed for a choice of level and steps, and reports whether any speed can be flown.
func (s *search) walk(c choice) bool {
	clear(s.flown)
	for i := range s.goals {
		g := &s.goals[i]
		at, ok := s.nearestFlyable(c, g.start)
		if !ok {
			if at = slices.IndexFunc(s.flown, func(o outcome) bool { return o.tried && o.err == nil }); at < 0 {
				return false
			}
		}
		for _, way := range [...]int{1, -1} {
			for s.try(c, at+way).cost(g.costIndex) < s.try(c, at).cost(g.costIndex) {
				at += way
			}
		}
		g.start = at
	}
	return true
}

func (s *search) nearestFlyable(c choice, start int) (int, bool) {
	for distance := range s.speeds {
		for _, speed := range [...]int{start - distance, start + distance} {
			switch err := s.try(c, speed).err; {
			case err == nil:
				return speed, true
			case errors.Is(err, ErrKeptOut):
				// Speed moves the profile little. If neither extreme clears the airspace, nothing between does.
				for _, extreme := range [...]int{0, len(s.speeds) - 1} {
					if s.try(c, extreme).err == nil {
						return extreme, true
					}
				}
				return 0, false
			}
		}
	}
	return 0, false
}

// try flies a speed, once, and offers the trip to every goal.
func (s *search) try(c choice, speed int) outcome {
	if speed < 0 || speed >= len(s.flown) {
		return outcome{err: errEnvelope}
	}
	if s.flown[speed].tried {
		return s.flown[speed]
	}
	c.speed, c.climbKg, s.level = speed, s.climbKg, c.level
	trip, err := s.fly(c)
	o := outcome{true, err, trip.Minutes, trip.FuelKg}
	s.flown[speed], s.stepped = o, s.stepped || s.level > c.level
	if errors.Is(err, ErrKeptOut) || errors.Is(err, ErrHeavyLanding) && !errors.Is(s.failure, ErrKeptOut) {
		s.failure = err
	}
	for i := range s.goals {
		if g := &s.goals[i]; o.cost(g.costIndex) < g.cost {
			g.cost, g.best = o.cost(g.costIndex), c
		}
	}
	return o
}

func (o outcome) cost(costIndex float64) float64 {
	if o.err != nil {
		return math.Inf(1)
	}
	return o.fuelKg + costIndex*o.minutes
}

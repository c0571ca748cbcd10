package aircraft

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// improver solves one neighbourhood after another: it frees a few related aircraft and keeps the rest of the best plan.
type improver struct {
	*search
	random *rand.Rand
	// size is how many flights a neighbourhood frees. It grows while nothing is found.
	size float64
	// failures counts the neighbourhoods since the best plan last improved.
	failures int
	last     float64
}

// The sizes of a neighbourhood, in flights, and the factors by which a success shrinks it and a failure grows it.
const (
	smallestNeighbourhood, largestNeighbourhood = 40, 200
	shrinking, growing                          = 0.95, 1.02
)

// How strongly a flight draws other aircraft into its neighbourhood, against 1 for its own fleet at the same place and time.
const (
	changedPull     = 3
	ownerPull       = 3
	otherFleetPull  = 0.6
	otherFamilyPull = 0.4
	linkPull        = 2
	brokenLinkPull  = 4
)

func (s *search) newImprover(stream uint64) *improver {
	return &improver{search: s, random: rand.New(rand.NewPCG(uint64(s.Seed), stream)), size: smallestNeighbourhood}
}

// improve tries one neighbourhood and returns the work that took.
func (im *improver) improve(ctx context.Context) (int, error) {
	base := im.incumbent()
	if base.objective < im.last-1e-4*math.Abs(im.last) || im.last == 0 {
		im.failures, im.last = 0, base.objective
	}
	im.failures++
	aircraft, cancelled := im.choose(base)
	m := newModel(im.problem, base, aircraft, cancelled)
	work, best, err := im.solvePart(ctx, m, base.objective)
	if best < base.objective {
		im.size = max(smallestNeighbourhood, im.size*shrinking)
	} else {
		im.size = min(im.size*growing, largestNeighbourhood)
	}
	return work, err
}

// choose picks a costly flight, and then aircraft that could trade flights, passengers or capacity with those picked so far.
func (im *improver) choose(base *plan) (aircraft []airline.AircraftIx, cancelled []airline.FlightIx) {
	day := im.day
	affinity, chosen, flights := make([]float64, len(day.Aircraft)), make([]bool, len(day.Aircraft)), 0
	seed := im.costlyFlight(base)
	around := day.Flights[seed].Earliest
	next := base.Legs[seed].Aircraft
	im.attract(base, seed, affinity, 4)
	for next != airline.None {
		aircraft, chosen[next] = append(aircraft, next), true
		weight := 1 / math.Sqrt(float64(len(aircraft)))
		for _, i := range slices.Concat(base.routes[next], day.Aircraft[next].Open) {
			if !day.IsFerry(i) {
				const hours = 6 * clock.Hour
				nearness := float64(hours) / float64(hours+max(day.Flights[i].Earliest-around, around-day.Flights[i].Earliest))
				im.attract(base, i, affinity, weight*nearness*nearness)
			}
		}
		if flights += max(1, len(base.routes[next])); float64(flights) >= im.size {
			break
		}
		next = im.draw(affinity, chosen)
	}
	return aircraft, im.cancelledNear(base, chosen, seed)
}

// dear returns a price about that of a cancellation.
func (p *problem) dear() float64 { return 40 * p.unit }

// costlyFlight draws an open flight, the more likely the more it costs beyond what it must.
func (im *improver) costlyFlight(base *plan) airline.FlightIx {
	day, total, seed := im.day, 0.0, im.day.Open[0]
	for _, i := range day.Open {
		leg, excess := base.Legs[i], 0.0
		switch {
		case leg.Cancelled:
			excess = 2 * im.dear()
		case day.Changed(i, leg):
			excess = im.legCost(base.Solution, i) - im.timingCost(i, day.ProfileOf(i, leg), day.Flights[i].Earliest) + day.SwapCost(leg.Aircraft, i)
		}
		weight := 0.5 + math.Sqrt(max(0, excess))
		if total += weight; im.random.Float64()*total < weight {
			seed = i
		}
	}
	return seed
}

// attract raises the affinity of the aircraft that have to do with a flight.
func (im *improver) attract(base *plan, i airline.FlightIx, affinity []float64, weight float64) {
	day, f, leg := im.day, &im.day.Flights[i], base.Legs[i]
	if day.Changed(i, leg) {
		weight *= changedPull
		affinity[f.Aircraft] += ownerPull * weight
		affinity[leg.Aircraft] += ownerPull * weight
	}
	const window = 90
	for _, j := range im.leavingNear(f.Origin, f.Earliest, window) {
		other := base.Legs[j]
		closeness := 1 - math.Abs(float64(day.Flights[j].Earliest-f.Earliest))/(window+1)
		if im.familyOf[other.Aircraft] != im.familyOf[f.Aircraft] {
			closeness *= otherFamilyPull
		} else if day.Aircraft[other.Aircraft].Fleet != day.Aircraft[f.Aircraft].Fleet {
			closeness *= otherFleetPull
		}
		affinity[other.Aircraft] += weight * closeness
	}
	for _, n := range im.linksOf[i] {
		link := &im.links[n]
		pull := weight * min(1, link.Cost/im.dear()) * linkPull
		if link.broken(base.Legs) {
			pull *= brokenLinkPull
		}
		for _, j := range link.Flights {
			if day.Flights[j].State == airline.Open {
				affinity[base.Legs[j].Aircraft] += pull
			}
		}
	}
}

// leavingNear returns the open flights that can first leave an airport within so many minutes of a time.
func (s *search) leavingNear(at airline.AirportIx, time, minutes clock.Minute) []airline.FlightIx {
	from := func(m clock.Minute) int {
		n, _ := slices.BinarySearchFunc(s.leaving[at], m, func(i airline.FlightIx, m clock.Minute) int { return int(s.day.Flights[i].Earliest - m) })
		return n
	}
	return s.leaving[at][from(time-minutes):from(time+minutes+1)]
}

// draw picks an aircraft that is not chosen yet, by its affinity, or returns None.
func (im *improver) draw(affinity []float64, chosen []bool) airline.AircraftIx {
	total, drawn := 0.0, airline.AircraftIx(airline.None)
	for a, value := range affinity {
		if chosen[a] {
			continue
		}
		weight := 1e-4 + value*value
		if total += weight; im.random.Float64()*total < weight {
			drawn = airline.AircraftIx(a)
		}
	}
	return drawn
}

// cancelledNear returns the cancelled flights that the chosen aircraft might take up: their own, and a sample of their families'.
func (im *improver) cancelledNear(base *plan, chosen []bool, seed airline.FlightIx) []airline.FlightIx {
	day, families := im.day, make([]bool, len(im.families))
	for a, in := range chosen {
		families[im.familyOf[a]] = families[im.familyOf[a]] || in
	}
	// Flights are cancelled in runs, which can only come back whole, so the sample is by planned aircraft.
	orphans := make([][]airline.FlightIx, len(day.Aircraft))
	for _, i := range base.cancelled(day) {
		orphans[day.Flights[i].Aircraft] = append(orphans[day.Flights[i].Aircraft], i)
	}
	var own, others []airline.FlightIx
	for _, a := range im.random.Perm(len(orphans)) {
		if chosen[a] || airline.AircraftIx(a) == day.Flights[seed].Aircraft {
			own = append(own, orphans[a]...)
		} else if families[im.familyOf[a]] && float64(len(others)) < im.size/2 {
			others = append(others, orphans[a]...)
		}
	}
	return append(own, others...)
}

package crew

import (
	"context"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// maxHoldForRide is how long a leg is held, at most, to take a crew where it is needed.
const maxHoldForRide = clock.Hour

// holdForRides holds legs for crews that would end out of position, where that costs less. The aircraft search
// cannot see this, since it knows only the connections on the rosters.
func (j *joined) holdForRides(ctx context.Context, p *plan) *plan {
	tries := j.tries()
	for c := range airline.CrewIx(len(j.day.Crews())) {
		best := p
		for _, ride := range missedRides(j.day, p.Solution, c) {
			if tries <= 0 || ctx.Err() != nil {
				return best
			}
			s := delayed(j.day, p.Solution, ride.leg, ride.ready)
			if s == nil || j.options.Objective(s, j.day.EvaluateSchedule(s)) >= p.objective-p.crewCost+j.day.Costs.CrewOutOfPosition {
				continue
			}
			repairUntil(ctx, j.day, s)
			best, tries = cheaper(best, j.judge(s)), tries-1
		}
		p = best
	}
	return p
}

// ride is a leg, and when a crew could board it.
type ride struct {
	leg   airline.FlightIx
	ready clock.Minute
}

// missedRides returns, for a crew that ends out of position, the legs to the right airport that it just misses on its way.
func missedRides(day *airline.Day, s *airline.Solution, c airline.CrewIx) []ride {
	crew := &day.Crews()[c]
	states := []airline.CrewState{crew.Start}
	for n, w := range day.WorkOf(s, c) {
		states = append(states, day.CrewAfter(crew, states[n], w, s.Legs[w.Leg]))
	}
	if day.CrewInPosition(crew, states[len(states)-1]) {
		return nil
	}
	var rides []ride
	for n, leg := range s.Legs {
		i := airline.FlightIx(n)
		if leg.Cancelled || leg.Destination != crew.End || !day.Decides(i) {
			continue
		}
		for _, state := range states {
			if ready := day.CrewReady(crew, state, i, leg.Aircraft); state.Airport == leg.Origin && leg.Departure < ready && ready <= leg.Departure+maxHoldForRide {
				rides = append(rides, ride{i, ready})
			}
		}
	}
	return rides
}

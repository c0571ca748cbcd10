package aircraft

import (
	"context"
	"testing"
	"time"

	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/airline/searchtest"
)

// dueNow is a context that has no time to spare, and yet never ends.
type dueNow struct{ context.Context }

func (dueNow) Deadline() (time.Time, bool) { return time.Now(), true }

func TestADiveWithoutTimeTakesFewerRoundsAndStillRoutesEveryTail(t *testing.T) {
	var rounds, objectives [2]float64
	troubled(12, 0).Run(t, func(t *testing.T, tr *searchtest.Trial) {
		p := tr.Policy(t)
		for k, ctx := range []context.Context{t.Context(), dueNow{t.Context()}} {
			r := newRelaxation(network.Whole(network.NewCatalogue(p), baselineOf(t, p)), 1)
			g := goal{func() float64 { return inf }, func([]*network.Route) {}}
			r.converge(t.Context(), g, rootTolerance, rootRounds, nil)
			g.found = func(routes []*network.Route) {
				schedule := r.Apply(r.Base, routes)
				p.MoveEarlier(schedule, nil)
				objectives[k] += searchtest.Judged(t, p, schedule, policy.Schedule).Objective
			}
			before := r.rounds
			r.dive(ctx, g, mostDiveSteps)
			rounds[k] += float64(r.rounds - before)
		}
	})
	if rounds[1] > rounds[0]/2 || objectives[1] > 1.1*objectives[0] {
		t.Errorf("with time and without, the dives took %v rounds and reached %.0f", rounds, objectives)
	}
}

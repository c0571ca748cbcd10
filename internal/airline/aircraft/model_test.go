package aircraft

import (
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/synthetic"
)

const anyMinute = onGrid | synthetic.OffGrid

// wander returns a random legal plan that the options permit.
func (tr *trial) wander(t *testing.T, p *problem) *plan {
	t.Helper()
	for edits := 60; ; edits /= 2 {
		if s := airlinetest.Wander(tr.day, tr.rng, edits); p.permits(s) {
			tr.day.FitChecks(s)
			found, err := p.judge(s)
			if err != nil {
				t.Fatal(err)
			}
			return found
		}
	}
}

// randomModel frees some aircraft of a random plan, or all of them.
func (tr *trial) randomModel(t *testing.T) *model {
	t.Helper()
	if tr.rng.IntN(2) == 0 {
		tr.untidy()
	}
	p := newProblem(tr.day, &tr.options)
	base := tr.wander(t, p)
	var freed []airline.AircraftIx
	for _, a := range tr.rng.Perm(len(tr.day.Aircraft))[:1+tr.rng.IntN(len(tr.day.Aircraft))] {
		freed = append(freed, airline.AircraftIx(a))
	}
	if len(freed) == len(tr.day.Aircraft) {
		return wholeModel(p, base)
	}
	slices.Sort(freed)
	return newModel(p, base, freed, base.cancelled(tr.day))
}

// randomPrices adds rows of each kind to a model, and returns prices at which most flights pay.
func (tr *trial) randomPrices(m *model) []float64 {
	for h := range m.hourRoom {
		m.addRow(rowKey{kind: hourRow, index: h})
	}
	for slot := range m.slotRoom {
		m.addRow(rowKey{kind: slotRow, index: slot})
	}
	for n, c := range m.chains {
		for _, g := range c.gaps {
			landing := tr.day.Flights[m.flights[g.from].ix].Arrival + 10
			m.addRow(rowKey{cutRow, n, cut{g.from, g.to, landing, landing + g.minutes}})
		}
	}
	prices := make([]float64, len(m.rows))
	for n, r := range m.rows {
		if r.kind == coverRow {
			prices[n] = -30_000 * tr.rng.Float64()
		} else if tr.rng.IntN(2) == 0 {
			prices[n] = min(r.maxPrice, 10_000) * tr.rng.Float64()
		}
	}
	return prices
}

func TestEstimatedPassengersComeToTheDaysEstimate(t *testing.T) {
	forTrials(t, 100, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		s := airlinetest.Wander(tr.day, tr.rng, 60)
		wantEqual(t, "the terms' cost", EstimatedPassengers(tr.day).Cost(s), tr.day.PassengerEstimate(s))
	})
}

func TestModelCostIsTheEvaluatorsObjective(t *testing.T) {
	forTrials(t, 100, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		m := tr.randomModel(t)
		tariff := newTariff(m, 1)
		// Each aircraft in turn takes its cheapest route at random prices, while the others stay on the ground.
		routes := make([]*route, len(m.aircraft))
		for a := range routes {
			routes[a] = m.newRoute(a, nil)
		}
		wantEqual(t, "the cost of flying nothing", m.constant+m.cost(routes), tr.objective(t, m.apply(m.base, routes)))
		tariff.quote(tr.randomPrices(m), nil)
		for a, q := range tariff.quotes {
			tried := slices.Clone(routes)
			tried[a] = m.newRoute(a, q.steps)
			flown := 0
			for _, r := range tried {
				flown += len(r.steps)
			}
			s := m.apply(m.base, tried)
			for _, tail := range m.aircraft {
				flown -= len(tr.day.Routes(s)[tail.ix])
			}
			if verdict := tr.day.EvaluateSchedule(s); flown == 0 && verdict.Err() == nil {
				wantEqual(t, "the model's cost", m.constant+m.cost(tried), tr.options.Objective(s, verdict))
				routes = tried
			}
		}
	})
}

func TestQuotedPriceIsTheRoutesPricedCost(t *testing.T) {
	forTrials(t, 200, synthetic.Small, synthetic.Disruptions, anyMinute, func(t *testing.T, tr *trial) {
		m := tr.randomModel(t)
		prices, tariff := tr.randomPrices(m), newTariff(m, 1)
		bound := tariff.quote(prices, nil)
		for a, q := range tariff.quotes {
			r := m.newRoute(a, q.steps)
			wantEqual(t, m.aircraft[a].ID+"'s quote", q.price, priced(r.cost, m.entriesOf(r), prices))
			if start := priced(m.start[a].cost, m.entriesOf(m.start[a]), prices); q.price > start+cent {
				t.Errorf("%s is quoted at %.2f, and the route that it has costs %.2f", m.aircraft[a].ID, q.price, start)
			}
		}
		if bound > m.base.objective+cent {
			t.Errorf("random prices prove %.2f, and a plan reaches %.2f", bound, m.base.objective)
		}
	})
}

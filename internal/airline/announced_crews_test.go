package airline_test

import (
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
)

// nextRound announces a plan for a scenario, and moves the clock.
func nextRound(t *testing.T, edits string, plan *airline.Plan, now string) *airline.Day {
	t.Helper()
	s := airlinetest.Scenario(t, edits+"\nwindow/start "+now)
	s.Announced = plan
	return airline.NewDay(s, nil)
}

func flownBy(day *airline.Day, c airline.CrewIx) (ids []string) {
	for _, w := range day.Crews()[c].Past {
		ids = append(ids, day.Flights[w.Leg].ID)
	}
	return ids
}

func TestACrewHasNotFlownWhatLeftWithoutIt(t *testing.T) {
	const crew = `crews/- {"id": "C1", "flights": ["A1", "A2", "A3", "A4"]}`
	day, s := airlinetest.Solve(t, crew+"\nwindow/start @08:10", `"crews": [{"id": "C1", "legs": []}]`)
	plan := day.Changes(s)
	for _, now := range []string{"@09:00", "@11:00", "@14:00"} {
		if got := plan.Crews[0].Uncovered; !slices.Equal(got, []string{"A2", "A3", "A4"}) {
			t.Fatalf("before %s, the plan lists %v as uncovered", now, got)
		}
		day = nextRound(t, crew, plan, now)
		if got := flownBy(day, 0); !slices.Equal(got, []string{"A1"}) || day.Airports[day.Crews()[0].Start.Airport].ID != "OSL" {
			t.Fatalf("at %s, C1 has flown %v; want A1, to OSL", now, got)
		}
		s = day.AsPlanned()
		plan = day.Changes(s)
	}
}

func TestACrewKeepsAFlightOnWhichItsColleagueWasRelieved(t *testing.T) {
	const crews = `crews [{"id": "C1", "flights": ["A1", "A2"]}, {"id": "C2", "flights": ["A1", "A2"]}, {"id": "R1", "airport": "CPH"}]`
	relieved := airlinetest.Plan(t, `"crews": [{"id": "C1", "legs": []}, {"id": "R1", "legs": [{"flight": "A1"}, {"flight": "A2"}]}]`)
	day := nextRound(t, crews, relieved, "@08:10")
	s := day.AsPlanned()
	day.SetWork(s, 1, []airline.CrewWork{})
	plan := day.Changes(s)
	if again, err := day.Resolve(plan, ""); err != nil || len(day.WorkOf(again, 1)) > 0 {
		t.Errorf("the plan reads back as %v: %v", again.Crews, err)
	}
	day = nextRound(t, crews, plan, "@08:20")
	if first, second := flownBy(day, 0), flownBy(day, 1); len(first) > 0 || !slices.Equal(second, []string{"A1"}) {
		t.Errorf("C1 has flown %v and C2 %v; want nothing and A1", first, second)
	}
}

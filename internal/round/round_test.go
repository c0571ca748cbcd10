package round_test

import (
	"encoding/json"
	"slices"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/clock"
	"leeway/internal/job"
	"leeway/internal/round"
)

// carry moves the clock of the edited small day to 10:00, when KA has flown A1 and A2, of an hour each.
func carry(t *testing.T, edits string, actuals map[string]json.RawMessage) (after *airline.Scenario, warnedOf []string) {
	t.Helper()
	before := airlinetest.Scenario(t, edits)
	earlier, err := json.Marshal(job.Request{Airline: before})
	if err != nil {
		t.Fatal(err)
	}
	next, err := round.Carry(earlier, nil, &job.Update{Now: new(before.Window.Start + 4*clock.Hour), Actuals: actuals})
	var request job.Request
	if err != nil || json.Unmarshal(next.Request, &request) != nil {
		t.Fatal(err)
	}
	for _, note := range next.Warnings {
		warnedOf = append(warnedOf, note.Pointer)
	}
	return request.Airline, warnedOf
}

func TestALimitThatIsOverrunGetsAWarning(t *testing.T) {
	const (
		due  = `maintenance/- {"id": "M", "aircraft": "KA", "airport": "CPH", "start": @15:00, "end": @16:00, `
		done = `maintenance/- {"id": "M", "aircraft": "KA", "airport": "CPH", "start": @06:00, "end": @06:20, `
		crew = `crews/- {"id": "C", "flights": ["A1", "A2"], `
	)
	for edit, want := range map[string][]string{
		due + `"max_landings_before": 2}`:        nil,
		due + `"max_landings_before": 1}`:        {"/airline/maintenance/0"},
		due + `"max_block_minutes_before": 120}`: nil,
		due + `"max_block_minutes_before": 119}`: {"/airline/maintenance/0"},
		done + `"max_landings_before": 0}`:       nil,
		crew + `"max_block_minutes": 120}`:       nil,
		crew + `"max_block_minutes": 119}`:       {"/airline/crews/0"},
	} {
		if _, got := carry(t, edit, nil); !slices.Equal(got, want) {
			t.Errorf("%s: warnings at %v, want %v", edit, got, want)
		}
	}
}

func TestAnActualFindsAnAnnouncedFerryByItsDefaultID(t *testing.T) {
	after, _ := carry(t,
		`announced {"ferries": [{"aircraft": "KC", "origin": "CPH", "destination": "OSL", "departure": @09:00, "arrival": @10:00}]}`,
		map[string]json.RawMessage{"FERRY1": json.RawMessage(`{"departure": "2027-03-01T09:10:00Z"}`)})
	if ferry := after.Announced.Ferries[0]; ferry.Actual == nil || ferry.Actual.Departure != ferry.Departure+10 {
		t.Errorf("the ferry is %+v", ferry)
	}
}

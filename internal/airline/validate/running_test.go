package validate_test

import (
	"fmt"
	"strings"
	"testing"

	"leeway/internal/airline/airlinetest"
)

const (
	// At 07:30, A1 has left.
	left     = "window/start @07:30\n" + `flights/0/actual {"departure": @07:05}` + "\n"
	diverted = left + `flights/0/actual {"departure": @07:05, "arrival": @07:25, "destination": "GOT"}` + "\n"
	decided  = `decisions [{"flight": "A3"}]` + "\n"
	told     = `announced {"flights": [{"id": "A3", "aircraft": "KC", "departure": @10:40}], "passengers": []}` + "\n"
)

func TestEachMistakeInARunningDayIsPointedAt(t *testing.T) {
	for _, c := range []struct{ edits, pointer, detail string }{
		{left + `flights/0/actual/departure @07:31`, "flights/0/actual/departure", "after the window's start"},
		{left + `flights/0/actual/arrival @07:05`, "flights/0/actual/arrival", "must land after it leaves"},
		{left + `flights/0/actual/aircraft "KX"`, "flights/0/actual/aircraft", "no aircraft"},
		{left + `flights/6/actual {"departure": @07:00, "aircraft": "KC"}`, "flights/6/actual/aircraft", "partner's"},
		{left + `flights/0/actual/destination "GOT"`, "flights/0/actual/arrival", "a diversion needs"},
		{left + `flights/0/actual/onward {"departure": @07:20}`, "flights/0/actual/onward", "not diverted"},
		{diverted + `flights/0/actual/destination "FIELD9"`, "flights/0/actual/destination", "no block time is known"},
		{diverted + `flights/0/actual/onward {"departure": @07:20}`, "flights/0/actual/onward/departure", "cannot leave before A1 lands"},
		{diverted + `flights/1/id "A1+"`, "flights/0/actual/destination", "another flight has"},

		{decided + `decisions/0/flight "A1+"`, "decisions/0/flight", "no flight"},
		{decided + `decisions/0/flight "X1"`, "decisions/0/flight", "not ours to decide"},
		{decided + `decisions/0/status "late"`, "decisions/0/status", "flown or cancelled"},
		{decided + `decisions/0/not_aircraft ["KX"]`, "decisions/0/not_aircraft/0", "no aircraft"},
		{decided + `decisions/0/plan "fast"`, "decisions/0/plan", "no flight plan"},
		{`decisions [{"flight": "A3", "aircraft": "KC", "not_aircraft": ["KC"]}]`, "decisions/0/not_aircraft/0", "both have and not have"},
		{`decisions [{"flight": "A3", "not_before": @11:00, "not_after": @10:59}]`, "decisions/0/not_after", "cannot leave by"},
		{`decisions [{"flight": "A3", "status": "cancelled", "aircraft": "KC"}]`, "decisions/0/aircraft", "is to be cancelled"},

		{told + `announced/flights/0/id "A9"`, "announced/flights/0/id", "no flight"},
		{told + `announced/flights/- {"id": "A3", "status": "cancelled"}`, "announced/flights/1/id", "already"},
		{told + `announced/flights/0/id "X1"`, "announced/flights/0/id", "partner's"},
		{told + `announced/flights/0/arrival @10:40`, "announced/flights/0/arrival", "must land after"},
		{told + `window/end @10:00`, "announced/flights/0/id", "after the window"},
		{told + `announced/ferries [{"id": "B1", "aircraft": "KE", "origin": "CPH", "destination": "OSL", "departure": @08:00, ` +
			`"arrival": @09:00}]`, "announced/ferries/0/id", "already has the id"},
		{told + check + `announced/maintenance [{"id": "M1", "status": "moved"}]`, "announced/maintenance/0/start", "needs its new start"},
		{told + group + `announced/passengers/- {"itinerary": "I1", "count": 11, "unserved": true}`, "announced/passengers/0/count", "has 10"},
		{told + group + `announced/passengers/- {"itinerary": "I1", "count": 1}`, "announced/passengers/0", "either"},
		{told + `announced/crews [{"id": "C1", "legs": []}]`, "announced/crews/0/id", "no crew"},
		{told + `crews/- {"id": "C1", "flights": ["A1"]}` + "\n" + `announced/crews [{"id": "C1", "legs": [], "uncovered": ["B1"]}]`,
			"announced/crews/0/uncovered/0", "not on the roster"},
	} {
		wantOne(t, c.edits, mistakes(airlinetest.Scenario(t, c.edits)), c.pointer, c.detail)
	}
}

func TestFactsThatBreakARuleAreAcceptedWithAWarning(t *testing.T) {
	const (
		second = left + "window/start @09:00\n" + `flights/1/actual {"departure": @08:40}` + "\n"
		during = `, "start": @08:00, "end": @08:30}`
	)
	for _, c := range []struct{ edits, pointer, detail string }{
		{second + `flights/0/actual/arrival @08:30`, "flights/1/actual", "turned in 10 min"},
		{second + `flights/0/actual/arrival @08:50`, "flights/1/actual", "before it landed"},
		{left + `disruptions/- {"type": "flight_cancelled", "flight": "A1"}`, "flights/0/actual", "has no effect"},
		{left + `disruptions/- {"type": "airport_closed", "airport": "OSL"` + during, "flights/0/actual", "while that is closed"},
		{left + `disruptions/- {"type": "aircraft_unavailable", "aircraft": "KA"` + during, "flights/0/actual", "all the same"},
	} {
		wantOne(t, c.edits, accept(t, c.edits, airlinetest.Scenario(t, c.edits)), c.pointer, c.detail)
	}
}

func TestEveryDepartedFlightThatIsDueInACurfewIsNamed(t *testing.T) {
	const flights = 12
	edits := "window/start @07:30\n" + `airports/- {"id": "BGO", "curfews": [{"from": "08:00", "to": "10:00"}]}` + "\n"
	for n := range flights {
		edits += fmt.Sprintf(`aircraft/- {"id": "T%d", "fleet": "A320"}
			flights/- {"id": "N%02[1]d", "origin": "CPH", "destination": "BGO", "departure": @07:00, "arrival": @08:00, "aircraft": "T%[1]d"}
			`, n)
	}
	warnings := fmt.Sprint(accept(t, "a curfew", airlinetest.Scenario(t, edits)))
	for n := range flights {
		if id := fmt.Sprintf("N%02d", n); !strings.Contains(warnings, id) {
			t.Errorf("no warning names %s: %s", id, warnings)
		}
	}
}

func TestAWarningOnAFlightWithNoEntryPointsAtWhereItComesFrom(t *testing.T) {
	const (
		night = `airports/- {"id": "GOT", "curfews": [{"from": "08:30", "to": "10:00"}]}` + "\n"
		ferry = `announced {"ferries": [{"aircraft": "KE", "origin": "CPH", "destination": "GOT", "departure": @07:00, "arrival": @07:45}]}`
	)
	for _, c := range []struct{ edits, pointer, detail string }{
		{night + diverted, "flights/0/actual", "A1+ is scheduled to leave GOT"},
		{night + ferry, "announced/ferries/0/arrival", "FERRY1 is scheduled to land at GOT"},
	} {
		wantOne(t, c.edits, accept(t, c.edits, airlinetest.Scenario(t, c.edits)), c.pointer, c.detail)
	}
}

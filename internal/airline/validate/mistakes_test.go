package validate_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/validate"
	"leeway/internal/problem"
)

const (
	group     = `itineraries/- {"id": "I1", "passengers": 10, "flights": ["A2", "B1"]}` + "\n"
	check     = `maintenance/- {"id": "M1", "aircraft": "KA", "airport": "CPH", "start": @13:20, "end": @15:00}` + "\n"
	congested = `disruptions/- {"type": "airspace_congested", "id": "Z", "start": @12:00, "end": @13:00, "delay_minutes": 15}` + "\n"
	program   = `disruptions/- {"type": "slot_program", "id": "G", "airport": "CPH", "start": @13:00, "end": @15:00, "slots": [{"id": "S1", ` +
		`"time": @13:10}]}` + "\n"
	plan   = `flights/0/plans [{"id": "p", "minutes": 90, "fuel_kg": 1}]` + "\n"
	curfew = `airports/- {"id": "CPH", "curfews": [{"from": "23:00", "to": "06:00"}]}` + "\n"
	square = `{"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]]}`
)

func mistakes(s *airline.Scenario) (found problem.Invalid) {
	var list problem.List
	validate.Scenario(s, &list)
	errors.As(list.Err(), &found)
	return found
}

func wantOne(t *testing.T, name string, notes []problem.Note, pointer, detail string) {
	t.Helper()
	if len(notes) != 1 || notes[0].Pointer != "/airline/"+pointer || !strings.Contains(notes[0].Detail, detail) {
		t.Errorf("%s:\ngot %v, want one note at %s with %q", name, notes, pointer, detail)
	}
}

func TestEachMistakeIsPointedAt(t *testing.T) {
	for _, c := range []struct{ edits, pointer, detail string }{
		{`window/end @06:00`, "window/end", "must be after the start"},
		{`window/end "2027-04-01T00:00:00Z"`, "window/end", "the limit is 14"},
		{`window/start null`, "window/start", "missing"},
		{`airports [{"id": "CPH"}, {"id": "CPH"}]`, "airports/1/id", "already that of the airport at /airline/airports/0"},
		{`airports/- {"id": "CPH", "latitude": 55}`, "airports/0", "both latitude and longitude"},
		{`airports/- {"id": "CPH", "latitude": 95, "longitude": 0}`, "airports/0/latitude", "outside -90 to 90"},
		{`airports/- {"id": "CPH", "time_zone": "Europe/Kopenhagen"}`, "airports/0/time_zone", "IANA"},
		{`airports/- {"id": "CPH", "time_zone": "Local"}`, "airports/0/time_zone", "IANA"},
		{`airports/- {"id": "CPH", "capacity": [{"start": @08:00, "end": @09:00, "arrivals_per_hour": -1}]}`,
			"airports/0/capacity/0/arrivals_per_hour", "outside"},
		{curfew + `airports/0/id "HQ"`, "airports/0/curfews", "no time zone is known for HQ"},
		{curfew + `airports/0/curfews/0/from "25:00"`, "airports/0/curfews/0/from", "not a clock time"},
		{curfew + `airports/0/curfews/0/to "23:00"`, "airports/0/curfews/0/to", "ends when it begins"},
		{curfew + `airports/0/curfews/0/movements "landings"`, "airports/0/curfews/0/movements", "use both"},
		{curfew + `airports/0/curfews/0/grace_minutes 421`, "airports/0/curfews/0/grace_minutes", "curfew's 420 minutes"},
		{`airports/- {"id": "CPH", "capacity": [{"start": @08:00, "end": @09:00, "slice_minutes": 7}]}`,
			"airports/0/capacity/0/slice_minutes", "does not divide the hour"},
		{`disruptions/- {"type": "parking_limit", "airport": "CPH", "start": @08:00, "end": @09:00}`, "disruptions/0/stands", "needs"},
		{`aircraft/0/barred_routes [{"origin": "CPH", "destination": "CPH"}]`, "aircraft/0/barred_routes/0/destination", "barred_airports"},
		{`rules/ferry_airports [""]`, "rules/ferry_airports/0", "missing"},
		{`flights/0/max_early_minutes 1441`, "flights/0/max_early_minutes", "outside 0 to 1440"},
		{`flights/0/expected_block_minutes 0`, "flights/0/expected_block_minutes", "outside"},
		{`fleets/0/airport_turns [{"airport": "CPH"}, {"airport": "CPH"}]`, "fleets/0/airport_turns/1/airport", "listed twice"},
		{`connection_times [{"from": "A1", "to": "B1", "minutes": 5}]`, "connection_times/0/to", "A1 lands at OSL"},
		{check + `maintenance/0/other_airports ["CPH"]`, "maintenance/0/other_airports/0", "already one of the airports"},
		{`fleets/0/turn_minutes -1`, "fleets/0/turn_minutes", "outside"},
		{`fleets/0/seats/economy -1`, "fleets/0/seats/economy", "outside"},
		{`fleets/0/empty_kg 5`, "fleets/0/empty_kg", "outside"},
		{`aircraft/0/fleet "a-320"`, "aircraft/0/fleet", `no fleet has the id "a-320"; did you mean "A320"?`},
		{`aircraft/0/fleet "E159"`, "aircraft/0/fleet", `did you mean "E195"?`},
		{`aircraft/2/airport ""`, "aircraft/2/airport", "KC has no flights"},
		{`flights/1/id "A1"`, "flights/1/id", "already"},
		{`flights/1/id " "`, "flights/1/id", "missing"},
		{`flights/1/id "` + strings.Repeat("x", 201) + `"`, "flights/1/id", "longer than 200"},
		{`flights/1/origin ""`, "flights/1/origin", "missing"},
		{`flights/1/aircraft "KX"`, "flights/1/aircraft", `no aircraft has the id "KX"`},
		{`flights/1/arrival @08:40`, "flights/1/arrival", "must arrive after it departs"},
		{`flights/1/arrival "2028-03-01T00:00:00Z"`, "flights/1/arrival", "check its dates"},
		{`flights/1/seats {"economy": 1}`, "flights/1/seats", "only a partner's"},
		{`flights/1/delay_cost_per_minute -1`, "flights/1/delay_cost_per_minute", "outside"},
		{`flights/1/continues "A2"`, "flights/1/continues", "itself"},
		{`flights/2/continues "A1"`, "flights/2/continues", "which lands at OSL"},
		{`flights/0/continues "A2"`, "flights/0/continues", "which lands at 2027"},
		{"flights/2/continues \"A2\"\nflights/4/continues \"A2\"", "flights/4/continues", "only one flight can"},
		{`flights/0/plans []`, "flights/0/plans", "at least the normal plan"},
		{plan + `flights/0/plans/- {"id": "q", "minutes": 30, "fuel_kg": 1}`, "flights/0/plans/1/minutes", "A1 takes only 60"},
		{plan + `flights/0/plans/- {"id": "p", "minutes": 80, "fuel_kg": 1}`, "flights/0/plans/1/id", "already"},
		{plan + `flights/0/plans/0/crosses [{"area": "Z", "from_minute": 1, "to_minute": 2}]`, "flights/0/plans/0/crosses/0/area",
			"no congested area"},
		{plan + program + `flights/0/plans/0/crosses [{"area": "G", "from_minute": 1, "to_minute": 2}]`, "flights/0/plans/0/crosses/0/area",
			"no area to cross"},
		{plan + congested + `flights/0/plans/0/crosses [{"area": "Z", "from_minute": 3, "to_minute": 2}]`,
			"flights/0/plans/0/crosses/0/to_minute", "before it enters"},
		{check + `maintenance/0/aircraft "KX"`, "maintenance/0/aircraft", "no aircraft"},
		{check + `maintenance/0/end @13:00`, "maintenance/0/end", "after the start"},
		{group + `itineraries/0/flights []`, "itineraries/0/flights", "at least one"},
		{group + `itineraries/0/flights/1 "B9"`, "itineraries/0/flights/1", "no flight"},
		{group + `itineraries/0/flights/1 "A2"`, "itineraries/0/flights/1", "twice"},
		{group + `itineraries/0/cabins ["first"]`, "itineraries/0/cabins", "one cabin for each of the 2"},
		{group + `itineraries/0/passengers -1`, "itineraries/0/passengers", "outside"},
		{group + `itineraries/0/delay_steps [{"after_minutes": 5, "cost": -1}]`, "itineraries/0/delay_steps/0/cost", "outside"},
		{`crews/- {"id": "R1"}`, "crews/0/airport", "is a reserve"},
		{`crews/- {"id": "C1", "flights": ["X1"]}`, "crews/0/flights/0", "partner's"},
		{`crews/- {"id": "C1", "flights": ["A1"], "families": ["narow"]}`, "crews/0/families/0", `did you mean "narrow"?`},
		{`crews/- {"id": "C1", "flights": ["A1"], "available": {"start": @08:00, "end": @07:00}}`, "crews/0/available/end", "after the start"},
		{`block_times/- {"origin": "CPH", "destination": "OSL", "minutes": 0}`, "block_times/0/minutes", "outside"},
		{strings.Repeat(`block_times/- {"origin": "CPH", "destination": "OSL", "minutes": 9}`+"\n", 2), "block_times/1", "twice"},
		{`end_positions/- {"fleet": "B737", "airport": "CPH", "count": 1}`, "end_positions/0/fleet", "no fleet"},
		{`disruptions/- {"type": "flight_canceled", "flight": "A1"}`, "disruptions/0/type", `did you mean "flight_cancelled"?`},
		{`disruptions/- {"type": "flight_delayed", "flight": "A1"}`, "disruptions/0/minutes", `flight_delayed needs "minutes"`},
		{`disruptions/- {"type": "flight_cancelled", "flight": "A1", "minutes": 5}`, "disruptions/0/minutes", "does not take"},
		{`disruptions/- {"type": "flight_delayed", "flight": "A1", "minutes": -5}`, "disruptions/0/minutes", "outside"},
		{`disruptions/- {"type": "airport_closed", "airport": "CPH", "start": @08:00}`, "disruptions/0/end", "needs"},
		{`disruptions/- {"type": "crew_unavailable", "crew": "C1", "start": @08:00, "end": @09:00}`, "disruptions/0/crew", "no crew"},
		{congested + congested, "disruptions/1/id", "already"},
		{congested + `disruptions/0/flights {"a/b": 5}`, "disruptions/0/flights/a~1b", "no flight"},
		{congested + `disruptions/0/area ` + strings.Replace(square, "Polygon", "Point", 1), "disruptions/0/area/type", "Polygon"},
		{program + `disruptions/0/area ` + square, "disruptions/0/area", "not both"},
		{program + `disruptions/0/slot_minutes 0`, "disruptions/0/slot_minutes", "outside"},
		{program + `disruptions/0/slots/- {"id": "S1", "time": @14:00}`, "disruptions/0/slots/1/id", "already"},
		{`rules/time_step_minutes 0`, "rules/time_step_minutes", "outside 1 to"},
		{`rules/duty_limits "casa"`, "rules/duty_limits", "fixed, easa or faa117"},
		{`rules/cost_indices [-1]`, "rules/cost_indices/0", "outside"},
		{`costs/tail_swap -1`, "costs/tail_swap", "outside"},
		{`costs/out_of_position_in_family 60000`, "costs/out_of_position_in_family", "cannot be above"},
		{`wind {"knots": 900}`, "wind/knots", "outside"},
		{`airways {"waypoints": [], "segments": []}`, "airways/segments", "at least one"},
	} {
		wantOne(t, c.edits, mistakes(airlinetest.Scenario(t, c.edits)), c.pointer, c.detail)
	}
}

func TestNoGuessAmongEquallyNearIDs(t *testing.T) {
	found := mistakes(airlinetest.Scenario(t, `aircraft/0/fleet "A310"`))
	if len(found) != 1 || strings.Contains(found[0].Detail, "did you mean") {
		t.Errorf("A310 is as near to A319 as to A320, yet: %v", found)
	}
}

func TestWhatJSONCannotExpressIsRefusedToo(t *testing.T) {
	s := airlinetest.Scenario(t, group)
	s.Itineraries[0].Cabins, s.Costs.FuelKg = []airline.Cabin{0, 7}, math.NaN()
	if found := mistakes(s); len(found) != 2 {
		t.Errorf("got %v, want a cabin and a price", found)
	}
	if len(mistakes(nil)) == 0 || len(mistakes(&airline.Scenario{Rules: &airline.Rules{}})) == 0 {
		t.Error("an empty scenario passed")
	}
}

func TestLimitsOnWork(t *testing.T) {
	const fortnight = `window/end "2027-03-15T06:00:00Z"` + "\n"
	s := airlinetest.Scenario(t, "")
	s.Flights = make([]airline.Flight, validate.MaxFlights+1)
	wantOne(t, "flights", mistakes(s), "flights", "the limit is 50000")

	s = airlinetest.Scenario(t, "rules/time_step_minutes 1\nrules/max_delay_minutes 10000")
	for n := range 1_000 {
		s.Flights = append(s.Flights, s.Flights[0])
		s.Flights[len(s.Flights)-1].ID = fmt.Sprint("N", n)
	}
	wantOne(t, "departure times", mistakes(s), "rules/max_delay_minutes", "possible departure times")

	s = airlinetest.Scenario(t, fortnight+"rules/time_step_minutes 1")
	for n := range 115 * 115 {
		s.BlockTimes = append(s.BlockTimes, airline.BlockTime{Origin: fmt.Sprint("O", n/115), Destination: fmt.Sprint("D", n%115), Minutes: 60})
	}
	wantOne(t, "ferries", mistakes(s), "rules/ferries", "ferry routes")

	s = airlinetest.Scenario(t, fortnight)
	s.Airports = []airline.Airport{
		{ID: "CPH", Capacity: slices.Repeat([]airline.Capacity{{Period: s.Window.Period, ArrivalsPerHour: new(9)}}, 1_500)},
	}
	wantOne(t, "capacity", mistakes(s), "airports", "cover 504000 hours")

	var checks strings.Builder
	for n := range validate.MaxChecksPerAircraft + 1 {
		checks.WriteString(strings.Replace(check, "M1", fmt.Sprint("M", n), 1))
	}
	wantOne(t, "maintenance", mistakes(airlinetest.Scenario(t, checks.String())), "maintenance/32", "more than 32")

	s = airlinetest.Scenario(t, checks.String()+"window/start @21:00\nannounced {}")
	for _, m := range s.Maintenance {
		s.Announced.Maintenance = append(s.Announced.Maintenance, airline.MaintenanceChange{ID: m.ID, Start: &s.Window.Start})
	}
	wantOne(t, "maintenance moved into the window", mistakes(s), "maintenance/32", "more than 32")
}

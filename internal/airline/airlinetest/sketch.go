// Package airlinetest lets tests state a scenario as a few edits to one small day, and edit solutions at random.
package airlinetest

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"leeway/internal/airline"
)

// smallDay is made up and consistent. KA and KB fly; KC, which is smaller, and KE, of another family, are spare.
const smallDay = `{
"window": {"start": @06:00, "end": @22:00},
"fleets": [
	{"id": "A320", "family": "narrow", "seats": {"business": 10, "economy": 100}, "cost_per_block_hour": 3000},
	{"id": "A319", "family": "narrow", "seats": {"economy": 50}, "cost_per_block_hour": 2400},
	{"id": "E195"}],
"aircraft": [
	{"id": "KA", "fleet": "A320"}, {"id": "KB", "fleet": "A320"},
	{"id": "KC", "fleet": "A319", "airport": "CPH"}, {"id": "KE", "fleet": "E195", "airport": "CPH"}],
"flights": [
	{"id": "A1", "origin": "CPH", "destination": "OSL", "departure": @07:00, "arrival": @08:00, "aircraft": "KA"},
	{"id": "A2", "origin": "OSL", "destination": "CPH", "departure": @08:40, "arrival": @09:40, "aircraft": "KA"},
	{"id": "A3", "origin": "CPH", "destination": "ARN", "departure": @10:30, "arrival": @11:30, "aircraft": "KA"},
	{"id": "A4", "origin": "ARN", "destination": "CPH", "departure": @12:10, "arrival": @13:10, "aircraft": "KA"},
	{"id": "B1", "origin": "CPH", "destination": "HEL", "departure": @10:20, "arrival": @11:50, "aircraft": "KB"},
	{"id": "B2", "origin": "HEL", "destination": "CPH", "departure": @12:30, "arrival": @14:00, "aircraft": "KB"},
	{"id": "X1", "origin": "CPH", "destination": "HEL", "departure": @15:00, "arrival": @16:30, "seats": {"economy": 20}}],
"airports": [], "maintenance": [], "itineraries": [], "crews": [], "block_times": [], "end_positions": [], "disruptions": [],
"rules": {}, "costs": {}}`

var timeOfDay = regexp.MustCompile(`@(\d\d:\d\d)`)

func decode(t testing.TB, text string, into any) {
	t.Helper()
	decoder := json.NewDecoder(strings.NewReader(timeOfDay.ReplaceAllString(text, `"2027-03-01T$1:00Z"`)))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		t.Fatalf("%s: %v", text, err)
	}
}

// Scenario returns the small day after some edits, one a line. An edit is a path and a JSON value, such as
// `flights/0/aircraft "KB"`. The index "-" appends, and @08:30 stands for that time on the day.
func Scenario(t testing.TB, edits string) *airline.Scenario {
	t.Helper()
	var tree any
	decode(t, smallDay, &tree)
	for edit := range strings.Lines(edits) {
		if path, text, ok := strings.Cut(strings.TrimSpace(edit), " "); ok {
			var value any
			decode(t, text, &value)
			tree = set(tree, strings.Split(path, "/"), value)
		}
	}
	data, _ := json.Marshal(tree) // it came from JSON
	var s airline.Scenario
	decode(t, string(data), &s)
	return &s
}

func set(tree any, path []string, value any) any {
	if len(path) == 0 {
		return value
	}
	if object, ok := tree.(map[string]any); ok {
		object[path[0]] = set(object[path[0]], path[1:], value)
		return object
	}
	list := tree.([]any)
	n, err := strconv.Atoi(path[0])
	if err != nil {
		return append(list, value)
	}
	list[n] = set(list[n], path[1:], value)
	return list
}

// Plan reads change lists, written without the outer braces and with times as in Scenario.
func Plan(t testing.TB, lists string) *airline.Plan {
	t.Helper()
	var plan airline.Plan
	decode(t, "{"+lists+"}", &plan)
	return &plan
}

// Solve returns the edited small day and a plan for it as a solution, which need not be legal.
func Solve(t testing.TB, edits, lists string) (*airline.Day, *airline.Solution) {
	t.Helper()
	day := airline.NewDay(Scenario(t, edits), nil)
	s, err := day.Resolve(Plan(t, lists), "/plan")
	if err != nil {
		t.Fatal(err)
	}
	return day, s
}

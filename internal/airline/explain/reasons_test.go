package explain_test

import (
	"math/rand/v2"
	"regexp"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/airlinetest"
	"leeway/internal/airline/explain"
	"leeway/internal/airline/passengers"
	"leeway/internal/airline/synthetic"
)

func TestReasonsNameTheCause(t *testing.T) {
	const (
		group    = `itineraries/- {"id": "I1", "passengers": 10, "flights": ["A2", "B1"]}` + "\n"
		a2Late   = `disruptions/- {"type": "flight_delayed", "flight": "A2", "minutes": 20}` + "\n"
		grounded = `disruptions/- {"type": "aircraft_unavailable", "aircraft": "KB", "start": @10:00, "end": @11:00}` + "\n"
		closed   = `disruptions/- {"type": "airport_closed", "airport": "HEL", "start": @11:00, "end": @12:00}` + "\n"
		check    = `maintenance/- {"id": "M1", "aircraft": "KB", "airport": "CPH", "start": @14:10, "end": @16:00, "max_delay_minutes": 60}` +
			"\n"
		crew   = `crews/- {"id": "C1", "flights": ["A2", "B1", "B2"]}` + "\n"
		curfew = `airports/- {"id": "HEL", "curfews": [{"from": "13:00", "to": "14:00"}]}` + "\n"
		stands = `disruptions/- {"type": "parking_limit", "airport": "HEL", "start": @11:00, "end": @12:00, "stands": 0}` + "\n"
		x1Late = `itineraries/- {"id": "I2", "passengers": 20, "flights": ["X1"]}
			flights/- {"id": "X2", "origin": "CPH", "destination": "HEL", "departure": @15:00, "arrival": @16:30, "seats": {"economy": 20}}
			disruptions/- {"type": "flight_delayed", "flight": "X1", "minutes": 5}`
		b1At1030 = `"flights": [{"id": "B1", "departure": @10:30}]`
		noB      = `"flights": [{"id": "B1", "status": "cancelled"}, {"id": "B2", "status": "cancelled"}]`
		spare    = `"flights": [{"id": "B1", "aircraft": "KC"}, {"id": "B2", "aircraft": "KC"}]`
	)
	for _, c := range []struct{ edits, plan, id, want string }{
		{``, b1At1030, "B1", "leaves 10 min later than it could"},
		{``, `"flights": [{"id": "B1", "departure": @10:00}]`, "B1", "leaves 20 min sooner than it may"},
		{``, `"flights": [{"id": "B1", "arrival": @11:00}]`, "B1", "its arrival does not fit its flight plan"},
		{group + a2Late, b1At1030, "B1", "holds 10 min for 10 passengers from A2"},
		{group + a2Late + closed + `disruptions/1/start @11:55` + "\ndisruptions/1/end @12:20",
			`"flights": [{"id": "B1", "departure": @10:50}]`, "B1",
			"holds 30 min for 10 passengers from A2, then waits for HEL to reopen at 12:20Z"},
		{crew + a2Late, b1At1030, "B1", "waits for crew C1 from A2"},
		{`crews/- {"id": "C1", "flights": ["B1", "B2"]}` + "\nrules/max_duty_minutes 265\n",
			`"flights": [{"id": "B1", "departure": @10:30}, {"id": "B2", "departure": @12:40}]`, "B1",
			"holds 10 min so that crew C1 reports later and stays within its duty limit"},
		{closed, b1At1030, "B1", "waits for HEL to reopen at 12:00Z"},
		{curfew, b1At1030, "B1", "waits for the curfew at HEL to end at 12:00Z"},
		{curfew + "airports/0/curfews/0/grace_minutes 60\nairports/0/curfews/0/fine 900", `"flights": [{"id": "B1", "departure": @10:21}]`, "B1",
			"leaves 1 min later than it could; lands at HEL 51 min into its curfew, at a fine of 900"},
		{stands + "disruptions/0/airport \"CPH\"\ndisruptions/0/start @10:00\ndisruptions/0/stands 3\nflights/4/max_early_minutes 20",
			`"flights": [{"id": "B1", "departure": @10:00}]`, "B1", "leaves 20 min early, since CPH has no free stand at 10:00Z"},
		{check + "maintenance/0/airport \"OSL\"\nmaintenance/0/other_airports [\"CPH\"]",
			`"maintenance": [{"id": "M1", "status": "moved", "airport": "CPH"}]`, "M1", "is done at CPH, where KB is then"},
		{check + `maintenance/0/max_landings_before 1`, `"maintenance": [{"id": "M1", "status": "skipped"}]`, "M1",
			"skipped: KB makes 2 landings before it, and the limit is 1"},
		{stands, b1At1030, "B1", "waits for a stand at HEL"},
		{stands + `disruptions/0/end @20:00`, noB, "B1", "cancelled: HEL has no free stand at 11:50Z"},
		{grounded, `"flights": [{"id": "B1", "departure": @11:00}]`, "B1", "waits for KB, which is unavailable until 11:00Z"},
		{check + "maintenance/0/start @08:00\nmaintenance/0/end @10:30", b1At1030, "B1", "waits for KB to leave maintenance M1 at 10:30Z"},
		{grounded + grounded + "disruptions/1/start @11:00\ndisruptions/1/end @16:00", noB, "B1", "cancelled: KB is unavailable until 16:00Z"},
		{closed + `disruptions/0/end @20:00`, noB, "B1", "cancelled: HEL is closed until 20:00Z, and it may leave no later than 13:20Z"},
		{closed + "disruptions/0/start @12:00\ndisruptions/0/end @20:00", noB, "B1",
			"cancelled: KB would be stranded at HEL without B2: HEL is closed until 20:00Z"},
		{`disruptions/- {"type": "flight_cancelled", "flight": "B2"}`, noB, "B1",
			"cancelled: KB would be stranded at HEL, since a disruption cancels B2"},
		{`flights/- {"id": "C1", "origin": "HEL", "destination": "CPH", "departure": @06:30, "arrival": @08:00, "aircraft": "KC"}
			disruptions/- {"type": "flight_cancelled", "flight": "C1"}
			announced {` + spare + `}`, noB, "B1", "cancelled: KC ends the window at CPH"},
		{check + `maintenance/0/start @12:00`, noB, "B1", "cancelled: KB stays at CPH for maintenance M1"},
		{`aircraft/1/barred_airports ["HEL"]`, spare, "B1", "KC replaces KB: KB is barred from HEL"},
		{grounded + "disruptions/0/start @13:00\ndisruptions/0/end @20:00", spare, "B1", "KC replaces KB: KB is unavailable from 13:00Z"},
		{check, `"flights": [{"id": "B2", "departure": @13:00}], "maintenance": [{"id": "M1", "status": "moved", "start": @14:30}]`, "M1",
			"starts 20 min late: KB lands from B2 at 14:30Z"},
		{check + `maintenance/0/max_block_minutes_before 100`, `"maintenance": [{"id": "M1", "status": "skipped"}]`, "M1",
			"skipped: KB flies 180 min before it, and the limit is 100"},
		{check + "maintenance/0/aircraft \"KC\"\nmaintenance/0/airport \"OSL\"",
			`"ferries": [{"id": "F1", "aircraft": "KC", "origin": "CPH", "destination": "OSL", "departure": @08:00, "arrival": @09:00}]`, "F1",
			"brings KC to OSL for maintenance M1"},
		{group + a2Late, `"passengers": [{"itinerary": "I1", "count": 10, "flights": ["A2", "X1"]}]`, "I1",
			"miss the connection from A2 to B1 at CPH by 10 min; rebooked on X1, arriving 280 min late"},
		{`itineraries/- {"id": "I1", "passengers": 60, "flights": ["B1"]}`,
			spare + `, "passengers": [{"itinerary": "I1", "count": 10, "unserved": true}]`, "I1",
			"KC flies B1 with 50 economy seats for 60 booked; left unserved"},
		{group + a2Late + `itineraries/- {"id": "I2", "passengers": 20, "flights": ["X1"]}`,
			`"passengers": [{"itinerary": "I1", "count": 10, "flights": ["A2", "X1"]}, {"itinerary": "I2", "count": 10, "unserved": true}]`, "I2",
			"make room on X1 for passengers of I1; left unserved"},
		{group + a2Late + x1Late,
			`"passengers": [{"itinerary": "I1", "count": 10, "flights": ["A2", "X1"]}, {"itinerary": "I2", "count": 10, "flights": ["X2"]}]`, "I2",
			"make room on X1 for passengers of I1; rebooked on X2, arriving on time"},
		{x1Late, `"passengers": [{"itinerary": "I2", "count": 10, "flights": ["X2"]}]`, "I2",
			"as booked they would arrive 5 min late; rebooked on X2, arriving on time"},
	} {
		if got := describeSolution(airlinetest.Solve(t, c.edits, c.plan)).reasons[c.id]; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTheSummaryCountsACheckThatOnlyChangesAirport(t *testing.T) {
	const check = `maintenance/- {"id": "M1", "aircraft": "KB", "airport": "OSL", "start": @15:00, "end": @16:00, "other_airports": ["CPH"]}`
	got := describeSolution(airlinetest.Solve(t, check, `"maintenance": [{"id": "M1", "status": "moved", "airport": "CPH"}]`))
	if want := "Move 1 maintenance check."; got.Summary != want {
		t.Errorf("got %q, want %q", got.Summary, want)
	}
}

// garbled matches a reason that is empty or has a clause missing.
var garbled = regexp.MustCompile(`^$|^[ ,;:]|[ ,;:]$|  |[:;,] [:;,]|%!|\d{7}`)

func TestEveryChangeHasAReasonWhetherOrNotThePlanIsLegal(t *testing.T) {
	for seed := range uint64(500) {
		day, rng := airline.NewDay(synthetic.Random(seed, synthetic.Small(synthetic.Everything)), nil), rand.New(rand.NewPCG(seed, 0))
		s := airlinetest.Wander(day, rng, 20)
		passengers.Sequential(day, s)
		for range 6 {
			got := describeSolution(day, s)
			for id, reason := range got.reasons {
				if garbled.MatchString(reason) {
					t.Fatalf("seed %d, %s: %q", seed, id, reason)
				}
			}
			if k := got.KPIs; k["disrupted_passengers"] < k["rebooked_passengers"]+k["unserved_passengers"] || garbled.MatchString(got.Summary) {
				t.Fatalf("seed %d: %q, %v", seed, got.Summary, k)
			}
			airlinetest.EditSchedule(day, s, rng)
			airlinetest.EditPeople(day, s, rng)
		}
	}
}

// The baseline leaves at the first legal minute, so each of its delays has a cause that can be named.
func TestEveryDelayOfABaselineHasACause(t *testing.T) {
	unexplained := regexp.MustCompile(`than it could|holds`)
	for seed := range uint64(500) {
		day := airline.NewDay(synthetic.Random(seed, synthetic.Small(synthetic.Everything|synthetic.Nights)), nil)
		for id, reason := range describeSolution(day, day.Baseline()).reasons {
			if unexplained.MatchString(reason) {
				t.Errorf("seed %d, %s: %q", seed, id, reason)
			}
		}
	}
}

func BenchmarkLargeDay(b *testing.B) {
	day := airline.NewDay(synthetic.Hub(synthetic.HubOptions{Scale: 9, Trouble: synthetic.HubSlowed, Crews: true}), nil)
	s := day.Baseline()
	passengers.Sequential(day, s)
	v, changes := day.Evaluate(s), 0
	for b.Loop() {
		_, plan := explain.Solution(day, s, v)
		changes = len(plan.Flights) + len(plan.Passengers) + len(plan.Crews)
	}
	b.ReportMetric(float64(changes), "changes")
}

package round

import (
	"encoding/json"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/problem"
)

// carryAirline brings over what a new airline scenario would otherwise lose of the earlier request's.
func carryAirline(earlier []byte, scenario object, notes *problem.List) error {
	var before struct{ Airline *airline.Scenario }
	if err := json.Unmarshal(earlier, &before); err != nil {
		return err
	}
	if announced, found := scenario["announced"].(object); found {
		announceDisruptions(before.Airline, readScenario(scenario), announced)
	}
	countDownFlying(before.Airline, scenario, notes)
	return nil
}

// nameFerries writes out the id that each announced ferry has by default, so that an actual can find it.
func nameFerries(scenario object) {
	announced, _ := scenario["announced"].(object)
	entries, _ := announced["ferries"].([]any)
	for n, entry := range entries {
		if ferry, found := entry.(object); found && (ferry["id"] == nil || ferry["id"] == "") {
			ferry["id"] = airline.DefaultFerryID(n)
		}
	}
}

// readScenario returns nil for one that cannot be read, whose mistakes the check of the new request will name.
func readScenario(scenario object) (s *airline.Scenario) {
	if text, err := json.Marshal(scenario); err != nil || json.Unmarshal(text, &s) != nil {
		return nil
	}
	return s
}

// announceDisruptions adds to the announced plan what people were told with it, though no plan lists it: each
// cancellation by a disruption, and each imposed delay that the new list of disruptions shortens or drops.
func announceDisruptions(before, after *airline.Scenario, announced object) {
	if after == nil {
		return
	}
	entries, _ := announced["flights"].([]any)
	listed, was, is := map[string]bool{}, imposedDelays(before), imposedDelays(after)
	for _, change := range after.Announced.Flights {
		listed[change.ID] = true
	}
	for _, event := range before.Disruptions {
		if event.Type == airline.FlightCancelled && !listed[event.Flight] {
			listed[event.Flight] = true
			entries = append(entries, object{"id": event.Flight, "status": airline.StatusCancelled, "reason": "cancelled by a disruption"})
		}
	}
	for _, f := range before.Flights {
		if was[f.ID] > is[f.ID] && !listed[f.ID] && f.Aircraft != "" && f.Departure < before.Window.End {
			departure := f.Departure + was[f.ID]
			entries = append(entries, object{"id": f.ID, "status": airline.StatusFlown, "departure": departure, "reason": "delayed by a disruption"})
		}
	}
	if entries != nil {
		announced["flights"] = entries
	}
}

func imposedDelays(s *airline.Scenario) map[string]clock.Minute {
	delays := map[string]clock.Minute{}
	for _, event := range s.Disruptions {
		if event.Type == airline.FlightDelayed && event.Minutes != nil {
			delays[event.Flight] = max(delays[event.Flight], clock.Minute(*event.Minutes))
		}
	}
	return delays
}

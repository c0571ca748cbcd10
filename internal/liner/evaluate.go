package liner

import (
	"fmt"

	"leeway/internal/clock"
	"leeway/internal/problem"
	"leeway/internal/report"
)

// Evaluate prices a controller's own plan, which may be nil, and returns it with its consequences filled in.
// The error is a problem.Invalid with pointers below /plan.
func (s *Schedule) Evaluate(plan *Plan) (report.Report, *Plan, error) {
	t, err := s.Timetable(plan)
	if err != nil {
		return report.Report{}, nil, err
	}
	result, described := s.Describe(t)
	result.BrokenRules = append([]report.BrokenRule{}, result.BrokenRules...)
	for _, change := range valueOr(plan, Plan{}).Calls {
		c := s.calls[change.ID]
		if leaves := s.Stops[c].Leaves(t[c]); change.Departure != nil && *change.Departure != leaves {
			result.BrokenRules = append(result.BrokenRules, report.BrokenRule{
				ID: change.ID, Detail: fmt.Sprintf("call %s ends at %s, not at %s", change.ID, leaves, *change.Departure),
			})
		}
	}
	return result, described, nil
}

// Timetable reads the calls of a plan, which may be nil. Speeds and the cargo list follow from them.
// The error is a problem.Invalid with pointers below /plan.
func (s *Schedule) Timetable(plan *Plan) (Timetable, error) {
	var list problem.List
	t, listed := s.Planned(), map[string]bool{}
	for i, change := range valueOr(plan, Plan{}).Calls {
		at := func(field string) string { return problem.Pointer("/plan/calls", i, field) }
		switch c, known := s.calls[change.ID]; {
		case !known:
			list.Errorf(at("id"), "no call has the id %q", change.ID)
		case listed[change.ID]:
			list.Errorf(at("id"), "the plan lists call %s twice", change.ID)
		case change.Status == StatusCalled || change.Status == "":
			t[c] = valueOr(change.Arrival, t[c])
		case change.Status != StatusOmitted:
			list.Errorf(at("status"), `a call is "called" or "omitted", not %q`, change.Status)
		case change.Arrival != nil || change.Departure != nil:
			list.Errorf(at("status"), "call %s is omitted, so it takes no times", change.ID)
		default:
			t[c] = Omitted
		}
		listed[change.ID] = true
	}
	groups := make(map[string]bool, len(s.Shipments))
	for _, shipment := range s.Shipments {
		groups[shipment.ID] = true
	}
	for i, change := range valueOr(plan, Plan{}).Cargo {
		if !groups[change.ID] {
			list.Errorf(problem.Pointer("/plan/cargo", i, "id"), "no cargo group has the id %q", change.ID)
		}
	}
	return t, list.Err()
}

// VesselTimes is one row of a Gantt chart: a vessel's calls, in planned order.
type VesselTimes struct {
	ID    string
	Calls []CallTimes
}

// CallTimes is a call as planned, and as a plan has it.
type CallTimes struct {
	ID, Port, PortName string
	Fixed, Omitted     bool
	// Planned is the stay in the schedule, and New the stay in the plan. New is empty for an omitted call.
	Planned, New clock.Period
}

// Times returns every vessel's calls with their planned and new times. The plan may be nil.
func Times(scenario *Scenario, plan *Plan) ([]VesselTimes, error) {
	s, err := Compile(scenario)
	if err != nil {
		return nil, err
	}
	t, err := s.Timetable(plan)
	if err != nil {
		return nil, err
	}
	rows := make([]VesselTimes, len(s.Voyages))
	for c, stop := range s.Stops {
		call := CallTimes{
			ID: stop.ID, Port: stop.Port, PortName: stop.Harbour.Name, Fixed: stop.Fixed, Omitted: t[c] == Omitted,
			Planned: clock.Period{Start: stop.Arrival, End: stop.Departure},
		}
		if !call.Omitted {
			call.New = clock.Period{Start: t[c], End: stop.Leaves(t[c])}
		}
		row := &rows[stop.Vessel]
		row.ID, row.Calls = s.Voyages[stop.Vessel].ID, append(row.Calls, call)
	}
	return rows, nil
}

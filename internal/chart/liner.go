package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"leeway/internal/clock"
	"leeway/internal/liner"
)

// linerPicture is a container line's schedule with a plan's changes worked in.
type linerPicture struct {
	scenario *liner.Scenario
	plan     *liner.Plan
	voyages  []voyage
	calls    map[string]*call
}

// voyage is a vessel's calls: all of them in planned order, and those that it makes in the new order.
type voyage struct {
	vessel        string
	planned, made []*call
}

// call is a stay in port, as planned and as it will be.
type call struct {
	liner.CallTimes
	vessel, reason string
	knots          float64
	actions        actions
	listed         bool
}

func newLinerPicture(s *liner.Scenario, plan *liner.Plan) (picture, error) {
	vessels, err := liner.Times(s, plan)
	if err != nil {
		return nil, err
	}
	p := &linerPicture{scenario: s, plan: cmp.Or(plan, &liner.Plan{}), calls: map[string]*call{}}
	for _, vessel := range vessels {
		v := voyage{vessel: vessel.ID}
		for _, times := range vessel.Calls {
			c := &call{CallTimes: times, vessel: vessel.ID}
			p.calls[c.ID], v.planned = c, append(v.planned, c)
			if !c.Omitted {
				v.made = append(v.made, c)
			}
		}
		v.findActions()
		p.voyages = append(p.voyages, v)
	}
	for _, change := range p.plan.Calls {
		c := p.calls[change.ID]
		c.listed, c.knots, c.reason = true, change.Knots, change.Reason
		c.actions.addIf(len(c.actions) == 0 && c.knots > 0, replanned)
	}
	return p, nil
}

// findActions puts the calls that are made in order of arrival, and says how each differs from the schedule.
func (v *voyage) findActions() {
	asPlanned := slices.Clone(v.made)
	slices.SortStableFunc(v.made, func(a, b *call) int { return cmp.Compare(a.New.Start, b.New.Start) })
	for n, c := range v.made {
		c.actions.addIf(c != asPlanned[n], swapped)
		c.actions.addIf(c.New.Start > c.Planned.Start, delayed)
		c.actions.addIf(c.New.Start < c.Planned.Start, early)
		c.actions.addIf(c.New.Minutes() > c.Planned.Minutes(), extended)
	}
	for _, c := range v.planned {
		c.actions.addIf(c.Omitted, omitted)
	}
}

func (c *call) delayHours() float64 { return hours(c.New.Start - c.Planned.Start) }

func hours(m clock.Minute) float64 { return math.Round(100*float64(m)/float64(clock.Hour)) / 100 }

// portRestriction describes the disruption of a port, and is empty for any other.
func portRestriction(event *liner.Disruption) (string, clock.Period) {
	var text string
	switch event.Type {
	case liner.PortClosed:
		text = "Closed"
	case liner.PortCongested:
		text = fmt.Sprintf("Congested, +%g h", *event.ExtraHours)
	case liner.BerthLimit:
		text = fmt.Sprintf("Berths: %d", *event.Vessels)
	default:
		return "", clock.Period{}
	}
	return text, clock.Period{Start: *event.Start, End: *event.End}
}

func (p *linerPicture) table() *table {
	t := &table{columns: []string{
		"type", "id", "action", "vessel", "port", "planned_start_utc", "start_utc", "planned_end_utc", "end_utc",
		"delay_hours", "knots", "containers", "reason",
	}}
	for _, change := range p.plan.Calls {
		c := p.calls[change.ID]
		line := fields{
			"type": "call", "id": c.ID, "action": c.actions, "vessel": c.vessel, "port": c.Port,
			"planned_start_utc": c.Planned.Start, "planned_end_utc": c.Planned.End, "reason": c.reason,
		}
		if !c.Omitted {
			line["start_utc"], line["end_utc"], line["delay_hours"] = c.New.Start, c.New.End, c.delayHours()
		}
		if c.knots > 0 {
			line["knots"] = c.knots
		}
		t.lines = append(t.lines, line)
	}
	containers := map[string]any{}
	for _, cargo := range p.scenario.Cargo {
		containers[cargo.ID] = cargo.Containers
	}
	for _, change := range p.plan.Cargo {
		line := fields{"type": "cargo", "id": change.ID, "action": change.Status, "containers": containers[change.ID], "reason": change.Reason}
		if next := change.NextSailing; next != nil {
			line["vessel"], line["end_utc"] = join(" > ", slices.Clone(next.Vessels)...), next.Arrival
		}
		t.lines = append(t.lines, line)
	}
	return t
}

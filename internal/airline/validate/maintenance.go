package validate

import (
	"cmp"
	"slices"
	_ "time/tzdata" // a zone must not be valid on one machine and unknown on the next

	"leeway/internal/airline"
)

func (c *checker) checkMaintenance() {
	catalogueOf(c, "maintenance", "/maintenance", c.Maintenance, func(m *airline.Maintenance) string { return m.ID })
	inWindow, announced := map[string]int{}, map[string]airline.MaintenanceChange{}
	for _, change := range cmp.Or(c.Announced, &airline.Plan{}).Maintenance {
		announced[change.ID] = change
	}
	for n, m := range c.Maintenance {
		e := c.entry("/maintenance", n)
		c.aircraft.find(e, "aircraft", m.Aircraft)
		e.airport("airport", m.Airport)
		e.whole("max_delay_minutes", &m.MaxDelayMinutes, 0, MaxDelayMinutes)
		e.minutes("max_block_minutes_before", m.MaxBlockMinutesBefore)
		e.count("max_landings_before", m.MaxLandingsBefore)
		e.otherAirports(&m)
		e.money("skip_cost", m.SkipCost)
		if e.moment("start", m.Start) && e.period(m.Period) && m.Concerns(c.Window.Period, announced[m.ID]) {
			if inWindow[m.Aircraft]++; inWindow[m.Aircraft] == MaxChecksPerAircraft+1 {
				e.errorf("", "%s has more than %d maintenance entries in the window", m.Aircraft, MaxChecksPerAircraft)
			}
		}
	}
}

func (e entry) otherAirports(m *airline.Maintenance) {
	e.airports("other_airports", m.OtherAirports, MaxOtherAirports)
	for k, id := range m.OtherAirports[:min(len(m.OtherAirports), MaxOtherAirports)] {
		if id == m.Airport || slices.Contains(m.OtherAirports[:k], id) {
			e.errorf(item("other_airports", k), "%s is already one of the airports that can do %s", id, m.ID)
		}
	}
}

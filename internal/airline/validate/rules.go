package validate

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func (c *checker) checkRules() {
	r, e := c.rules(), c.object("/rules")
	e.whole("max_delay_minutes", &r.MaxDelayMinutes, 0, MaxDelayMinutes)
	e.whole("time_step_minutes", &r.TimeStepMinutes, 1, MaxTimeStepMinutes)
	e.minutes("min_connection_minutes", &r.MinConnectionMinutes)
	e.minutes("notice_minutes", r.NoticeMinutes)
	e.minutes("crew_connection_minutes", &r.CrewConnectionMinutes)
	e.minutes("crew_report_minutes", &r.CrewReportMinutes)
	e.minutes("max_duty_minutes", &r.MaxDutyMinutes)
	e.minutes("min_rest_minutes", &r.MinRestMinutes)
	e.airports("ferry_airports", r.FerryAirports, MaxAirports)
	e.number("cost_index", &r.CostIndex, 0, MaxCostIndex)
	if e.length("cost_indices", len(r.CostIndices), MaxCostIndices) {
		for k := range r.CostIndices {
			e.number(item("cost_indices", k), &r.CostIndices[k], 0, MaxCostIndex)
		}
	}
	if !slices.Contains([]string{airline.DutyFixed, airline.DutyEASA, airline.DutyFAA117}, r.DutyLimits) {
		e.errorf("duty_limits", "%q is not a table of duty limits: use fixed, easa or faa117", r.DutyLimits)
	}
	c.checkCrewRules()
}

func (c *checker) checkCosts() {
	p, e := c.Costs, c.object("/costs")
	if p == nil {
		return
	}
	e.money("delay_minute", &p.DelayMinute)
	e.money("cancellation", &p.Cancellation)
	e.money("tail_swap", &p.TailSwap)
	e.money("fleet_swap", &p.FleetSwap)
	e.money("ferry", &p.Ferry)
	e.money("split_through_flight", &p.SplitThroughFlight)
	e.money("out_of_position", &p.OutOfPosition)
	e.money("out_of_position_in_family", p.OutOfPositionInFamily)
	e.money("maintenance_skipped", &p.MaintenanceSkipped)
	e.money("maintenance_delay_minute", &p.MaintenanceDelayMinute)
	e.money("fuel_kg", &p.FuelKg)
	e.money("passenger_delay_minute", &p.PassengerDelayMinute)
	e.money("passenger_disrupted", &p.PassengerDisrupted)
	e.money("passenger_unserved", &p.PassengerUnserved)
	e.money("passenger_downgrade", &p.PassengerDowngrade)
	e.money("crew_change", &p.CrewChange)
	e.money("crew_deadhead", &p.CrewDeadhead)
	e.money("crew_reserve", &p.CrewReserve)
	e.money("crew_out_of_position", &p.CrewOutOfPosition)
	e.money("crew_uncovered", &p.CrewUncovered)
	e.money("no_stand", &p.NoStand)
	e.money("early_minute", &p.EarlyMinute)
	e.money("decision_broken", p.DecisionBroken)
	e.money("crew_extension", &p.CrewExtension)
	e.money("crew_extension_minute", &p.CrewExtensionMinute)
	e.delaySteps("passenger_delay_steps", p.PassengerDelaySteps)
	if valueOr(p.OutOfPositionInFamily, p.OutOfPosition) > p.OutOfPosition {
		e.errorf("out_of_position_in_family", "it cannot be above out_of_position, %g", p.OutOfPosition)
	}
}

func (c *checker) checkWindow() {
	e := c.object("/window")
	if e.moment("start", c.Window.Start) && e.moment("end", c.Window.End) && e.period(c.Window.Period) &&
		c.Window.Minutes() > MaxWindowMinutes {
		e.errorf("end", "the window is %.1f days long, and the limit is %d",
			float64(c.Window.Minutes())/float64(clock.Day), MaxWindowMinutes/int(clock.Day))
	}
}

package airline_test

import (
	"testing"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

func TestDutyTablesGoByLocalReportTimeAndSectors(t *testing.T) {
	const summer = 120 * clock.Day
	// Copenhagen is an hour ahead of UTC in March, and two in summer.
	for _, c := range []struct {
		table, zone       string
		report            clock.Minute
		sectors, deadhead int
		hours             float64
	}{
		{table: airline.DutyEASA, report: marchFirst(5, 0), sectors: 2, hours: 13},
		{table: airline.DutyEASA, report: marchFirst(4, 59), sectors: 1, hours: 12.75},
		{table: airline.DutyEASA, report: marchFirst(3, 59), sectors: 3, hours: 10.5},
		{table: airline.DutyEASA, report: marchFirst(12, 29), sectors: 6, hours: 11},
		{table: airline.DutyEASA, report: marchFirst(12, 30), sectors: 4, hours: 11.75},
		{table: airline.DutyEASA, report: marchFirst(16, 0), sectors: 7, hours: 9},
		{table: airline.DutyEASA, report: marchFirst(8, 0), sectors: 12, hours: 9},
		{table: airline.DutyEASA, report: marchFirst(8, 0), sectors: 2, deadhead: 2, hours: 13},
		{table: airline.DutyEASA, report: marchFirst(4, 0) + summer, sectors: 2, hours: 13},
		{table: airline.DutyFAA117, report: marchFirst(6, 0), sectors: 2, hours: 14},
		{table: airline.DutyFAA117, report: marchFirst(5, 59), sectors: 3, hours: 12},
		{table: airline.DutyFAA117, report: marchFirst(11, 0), sectors: 5, hours: 12.5},
		{table: airline.DutyFAA117, report: marchFirst(16, 0), sectors: 8, hours: 9},
		{table: airline.DutyFAA117, report: marchFirst(22, 59), sectors: 3, hours: 10},
		{table: airline.DutyFAA117, report: marchFirst(23, 0), sectors: 1, hours: 9},
		{table: airline.DutyFAA117, report: marchFirst(8, 0), deadhead: 1, hours: 14},
		{table: airline.DutyFAA117, zone: "America/New_York", report: marchFirst(9, 30), sectors: 1, hours: 10},
		{table: airline.DutyFixed, report: marchFirst(2, 0), sectors: 9, hours: 13},
	} {
		day := editedDay(scenarioEdits{func(s *airline.Scenario) {
			s.Rules.DutyLimits, s.Airports = c.table, []airline.Airport{{ID: "CPH", TimeZone: c.zone}}
		}})
		reserve, leg := &day.Crews()[1], day.PlannedLeg(0)
		state := reserve.Start
		for n := range c.deadhead + c.sectors {
			leg.Departure = c.report + 45 + clock.Minute(10*n)
			leg.Arrival = leg.Departure + 10
			state = day.CrewAfter(reserve, state, airline.CrewWork{Deadhead: n < c.deadhead}, leg)
		}
		if got := float64(state.Duty.End-c.report) / 60; got != c.hours {
			t.Errorf("%+v: the limit is %v hours", c, got)
		}
	}
}

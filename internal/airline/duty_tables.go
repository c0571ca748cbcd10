package airline

import (
	"time"

	"leeway/internal/clock"
)

// dutyLimits is the longest duty by its number of sectors. The last entry stands for any more.
type dutyLimits [11]clock.Minute

// dutyBand holds the limits for reports from a local time of day until the next band's.
type dutyBand struct {
	from   clock.Minute
	limits dutyLimits
}

// easaBands is ORO.FTL.205(b)(1), table 2: the basic maximum flight duty period of an acclimatised crew.
var easaBands = []dutyBand{
	easaBand(0, 0, 11), easaBand(5, 0, 12), easaBand(5, 15, 12.25), easaBand(5, 30, 12.5), easaBand(5, 45, 12.75),
	easaBand(6, 0, 13), easaBand(13, 30, 12.75), easaBand(14, 0, 12.5), easaBand(14, 30, 12.25), easaBand(15, 0, 12),
	easaBand(15, 30, 11.75), easaBand(16, 0, 11.5), easaBand(16, 30, 11.25), easaBand(17, 0, 11),
}

// easaBand takes half an hour off for each sector after the second, down to nine hours.
func easaBand(hour, minute clock.Minute, hours float64) dutyBand {
	band := dutyBand{from: hour*clock.Hour + minute}
	for sectors := range band.limits {
		band.limits[sectors] = max(9*clock.Hour, clock.Minute(hours*60)-30*clock.Minute(max(0, sectors-2)))
	}
	return band
}

// faaBands is 14 CFR part 117, table B: the maximum flight duty period of an unaugmented crew.
var faaBands = []dutyBand{
	faaBand(0, 9, 9, 9, 9, 9, 9, 9),
	faaBand(4, 10, 10, 10, 10, 9, 9, 9),
	faaBand(5, 12, 12, 12, 12, 11.5, 11, 10.5),
	faaBand(6, 13, 13, 12, 12, 11.5, 11, 10.5),
	faaBand(7, 14, 14, 13, 13, 12.5, 12, 11.5),
	faaBand(12, 13, 13, 13, 13, 12.5, 12, 11.5),
	faaBand(13, 12, 12, 12, 12, 11.5, 11, 10.5),
	faaBand(17, 12, 12, 11, 11, 10, 9, 9),
	faaBand(22, 11, 11, 10, 10, 9, 9, 9),
	faaBand(23, 10, 10, 10, 9, 9, 9, 9),
}

// faaBand takes the hours for one sector, two, and so on.
func faaBand(hour clock.Minute, hours ...float64) dutyBand {
	band := dutyBand{from: hour * clock.Hour}
	for sectors := range band.limits {
		band.limits[sectors] = clock.Minute(hours[min(max(sectors, 1), len(hours))-1] * 60)
	}
	return band
}

// The most that a commander may add to a duty: ORO.FTL.205(f)(1)(i) and 14 CFR 117.19(a)(1).
const (
	MaxExtension = 2 * clock.Hour
	// MaxAugmentedExtension is that of an augmented crew under EASA's rules.
	MaxAugmentedExtension = 3 * clock.Hour
)

const (
	// faaShortExtension is the most that may be added more than once, by 14 CFR 117.19(a)(2).
	faaShortExtension clock.Minute = 30
	// faaRest is 14 CFR 117.25(e).
	faaRest = 10 * clock.Hour
)

// faaFlightTime is 14 CFR part 117, table A: the flight time in one duty of an unaugmented crew, by its local report time.
func faaFlightTime(report clock.Minute) clock.Minute {
	if 5*clock.Hour <= report && report < 20*clock.Hour {
		return 9 * clock.Hour
	}
	return 8 * clock.Hour
}

// easaRest is ORO.FTL.235(a)(1) and (b): the least rest after a duty of some length.
func easaRest(duty clock.Minute, atHomeBase bool) clock.Minute {
	if atHomeBase {
		return max(duty, 12*clock.Hour)
	}
	return max(duty, 10*clock.Hour)
}

func flatLimits(longest clock.Minute) (limits dutyLimits) {
	for sectors := range limits {
		limits[sectors] = longest
	}
	return limits
}

// zoneIndex is the day's duty table, and the time zones in which it is read.
type zoneIndex struct {
	bands []dutyBand
	// at is empty where no table is read, and nil for an airport whose zone is unknown.
	at []*time.Location
}

func (d *Day) indexZones() {
	z := &d.crews.zones
	switch d.Rules.DutyLimits {
	case DutyEASA:
		z.bands = easaBands
	case DutyFAA117:
		z.bands = faaBands
	default:
		z.bands = []dutyBand{{limits: flatLimits(clock.Minute(d.Rules.MaxDutyMinutes))}}
		if d.Rules.FlightTimeLimits != DutyFAA117 {
			return
		}
	}
	loaded := map[string]*time.Location{"": nil}
	for _, airport := range d.Airports {
		name := airport.ZoneName()
		if _, ok := loaded[name]; !ok {
			loaded[name], _ = time.LoadLocation(name) // validation refuses a name that does not load
		}
		z.at = append(z.at, loaded[name])
	}
}

// dutyLimits returns the limits of a duty that reports at an airport.
func (d *Day) dutyLimits(at AirportIx, report clock.Minute) *dutyLimits {
	bands := d.crews.zones.bands
	n := len(bands) - 1
	if n > 0 {
		for local := d.timeOfDay(at, report); bands[n].from > local; {
			n--
		}
	}
	return &bands[n].limits
}

// timeOfDay returns the minutes since midnight on an airport's clock. An unknown zone counts as UTC.
func (d *Day) timeOfDay(at AirportIx, moment clock.Minute) clock.Minute {
	local, zones := moment.Time(), d.crews.zones.at
	if int(at) < len(zones) && zones[at] != nil {
		local = local.In(zones[at])
	}
	hour, minute, _ := local.Clock()
	return clock.Minute(60*hour + minute)
}

package performance

// schedule is the speed at every height that goes with one cruise Mach number.
type schedule struct {
	mach float64
	// rungs has one entry for each 1,000 ft.
	rungs []rung
}

// rung is what can happen at one level.
type rung struct {
	cruise condition
	// tooFast is set where cruise breaks the airspeed limit.
	tooFast bool
	// up leads to the next rung at climb speed, settle from climb speed to cruise speed, and step to cruise 2,000 ft higher.
	up, settle, step change
}

// change is a gain of height or speed, flown at its mean altitude and Mach number. Flown backward, it is a loss.
type change struct {
	condition
	joulesPerKg       float64
	thrust, climbFlow float64
}

const (
	// patternLevel is where the fixed departure ends and the fixed arrival starts.
	patternLevel = 30
	// At slowLevel and below, airspeed is limited to slowAirspeed.
	slowLevel    = 100
	slowAirspeed = 250 * knot
	stepLevels   = 20
)

func (a *Aircraft) newSchedule(mach float64) *schedule {
	// A crew in a hurry also climbs and descends faster.
	haste := min(max((mach-a.designMach)/(a.maxMach-machMargin-a.designMach), 0), 1)
	airspeed := max(slowAirspeed, min(a.maxAirspeed, 350*knot)*(0.82+0.15*haste))
	climbMach := func(level int) float64 {
		if level <= slowLevel {
			return machOf(slowAirspeed, float64(level)*metresPerLevel)
		}
		return min(mach, machOf(airspeed, float64(level)*metresPerLevel))
	}
	s := &schedule{mach: mach, rungs: make([]rung, a.topLevel/10+1)}
	for level := patternLevel; level <= a.topLevel; level += 10 {
		altitude, climbing, cruising := float64(level)*metresPerLevel, climbMach(level), mach
		if level < usualFloorLevel {
			cruising = climbing
		}
		s.rungs[level/10] = rung{
			cruise:  a.at(altitude, cruising),
			tooFast: cruising > machOf(a.maxAirspeed, altitude)+1e-9,
			up:      a.newChange(level, climbing, level+10, climbMach(level+10)),
			settle:  a.newChange(level, climbing, level, cruising),
			step:    a.newChange(level, mach, level+stepLevels, mach),
		}
	}
	return s
}

func (a *Aircraft) newChange(fromLevel int, fromMach float64, toLevel int, toMach float64) change {
	energy := func(level int, mach float64) float64 {
		kelvin, _ := atmosphere(float64(level) * metresPerLevel)
		return gravity*float64(level)*metresPerLevel + square(mach*soundSpeed(kelvin))/2
	}
	c := change{
		condition:   a.at(float64(fromLevel+toLevel)/2*metresPerLevel, (fromMach+toMach)/2),
		joulesPerKg: max(0, energy(toLevel, toMach)-energy(fromLevel, fromMach)),
	}
	c.thrust = c.climbThrust()
	c.climbFlow = c.flow(c.thrust)
	return c
}

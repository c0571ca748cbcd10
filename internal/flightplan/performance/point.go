package performance

import "math"

const (
	metresPerLevel = 30.48
	metresPerNM    = 1852.0
	knot           = metresPerNM / 3600

	gravity          = 9.80665
	gasConstant      = 287.05
	seaLevelPascal   = 101325.0
	seaLevelKelvin   = 288.15
	fuelJoulesPerKg  = 43.13e6
	tropopauseMetres = 11000.0
)

// atmosphere returns the standard temperature and pressure at a pressure altitude.
func atmosphere(altitude float64) (kelvin, pascal float64) {
	const lapse = 0.0065
	kelvin = seaLevelKelvin - lapse*min(altitude, tropopauseMetres)
	pascal = seaLevelPascal * math.Pow(kelvin/seaLevelKelvin, gravity/(lapse*gasConstant))
	return kelvin, pascal * math.Exp(-gravity*max(0, altitude-tropopauseMetres)/(kelvin*gasConstant))
}

func soundSpeed(kelvin float64) float64 { return math.Sqrt(1.4 * gasConstant * kelvin) }

// machOf returns the Mach number of a calibrated airspeed.
func machOf(airspeed, altitude float64) float64 {
	_, pascal := atmosphere(altitude)
	impact := seaLevelPascal * (math.Pow(1+0.2*square(airspeed/soundSpeed(seaLevelKelvin)), 3.5) - 1)
	return math.Sqrt(5 * (math.Pow(impact/pascal+1, 2.0/7) - 1))
}

func square(x float64) float64 { return x * x }

// condition is all that follows from an altitude and a Mach number. What also depends on mass is then a few multiplications.
type condition struct {
	*Type
	mach, speed       float64
	force             float64 // dynamic pressure times wing area, which turns a coefficient into newtons
	zeroLiftDrag      float64
	inducedDrag       float64 // for each lift coefficient squared
	maxLift           float64 // the lift coefficient at which buffet starts
	bestThrust        float64 // where the engines are most efficient
	heatRatio         float64 // turbine temperature at climb rating over that at bestThrust
	flowPerThrust     float64 // at best efficiency
	minFlow, mostFlow float64
}

func (t *Type) at(altitude, mach float64) condition {
	kelvin, pascal := atmosphere(altitude)
	c := condition{Type: t, mach: mach, speed: mach * soundSpeed(kelvin), force: 0.7 * pascal * mach * mach * t.wingArea}

	viscosity := 1.458e-6 * kelvin * math.Sqrt(kelvin) / (kelvin + 110.4)
	reynolds := mach * pascal / viscosity * math.Sqrt(t.wingArea*1.4/(gasConstant*kelvin))
	c.zeroLiftDrag = t.frictionToDrag * 0.0269 / math.Pow(reynolds, 0.14)
	c.inducedDrag = (1.03+t.fuselageInterference)/(math.Pi*t.aspectRatio) + 0.8*(1-0.53*t.sweepCos)*c.zeroLiftDrag
	if t.winglets {
		c.inducedDrag /= 1.075
	}
	if v := mach / t.designMach; v < 0.7 {
		c.maxLift = t.designLift * (1.8 + v*(0.16-1.085*v))
	} else {
		c.maxLift = t.designLift * (13.272 + v*(-42.262+v*(49.883-19.683*v)))
	}

	c.bestThrust = c.force * t.designThrust * (1 + 0.55*mach) / (1 + 0.55*t.designMach) * square(t.designMach/mach)
	turbineKelvin := 0.92 * 2000 * (1 - math.Exp(62.8-0.0325*t.firstFlightYear))
	c.heatRatio = turbineKelvin / kelvin / (t.engineHeat * (1 - 0.53*square(mach-t.engineMach)) * (1 + 0.2*mach*mach))
	c.flowPerThrust = c.speed * (1 + t.wear) / (t.efficiencyScale * math.Pow(mach, t.efficiencyPower) * fuelJoulesPerKg)

	height := altitude / (100 * metresPerLevel)
	c.minFlow = t.idleFlow * (1 - 0.178*height + 0.0085*height*height)
	c.mostFlow = t.takeoffFlow / max(1, math.Pow(kelvin/seaLevelKelvin, 3.8)*seaLevelPascal/pascal*math.Exp(0.2*mach*mach))
	return c
}

// drag returns the drag of the clean aircraft while its wing holds up a mass.
func (c *condition) drag(kg float64) float64 {
	lift := kg * gravity / c.force
	coefficient := c.zeroLiftDrag + c.inducedDrag*lift*lift
	cos2 := c.sweepCos * c.sweepCos
	transonic := c.mach * c.sweepCos * cos2 / (c.aerofoilMach*cos2 - 0.1*lift)
	if transonic > c.waveOnset {
		coefficient += cos2 * c.sweepCos * c.waveGain * square(transonic-c.waveOnset)
	}
	if transonic > c.shockOnset {
		coefficient += 70 * square(square(transonic-c.shockOnset))
	}
	return c.force * coefficient
}

// climbThrust returns the most thrust there is at climb rating.
func (c *condition) climbThrust() float64 { return c.bestThrust * (1 + 2.5*(c.heatRatio-1)) }

// flow returns the fuel flow at a thrust, in kg/s.
func (c *condition) flow(thrust float64) float64 {
	x, slow := thrust/c.bestThrust, 1.3*max(0, 0.4-c.mach)
	efficiency := (1 - 0.43*square(x-1)) * (1 + slow*square(x-1))
	if x < 0.3 {
		s, u := slow-0.43, 0.43*slow
		efficiency = x * (10*(1+0.8*s-0.6027*u) + x*(-33.3333*(1+0.97*s-0.8281*u)+x*37.037*(1+s-0.9163*u)))
	}
	return min(max(thrust*c.flowPerThrust/max(efficiency, 0.5), c.minFlow), c.mostFlow)
}

// levelFlow returns the fuel flow in level flight.
func (c *condition) levelFlow(kg float64) float64 { return c.flow(c.drag(kg)) }

// lifts reports whether the wing holds up a mass without buffet. Beyond that, drag has no meaning.
func (c *condition) lifts(kg float64) bool { return kg*gravity <= c.maxLift*c.force }

// sustains reports whether a mass can cruise here, with thrust in hand to climb at 300 ft/min.
func (c *condition) sustains(kg float64) bool {
	const spareClimb = 3 * metresPerLevel / 60
	return c.lifts(kg) && c.drag(kg)+kg*gravity*spareClimb/c.speed <= c.climbThrust()
}

package airline

import (
	"slices"
	"strings"

	"leeway/internal/clock"
)

// haul is one of the distance bands of Regulation (EC) 261/2004, which the United Kingdom has kept.
type haul int

const (
	shortHaul haul = iota
	mediumHaul
	longHaul
	// Hauls is how many bands there are.
	Hauls = iota
)

// compensation is article 7(1), in euros and in pounds.
var compensation = map[string][Hauls]float64{EU261: {250, 400, 600}, UK261: {220, 350, 520}}

// careDelay is the delay from which article 6(1) asks for meals, and up to which article 7(2) halves compensation.
var careDelay = [Hauls]clock.Minute{2 * clock.Hour, 3 * clock.Hour, 4 * clock.Hour}

const (
	// longDelay is the lateness from which a delay is compensated, by the Court of Justice's ruling in Sturgeon.
	longDelay = 3 * clock.Hour
	// lateRerouting is the same for passengers whose flight is cancelled at short notice: article 5(1)(c)(iii).
	lateRerouting = 2 * clock.Hour
)

func haulOf(km float64, withinUnion bool) haul {
	switch {
	case km <= 1500:
		return shortHaul
	case km <= 3500 || withinUnion:
		return mediumHaul
	}
	return longHaul
}

// The airport table has no countries, so an airport's time zone tells where it lies.
const britishZone = "Europe/London"

// unionZones are those of the member states with their outermost regions, and of Iceland, Norway and Switzerland.
var unionZones = strings.Fields(`
	Africa/Ceuta America/Cayenne America/Guadeloupe America/Marigot America/Martinique Asia/Nicosia Atlantic/Azores
	Atlantic/Canary Atlantic/Madeira Atlantic/Reykjavik Europe/Amsterdam Europe/Athens Europe/Berlin Europe/Bratislava
	Europe/Brussels Europe/Bucharest Europe/Budapest Europe/Copenhagen Europe/Dublin Europe/Helsinki Europe/Lisbon
	Europe/Ljubljana Europe/Luxembourg Europe/Madrid Europe/Malta Europe/Mariehamn Europe/Nicosia Europe/Oslo Europe/Paris
	Europe/Prague Europe/Riga Europe/Rome Europe/Sofia Europe/Stockholm Europe/Tallinn Europe/Vienna Europe/Vilnius
	Europe/Warsaw Europe/Zagreb Europe/Zurich Indian/Mayotte Indian/Reunion`)

func inUnion(zone string) bool { return slices.Contains(unionZones, zone) }

package explain

import (
	"math"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/report"
)

// punctualMinutes is how late a flight may land and still count as on time.
const punctualMinutes = 15

// tally counts what a solution does. docs/airline.md defines each figure.
type tally struct {
	open, cancellations, punctual                          int
	delayed, delayMinutes, largestDelay                    int
	held, largestHeld                                      int // flights that the plan itself delays
	swaps, ferries, faster, minutesGained, reroutes, slots int
	early, slower                                          int
	otherPlans                                             int
	extraFuelKg                                            float64
	checksMoved, checksSkipped                             int

	disrupted, rebooked, unserved, misconnected, downgraded, passengerMinutes int
	crewsChanged, deadheads, reserves, uncovered, misplacedCrews              int
	crowdedAirports                                                           int
	extendedCrews                                                             int
	misplacedAircraft                                                         bool
	brokenRules, brokenDecisions                                              int
}

func (e *explainer) tally(v *airline.Verdict) *tally {
	t := &tally{ferries: len(e.s.Legs) - len(e.Flights)}
	for _, i := range e.Open {
		if e.Flights[i].Ferry {
			t.ferries += one(!e.s.Legs[i].Cancelled)
		} else {
			t.open++
			e.tallyFlight(t, i)
		}
	}
	for _, state := range e.s.Checks {
		t.checksSkipped += one(state.Skipped)
		t.checksMoved += one(state.Late != 0 || state.Site != 0)
	}
	t.brokenDecisions = violators(v, airline.DecisionBroken)
	e.tallyPassengers(t)
	e.tallyCrews(t)
	t.uncovered = violators(v, airline.CrewUncovered)
	t.misplacedCrews, t.misplacedAircraft = violators(v, airline.CrewOutOfPosition), violators(v, airline.OutOfPosition) > 0
	t.crowdedAirports = violators(v, airline.NoStand)
	t.extendedCrews, t.brokenRules = violators(v, airline.DutyExtended), len(v.Broken)
	return t
}

func (e *explainer) tallyFlight(t *tally, i airline.FlightIx) {
	f, leg := &e.Flights[i], e.s.Legs[i]
	if leg.Cancelled {
		t.cancellations++
		return
	}
	if delay := int(leg.Departure - f.Departure); delay > 0 {
		t.delayed, t.delayMinutes, t.largestDelay = t.delayed+1, t.delayMinutes+delay, max(t.largestDelay, delay)
		if leg.Departure > f.Due {
			t.held, t.largestHeld = t.held+1, max(t.largestHeld, delay)
		}
	}
	t.early += one(leg.Departure < f.Departure)
	t.punctual += one(leg.Arrival-f.Arrival <= punctualMinutes)
	t.swaps += one(leg.Aircraft != f.Aircraft)
	t.slots += one(leg.Slot != airline.None)
	if leg.Profile == 0 {
		return
	}
	profile := e.ProfileOf(i, leg)
	gain := int(f.Block() - profile.Block)
	t.extraFuelKg, t.minutesGained = t.extraFuelKg+profile.ExtraFuelKg, t.minutesGained+max(0, gain)
	switch {
	case profile.Plan.Reroute || len(e.avoidedAreas(i)) > 0:
		t.reroutes++
	case gain > 0:
		t.faster++
	case gain < 0:
		t.slower++
	default:
		t.otherPlans++
	}
}

func (e *explainer) tallyPassengers(t *tally) {
	for _, j := range e.journeys {
		b := &e.Bookings[j.Booking]
		intact, moved := e.Intact(e.s, b), !b.Ticket.Is(j)
		t.disrupted += j.Count * one(!intact || moved)
		t.misconnected += j.Count * one(!intact && !e.losesFlight(b))
		if len(j.Legs) == 0 {
			t.unserved += j.Count
			continue
		}
		t.passengerMinutes += j.Count * int(max(0, e.s.Legs[j.Legs[len(j.Legs)-1]].Arrival-b.Due))
		if !moved {
			continue
		}
		t.rebooked += j.Count
		for k, i := range j.Legs {
			if b.Downgraded(i, j.Cabins[k]) {
				t.downgraded += j.Count
				break
			}
		}
	}
}

func (e *explainer) losesFlight(b *airline.Booking) bool {
	for _, i := range b.Ticket.Flights {
		if e.s.Legs[i].Cancelled {
			return true
		}
	}
	return false
}

func (e *explainer) tallyCrews(t *tally) {
	for _, c := range e.ListedCrews(e.s) {
		crew, work := &e.Crews()[c], e.WorkOf(e.s, c)
		t.crewsChanged += one(!slices.Equal(work, crew.Rostered))
		t.reserves += one(crew.Reserve() && len(work) > 0)
		for _, w := range work {
			t.deadheads += one(w.Deadhead)
		}
	}
}

// violators counts the different things that have a violation of one type.
func violators(v *airline.Verdict, kind string) int {
	ids := map[string]bool{}
	for _, violation := range v.Violations {
		if violation.Type == kind {
			ids[violation.ID] = true
		}
	}
	return len(ids)
}

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (t *tally) kpis() report.KPIs {
	// Adding zero turns a negative zero, which JSON would show, into zero.
	tenths := func(value float64) float64 { return math.Round(value*10)/10 + 0 }
	kpis := report.KPIs{
		"punctuality_percent": 100, "extra_fuel_kg": tenths(t.extraFuelKg), "extra_co2_kg": tenths(t.extraFuelKg * airline.CO2PerFuelKg),
	}
	if t.open > 0 {
		kpis["punctuality_percent"] = tenths(100 * float64(t.punctual) / float64(t.open))
	}
	for name, value := range map[string]int{
		"cancellations": t.cancellations, "delayed_flights": t.delayed, "delay_minutes": t.delayMinutes, "largest_delay_minutes": t.largestDelay,
		"swaps": t.swaps, "ferries": t.ferries, "minutes_gained": t.minutesGained, "reroutes": t.reroutes,
		"disrupted_passengers": t.disrupted, "rebooked_passengers": t.rebooked, "unserved_passengers": t.unserved,
		"misconnected_passengers": t.misconnected, "downgraded_passengers": t.downgraded, "passenger_delay_minutes": t.passengerMinutes,
		"crews_changed": t.crewsChanged, "deadheads": t.deadheads, "reserves_used": t.reserves, "uncovered_flights": t.uncovered,
	} {
		kpis[name] = float64(value)
	}
	return kpis
}

package liner

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"leeway/internal/clock"
	"leeway/internal/report"
)

// count adds an open call that is made.
func (t *tally) count(stop *Stop, stay Stay, p passage) {
	if !stop.Whole(stay) {
		t.cut++
	}
	if p.Avoiding != 0 {
		t.detours++
	}
	if stop.Extra {
		t.added++
		return
	} else if p.merged {
		t.merged++
	}
	delay := stay.Arrival - stop.Arrival
	t.longestDelay = max(t.longestDelay, delay)
	if delay > 0 {
		t.delayed++
	} else if delay < 0 {
		t.advanced++
	}
	if p.swapped {
		t.swapped++
	}
	if p.changesSpeed() && p.Knots > p.plannedKnots {
		t.spedUp++
		t.topKnots = max(t.topKnots, p.Knots)
	}
}

func (t *tally) kpis(bill *Bill) report.KPIs {
	return report.KPIs{
		"fuel_tonnes":             tenths(bill.Tonnes),
		"extra_fuel_tonnes":       tenths(bill.ExtraTonnes),
		"co2_tonnes":              tenths(bill.Tonnes * co2PerFuelTonne),
		"extra_co2_tonnes":        tenths(bill.ExtraTonnes * co2PerFuelTonne),
		"containers_late":         report.Cents(t.late),
		"containers_misconnected": report.Cents(t.misconnected),
		"containers_rerouted":     report.Cents(t.rerouted),
		"containers_stranded":     report.Cents(t.stranded),
		"calls_merged":            float64(t.merged),
		"calls_added":             float64(t.added),
		"stays_cut":               float64(t.cut),
		"calls_omitted":           float64(t.omitted),
		"calls_swapped":           float64(t.swapped),
		"calls_retimed":           float64(t.delayed + t.advanced),
		"vessels_changed":         float64(t.vessels),
		"max_delay_hours":         report.Cents(hoursOf(t.longestDelay)),
		"off_schedule_hours":      report.Cents(hoursOf(t.offSchedule)),
	}
}

func (t *tally) summary(extraTonnes float64) string {
	var steps []string
	step := func(count int, verb, noun, rest string) {
		if count > 0 {
			steps = append(steps, verb+" "+counted(float64(count), noun)+rest)
		}
	}
	step(t.omitted, "omit", "call", "")
	step(t.swapped, "swap", "call", "")
	step(t.merged, "merge", "call", "")
	step(t.added, "add", "call", "")
	step(t.cut, "cut", "stay", " short")
	step(t.detours, "sail", "leg", " the long way round")
	step(t.delayed, "delay", "call", " by up to "+duration(t.longestDelay))
	step(t.advanced, "move", "call", " earlier")
	step(t.spedUp, "speed up", "leg", fmt.Sprintf(" to at most %.1f knots", t.topKnots))
	if len(steps) == 0 {
		steps = []string{"make every call as planned"}
	}
	outcome := "no cargo late"
	if t.late > 0 {
		outcome = counted(t.late, "container") + " late"
	}
	if t.rerouted+t.stranded > 0 {
		outcome += fmt.Sprintf(" (%s rerouted, %s stranded)", figure(t.rerouted), figure(t.stranded))
	} else if t.misconnected > 0 {
		outcome += fmt.Sprintf(" (%s misconnected)", figure(t.misconnected))
	}
	if tonnes := math.Round(extraTonnes); tonnes > 0 {
		outcome += ", " + figure(tonnes) + " t more fuel"
	} else if tonnes < 0 {
		outcome += ", " + figure(-tonnes) + " t less fuel"
	}
	return sentence(strings.Join(steps, ", ") + "; " + outcome)
}

// sentence is for text that starts with one of this package's own words.
func sentence(text string) string { return strings.ToUpper(text[:1]) + text[1:] + "." }

func counted(count float64, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return figure(count) + " " + noun
}

func figure(value float64) string { return strconv.FormatFloat(report.Cents(value), 'f', -1, 64) }

func duration(span clock.Minute) string {
	if span > 0 && span < clock.Hour {
		return fmt.Sprintf("%d min", span)
	}
	return figure(tenths(hoursOf(span))) + " h"
}

func moment(t clock.Minute) string { return t.Time().Format("2 Jan 15:04Z") }

func tenths(value float64) float64 {
	if rounded := math.Round(value*10) / 10; rounded != 0 {
		return rounded
	}
	return 0 // not minus zero
}

package main

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"leeway/internal/job"
)

// header starts a Markdown table. Its rows are printed as they are measured.
func (b *bench) header(titles ...string) {
	b.printf("\n| %s |\n|---%s|\n", strings.Join(titles, " | "), strings.Repeat("|--:", len(titles)-1))
}

func (b *bench) row(cells ...string) { b.printf("| %s |\n", strings.Join(cells, " | ")) }

var english = message.NewPrinter(language.English)

// figure writes a number with so many decimals, and NaN as a dash.
func figure(value float64, decimals int) string {
	if math.IsNaN(value) {
		return "-"
	}
	return english.Sprintf("%.*f", decimals, value)
}

func seconds(d time.Duration) string { return figure(d.Seconds(), 2) }

// percentile returns the nearest rank among the values that are numbers. The median of an even count is the mean of the middle two.
func percentile(values []float64, percent int) float64 {
	values = slices.DeleteFunc(slices.Sorted(slices.Values(values)), math.IsNaN)
	switch n := len(values); {
	case n == 0:
		return math.NaN()
	case percent == 50:
		return (values[(n-1)/2] + values[n/2]) / 2
	default:
		return values[(n*percent+99)/100-1]
	}
}

// spread prints how a figure is spread over a suite.
func (b *bench) spread(what string, values []float64, decimals int) {
	b.printf("- %s: median %s, 95th percentile %s, most %s.\n", what,
		figure(percentile(values, 50), decimals), figure(percentile(values, 95), decimals), figure(percentile(values, 100), decimals))
}

func each(outcomes []*outcome, value func(*outcome) float64) (values []float64) {
	for _, o := range outcomes {
		values = append(values, value(o))
	}
	return values
}

func (o *outcome) setting() job.SettingState { return o.job.Settings[0] }

func orNaN(value *float64) float64 {
	if value == nil {
		return math.NaN()
	}
	return *value
}

func (o *outcome) objective() float64 { return orNaN(o.setting().Objective) }

func (o *outcome) gapPercent() float64 { return gapPercent(o.setting()) }

func gapPercent(s job.SettingState) float64 {
	return 100 * (orNaN(s.Objective) - orNaN(s.LowerBound)) / max(1, math.Abs(orNaN(s.Objective)))
}

func (o *outcome) ending() string {
	return cmp.Or(string(o.setting().StopReason), string(o.setting().Status))
}

var outcomeTitles = []string{
	"objective", "bound", "gap %", "stop", "total cost", "first plan s", "better plan s", "search s", "end s", "MiB",
}

// cells describes a job of one setting, under outcomeTitles.
func (o *outcome) cells(before ...string) []string {
	return append(before, figure(o.objective(), 0), figure(orNaN(o.setting().LowerBound), 0), figure(o.gapPercent(), 2), o.ending(),
		figure(o.best.Cost.Total(), 0), seconds(o.first), figure(o.better, 2), figure(o.setting().Seconds, 2), seconds(o.end),
		figure(o.peakMiB, 0))
}

func titles(before []string, after ...string) []string {
	return slices.Concat(before, outcomeTitles, after)
}

// summary prints what a set of jobs of one setting comes to.
func (b *bench) summary(outcomes []*outcome) {
	proved := 0
	for _, o := range outcomes {
		if o.setting().StopReason == job.StopGap {
			proved++
		}
	}
	b.printf("\n- %d of %d proved within the gap.\n", proved, len(outcomes))
	b.spread("Seconds to the first plan", each(outcomes, func(o *outcome) float64 { return o.first.Seconds() }), 2)
	b.spread("Seconds to the end", each(outcomes, func(o *outcome) float64 { return o.end.Seconds() }), 2)
	b.spread("Gap in percent", each(outcomes, (*outcome).gapPercent), 2)
	b.spread("Peak MiB", each(outcomes, func(o *outcome) float64 { return o.peakMiB }), 0)
}

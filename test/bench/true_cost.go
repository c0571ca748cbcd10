package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"leeway/internal/job"
)

var rebooked = job.Setting{Name: "rebooked", Passengers: "rebooked"}

// trueCostSuite gives each day to the search with several seeds. A row describes the first, and how far the others differ.
func (b *bench) trueCostSuite(ctx context.Context) error {
	instances, err := b.kinds(false)
	if err != nil {
		return err
	}
	us, err := b.usDays()
	if err != nil {
		return err
	}
	var outcomes []*outcome
	var spreads []float64
	b.header(titles([]string{"instance"}, "seeds differ by %")...)
	for _, in := range append(instances, us...) {
		var runs []*outcome
		for seed := range int64(b.searchSeeds) {
			o, err := b.measure(ctx, order{instance: in, settings: []job.Setting{rebooked}, limit: cmp.Or(b.timeLimit, 10*time.Second), seed: seed})
			if err != nil {
				return err
			}
			runs = append(runs, o)
		}
		objectives := each(runs, (*outcome).objective)
		spread := 100 * (slices.Max(objectives) - slices.Min(objectives)) / max(1, math.Abs(slices.Min(objectives)))
		outcomes, spreads = append(outcomes, runs...), append(spreads, spread)
		b.row(append(runs[0].cells(in.name), figure(spread, 2))...)
	}
	b.summary(outcomes)
	b.spread("Percent by which a day's seeds differ", spreads, 2)
	b.printf("- Runs without a bound: %d.\n", len(slices.DeleteFunc(outcomes, func(o *outcome) bool { return o.setting().LowerBound != nil })))
	return nil
}

// defaultsSuite posts each day without settings, as a newcomer would.
func (b *bench) defaultsSuite(ctx context.Context) error {
	examples := list{inputs: b.inputs}
	if examples.addExample("hub", "airline"); examples.err != nil {
		return examples.err
	}
	us, err := b.usDays()
	if err != nil {
		return err
	}
	b.header("instance", "total cost by rank", "actions", "gaps %", "end s", "MiB")
	for _, in := range append(examples.instances, us...) {
		o, err := b.measure(ctx, order{instance: in, limit: cmp.Or(b.timeLimit, 10*time.Second)})
		if err != nil {
			return err
		}
		var totals, actions, gaps []string
		for _, a := range o.job.Alternatives {
			totals, actions = append(totals, figure(a.TotalCost, 0)), append(actions, fmt.Sprint(a.Actions))
		}
		for _, s := range o.job.Settings {
			gaps = append(gaps, figure(gapPercent(s), 1))
		}
		b.row(in.name, strings.Join(totals, " / "), strings.Join(actions, " / "), strings.Join(gaps, " / "), seconds(o.end), figure(o.peakMiB, 0))
	}
	return nil
}

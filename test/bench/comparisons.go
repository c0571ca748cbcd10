package main

import (
	"context"
)

func (b *bench) crewsSuite(ctx context.Context) error {
	bare, err := b.kinds(false)
	if err != nil {
		return err
	}
	crewed, err := b.kinds(true)
	if err != nil {
		return err
	}
	var outcomes []*outcome
	var ratios []float64
	uncovered := 0.0
	b.header(titles([]string{"instance"}, "end s without crews", "times as long", "uncovered flights")...)
	for n, in := range bare {
		without, err := b.solve(ctx, in, plain, 0)
		if err != nil {
			return err
		}
		crewed[n].name += " with crews"
		with, err := b.solve(ctx, crewed[n], plain, 0)
		if err != nil {
			return err
		}
		ratio, short := with.end.Seconds()/without.end.Seconds(), with.best.KPIs["uncovered_flights"]
		outcomes, ratios, uncovered = append(outcomes, with), append(ratios, ratio), uncovered+short
		b.row(append(with.cells(in.name), seconds(without.end), figure(ratio, 1), figure(short, 0))...)
	}
	b.summary(outcomes)
	b.spread("Times as long as without crews", ratios, 1)
	b.printf("- Uncovered flights in all: %.0f.\n", uncovered)
	return nil
}

func (b *bench) rebookedSuite(ctx context.Context) error {
	instances, err := b.kinds(false)
	if err != nil {
		return err
	}
	var savings, times []float64
	sum, dearer := 0.0, 0
	b.header("instance", "estimated: total cost", "end s", "rebooked: total cost", "stop", "end s", "MiB", "saving %")
	for _, in := range instances {
		estimated, err := b.solve(ctx, in, plain, 0)
		if err != nil {
			return err
		}
		o, err := b.solve(ctx, in, rebooked, 0)
		if err != nil {
			return err
		}
		before, after := estimated.best.Cost.Total(), o.best.Cost.Total()
		saving := 100 * (before - after) / max(1, before)
		savings, times, sum = append(savings, saving), append(times, o.end.Seconds()), sum+saving
		if after > before {
			dearer++
		}
		b.row(in.name, figure(before, 0), seconds(estimated.end), figure(after, 0), o.ending(), seconds(o.end),
			figure(o.peakMiB, 0), figure(saving, 1))
	}
	b.printf("\n- Mean saving: %s%%; dearer in %d of %d.\n", figure(sum/float64(len(savings)), 1), dearer, len(savings))
	b.spread("Saving in percent", savings, 1)
	b.spread("Seconds to the end", times, 2)
	return nil
}

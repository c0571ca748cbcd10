package main

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"math"
	"slices"
)

// drawCurve plots the costs of each speed against the minutes by which it lands late. The points run from slow to fast.
func drawCurve(title string, points []point) []byte {
	const left, right, top, bottom, minuteStep, costStep = 70.0, 600.0, 50.0, 340.0, 5, 10_000
	byTotal := func(a, b point) int { return cmp.Compare(a.total(), b.total()) }
	least := minuteStep * math.Floor(points[len(points)-1].minutesLate/minuteStep)
	most := max(least+minuteStep, minuteStep*math.Ceil(points[0].minutesLate/minuteStep))
	ceiling := costStep * math.Ceil(slices.MaxFunc(points, byTotal).total()/costStep)
	x := func(minutes float64) float64 { return left + (right-left)*(minutes-least)/(most-least) }
	y := func(cost float64) float64 { return bottom - (bottom-top)*cost/ceiling }

	var svg bytes.Buffer
	line := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }
	text := func(x, y float64, anchor, colour, words string) {
		line(`<text x="%.0f" y="%.0f" text-anchor="%s" fill="%s">%s</text>`, x, y, anchor, colour, html.EscapeString(words))
	}
	line(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 400" font-family="sans-serif" font-size="13">`)
	line(`<title>%s</title><rect width="720" height="400" fill="white"/>`, html.EscapeString(title))
	text(left, 24, "start", "#222", title+": cost in dollars")
	for cost := 0.0; cost <= ceiling; cost += costStep {
		line(`<path d="M%.0f %.0fH%.0f" stroke="#ddd"/>`, left, y(cost), right)
		text(left-8, y(cost)+4, "end", "#555", fmt.Sprintf("%.0f", cost))
	}
	for minutes := least; minutes <= most; minutes += minuteStep {
		text(x(minutes), bottom+20, "middle", "#555", fmt.Sprintf("%.0f", minutes))
	}
	text((left+right)/2, bottom+44, "middle", "#222", "minutes late at the hub (faster to the left)")
	for n, series := range []struct {
		name, colour string
		cost         func(point) float64
	}{
		{"sum", "#222", point.total},
		{"passengers", "#0072b2", func(p point) float64 { return p.passengers }},
		{"extra fuel", "#d55e00", func(p point) float64 { return p.fuel }},
	} {
		var corners string
		for _, p := range points {
			corners += fmt.Sprintf("%.1f,%.1f ", x(p.minutesLate), y(series.cost(p)))
			line(`<circle cx="%.1f" cy="%.1f" r="3" fill="%s"/>`, x(p.minutesLate), y(series.cost(p)), series.colour)
		}
		line(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2"/>`, corners, series.colour)
		text(right+20, top+20*float64(n+1), "start", series.colour, "● "+series.name)
	}
	best := slices.MinFunc(points, byTotal)
	line(`<circle cx="%.1f" cy="%.1f" r="8" fill="none" stroke="#222"/>`, x(best.minutesLate), y(best.total()))
	text(right+20, top+90, "start", "#222", "○ cheapest, at")
	text(right+20, top+106, "start", "#222", fmt.Sprintf("cost index %.0f", best.costIndex))
	line(`</svg>`)
	return svg.Bytes()
}

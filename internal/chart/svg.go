package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"leeway/internal/clock"
)

// The chart's measures, in pixels.
const (
	margin       = 12
	headerHeight = 58
	axisHeight   = 34
	noticeHeight = 22
	barHeight    = 28
	ghostHeight  = 15
	rowPadding   = 4
	// letterWidth is a generous average for the chart's 10.5 px type.
	letterWidth = 6.3
)

// canvas writes a timeline as SVG. It uses attributes alone, no style sheet or
// script, so a strict content security policy leaves the chart whole. Times are
// percentages of the axis, so the console can zoom without stretching the text.
type canvas struct {
	bytes.Buffer
	*timeline
	labelWidth, axisWidth int
}

// userText is escaped when it is printed.
type userText string

func (t userText) String() string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(t)) // a Builder never fails
	return b.String()
}

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(c, format, args...) }

func textWidth(text string) float64 { return letterWidth * float64(utf8.RuneCountInString(text)) }

func shorten(text string, letters int) userText {
	if runes := []rune(text); len(runes) > letters {
		text = string(runes[:letters-1]) + "…"
	}
	return userText(text)
}

const labelLetters = 20

func (t *timeline) svg(summary string) []byte {
	t.arrange()
	c := &canvas{timeline: t, labelWidth: 88, axisWidth: t.naturalWidth()}
	rows, height := slices.Concat(t.notices, t.rows), headerHeight+axisHeight+margin
	for _, r := range rows {
		height += c.rowHeight(r)
		c.labelWidth = max(c.labelWidth, 2*margin+9*min(utf8.RuneCountInString(r.id), labelLetters))
	}
	width := c.labelWidth + c.axisWidth + margin
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img"`, width, height)
	c.printf(` font-family="system-ui,'Segoe UI',Helvetica,Arial,sans-serif" font-size="10.5" fill="%s">`+"\n", ink)
	c.printf("<title>Gantt chart by %s. %s</title>\n%s", t.noun, userText(summary), patterns)
	c.printf(`<rect width="100%%" height="100%%" fill="#fff"/>` + "\n")
	c.printf(`<text x="%d" y="22" font-size="14" font-weight="600">%s</text>`+"\n", margin, shorten(summary, width/8))
	c.legend(rows)
	c.axis()
	y := headerHeight + axisHeight
	for _, r := range rows {
		c.row(r, y)
		y += c.rowHeight(r)
	}
	c.WriteString("</svg>\n")
	return c.Bytes()
}

// percent returns where a moment lies on the axis.
func (c *canvas) percent(m clock.Minute) float64 {
	return min(max(100*float64(m-c.period.Start)/float64(c.period.Minutes()), 0), 100)
}

// legend explains the looks that the chart uses.
func (c *canvas) legend(rows []*row) {
	used := map[*look]bool{}
	for _, r := range rows {
		for _, b := range slices.Concat(r.planned, r.actual) {
			used[b.look] = true
			// A bar may carry these signs beside a weightier change.
			for _, l := range []*look{reroutedLook, replannedLook} {
				used[l] = used[l] || len(b.lines) > 0 && strings.Contains(b.lines[0][0], l.sign)
			}
		}
	}
	x := margin
	for _, l := range legendOrder {
		if used[l] {
			width := 38 + int(textWidth(l.legend))
			c.printf(`<svg class="key" x="%d" y="33" width="%d" height="18">`, x, width)
			c.shape(l, `x="2" y="2" width="22" height="14"`, `x1="2" x2="24" y1="9" y2="9"`)
			c.printf(`<text x="13" y="13" text-anchor="middle" fill="%s">%s</text><text x="29" y="13">%s</text></svg>`+"\n", l.ink, l.sign, l.legend)
			x += width
		}
	}
}

package chart

import (
	"math"
	"slices"
)

func (c *canvas) rowHeight(r *row) int {
	switch {
	case slices.Contains(c.notices, r):
		return noticeHeight
	case len(r.planned) > 0:
		return ghostHeight + barHeight + 3*rowPadding
	}
	return barHeight + 2*rowPadding
}

// row draws a label and a lane: what was planned above, what will happen below.
func (c *canvas) row(r *row, y int) {
	height, notice := c.rowHeight(r), slices.Contains(c.notices, r)
	class, thickness, weight := "row", barHeight, 400
	if notice {
		class, thickness = "notice", noticeHeight-rowPadding-2
	} else if r.changed() {
		class, weight = "row changed", 700
	}
	top := height - thickness - rowPadding + 1
	c.printf(`<g class="%s" data-id="%s" data-remark="%s" transform="translate(0 %d)">`, class, userText(r.id), userText(r.remark), y)
	c.printf(`<line x2="100%%" stroke="%s"/>`, rule)
	c.printf(`<text x="%d" y="%d" font-size="12" font-weight="%d">%s</text>`, margin, top+12, weight, shorten(r.id, labelLetters))
	if r.remark != "" {
		c.printf(`<text x="%d" y="%d" fill="%s">%s</text>`, margin, top+24, muted, shorten(r.remark, (c.labelWidth-margin)/7))
	}
	c.printf(`<svg class="lane" x="%d" width="%d" height="%d"><use href="#grid"/>`+"\n", c.labelWidth, c.axisWidth, height)
	for _, b := range r.planned {
		c.bar(b, rowPadding, ghostHeight)
	}
	for _, b := range r.actual {
		c.bar(b, top, thickness)
	}
	c.WriteString("</svg></g>\n")
}

func (c *canvas) bar(b bar, y, height int) {
	const thinnest = 0.02 // percent: a bar of no length still shows
	x := c.percent(b.Start)
	width := max(c.percent(b.End)-x, thinnest)
	c.printf(`<svg class="bar %s" data-id="%s" x="%.3f%%" y="%d" width="%.3f%%" height="%d" overflow="visible"><title>%s</title>`,
		b.look.class, userText(b.id), x, y, width, height, userText(b.title))
	c.shape(b.look, `width="100%" height="100%"`, `x2="100%" y1="50%" y2="50%"`)
	baseline := 11
	if height == barHeight && !b.look.line && (len(b.lines) == 1 || b.lines[1][0] == "") {
		baseline = 18
	}
	for n, wordings := range b.lines {
		c.words(b.look, wordings, baseline+12*n, n == 0 && b.look.sign != "", width)
	}
	c.WriteString("</svg>\n")
}

// shape draws a look at the given place, which differs for a box and a line.
func (c *canvas) shape(l *look, box, line string) {
	if l.line {
		c.printf(`<line %s stroke="%s"/>`, line, l.stroke)
		return
	}
	c.printf(`<rect %s rx="2" fill="%s" stroke="%s"`, box, l.fill, l.stroke)
	if l.strokeWidth > 1 {
		c.printf(` stroke-width="%g"`, l.strokeWidth)
	}
	if l.dashes != "" {
		c.printf(` stroke-dasharray="%s"`, l.dashes)
	}
	c.WriteString("/>")
}

// words writes each wording of a line, and shows the longest that fits: text is
// never cut short, since half a flight number is another flight's. data-from and
// data-to give the widths of the axis between which a wording is the one to show.
func (c *canvas) words(l *look, wordings []string, y int, bold bool, widthPercent float64) {
	to, weight := math.MaxInt32, 1.0
	if bold {
		weight = 1.1
	}
	for _, text := range wordings {
		from := int((weight*textWidth(text) + 6) * 100 / widthPercent)
		if text == "" || from >= to {
			continue
		}
		c.printf(`<text x="50%%" y="%d" text-anchor="middle" fill="%s" data-from="%d"`, y, l.ink, from)
		if to != math.MaxInt32 {
			c.printf(` data-to="%d"`, to)
		}
		if bold {
			c.WriteString(` font-weight="600"`)
		}
		if c.axisWidth < from || c.axisWidth >= to {
			c.WriteString(` display="none"`)
		}
		c.printf(">%s</text>", userText(text))
		to = from
	}
}

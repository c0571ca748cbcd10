package telex

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"leeway/internal/clock"
)

// reading is a time of day in UTC, with the day of the month if the message gives it.
type reading struct {
	day    int
	minute clock.Minute
}

var readingText = regexp.MustCompile(`^(0[1-9]|[12]\d|3[01])?(?:([01]\d|2[0-3])([0-5]\d)|(24)00)$`)

func readingOf(text string) *reading {
	parts := readingText.FindStringSubmatch(text)
	if parts == nil {
		return nil
	}
	number := func(digits string) int { n, _ := strconv.Atoi(digits); return n }
	return &reading{number(parts[1]), clock.Minute(60*number(parts[2]+parts[4]) + number(parts[3]))}
}

// from returns when a reading first comes round, from a moment on. One with a day is the nearest to that moment instead.
func (r *reading) from(earliest clock.Minute) clock.Minute {
	if r.day == 0 {
		return earliest + ((r.minute-earliest)%clock.Day+clock.Day)%clock.Day
	}
	for away := clock.Minute(0); ; away += clock.Day {
		for _, date := range []clock.Minute{midnight(earliest) + away, midnight(earliest) - away} {
			if date.Time().Day() == r.day {
				return date + r.minute
			}
		}
	}
}

var (
	// timeElement takes a time, or two, and the airport that an arrival may have after it.
	timeElement = regexp.MustCompile(`^(AD|AA|EA|EB|ED|NI|RR|FR) ?([\d/][^ ]*)(?: |$)`)
	airportWord = regexp.MustCompile(`^([A-Z]{3,4})(?: |$)`)
	// otherElement fits the standard's elements that a plan has no use for: delay and diversion codes, passengers, weights and the like.
	otherElement = regexp.MustCompile(`^(?:(?:DLA|EDL|DL|DR|PX|EO|FLD|CRT|MAP|TOF|TOW|ZFW|ALC|RC)(?: ?[\d/][^ ]*|[A-Z]{2}(?:/[^ ]*)?)` +
		`(?: [\d/][^ ]*)*|TERM|CONT(?: ?[A-Z]{3})?)(?: |$)`)
	freeText = regexp.MustCompile(`^SI\b`)
)

// readElements reports false after a mistake.
func (p *parser) readElements(m *Message, lines []line) bool {
	remarks := false
	for _, l := range lines {
		if remarks = remarks && !l.afterGap; remarks || envelope.MatchString(l.text) && !timeElement.MatchString(l.text) {
			continue
		}
		var ok bool
		if remarks, ok = p.readElementLine(m, l); !ok {
			return false
		}
	}
	if m.diversion && (m.bound == "" || cmp.Or(m.landed, m.estimatedTouchdown, m.estimatedOnBlocks) == nil) {
		p.notes.Errorf("", "%s: a diversion needs the time and the airport of its landing, as in EA0925 MMX", m.Place)
		return false
	}
	return true
}

// readElementLine reports whether the line ends in free text, which runs on to the next gap. After a mistake, ok is false.
func (p *parser) readElementLine(m *Message, l line) (remarks, ok bool) {
	for rest := l.text; rest != ""; {
		switch timed, other := timeElement.FindStringSubmatch(rest), otherElement.FindString(rest); {
		case timed != nil:
			if rest = rest[len(timed[0]):]; !m.take(timed[1], timed[2], &rest) {
				p.notes.Errorf("", "%s: %.40q has no time such as 0730, or with the day 150730", p.where(l), strings.TrimSpace(timed[0]))
				return false, false
			}
		case other != "":
			rest = rest[len(other):]
		case freeText.MatchString(rest):
			return true, true
		default:
			rest = p.skipUnknown(l, rest)
		}
	}
	return false, true
}

// skipUnknown warns of text that is no element, and returns what follows its first word if that is a time.
func (p *parser) skipUnknown(l line, text string) (rest string) {
	word, rest, _ := strings.Cut(text, " ")
	if !timeElement.MatchString(rest) {
		word, rest = text, ""
	}
	p.notes.Warnf("", "%s: ignored %.60q, which is no element of a movement message", p.where(l), word)
	return rest
}

// take sets an element's time, and moves rest past its airport. Of two times it keeps the one at the stand.
func (m *Message) take(element, times string, rest *string) bool {
	firstText, secondText, _ := strings.Cut(times, "/")
	first, second := readingOf(firstText), readingOf(secondText)
	if first == nil && firstText != "" || second == nil && secondText != "" || first == nil && second == nil {
		return false
	}
	airport := ""
	word := airportWord.FindStringSubmatch(*rest)
	if word != nil && strings.Contains("EA EB AA", element) && word[1] != "TERM" && word[1] != "CONT" {
		airport, *rest = word[1], (*rest)[len(word[0]):]
	}
	// A flight of several legs may list an estimate for each later station too.
	if airport != "" && m.bound != "" && airport != m.bound {
		return true
	}
	m.bound = cmp.Or(m.bound, airport)
	switch leaving, landing := cmp.Or(first, second), cmp.Or(second, first); element {
	case "AD":
		m.departed = leaving
	case "ED":
		m.estimatedDeparture = leaving
	case "NI":
		m.nextInformation = leaving
	case "RR":
		m.returnedToRamp = landing
	case "FR":
		m.forcedReturn = landing
	case "AA":
		m.landed = landing
	case "EA":
		m.estimatedTouchdown = landing
	case "EB":
		m.estimatedOnBlocks = landing
	}
	return true
}

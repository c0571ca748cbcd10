package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Kind is what a column holds.
type Kind int

// The kinds of column.
const (
	Text Kind = iota
	Number
	Minutes // a number that may also be written as 1:30 or 2 h
	Time
)

// Column is one fact that a table can give. Names are compared without case, spaces and punctuation.
type Column struct {
	Name string
	Kind Kind
	// Aliases holds other names, the best first, with spaces between them.
	Aliases string
	// Vague holds names that count only where no better one claims the heading or the column.
	// "Departure" is a time, but beside "STD" it is an airport.
	Vague string
	// Required asks for the column, and for a value in every row unless MayBeEmpty.
	Required, MayBeEmpty bool
}

// Layout is one kind of table.
type Layout struct {
	Name    string
	Aliases string
	Columns []Column
	// Main marks the table that an import cannot do without. It is recognised under any name.
	Main bool

	once  sync.Once
	keys  [][2][]string // by column: its clear names, then its vague ones
	known map[string]bool
}

// Key returns a name without case, spaces and punctuation.
func Key(name string) string { return strings.Join(words(name), "") }

func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func keysOf(names string) []string {
	keys := strings.Fields(names)
	for i, name := range keys {
		keys[i] = Key(name)
	}
	return keys
}

// heading is a header cell, split into the name and what it says of the values: "STD (UTC)", "Delay [h]".
type heading struct {
	text      string
	key, bare string // with and without the remark
	remark    string
}

var (
	brackets    = regexp.MustCompile(`[(\[](.*?)[)\]]`)
	utcRemarks  = []string{"utc", "gmt", "z", "zulu"}
	zoneRemarks = append([]string{"local", "lt", "localtime", "loc"}, utcRemarks...)
)

func readHeadings(cells []string) []heading {
	const longestName = 80
	headings := make([]heading, len(cells))
	for i, cell := range cells {
		if headings[i].text = cell; len(cell) > longestName {
			continue
		}
		cell = tidy(cell)
		h := heading{text: cell, key: Key(cell)}
		if remark := brackets.FindStringSubmatch(cell); remark != nil {
			h.remark, cell = Key(remark[1]), brackets.ReplaceAllString(cell, " ")
		}
		parts := words(cell)
		if j := slices.IndexFunc(parts, isRemark); j >= 0 && len(parts) > 1 {
			h.remark = parts[j]
			parts = slices.Delete(parts, j, j+1)
		}
		h.bare = strings.Join(parts, "")
		headings[i] = h
	}
	return headings
}

func isRemark(word string) bool { return slices.Contains(zoneRemarks, word) || minutesIn[word] > 0 }

// match returns the position of each column that the headings name.
func (l *Layout) match(headings []heading) map[string]int {
	l.once.Do(l.index)
	positions := map[string]int{}
	var free []int // a wide sheet has few headings that are worth comparing
	for i, h := range headings {
		if l.known[h.key] || l.known[h.bare] {
			free = append(free, i)
		}
	}
	claim := func(column string, keys []string, fits func(heading, string) bool) {
		if _, found := positions[column]; found {
			return
		}
		for _, key := range keys {
			if n := slices.IndexFunc(free, func(i int) bool { return fits(headings[i], key) }); n >= 0 {
				positions[column] = free[n]
				free = slices.Delete(free, n, n+1)
				return
			}
		}
	}
	for vagueness := range 2 {
		for _, fits := range headingTests {
			for i, column := range l.Columns {
				claim(column.Name, l.keys[i][vagueness], fits)
			}
		}
	}
	return positions
}

// headingTests go from the best way to fit a name to the worst. Of a time given twice, UTC is the safer.
var headingTests = []func(h heading, key string) bool{
	func(h heading, key string) bool { return h.bare == key && slices.Contains(utcRemarks, h.remark) },
	func(h heading, key string) bool { return h.key == key },
	func(h heading, key string) bool { return h.bare == key },
}

func (l *Layout) index() {
	l.known = map[string]bool{}
	for _, column := range l.Columns {
		clear, vague := keysOf(column.Aliases), keysOf(column.Vague)
		if name := Key(column.Name); !slices.Contains(vague, name) {
			clear = slices.Insert(clear, 0, name)
		}
		l.keys = append(l.keys, [2][]string{clear, vague})
		for _, key := range slices.Concat(clear, vague) {
			l.known[key] = true
		}
	}
}

// missing returns the required columns that positions lacks.
func (l *Layout) missing(positions map[string]int) []Column {
	var missing []Column
	for _, column := range l.Columns {
		if _, found := positions[column.Name]; column.Required && !found {
			missing = append(missing, column)
		}
	}
	return missing
}

// isCalled reports whether a sheet's name is one of the layout's, or contains one as a word.
func (l *Layout) isCalled(name string) (exactly, partly bool) {
	keys := keysOf(l.Name + " " + l.Aliases)
	return slices.Contains(keys, Key(name)), slices.ContainsFunc(words(name), func(w string) bool { return slices.Contains(keys, w) })
}

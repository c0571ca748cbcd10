package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Row is one row of data. Its methods take a column's name in the layout. They return
// the zero value for an absent column or an empty cell, and report a cell they cannot read.
type Row struct {
	table *table
	line
}

func (r Row) cell(column string) string {
	i, found := r.table.positions[column]
	if !found || i >= len(r.cells) {
		return ""
	}
	if text := r.cells[i]; text != "-" && text != "–" && text != "—" && !isNotAvailable(text) {
		return text
	}
	return ""
}

func isNotAvailable(text string) bool { return strings.EqualFold(text, "n/a") || text == "NULL" }

func (r Row) heading(column string) heading { return r.table.headings[r.table.positions[column]] }

// lacking returns the columns that need a value and have none.
func (r Row) lacking() []string {
	var names []string
	for _, column := range r.table.layout.Columns {
		if column.Required && !column.MayBeEmpty && !r.Has(column.Name) {
			names = append(names, column.Name)
		}
	}
	return names
}

// Has reports whether the cell has a value.
func (r Row) Has(column string) bool { return r.cell(column) != "" }

// Where names the cell, or the row if the table has no such column.
func (r Row) Where(column string) string {
	i, found := r.table.positions[column]
	if !found {
		return r.table.whereLine(r.number)
	}
	return fmt.Sprintf("%s (%s)", r.table.whereCell(i, r.number), r.heading(column).text)
}

// Errorf reports a mistake in a cell, or with no column in the row.
func (r Row) Errorf(column, format string, args ...any) {
	r.table.book.notes.Errorf("", "%s: %s", r.Where(column), fmt.Sprintf(format, args...))
}

// Warnf reports something untidy in a cell, or with no column in the row.
func (r Row) Warnf(column, format string, args ...any) {
	r.table.book.notes.Warnf("", "%s: %s", r.Where(column), fmt.Sprintf(format, args...))
}

// First reports whether this is the import's first mention of a topic. One question
// that an option answers for all cells is better than the same question for each.
func (r Row) First(topic string) bool {
	asked := r.table.book.asked[topic]
	r.table.book.asked[topic] = true
	return !asked
}

var errorValue = regexp.MustCompile(`^#(N/A|NAME\?|[A-Z/0_]+!|#+)$`)

// Text returns the cell as it is written.
func (r Row) Text(column string) string {
	text := r.cell(column)
	switch {
	case text == "":
		if i, found := r.table.positions[column]; found && i < len(r.cells) && isNotAvailable(r.cells[i]) && r.First("n/a "+r.table.label+column) {
			r.Warnf(column, "%q is read as an empty cell in this column", r.cells[i])
		}
	case text == uncalculated:
		r.Errorf(column, "the formula has no saved result; open the workbook in a spreadsheet program and save it")
		return ""
	case text[0] == '#' && errorValue.MatchString(text):
		r.Errorf(column, "the cell holds the spreadsheet error %s", text)
		return ""
	}
	return text
}

// List splits the cell at spaces, commas, semicolons and bars.
func (r Row) List(column string) []string {
	if !r.Has(column) {
		return nil
	}
	return strings.FieldsFunc(r.Text(column), func(c rune) bool { return strings.ContainsRune(" ,;|>→", c) })
}

var (
	yesWords = strings.Fields("yes y true t 1 x on ja oui si sí wahr vrai")
	noWords  = strings.Fields("no n false f 0 off nein nej non falsch faux")
)

// Bool reads yes or no.
func (r Row) Bool(column string) bool {
	text := r.Text(column)
	key := Key(strings.TrimSuffix(text, ".0"))
	yes := slices.Contains(yesWords, key)
	if text != "" && !yes && !slices.Contains(noWords, key) {
		r.Errorf(column, "%.60q is neither yes nor no", text)
	}
	return yes
}

package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"leeway/internal/problem"
)

// headerSearchRows is how far down the header may stand, empty rows aside.
const headerSearchRows = 30

// table is a sheet read by a layout.
type table struct {
	*sheet
	layout    *Layout
	book      *Book
	header    int // index into lines
	headings  []heading
	positions map[string]int
	titleUTC  bool // a line above the header says that times are UTC
}

// head returns the rows that could be the header.
func (s *sheet) head() [][]heading {
	head := make([][]heading, min(len(s.lines), headerSearchRows))
	for i := range head {
		head[i] = readHeadings(s.lines[i].cells[:min(len(s.lines[i].cells), excelize.MaxColumns)])
	}
	return head
}

// findHeader takes the first of the rows that name the most columns.
func findHeader(s *sheet, head [][]heading, layout *Layout) *table {
	t := &table{sheet: s, layout: layout, headings: head[0]}
	for i, headings := range head {
		if positions := layout.match(headings); len(positions) > len(t.positions) {
			t.header, t.headings, t.positions = i, headings, positions
		}
	}
	return t
}

func (t *table) complete() bool {
	return len(t.positions) > 0 && len(t.layout.missing(t.positions)) == 0
}

func (t *table) knowsEveryHeading() bool {
	return len(t.positions) == len(filled(t.lines[t.header].cells))
}

func filled(cells []string) []string {
	return slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "" })
}

func (t *table) reportMissing(notes *problem.List) {
	header := t.lines[t.header]
	for _, column := range t.layout.missing(t.positions) {
		others := ""
		if aliases := strings.Fields(column.Aliases); len(aliases) > 0 {
			others = " (or " + strings.Join(aliases[:min(3, len(aliases))], ", ") + ")"
		}
		notes.Errorf("", "%s: a table of %s needs a column named %s%s; the header reads %.200q",
			t.whereLine(header.number), t.layout.Name, column.Name, others, strings.Join(filled(header.cells), ", "))
	}
}

func (t *table) whereCell(position, number int) string {
	letters, _ := excelize.ColumnNumberToName(position + 1)
	return fmt.Sprintf("%s, cell %s%d", t.label, letters, number)
}

var (
	timesInUTC = regexp.MustCompile(`(?i)\btimes:? (are )?(in )?(utc|gmt|zulu)([^+\-\w]|$)`)
	totalLabel = regexp.MustCompile(`(?i)^((grand |sub ?)?totals?|sum)\b`)
)

// read returns the rows that hold data, and reports all else.
func (t *table) read(book *Book) []Row {
	t.book = book
	for _, above := range t.lines[:t.header] {
		t.titleUTC = t.titleUTC || slices.ContainsFunc(above.cells, timesInUTC.MatchString)
	}
	var rows []Row
	for i, l := range t.lines[t.header+1:] {
		row := Row{table: t, line: l}
		lacking := row.lacking()
		switch cells := filled(l.cells); {
		case slices.Equal(l.cells, t.lines[t.header].cells): // the header again, on a new page
		case i == 0 && t.takeUnits(l.cells):
		case totalLabel.MatchString(cells[0]) && (len(lacking) > 0 || totalLabel.FindString(cells[0]) == cells[0]),
			len(cells) == 1 && len(lacking) > 0 && (len(lacking) > 1 || strings.Contains(cells[0], " ")):
			row.Warnf("", "ignored %.60q, which is no row of %s", strings.Join(cells, " "), t.layout.Name)
		case !t.workbook && len(l.cells) > len(t.headings):
			row.Errorf("", "the row has %d cells and the header %d; put a cell that holds a %q in quotes", len(l.cells), len(t.headings), t.separator)
		default:
			for _, name := range lacking {
				row.Errorf(name, "the cell is empty, but %s need their %s", t.layout.Name, name)
			}
			rows = append(rows, row)
		}
	}
	t.reportUnread(rows)
	return rows
}

// takeUnits reads a row of units below the header, if that is what cells is.
func (t *table) takeUnits(cells []string) bool {
	isUnit := func(cell string) bool {
		key := Key(cell)
		return key == "" || isRemark(key) || slices.Contains(plainUnits, key) || key == "hhmm" || key == "iata" || key == "icao"
	}
	for _, cell := range cells {
		if !isUnit(cell) {
			return false
		}
	}
	// Codes such as LT and MIN can be data too; but no row of data lacks a required cell, or has a word for a number.
	if len(Row{table: t, line: line{cells: cells}}.lacking()) == 0 && !slices.ContainsFunc(t.layout.Columns, func(c Column) bool {
		i, found := t.positions[c.Name]
		return found && c.Kind != Text && i < len(cells) && cells[i] != ""
	}) {
		return false
	}
	for i, cell := range cells[:min(len(cells), len(t.headings))] {
		if key := Key(cell); isRemark(key) {
			t.headings[i].remark = key
		}
	}
	return true
}

// reportUnread warns of the columns that have values and no meaning, and refuses two of one name.
func (t *table) reportUnread(rows []Row) {
	var used []bool
	for _, row := range rows {
		used = append(used, make([]bool, max(0, len(row.cells)-len(used)))...)
		for i, cell := range row.cells {
			used[i] = used[i] || cell != ""
		}
	}
	read := map[string]int{}
	for _, i := range t.positions {
		if read[t.headings[i].key] = i; i < len(used) {
			used[i] = false
		}
	}
	number := t.lines[t.header].number
	for i, unread := range used {
		if !unread {
			continue
		}
		if i >= len(t.headings) || t.headings[i].text == "" {
			t.book.notes.Warnf("", "%s: ignored a column that has no name", t.whereCell(i, number))
		} else if _, twice := read[t.headings[i].key]; twice {
			t.book.notes.Errorf("", "%s: a second column is named %q; rename or remove one", t.whereCell(i, number), t.headings[i].text)
		} else {
			t.book.notes.Warnf("", "%s: ignored the column %.80q", t.whereCell(i, number), t.headings[i].text)
		}
	}
}

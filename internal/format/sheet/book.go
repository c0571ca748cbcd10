package sheet

import (
	"context"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/encoding"

	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

// Conventions settle what a file leaves open. Each may be left out.
type Conventions struct {
	Encoding encoding.Encoding
	// DateOrder is "dmy", "mdy" or "ymd".
	DateOrder string
	// Decimal is "point" or "comma".
	Decimal string
}

// Book is the tables of one import.
type Book struct {
	Conventions
	notes *problem.List
	rows  map[*Layout][]Row
	asked map[string]bool
}

// Open reads a CSV file, a workbook or a zip of either, and sorts its sheets by layout.
// It returns the mistakes in the tables' shape. Those in cells go to notes as the cells are read.
func Open(ctx context.Context, file upload.File, layouts []*Layout, conventions Conventions, notes *problem.List) (*Book, error) {
	l := loader{encoding: conventions.Encoding, layouts: layouts, notes: notes}
	if err := l.load(ctx, file, false); err != nil {
		return nil, err
	}
	b := &Book{Conventions: conventions, notes: notes, rows: map[*Layout][]Row{}, asked: map[string]bool{}}
	var unknown []*sheet
	first := map[*Layout]*sheet{}
	for _, s := range l.sheets {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		t := recognise(s, layouts)
		switch {
		case t == nil && len(s.lines) > 0:
			unknown = append(unknown, s)
		case t == nil:
		case t.complete():
			if other := first[t.layout]; other != nil {
				notes.Warnf("", "%s: read as more %s, after %s", s.label, t.layout.Name, other.label)
			}
			first[t.layout] = s
			b.rows[t.layout] = append(b.rows[t.layout], t.read(b)...)
		default:
			t.reportMissing(notes)
		}
	}
	for _, layout := range layouts {
		if layout.Main && len(b.rows[layout]) == 0 && notes.Err() == nil {
			reportAbsent(file, layout, first[layout], unknown, notes)
		}
	}
	for _, s := range unknown {
		notes.Warnf("", "%s: ignored, as neither its name nor its columns are those of a known table", s.label)
	}
	b.inferConventions()
	return b, notes.Err()
}

// Rows returns the rows of all tables of a layout.
func (b *Book) Rows(layout *Layout) []Row { return b.rows[layout] }

// recognise goes by the sheet's name, and else by its header. It returns nil for a sheet of no known kind.
func recognise(s *sheet, layouts []*Layout) *table {
	if len(s.lines) == 0 {
		return nil
	}
	head := s.head()
	var named, main *table
	var fitting []*table
	for _, layout := range layouts {
		t := findHeader(s, head, layout)
		exactly, partly := layout.isCalled(s.name)
		switch {
		case exactly && t.complete():
			return t
		case exactly:
			named = t
		case !t.complete():
		case layout.Main:
			main = t
		case len(t.positions) < 2:
		case partly:
			if named == nil || len(t.positions) > len(named.positions) {
				named = t
			}
		case t.knowsEveryHeading():
			fitting = append(fitting, t)
		}
	}
	switch {
	case main != nil:
		return main
	case named != nil:
		return named
	case len(fitting) == 1:
		return fitting[0]
	}
	return nil
}

// reportAbsent explains the lack of the main table by the sheet that comes nearest to being it.
func reportAbsent(file upload.File, layout *Layout, empty *sheet, unknown []*sheet, notes *problem.List) {
	if empty != nil {
		notes.Errorf("", "%s: there are no %s below the header", empty.label, layout.Name)
		return
	}
	var nearest *table
	for _, s := range unknown {
		if t := findHeader(s, s.head(), layout); len(t.positions) > 0 && (nearest == nil || len(t.positions) > len(nearest.positions)) {
			nearest = t
		}
	}
	if nearest != nil {
		nearest.reportMissing(notes)
		return
	}
	var names []string
	for _, column := range layout.missing(nil) {
		names = append(names, column.Name)
	}
	notes.Errorf("", "%s: found no table of %s; it needs a header row with the columns %s", file.Label(), layout.Name, strings.Join(names, ", "))
}

// inferConventions settles date order and decimal mark where some cells prove one and none the other.
func (b *Book) inferConventions() {
	orders, marks := map[string]bool{}, map[string]bool{}
	for layout, rows := range b.rows {
		for _, column := range layout.Columns {
			for _, row := range rows {
				switch text := row.cell(column.Name); {
				case text == "" || column.Kind == Text:
				case column.Kind == Time:
					orders[provenDateOrder(text)] = true
				case !row.table.workbook || strings.Contains(text, ","): // a workbook stores every number with a point
					marks[provenDecimal(text)] = true
				}
			}
		}
	}
	settle := func(convention *string, proven map[string]bool) {
		if delete(proven, ""); *convention == "" && len(proven) == 1 {
			*convention = slices.Collect(maps.Keys(proven))[0]
		}
	}
	settle(&b.DateOrder, orders)
	settle(&b.Decimal, marks)
}

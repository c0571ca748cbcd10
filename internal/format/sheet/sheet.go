// Package sheet reads tables as people keep them, from CSV files and workbooks:
// it finds the header, matches columns by their usual names, and reads numbers,
// dates and times in their usual spellings. It refuses to guess where a cell has
// two meanings. What the tables are about is for the caller to say, in a Layout.
package sheet

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/width"

	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

// MaxCells bounds the cells of one import. An empty cell counts if its row has a later one that is not.
const MaxCells = 5_000_000

// sheet is a CSV file or one sheet of a workbook, without its empty rows.
type sheet struct {
	name  string // what the user called it, without folder or extension
	label string // how a message names it
	lines []line

	workbook  bool
	date1904  bool // serial dates count from 1904
	separator rune
}

type line struct {
	number int
	cells  []string
}

func (s *sheet) whereLine(number int) string {
	if s.workbook {
		return fmt.Sprintf("%s, row %d", s.label, number)
	}
	return fmt.Sprintf("%s, line %d", s.label, number)
}

// loader turns a file into sheets, within the limits.
type loader struct {
	encoding encoding.Encoding
	layouts  []*Layout
	notes    *problem.List
	unpacker upload.Unpacker
	cells    int
	sheets   []*sheet
}

var tableExtensions = []string{".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xls", ".ods"}

// load goes by the content, as a name may be absent or wrong.
func (l *loader) load(ctx context.Context, file upload.File, nested bool) error {
	if bytes.HasPrefix(file.Data, []byte("\xd0\xcf\x11\xe0")) {
		return file.Invalidf("this is an old .xls workbook, or one with a password; save it as .xlsx without one")
	}
	if !file.IsZip() {
		return l.loadCSV(ctx, file)
	}
	parts, err := l.unpacker.Unpack(file)
	if err != nil {
		return err
	}
	has := func(name string) bool {
		return slices.ContainsFunc(parts, func(part upload.File) bool { return part.Name == name })
	}
	switch {
	case has("[Content_Types].xml"):
		return l.loadWorkbook(ctx, file, parts, nested)
	case has("content.xml"):
		return file.Invalidf("this is an OpenDocument file; save it as .xlsx or CSV")
	case nested:
		return file.Invalidf("an archive inside an archive is not read")
	}
	for _, part := range parts {
		if !slices.Contains(tableExtensions, part.Ext()) {
			l.notes.Warnf("", "%s: ignored, as it is no CSV file or workbook", part.Label())
		} else if err := l.load(ctx, part, true); err != nil {
			return err
		}
	}
	return nil
}

// add tidies a row's cells, and keeps the row unless it is empty.
func (l *loader) add(ctx context.Context, s *sheet, number int, cells []string) error {
	if l.cells += len(cells); l.cells > MaxCells {
		return problem.Invalidf("", "%s: the tables have more than %d cells", s.whereLine(number), MaxCells)
	}
	for i, cell := range cells {
		cells[i] = tidy(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > 0 {
		s.lines = append(s.lines, line{number, cells})
	}
	return ctx.Err()
}

// tidy removes what the eye does not see, and the ="..." with which exports keep a spreadsheet from reading a number.
func tidy(cell string) string {
	cell = strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r == '\u200b' || r == '\ufeff' || r == '\u200e' || r == '\u200f':
			return -1
		case r == '\u2212' || r == '\u2010' || r == '\u2011':
			return '-'
		case unicode.IsSpace(r):
			return ' '
		}
		return r
	}, width.Fold.String(cell)))
	if len(cell) >= 3 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
		return cell[2 : len(cell)-1]
	}
	return cell
}

package sheet

import (
	"context"
	"encoding/csv"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

var (
	separatorLine  = regexp.MustCompile(`(?i)^"?sep=([,;|\t])"?[,;|\t ]*\n`)
	trailingSpaces = regexp.MustCompile(`(?m)" +$`)
)

func (l *loader) loadCSV(ctx context.Context, file upload.File) error {
	text, err := file.Text(l.encoding, l.notes)
	if err != nil {
		return err
	}
	s := &sheet{name: strings.TrimSuffix(path.Base(file.Name), path.Ext(file.Name)), label: file.Label()}
	text = trailingSpaces.ReplaceAllString(text, `"`)
	if declared := separatorLine.FindStringSubmatch(text); declared != nil {
		s.separator, text = rune(declared[1][0]), "\n"+text[len(declared[0]):]
	} else {
		s.separator = l.findSeparator(text)
	}
	if strings.Count(text, string(s.separator)) > MaxCells {
		return file.Invalidf("the table has more than %d cells", MaxCells)
	}
	lenient := !quotesAreSound(text, s.separator)
	reader := newCSVReader(text, s.separator, lenient)
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			l.sheets = append(l.sheets, s)
			return nil
		} else if err != nil {
			return file.Invalidf("%v", err)
		}
		number, _ := reader.FieldPos(0)
		// A stray quote inside a cell is harmless, but one that opens a cell would swallow the rows after it.
		if lenient && slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") }) {
			return problem.Invalidf("", `%s: a cell opens a quote (") and does not close it on this line`, s.whereLine(number))
		}
		if err := l.add(ctx, s, number, cells); err != nil {
			return err
		}
	}
}

func newCSVReader(text string, separator rune, lenient bool) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, lenient
	reader.TrimLeadingSpace = separator != '\t'
	return reader
}

func quotesAreSound(text string, separator rune) bool {
	reader := newCSVReader(text, separator, false)
	reader.ReuseRecord = true
	for {
		if _, err := reader.Read(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

// findSeparator picks the separator that reveals the most column names in one line.
// Counting separators would be misled by decimal commas and by lists inside cells.
func (l *loader) findSeparator(text string) rune {
	const headBytes = 64 << 10
	best, most := ',', 0
	for _, separator := range ",;\t|" {
		reader := newCSVReader(text[:min(len(text), headBytes)], separator, true)
		for range headerSearchRows {
			cells, err := reader.Read()
			if err != nil {
				break
			}
			headings := readHeadings(cells)
			for _, layout := range l.layouts {
				if found := len(layout.match(headings)); found > most {
					best, most = separator, found
				}
			}
		}
	}
	return best
}

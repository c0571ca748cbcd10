package sheet

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"sort"
	"strings"

	"github.com/xuri/excelize/v2"

	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

func (l *loader) loadWorkbook(ctx context.Context, file upload.File, parts []upload.File, nested bool) (err error) {
	// excelize trusts a workbook's inner references, and panics on some that are broken.
	defer func() {
		if cause := recover(); cause != nil {
			err = file.Invalidf("the workbook is damaged (%v)", cause)
		}
	}()
	// Equal limits keep excelize from writing temporary files.
	book, err := excelize.OpenReader(bytes.NewReader(file.Data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: upload.MaxBytes, UnzipXMLSizeLimit: upload.MaxBytes})
	if err != nil {
		return file.Invalidf("this is no .xlsx workbook, or a damaged one (%v)", err)
	}
	defer book.Close()
	properties, err := book.GetWorkbookProps()
	if err != nil || len(book.GetSheetList()) == 0 {
		return file.Invalidf("this is no .xlsx workbook, or a damaged one")
	}
	sources := sheetSources(book, parts)
	for _, name := range book.GetSheetList() {
		s := &sheet{name: name, label: fmt.Sprintf("sheet %q", name), workbook: true}
		s.date1904 = properties.Date1904 != nil && *properties.Date1904
		if nested {
			s.label = file.Name + ", " + s.label
		}
		if visible, _ := book.GetSheetVisible(name); !visible {
			l.notes.Warnf("", "%s: ignored, as it is hidden", s.label)
			continue
		}
		if err := l.loadRows(ctx, book, s); err != nil {
			return err
		}
		if err := l.applyMarkup(s, sources[name]); err != nil {
			return err
		}
		l.sheets = append(l.sheets, s)
	}
	return nil
}

func (l *loader) loadRows(ctx context.Context, book *excelize.File, s *sheet) error {
	rows, err := book.Rows(s.name)
	if err != nil {
		return s.damaged(err)
	}
	defer rows.Close()
	for number := 1; rows.Next(); number++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return s.damaged(err)
		}
		if err := l.add(ctx, s, number, cells); err != nil {
			return err
		}
	}
	if err := rows.Error(); err != nil {
		return s.damaged(err)
	}
	return nil
}

func (s *sheet) damaged(cause error) error {
	return problem.Invalidf("", "%s: the sheet is damaged (%v)", s.label, cause)
}

// sheetSources returns the XML of each sheet by its name.
func sheetSources(book *excelize.File, parts []upload.File) map[string][]byte {
	part := func(name string) []byte {
		i := slices.IndexFunc(parts, func(p upload.File) bool { return strings.EqualFold(p.Name, name) })
		if i < 0 {
			return nil
		}
		return parts[i].Data
	}
	var links struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		}
	}
	if xml.Unmarshal(part("xl/_rels/workbook.xml.rels"), &links) != nil {
		return nil
	}
	targets := map[string]string{}
	for _, link := range links.Relationship {
		targets[link.ID] = path.Join("xl", strings.TrimPrefix(link.Target, "/xl/"))
	}
	sources := map[string][]byte{}
	for _, entry := range book.WorkBook.Sheets.Sheet {
		sources[entry.Name] = part(targets[entry.ID])
	}
	return sources
}

// uncalculated stands in a cell whose formula was saved without a result.
const uncalculated = "#UNCALCULATED!"

// applyMarkup adds what excelize's row stream passes over: broken XML, formulas without a
// result, and cells merged downwards, as a tail often is across its flights. Its other
// calls would do, but they build the whole grid, which a tiny file can make enormous.
func (l *loader) applyMarkup(s *sheet, source []byte) error {
	decoder := xml.NewDecoder(bytes.NewReader(source))
	var cell string
	var isText, awaitsResult, inValue bool
	for l.cells <= MaxCells {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return s.damaged(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch inValue = token.Name.Local == "v"; token.Name.Local {
			case "c":
				cell, isText, awaitsResult = attribute(token, "r"), attribute(token, "t") == "str", false
			case "f":
				awaitsResult = true
			case "v":
				awaitsResult = awaitsResult && !isText
			case "mergeCell":
				from, to, _ := strings.Cut(attribute(token, "ref"), ":")
				l.fill(s, from, to, "")
			}
		case xml.CharData:
			awaitsResult = awaitsResult && !inValue
		case xml.EndElement:
			if inValue = false; token.Name.Local == "c" && awaitsResult {
				l.fill(s, cell, cell, uncalculated)
			}
		}
	}
	return problem.Invalidf("", "%s: the tables have more than %d cells", s.label, MaxCells)
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// fill writes value, or without one the first cell's, down the first column of a range, in rows that are not empty.
func (l *loader) fill(s *sheet, from, to, value string) {
	column, top, err := excelize.CellNameToCoordinates(from)
	_, bottom, errTo := excelize.CellNameToCoordinates(to)
	if err != nil || errTo != nil {
		return
	}
	first := sort.Search(len(s.lines), func(i int) bool { return s.lines[i].number >= top })
	for i := first; i < len(s.lines) && s.lines[i].number <= bottom && l.cells <= MaxCells; i++ {
		row := &s.lines[i]
		missing := max(0, column-len(row.cells))
		l.cells += 1 + missing
		row.cells = append(row.cells, make([]string, missing)...)
		if value == "" && row.number == top {
			value = row.cells[column-1]
		}
		row.cells[column-1] = value
	}
}

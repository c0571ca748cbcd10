package format

import (
	"strings"

	"leeway/internal/format/table"
	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

// Template returns a file to fill in, which Import reads as it stands: for xlsx a workbook, for csv a zip of tables.
func Template(name string) (File, error) {
	switch strings.ToLower(name) {
	case "xlsx":
		data, err := table.TemplateWorkbook()
		return File{Name: "leeway-template.xlsx", Data: data}, err
	case "csv":
		files, err := table.TemplateCSV()
		if err != nil {
			return File{}, err
		}
		data, err := upload.Pack(files...)
		return File{Name: "leeway-template.zip", Data: data}, err
	}
	return File{}, unknownError{problem.Invalidf("", "there is no template for %q; use csv or xlsx", name)}
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"

	"leeway/internal/format"
	"leeway/internal/format/upload"
)

func init() {
	register("template", "Write a spreadsheet to fill in and import.", &templateCommand{})
}

type templateCommand struct {
	Format string `arg:"" enum:"csv,xlsx" help:"csv for a folder of tables, xlsx for a workbook."`
	Path   string `arg:"" optional:"" help:"Where to write it (default: leeway-template, or leeway-template.xlsx)."`
}

func (c *templateCommand) Run(cli *kong.Context) error {
	template, err := format.Template(c.Format)
	if err != nil {
		return err
	}
	path := cmp.Or(c.Path, strings.TrimSuffix(template.Name, ".zip"))
	if _, err := os.Lstat(path); !errors.Is(err, os.ErrNotExist) {
		return cmp.Or(err, fmt.Errorf("%s already exists; name another path", path))
	}
	if c.Format == "csv" && filepath.Ext(path) != ".zip" {
		err = unpackInto(path, template)
	} else {
		err = os.WriteFile(path, template.Data, 0o666)
	}
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(cli.Stdout, "Wrote %s. Fill it in, then run: leeway import %s %s > request.json\n", path, c.Format, path)
	return err
}

func unpackInto(folder string, archive format.File) error {
	files, err := new(upload.Unpacker).Unpack(archive)
	if err != nil {
		return err
	}
	return writeFolder(folder, files)
}

func writeFolder(folder string, files []format.File) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	for _, file := range files {
		if err := os.WriteFile(filepath.Join(folder, file.Name), file.Data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

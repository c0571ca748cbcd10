package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"

	"leeway/internal/format"
	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

func init() {
	register("import", "Print the job request that a spreadsheet or schedule file describes.", &importCommand{})
}

// importCommand has a flag for each option of each format.
type importCommand struct {
	Format string `arg:"" help:"One of csv, xlsx, ssim, dcsa, roadef."`
	Path   string `arg:"" help:"A file, a folder or a zip; - is standard input."`

	TimeZone     string `group:"csv and xlsx" placeholder:"ZONE" help:"The zone of times that state none: local (each airport's own, the default), UTC, or a name such as Europe/Paris."`
	Date         string `group:"csv and xlsx" placeholder:"DATE" help:"The day of times that have no date, as in 2027-03-01."`
	DateOrder    string `group:"csv and xlsx" placeholder:"dmy|mdy|ymd" help:"How to read a date such as 03/04/2027."`
	RepeatedHour string `group:"csv and xlsx" placeholder:"first|second" help:"Which to take of a local time that comes twice as the clocks go back."`
	Decimal      string `group:"csv and xlsx" placeholder:"point|comma" help:"The decimal mark in a number such as 1,250."`
	Encoding     string `group:"csv and xlsx" placeholder:"NAME" help:"The code page of text that is neither UTF-8 nor UTF-16 (default: windows-1252)."`

	WindowStart string `placeholder:"TIME" help:"The present time, as in 2027-03-01T09:30Z (default: the first departure; for dcsa, the last actual time)."`
	WindowEnd   string `placeholder:"TIME" help:"When an airline's schedule must be back to normal (default: the last arrival)."`
}

func (c *importCommand) Run(ctx context.Context, cli *kong.Context) error {
	file, err := readPath(c.Path, cli.Stderr)
	if err != nil {
		return err
	}
	request, warnings, err := format.Import(ctx, c.Format, file, importOptions(cli))
	printImportWarnings(cli.Stderr, warnings)
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(cli.Stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(request)
}

// importOptions returns the flags that were given, under the names of the options.
func importOptions(cli *kong.Context) map[string]string {
	options := map[string]string{}
	for _, flag := range cli.Selected().Flags {
		if value := flag.Target.String(); value != "" && flag.Name != "supplement" {
			options[strings.ReplaceAll(flag.Name, "-", "_")] = value
		}
	}
	return options
}

func printImportWarnings(out io.Writer, warnings []problem.Note) {
	for _, warning := range warnings {
		fmt.Fprintln(out, "warning:", warning)
	}
}

// readPath reads a file or standard input, or packs the files of a folder into a zip.
func readPath(path string, warnings io.Writer) (format.File, error) {
	if path == "-" {
		return readLimited(os.Stdin, "", format.MaxBytes)
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return readOneFile(path, format.MaxBytes)
	}
	var files []format.File
	room := format.MaxBytes
	for _, entry := range entries {
		inner := filepath.Join(path, entry.Name())
		if upload.IsLitter(entry.Name()) {
			continue
		}
		if info, err := os.Stat(inner); err == nil && !info.Mode().IsRegular() {
			fmt.Fprintf(warnings, "warning: %s: ignored, as it is no file\n", inner)
			continue
		}
		file, err := readOneFile(inner, room)
		if err != nil {
			return format.File{}, err
		}
		files, room = append(files, file), room-len(file.Data)
	}
	data, err := upload.Pack(files...)
	return format.File{Name: path, Data: data}, err
}

func readOneFile(path string, room int) (format.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return format.File{}, err
	}
	defer file.Close()
	return readLimited(file, filepath.Base(path), room)
}

func readLimited(reader io.Reader, name string, room int) (format.File, error) {
	data, err := io.ReadAll(io.LimitReader(reader, int64(room)+1))
	file := format.File{Name: name, Data: data}
	if len(data) > room {
		return file, file.Invalidf("an import takes at most %d MiB", format.MaxBytes>>20)
	}
	return file, err
}

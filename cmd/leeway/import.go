package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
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

	From        string `group:"ssim" placeholder:"DATE" help:"The first day to take (default: the file's first)."`
	To          string `group:"ssim" placeholder:"DATE" help:"The last day to take (default: the first)."`
	Airline     string `group:"ssim" placeholder:"CODE" help:"Take only this airline's flights."`
	Rotations   string `group:"ssim" placeholder:"onward|fifo" help:"Follow onward flights where the file has them (the default), or only first in, first out."`
	TurnMinutes string `group:"ssim" placeholder:"N" help:"The least time on the ground between flights (default: 30)."`

	Supplement string `group:"dcsa" placeholder:"FILE" help:"A JSON file with the vessels' figures, the distances and any cargo."`
	Estimates  string `group:"dcsa" placeholder:"all|causes" help:"Which late estimates bind a plan: all (the default), or not those that pass on an earlier delay."`

	Encoding    string `placeholder:"NAME" help:"The code page of text that is neither UTF-8 nor UTF-16 (default: windows-1252)."`
	WindowStart string `placeholder:"TIME" help:"The present time, as in 2027-03-01T09:30Z (default: the first departure; for dcsa, the last actual time)."`
	WindowEnd   string `placeholder:"TIME" help:"When an airline's schedule must be back to normal (default: the last arrival)."`
}

func (c *importCommand) Run(ctx context.Context, cli *kong.Context) error {
	file, err := readPath(c.Path, cli.Stderr)
	if err == nil && c.Supplement != "" {
		file, err = c.withSupplement(file)
	}
	if err != nil {
		return err
	}
	request, warnings, err := format.Import(ctx, c.Format, file, c.options(cli))
	printImportWarnings(cli.Stderr, warnings)
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(cli.Stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(request)
}

// withSupplement packs both files into the one zip that an import takes.
func (c *importCommand) withSupplement(schedule format.File) (format.File, error) {
	if !strings.EqualFold(c.Format, "dcsa") {
		return schedule, fmt.Errorf("--supplement is for the format dcsa, not %s", c.Format)
	}
	supplement, err := readOneFile(c.Supplement, format.MaxBytes)
	if err != nil {
		return schedule, err
	}
	files, err := new(upload.Unpacker).Unpack(schedule)
	if err != nil {
		return schedule, err
	}
	schedule.Data, err = upload.Pack(append(files, supplement)...)
	return schedule, err
}

// options returns the flags that have a value, under the names of the options. A LEEWAY_*
// variable outlives one command, so one that belongs to another format is no mistake.
func (c *importCommand) options(cli *kong.Context) map[string]string {
	options := map[string]string{}
	for _, flag := range cli.Selected().Flags {
		name, value := strings.ReplaceAll(flag.Name, "-", "_"), flag.Target.String()
		typed := slices.ContainsFunc(cli.Path, func(p *kong.Path) bool { return p.Flag == flag })
		applies := slices.ContainsFunc(format.Formats(), func(f format.Format) bool {
			return strings.EqualFold(f.Name, c.Format) && slices.ContainsFunc(f.Options, func(o format.Option) bool { return o.Name == name })
		})
		if value != "" && name != "supplement" && (typed || applies) {
			options[name] = value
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

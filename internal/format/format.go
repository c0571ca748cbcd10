// Package format turns the files that people have into job requests. It is the
// one entry for the command line and the API; each format lives in a package below.
package format

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"leeway/internal/format/upload"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/recovery"
	"leeway/internal/spec"
)

// File is a name, which may be empty, and bytes. A zip archive stands for a folder.
type File = upload.File

// MaxBytes is the largest file that Import takes, and the most that an archive may expand to.
const MaxBytes = upload.MaxBytes

// ErrUnknown is wrapped by the error for a format that does not exist or has no template.
var ErrUnknown = errors.New("unknown format")

// Format is one kind of file that Import reads.
type Format struct {
	Name        string   `json:"name"`
	Description string   `json:"description"`
	Options     []Option `json:"options"`

	read func(ctx context.Context, file File, options settings, notes *problem.List) (*job.Request, upload.Locator, error)
}

// Formats returns the formats and their options.
func Formats() []Format {
	tableOptions := []Option{timeZoneOption, dateOption, dateOrderOption, repeatedHourOption, decimalOption, encodingOption, windowStartOption, windowEndOption}
	return []Format{
		{"csv", "An airline's tables as CSV: a table of flights alone, or a folder or zip of several.", tableOptions, readTables},
		{"xlsx", "An airline's tables as the sheets of an Excel workbook.", tableOptions, readTables},
		{"ssim", "An airline's schedule in SSIM chapter 7, or a zip of several.",
			[]Option{fromOption, toOption, airlineOption, rotationsOption, turnMinutesOption, encodingOption, windowStartOption, windowEndOption}, readSSIM},
		{"dcsa", "A zip of DCSA Operational Vessel Schedules 3.0 and a supplement with the vessels' figures and the distances.",
			[]Option{estimatesOption, windowStartOption}, readDCSA},
		{"roadef", "An instance of the ROADEF 2009 challenge, as a folder or zip.", nil, readROADEF},
	}
}

// Import reads a file as a request that has passed recovery.Check, with warnings on what it ignored or assumed.
// A fault in the file or the options is a problem.Invalid, which may come with warnings too.
func Import(ctx context.Context, name string, file File, options map[string]string) (*job.Request, []problem.Note, error) {
	format, err := find(name)
	if err != nil {
		return nil, nil, err
	}
	parsed, err := parseOptions(format, options)
	switch {
	case err != nil:
		return nil, nil, err
	case len(file.Data) == 0:
		return nil, nil, file.Invalidf("there is nothing in it")
	case len(file.Data) > MaxBytes:
		return nil, nil, file.Invalidf("it is larger than %d MiB", MaxBytes>>20)
	}
	var notes problem.List
	request, locate, err := format.read(ctx, file, parsed, &notes)
	if err != nil {
		return nil, notes.Warnings(), err
	}
	warnings, err := check(request)
	warnings = append(notes.Warnings(), relocate(warnings, locate)...)
	if mistakes, ok := errors.AsType[problem.Invalid](err); ok {
		return nil, warnings, problem.Invalid(relocate(mistakes, locate))
	} else if err != nil {
		return nil, warnings, err
	}
	return request, warnings, nil
}

// check does what the API does with a job, so that nothing is imported that would then be refused.
func check(request *job.Request) ([]problem.Note, error) {
	body, err := json.Marshal(request)
	if err != nil {
		return nil, err
	}
	if len(body) > spec.MaxBodyBytes {
		return nil, problem.Invalidf("", "the request would be larger than the %d MiB that a job may be; import fewer days", spec.MaxBodyBytes>>20)
	}
	if err := spec.Decode(body, "JobRequest", new(job.Request)); err != nil {
		return nil, err
	}
	return recovery.Check(request)
}

// relocate points notes on the request at the user's own files, where it can.
func relocate(notes []problem.Note, locate upload.Locator) []problem.Note {
	for i, note := range notes {
		if place := locate(note.Pointer); place != "" {
			notes[i] = problem.Note{Detail: place + ": " + note.Detail}
		}
	}
	return notes
}

func find(name string) (Format, error) {
	formats := Formats()
	if i := slices.IndexFunc(formats, func(f Format) bool { return strings.EqualFold(f.Name, name) }); i >= 0 {
		return formats[i], nil
	}
	var names []string
	for _, format := range formats {
		names = append(names, format.Name)
	}
	return Format{}, unknownError{problem.Invalidf("", "%q is not a format; use one of %s", name, strings.Join(names, ", "))}
}

// unknownError is both ErrUnknown and a problem.Invalid.
type unknownError struct{ error }

func (e unknownError) Unwrap() []error { return []error{ErrUnknown, e.error} }

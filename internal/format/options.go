package format

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"leeway/internal/clock"
	"leeway/internal/format/sheet"
	"leeway/internal/format/ssim"
	"leeway/internal/format/table"
	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

// Option is a query parameter of an import, and with dashes for underscores a flag.
type Option struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	// Values lists the choices of an option that has a fixed few.
	Values []string `json:"values,omitempty"`

	set func(s *settings, value string) error
}

// settings holds the parsed options of any format.
type settings struct {
	table                  table.Options
	ssim                   ssim.Options
	estimates              string
	windowStart, windowEnd *clock.Minute
}

var (
	timeZoneOption = Option{
		Name: "time_zone", Description: "The zone of times that state none: local (each airport's own, the default), UTC, or a name such as Europe/Paris.",
		set: func(s *settings, value string) (err error) {
			if s.table.LocalTimes = strings.EqualFold(value, "local"); !s.table.LocalTimes {
				s.table.Zone, err = sheet.Zone(value)
			}
			return err
		},
	}
	dateOption = Option{
		Name: "date", Description: "The day of times that have no date, as in 2027-03-01.",
		set: func(s *settings, value string) error { return setDate(&s.table.Date, value) },
	}
	dateOrderOption = choice("date_order", "How to read a date such as 03/04/2027, where no other date shows it.",
		func(s *settings) *string { return &s.table.DateOrder }, "dmy", "mdy", "ymd")
	repeatedHourOption = choice("repeated_hour", "Which to take of a local time that comes twice as the clocks go back.",
		func(s *settings) *string { return &s.table.RepeatedHour }, "first", "second")
	decimalOption = choice("decimal", "The decimal mark in a number such as 1,250, where no other number shows it.",
		func(s *settings) *string { return &s.table.Decimal }, "point", "comma")
	encodingOption = Option{
		Name: "encoding", Description: "The code page of text that is neither UTF-8 nor UTF-16, such as windows-1250 or shift_jis. The default is windows-1252.",
		set: func(s *settings, value string) (err error) {
			s.table.Encoding, err = upload.Encoding(value)
			return err
		},
	}
	fromOption = Option{
		Name: "from", Description: "The first day to take, as in 2027-03-01. The default is the file's first.",
		set: func(s *settings, value string) error { return setDate(&s.ssim.From, value) },
	}
	toOption = Option{
		Name: "to", Description: "The last day to take. The default is the first.",
		set: func(s *settings, value string) error { return setDate(&s.ssim.To, value) },
	}
	airlineOption = Option{
		Name: "airline", Description: "Take only the flights with this airline code.",
		set: func(s *settings, value string) error { s.ssim.Airline = value; return nil },
	}
	rotationsOption = choice("rotations", "Follow onward flights where the file has them (the default), or only first in, first out.",
		func(s *settings) *string { return &s.ssim.Rotations }, "onward", "fifo")
	turnMinutesOption = Option{
		Name: "turn_minutes", Description: "The least time on the ground between flights. The default is 30.",
		set: func(s *settings, value string) error {
			minutes, err := strconv.Atoi(value)
			if s.ssim.TurnMinutes = &minutes; err != nil || minutes < 0 || minutes > int(clock.Day) {
				return fmt.Errorf("%q is not a whole number from 0 to %d", value, int(clock.Day))
			}
			return nil
		},
	}
	estimatesOption = choice("estimates", "Which late estimates bind a plan: all (the default), or only causes, and not those that pass on an earlier delay.",
		func(s *settings) *string { return &s.estimates }, "all", "causes")
	windowStartOption = Option{
		Name: "window_start", Description: "The present time, as in 2027-03-01T09:30Z. What has happened by then cannot change.",
		set: func(s *settings, value string) error { return setMoment(&s.windowStart, value) },
	}
	windowEndOption = Option{
		Name: "window_end", Description: "When the schedule must be back to normal. Flights from then on stay as they are. The default is the last arrival.",
		set: func(s *settings, value string) error { return setMoment(&s.windowEnd, value) },
	}
)

func choice(name, description string, field func(*settings) *string, values ...string) Option {
	return Option{Name: name, Description: description, Values: values, set: func(s *settings, value string) error {
		if *field(s) = strings.ToLower(value); !slices.Contains(values, *field(s)) {
			return fmt.Errorf("%q is not one of %s", value, strings.Join(values, ", "))
		}
		return nil
	}}
}

func setDate(field *time.Time, value string) error {
	stamp, err := sheet.ParseStamp(value, "")
	if *field = stamp.Date; err != nil || stamp.Date.IsZero() || stamp.HasTime {
		return fmt.Errorf("%q is not a date such as 2027-03-01", value)
	}
	return nil
}

func setMoment(field **clock.Minute, value string) error {
	stamp, err := sheet.ParseStamp(value, "")
	if err != nil || stamp.Date.IsZero() || stamp.Zone == nil {
		return fmt.Errorf("%q is not a time with an offset, such as 2027-03-01T09:30Z or 2027-03-01T10:30+01:00 (in a URL, + is %%2B)", value)
	}
	*field = &stamp.Moments(stamp.Zone)[0]
	return nil
}

// parseOptions takes an empty value, as a form sends it, for an option left out.
func parseOptions(format Format, options map[string]string) (settings, error) {
	var parsed settings
	var notes problem.List
	names := make([]string, len(format.Options))
	for i, option := range format.Options {
		names[i] = option.Name
	}
	for _, name := range slices.Sorted(maps.Keys(options)) {
		switch i, value := slices.Index(names, name), strings.TrimSpace(options[name]); {
		case len(names) == 0:
			notes.Errorf("", "the format %s has no option %q, nor any other", format.Name, name)
		case i < 0:
			notes.Errorf("", "the format %s has no option %q; it has %s", format.Name, name, strings.Join(names, ", "))
		case value != "":
			if err := format.Options[i].set(&parsed, value); err != nil {
				notes.Errorf("", "the option %s: %v", name, err)
			}
		}
	}
	return parsed, notes.Err()
}

package ssim

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

// schedule is what the records of one or more files say.
type schedule struct {
	legs      []leg
	validFrom time.Time // the earliest of the carrier records' periods, or zero
}

func (s *schedule) read(ctx context.Context, file upload.File, text string, notes *problem.List) error {
	var timeMode string
	var lastType rune
	var segments int
	for r := range records(file, text, notes) {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		switch r.text[0] {
		case '0':
			continue
		case '1', '5':
		case '2':
			if timeMode = r.field(2, 2); timeMode != "U" && timeMode != "L" {
				r.reject(2, 2, "a time mode: U for UTC or L for local")
			}
			if from, err := time.Parse("02Jan06", r.field(15, 21)); err == nil && (s.validFrom.IsZero() || from.Before(s.validFrom)) {
				s.validFrom = from
			}
		case '3':
			if timeMode == "" {
				return problem.Invalidf("", "%s: no carrier record (type 2) comes before this leg, to say whether times are UTC or local", r.place)
			}
			if l := r.leg(timeMode == "L"); !r.wrong {
				s.legs = append(s.legs, l)
			}
		case '4':
			segments++
		default:
			return problem.Invalidf("", "%s: %.20q is no SSIM chapter 7 record, which starts with a digit from 0 to 5", r.place, r.field(1, recordLength))
		}
		lastType = r.text[0]
	}
	if segments > 0 {
		notes.Warnf("", "%s: ignored the segment data records (type 4, %d in all)", file.Label(), segments)
	}
	if lastType != '5' && len(s.legs) > 0 {
		notes.Warnf("", "%s: there is no trailer record (type 5), so the file may be cut short", file.Label())
	}
	return notes.Err()
}

// records cuts text at line ends and, as some systems write none, after every 200 characters.
func records(file upload.File, text string, notes *problem.List) func(yield func(*record) bool) {
	return func(yield func(*record) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			letters := []rune(strings.ToUpper(strings.TrimRight(line, " \t\n")))
			count := 0
			for part := range slices.Chunk(letters, recordLength) {
				r := &record{text: slices.Repeat([]rune{' '}, recordLength), place: fmt.Sprintf("%s, line %d", file.Label(), number), notes: notes}
				if count++; len(letters) >= 2*recordLength {
					r.place += fmt.Sprintf(", record %d", count)
				} else if count > 1 {
					if letters[0] == '3' { // in other records only free text can have grown
						notes.Errorf("", "%s: the record has %d characters, not %d", r.place, len(letters), recordLength)
					}
					break
				}
				if copy(r.text, part); !yield(r) {
					return
				}
			}
		}
	}
}

// firstDay returns the first day with a flight on or after from, or zero if there is none.
func (s *schedule) firstDay(from time.Time) time.Time {
	var first time.Time
	for i := range s.legs {
		l := &s.legs[i]
		start := slices.MaxFunc([]time.Time{from, l.from}, time.Time.Compare)
		for n := 0; n < 7*l.everyWeeks && !start.IsZero(); n++ {
			if day := start.AddDate(0, 0, n); l.operatesOn(day) && (first.IsZero() || day.Before(first)) {
				first = day
			}
		}
	}
	return first
}

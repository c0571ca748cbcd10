package roadef

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"leeway/internal/airline/validate"
	"leeway/internal/clock"
	"leeway/internal/format/upload"
	"leeway/internal/problem"
)

const (
	dateLayout = "02/01/06"
	maxNumber  = 1_000_000_000
)

// folder reads the files of one instance, and collects their mistakes.
type folder struct {
	files fs.FS
	// paths holds each file's path by its name in lower case.
	paths map[string]string
	problem.List
}

// findFolder looks for the one folder, at any depth, that holds a config.csv.
func findFolder(files fs.FS) (*folder, error) {
	var all, found []string
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !upload.IsLitter(name) {
			if all = append(all, name); strings.EqualFold(entry.Name(), "config.csv") {
				found = append(found, path.Dir(name))
			}
		}
		return err
	})
	switch {
	case err != nil:
		return nil, problem.Invalidf("", "cannot list the instance's files: %v", err)
	case len(found) == 0:
		return nil, problem.Invalidf("", "there is no config.csv: give the folder or the zip archive of one ROADEF 2009 instance")
	case len(found) > 1:
		return nil, problem.Invalidf("", "there are %d instances, such as %q and %q: give one of them", len(found), found[0], found[1])
	}
	f := &folder{files: files, paths: map[string]string{}}
	for _, name := range all {
		if path.Dir(name) == found[0] {
			f.paths[strings.ToLower(path.Base(name))] = name
		}
	}
	return f, nil
}

func (f *folder) text(name string) (string, error) {
	if f.paths[name] == "" {
		return "", fmt.Errorf(`%s is missing; a file with nothing to say holds just "#"`, name)
	}
	file, err := f.files.Open(f.paths[name])
	if err != nil {
		return "", err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, upload.MaxBytes+1))
	if len(data) > upload.MaxBytes {
		err = errors.New("it is too large")
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", name, err)
	}
	return upload.File{Name: name, Data: data}.Text(nil, &f.List)
}

// each calls read for each line of a file that holds data, which must use up the line's fields.
func (f *folder) each(name string, read func(*line)) {
	text, err := f.text(name)
	if err != nil {
		f.Errorf("", "%v", err)
		return
	}
	number, end := 0, 0
	for content := range strings.Lines(text) {
		number++
		l := &line{folder: f, file: name, number: number, fields: strings.Fields(content)}
		switch {
		case !l.more() || strings.HasPrefix(l.fields[0], "%"):
		case strings.HasPrefix(l.fields[0], "#"):
			end = number
		case end > 0:
			l.fail(`the "#" on line %d ends the file, but more follows; a comment starts with "%%"`, end)
			return
		default:
			if read(l); l.more() {
				l.fail("%.40q is one field too many", l.fields[0])
			}
		}
	}
	if end == 0 {
		f.Errorf("", `%s may be cut short: its last line must be "#"`, name)
	}
}

// line hands out its fields in order. After its first mistake, which it reports, it has none left.
type line struct {
	*folder
	file   string
	number int
	fields []string
	failed bool
}

func (l *line) fail(format string, args ...any) {
	if !l.failed {
		l.Errorf("", "%s, line %d: %s", l.file, l.number, fmt.Sprintf(format, args...))
	}
	l.failed, l.fields = true, nil
}

func (l *line) more() bool { return len(l.fields) > 0 }

func (l *line) word(what string) string {
	if !l.more() {
		l.fail("%s is missing; fields are separated by spaces", what)
		return ""
	}
	word := l.fields[0]
	l.fields = l.fields[1:]
	return word
}

// split replaces the next field by its parts, of which there must be so many.
func (l *line) split(what, separator string, parts int) {
	word := l.word(what)
	if strings.Count(word, separator) != parts-1 {
		l.fail("%s, %.60q, must have %d parts joined by %q", what, word, parts, separator)
		return
	}
	l.fields = slices.Concat(strings.Split(word, separator), l.fields)
}

// letter returns a field that must be one of the given letters.
func (l *line) letter(what, letters string) string {
	word := l.word(what)
	if len(word) != 1 || !strings.Contains(letters, word) {
		l.fail("%s, %.40q, must be one of %s", what, word, strings.Join(strings.Split(letters, ""), ", "))
	}
	return word
}

func (l *line) whole(what string, least int) int { return l.between(what, least, maxNumber) }

// minutes returns the length of a flight or a delay.
func (l *line) minutes(what string, least int) int {
	return l.between(what, least, validate.MaxBlockMinutes)
}

func (l *line) between(what string, least, most int) int {
	word := l.word(what)
	n, err := strconv.Atoi(word)
	if err != nil || n < least || n > most {
		l.fail("%s, %.40q, must be a whole number from %d to %d", what, word, least, most)
	}
	return n
}

func (l *line) amount(what string) float64 {
	word := l.word(what)
	n, err := strconv.ParseFloat(word, 64)
	if err != nil || math.IsNaN(n) || n < 0 || n > maxNumber {
		l.fail("%s, %.40q, must be a number such as 287.5, from 0 to %d", what, word, maxNumber)
	}
	return n
}

// date returns a midnight.
func (l *line) date(what string) clock.Minute {
	word := l.word(what)
	day, err := time.Parse("2/1/06", word)
	if err != nil {
		l.fail("%s, %.40q, must be day/month/year, such as 31/01/06", what, word)
	}
	return clock.At(day)
}

// time returns the minutes from a midnight, which "+1" puts on the next day.
func (l *line) time(what string) clock.Minute {
	word := l.word(what)
	hour, later, found := strings.Cut(word, "+")
	if !found {
		later = "0"
	}
	t, err := time.Parse("15:04", hour)
	days, badDays := strconv.ParseUint(later, 10, 4)
	if err != nil || badDays != nil {
		l.fail("%s, %.40q, must be a time such as 06:30, or 00:15+1 on the next day", what, word)
	}
	return clock.Minute(days)*clock.Day + clock.Minute(t.Hour())*clock.Hour + clock.Minute(t.Minute())
}

func (l *line) period() clock.Period {
	p := clock.Period{Start: l.date("the start date") + l.time("the start time"), End: l.date("the end date") + l.time("the end time")}
	if p.End <= p.Start {
		l.fail("the period must end after it starts")
	}
	return p
}

// known returns what the next field names.
func known[T any](l *line, what string, index map[string]*T, file string) *T {
	name := l.word("the " + what)
	if index[name] == nil {
		l.fail("the %s %.40q is not in %s", what, name, file)
		return new(T)
	}
	return index[name]
}

// enter adds a value to an index, unless its key is taken.
func enter[K comparable, T any](l *line, index map[K]T, key K, value T, what string) {
	if _, taken := index[key]; taken {
		l.fail("%s is listed twice", what)
	}
	index[key] = value
}

package ssim

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/problem"
)

// record is one line, padded to its full length.
type record struct {
	text  []rune
	place string
	notes *problem.List
	wrong bool
}

const recordLength = 200

// field returns columns first to last, counted from 1 as the standard does.
func (r *record) field(first, last int) string {
	return strings.TrimSpace(string(r.text[first-1 : last]))
}

// match returns the groups of a field's pattern, all empty after a mistake.
func (r *record) match(first, last int, pattern *regexp.Regexp, expected string) []string {
	groups := pattern.FindStringSubmatch(r.field(first, last))
	if groups == nil {
		r.reject(first, last, expected)
		return make([]string, pattern.NumSubexp()+1)
	}
	return groups
}

// reject reports only a record's first mistake, as one shifted column spoils all that follow.
func (r *record) reject(first, last int, expected string) {
	columns := fmt.Sprintf("columns %d-%d", first, last)
	if first == last {
		columns = fmt.Sprintf("column %d", first)
	}
	if !r.wrong {
		r.notes.Errorf("", "%s, %s: %q is not %s", r.place, columns, r.field(first, last), expected)
	}
	r.wrong = true
}

var (
	airlineCode   = regexp.MustCompile(`^[A-Z0-9]{2,3}$`)
	flightDigits  = regexp.MustCompile(`^\d{1,4}$`)
	airportCode   = regexp.MustCompile(`^[A-Z]{3}$`)
	typeCode      = regexp.MustCompile(`^[A-Z0-9]{3}$`)
	weekdayDigits = regexp.MustCompile(`^[1-7][1-7 ]*$`)
	hhmm          = regexp.MustCompile(`^(?:([01]\d|2[0-3])([0-5]\d)|(24)00)$`)
	utcOffset     = regexp.MustCompile(`^([-+])(0\d|1[0-4])([0-5]\d)$`)
	optionalDigit = regexp.MustCompile(`^\d?$`)
	dateVariation = regexp.MustCompile(`^[\dAJ]?$`)
	cabinSeats    = regexp.MustCompile(`([A-Z])(\d{1,3})`)
)

// atoi converts digits that a pattern has matched; none give 0.
func atoi(digits string) int {
	value, _ := strconv.Atoi(digits)
	return value
}

// date returns the zero time for 00XXX00, which leaves a period open.
func (r *record) date(first int) time.Time {
	text := r.field(first, first+6)
	date, err := time.Parse("02Jan06", text)
	if err != nil && text != "00XXX00" {
		r.reject(first, first+6, "a date such as 01MAR27")
	}
	return date
}

// timeOfDay returns a time in minutes from midnight UTC of the file's day, so it may be negative.
func (r *record) timeOfDay(first, offsetFirst int, local bool) clock.Minute {
	parts := r.match(first, first+3, hhmm, "a time such as 0630")
	minutes := atoi(parts[1]+parts[3])*60 + atoi(parts[2])
	if local {
		offset := r.match(offsetFirst, offsetFirst+4, utcOffset, "an offset from UTC such as +0100")
		minutes -= atoi(offset[1]+offset[2])*60 + atoi(offset[1]+offset[3])
	}
	return clock.Minute(minutes)
}

// leg is a flight leg record: one leg on some days of a period.
type leg struct {
	place               string
	airline, number     string // the number as controllers write it: XX101
	sequence            int
	from, to            time.Time
	weekdays            string
	everyWeeks          int
	origin, destination string
	departure, arrival  clock.Minute // from midnight UTC of the day of operation
	aircraftType        string
	seats               *airline.Seats
	onward              string // the number of the aircraft's next flight
	layoverDays         int
	partner             bool
}

// surfaceTypes are the equipment codes of buses, trains, boats and trucks.
const surfaceTypes = "BUS TRN TRS THS THT TGV ICE LCH LMO HOV RFS"

func (r *record) leg(local bool) leg {
	l := leg{place: r.place, airline: r.match(3, 5, airlineCode, "an airline code")[0], sequence: atoi(r.field(12, 13))}
	l.number = designator(l.airline, r.match(6, 9, flightDigits, "a flight number")[0], r.field(2, 2))
	l.from, l.to = r.date(15), r.date(22)
	if !l.to.IsZero() && l.to.Before(l.from) {
		r.reject(15, 28, "a period that ends after it starts")
	}
	l.weekdays = r.match(29, 35, weekdayDigits, "days of the week such as 1234567")[0]
	l.everyWeeks = max(1, atoi(r.match(36, 36, optionalDigit, "a frequency rate such as 2")[0]))
	l.origin, l.departure = r.match(37, 39, airportCode, "an airport code")[0], r.timeOfDay(44, 48, local)
	l.destination, l.arrival = r.match(55, 57, airportCode, "an airport code")[0], r.timeOfDay(58, 66, local)
	l.aircraftType, l.seats = r.match(73, 75, typeCode, "an aircraft type such as 320")[0], seatsOf(r.field(173, 192))
	if r.field(141, 144) != "" {
		l.onward = designator(r.field(138, 140), r.match(141, 144, flightDigits, "an onward flight number")[0], r.field(146, 146))
		l.layoverDays = atoi(r.field(145, 145))
	}
	codeShare := r.field(149, 149) == "L" || r.field(149, 149) == "Z"
	l.partner = codeShare || strings.Contains(surfaceTypes, l.aircraftType)
	r.placeArrival(&l)
	return l
}

func designator(airline, digits, suffix string) string {
	return airline + strconv.Itoa(atoi(digits)) + suffix
}

// placeArrival applies the date variation. Files often leave it blank on overnight legs; the leg then takes under a day.
func (r *record) placeArrival(l *leg) {
	days := func(column int) clock.Minute {
		code := r.match(column, column, dateVariation, "a date variation such as 0, 1 or A")[0]
		if code == "A" || code == "J" { // the day before
			return -clock.Day
		}
		return clock.Minute(atoi(code)) * clock.Day
	}
	if shift := days(194) - days(193); shift != 0 {
		l.arrival += shift
	} else {
		l.arrival = l.departure + ((l.arrival-l.departure)%clock.Day+clock.Day)%clock.Day
	}
	if l.arrival <= l.departure {
		r.reject(58, 61, "an arrival after the departure")
	}
}

// seatsOf reads a configuration such as J14W34Y316VV364, in which VV starts the airline's own name for it.
func seatsOf(configuration string) *airline.Seats {
	cabins, _, _ := strings.Cut(configuration, "VV")
	var seats airline.Seats
	for _, cabin := range cabinSeats.FindAllStringSubmatch(cargoPositions.ReplaceAllString(cabins, ""), -1) {
		switch count := atoi(cabin[2]); cabin[1] {
		case "P", "F", "A", "R":
			seats.First += count
		case "J", "C", "D", "I", "Z":
			seats.Business += count
		case "W":
			seats.Premium += count
		default:
			seats.Economy += count
		}
	}
	if seats.Total() == 0 {
		return nil
	}
	return &seats
}

// cargoPositions counts containers and pallets, not seats.
var cargoPositions = regexp.MustCompile(`(LL|PP)\d+`)

// operatesOn reports whether the leg leaves on a day of the file's calendar.
func (l *leg) operatesOn(day time.Time) bool {
	if day.Before(l.from) || !l.to.IsZero() && day.After(l.to) {
		return false
	}
	weeks := int(clock.At(day)-clock.At(l.from)) / int(7*clock.Day)
	mondayFirst := (int(day.Weekday())+6)%7 + 1
	return weeks%l.everyWeeks == 0 && strings.Contains(l.weekdays, strconv.Itoa(mondayFirst))
}

package dcsa

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"leeway/internal/clock"
)

// The codes of the standard that matter here.
const (
	arrival, departure         = "ARRI", "DEPA"
	planned, estimated, actual = "PLN", "EST", "ACT"
	omitted, blanked, rotated  = "OMIT", "BLNK", "ROTC"
	pilotStation               = "PBPL"
)

var (
	statusCodes = strings.Fields("OMIT BLNK ADHO ROTC CUTR SLID PHIN PHOT DRYD BUNK OOSV")
	locode      = regexp.MustCompile(`^[A-Z]{2}[A-Z2-9]{3}$`)
)

// event is a ship's arrival at its berth, or its departure. A time that the file lacks is zero.
type event struct{ planned, estimated, actual time.Time }

// expected is the best that is known of the event.
func (e event) expected() clock.Minute { return clock.At(cmp.Or(e.actual, e.estimated, e.planned)) }

// forecast reports whether there is more than a plan.
func (e event) forecast() bool { return !cmp.Or(e.actual, e.estimated).IsZero() }

func (e event) known() bool { return e != event{} }

// lateBy is negative for an early event.
func (e event) lateBy() clock.Minute { return e.expected() - clock.At(e.planned) }

// replan makes what is expected the plan.
func (e *event) replan() { e.planned = cmp.Or(e.actual, e.estimated, e.planned) }

// transportCall is a stay at one terminal.
type transportCall struct {
	node
	reference, port, portName string
	statuses                  []string
	arrival, departure        event
}

func readCall(n node) *transportCall {
	n.expect("portVisitReference transportCallReference carrierImportVoyageNumber carrierExportVoyageNumber universalImportVoyageReference " +
		"universalExportVoyageReference location statusCode statusCodes timestamps")
	c := &transportCall{node: n, reference: n.text("transportCallReference")}
	if c.reference == "" {
		n.errorf("transportCallReference", "a call needs its reference")
	}
	c.readStatuses()
	if n.fields["location"] != nil {
		location := n.at(n.fields["location"], "location")
		c.port, c.portName = strings.ToUpper(location.text("UNLocationCode")), location.text("locationName")
		if c.port != "" && !locode.MatchString(c.port) {
			location.errorf("UNLocationCode", "%.60q is not a UN/LOCODE such as NLRTM", c.port)
		}
		c.port = cmp.Or(c.port, c.portName) // an address has no code
	}
	for _, stamp := range n.children("timestamps") {
		c.readTimestamp(stamp)
	}
	return c
}

func (c *transportCall) readStatuses() {
	codes := c.list("statusCodes")
	if single := c.text("statusCode"); len(codes) == 0 && single != "" {
		codes = []any{single}
	}
	for _, code := range codes {
		text, _ := code.(string)
		status := strings.ToUpper(strings.Trim(text, " ."))
		if c.statuses = append(c.statuses, status); !slices.Contains(statusCodes, status) {
			c.warnf("ignored the status %.20q, which the standard does not have", text)
		}
	}
}

func (c *transportCall) readTimestamp(n node) {
	n.expect("eventTypeCode eventClassifierCode eventDateTime delayReasonCode delayReasonCodes changeRemark facilityTypeCode")
	kind, class := n.code("eventTypeCode", arrival, departure), n.code("eventClassifierCode", planned, estimated, actual)
	at, ok := parseTime(n.text("eventDateTime"))
	if !ok {
		n.errorf("eventDateTime", "%.60q is not a time with an offset, such as 2027-03-01T06:00:00+01:00", n.text("eventDateTime"))
	}
	if n.code("facilityTypeCode", "", "BRTH", pilotStation) == pilotStation {
		return
	}
	e := &c.arrival
	if kind == departure {
		e = &c.departure
	}
	if field := map[string]*time.Time{planned: &e.planned, estimated: &e.estimated, actual: &e.actual}[class]; field != nil {
		if !field.IsZero() && !field.Equal(at) {
			n.warnf("the call has another %s %s time; this later entry is used", class, kind)
		}
		*field = at
	}
}

// parseTime reads RFC 3339, and the near misses of it that mean the same.
func parseTime(text string) (time.Time, bool) {
	text = strings.Replace(strings.ToUpper(text), " ", "T", 1)
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05Z0700", "2006-01-02T15:04Z07:00"} {
		if at, err := time.Parse(layout, text); err == nil {
			_, offset := at.Zone()
			return at.In(time.FixedZone("", offset)), at.Year() >= 1970
		}
	}
	return time.Time{}, false
}

func (c *transportCall) skipped() bool {
	return slices.Contains(c.statuses, omitted) || slices.Contains(c.statuses, blanked)
}

// complete fills in the plan of a call that the long-term plan lacks. A voyage's first call may lack its arrival, and its last its departure.
func (c *transportCall) complete(first, last bool) bool {
	if first && !c.arrival.known() {
		c.arrival.planned = cmp.Or(c.departure.planned, c.departure.actual, c.departure.estimated)
	}
	if last && !c.departure.known() {
		c.departure.planned = cmp.Or(c.arrival.planned, c.arrival.actual, c.arrival.estimated)
	}
	switch {
	case c.port == "":
		c.errorf("location", "the call %s has no port", c.reference)
	case !c.arrival.known() || !c.departure.known():
		c.errorf("timestamps", "the call %s needs both an arrival (ARRI) and a departure (DEPA) at the berth", c.reference)
	case c.arrival.planned.IsZero() || c.departure.planned.IsZero():
		c.warnf("the call %s lacks a planned time, so its estimated or actual times are taken as the plan", c.reference)
		c.arrival.replan()
		c.departure.replan()
		return true
	default:
		return true
	}
	return false
}

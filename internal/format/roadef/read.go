package roadef

import (
	"io/fs"

	"leeway/internal/clock"
)

// reader fills an instance, and keeps the indices that later files refer to.
type reader struct {
	*Instance
	airports    map[string]*Airport
	aircraft    map[string]*Aircraft
	models      map[string]*Model
	timetable   map[int]Flight
	flights     map[FlightKey]*Flight
	itineraries map[string]bool
	altered     map[FlightKey]bool
	configLines int
}

// Read reads the one instance that files holds, at its top or in a subfolder.
// It returns a problem.Invalid that names the file and the line of each mistake.
func Read(files fs.FS) (*Instance, error) {
	f, err := findFolder(files)
	if err != nil {
		return nil, err
	}
	r := reader{
		Instance: &Instance{Routes: map[Pair]Route{}}, airports: map[string]*Airport{}, aircraft: map[string]*Aircraft{},
		models: map[string]*Model{}, timetable: map[int]Flight{}, flights: map[FlightKey]*Flight{},
		itineraries: map[string]bool{}, altered: map[FlightKey]bool{},
	}
	if f.each("config.csv", r.config); f.Err() == nil && r.configLines < configLines {
		f.Errorf("", "config.csv has %d of its %d lines", r.configLines, configLines)
	}
	for _, file := range []struct {
		name string
		read func(*line)
	}{
		{"airports.csv", r.airport}, {"dist.csv", r.route}, {"flights.csv", r.template}, {"aircraft.csv", r.tail},
		{"rotations.csv", r.rotation}, {"itineraries.csv", r.itinerary}, {"position.csv", r.position},
		{"alt_flights.csv", r.alteredFlight}, {"alt_aircraft.csv", r.alteredAircraft}, {"alt_airports.csv", r.alteredAirport},
	} {
		// A mistake in one file would show again in each that refers to it.
		if f.Err() == nil {
			f.each(file.name, file.read)
		}
	}
	if f.Err() == nil && len(r.Flights) == 0 {
		f.Errorf("", "rotations.csv lists no flight")
	}
	if err := f.Err(); err != nil {
		return nil, err
	}
	return r.Instance, nil
}

func (r *reader) code(l *line) string { return known(l, "airport", r.airports, "airports.csv").Code }

func (l *line) movements() Movements {
	return Movements{l.whole("the departures per hour", 0), l.whole("the arrivals per hour", 0)}
}

func (r *reader) airport(l *line) {
	a := &Airport{Code: l.word("the airport")}
	covered := clock.Minute(0)
	for l.more() {
		movements, from, to := l.movements(), l.time("a period's start"), l.time("a period's end")
		if to == 0 {
			to = clock.Day
		}
		if from != covered || to <= from || to > clock.Day || to%clock.Hour != 0 {
			l.fail("the periods must be whole hours that follow one another from 00:00")
			return
		}
		for ; covered < to; covered += clock.Hour {
			a.Daily[covered/clock.Hour] = movements
		}
	}
	if covered != clock.Day {
		l.fail("the periods of %.40q must cover the day up to 00:00; fields are separated by spaces", a.Code)
	}
	enter(l, r.airports, a.Code, a, "the airport")
	r.Airports = append(r.Airports, a)
}

func (r *reader) route(l *line) {
	pair := Pair{r.code(l), r.code(l)}
	enter(l, r.Routes, pair, Route{l.minutes("the flying time", 0), l.haul()}, "the pair of airports")
}

func (r *reader) template(l *line) {
	f := Flight{FlightKey: FlightKey{Number: l.whole("the flight number", 1)}, Pair: Pair{r.code(l), r.code(l)}}
	f.Departure, f.Arrival, f.PreviousLeg = l.time("the departure"), l.time("the arrival"), l.whole("the previous leg", 0)
	if _, listed := r.Routes[f.Pair]; !listed {
		l.fail("dist.csv has no line from %s to %s", f.Origin, f.Destination)
	}
	if f.Arrival <= f.Departure {
		l.fail(`the flight must land after it leaves; a time on the next day ends in "+1"`)
	}
	enter(l, r.timetable, f.Number, f, "the flight number")
	r.lastNumber = max(r.lastNumber, f.Number)
}

func (l *line) layout() Layout {
	l.split("the seats", "/", 3)
	layout := Layout{l.whole("the seats in first class", -1), l.whole("the seats in business class", -1), l.whole("the seats in economy", -1)}
	if min(layout.First, layout.Business, layout.Economy) < 0 && layout != (Layout{-1, -1, -1}) {
		l.fail("unlimited seats are written -1/-1/-1")
	}
	return layout
}

func (r *reader) tail(l *line) {
	a := &Aircraft{ID: l.word("the aircraft"), Model: Model{Name: l.word("the model"), Family: l.word("the family"), Layout: l.layout()}}
	a.RangeMinutes, a.CostPerHour = l.whole("the range", 1), l.amount("the cost per hour")
	a.TurnMinutes, a.TransitMinutes, a.Airport = l.whole("the turn time", 0), l.whole("the transit time", 0), r.code(l)
	if l.more() && l.fields[0] == "NULL" {
		l.word("the maintenance")
	} else {
		l.split("the maintenance (or NULL)", "-", 6)
		a.Maintenance = &Maintenance{r.code(l), l.period(), l.whole("the flying time left", 0)}
	}
	enter(l, r.aircraft, a.ID, a, "the aircraft")
	r.Aircraft, r.models[a.Name] = append(r.Aircraft, a), &a.Model
}

func (l *line) flightKey() FlightKey {
	return FlightKey{l.whole("the flight number", 1), l.date("the flight's date")}
}

func (r *reader) rotation(l *line) {
	key := l.flightKey()
	f, listed := r.timetable[key.Number]
	if !listed {
		l.fail("flight %d is not in flights.csv", key.Number)
	}
	f.FlightKey, f.Departure, f.Arrival = key, key.Date+f.Departure, key.Date+f.Arrival
	f.Aircraft = known(l, "aircraft", r.aircraft, "aircraft.csv")
	enter(l, r.flights, key, &f, "the flight")
	r.Flights = append(r.Flights, &f)
}

func (r *reader) flight(l *line) *Flight {
	key := l.flightKey()
	if r.flights[key] == nil {
		l.fail("flight %d of %s is not in rotations.csv", key.Number, key.Date.Time().Format(dateLayout))
		return &Flight{}
	}
	return r.flights[key]
}

func (r *reader) itinerary(l *line) {
	it := &Itinerary{ID: l.word("the itinerary"), Inbound: l.letter("the trip's type", "AR") == "R"}
	it.Fare, it.Passengers = l.amount("the fare"), l.whole("the number of passengers", 1)
	for len(it.Legs) == 0 || l.more() {
		it.Legs = append(it.Legs, Seat{r.flight(l), l.cabin()})
	}
	enter(l, r.itineraries, it.ID, true, "the itinerary")
	r.Itineraries = append(r.Itineraries, it)
}

func (r *reader) position(l *line) {
	airport := r.code(l)
	for l.more() && l.fields[0] != "#" {
		model := known(l, "model", r.models, "aircraft.csv")
		r.Wanted = append(r.Wanted, Wanted{airport, model.Name, l.layout(), l.whole("the number of aircraft", 0)})
	}
	l.word(`the "#" that ends the line`)
}

func (r *reader) alteredFlight(l *line) {
	f, minutes := r.flight(l), l.minutes("the delay (or -1 for cancelled)", -1)
	f.Delayed, f.Cancelled = clock.Minute(max(0, minutes)), minutes < 0
	enter(l, r.altered, f.FlightKey, true, "the flight")
}

func (r *reader) alteredAircraft(l *line) {
	a := known(l, "aircraft", r.aircraft, "aircraft.csv")
	if a.Unavailable = append(a.Unavailable, l.period()); a.IsShuttle() {
		l.fail("a shuttle cannot be unavailable: cancel its trips in alt_flights.csv")
	}
}

func (r *reader) alteredAirport(l *line) {
	a, cut := known(l, "airport", r.airports, "airports.csv"), Cut{l.period(), l.movements()}
	if cut.Start%clock.Hour != 0 || cut.End%clock.Hour != 0 {
		l.fail("capacity is counted by the clock's hours, so the period must start and end on the hour")
	}
	a.Cuts = append(a.Cuts, cut)
}

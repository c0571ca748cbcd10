package airline

import (
	"cmp"
	"slices"
	"strings"

	"leeway/internal/airports"
	"leeway/internal/geo"
)

// AirportSpelling is a second way in which a scenario writes an airport.
type AirportSpelling struct {
	// Written first stands at Pointer, which starts below the scenario. Usual is the spelling that it matches.
	Written, Usual, Pointer string
	// Apart says what shows that the two are meant as two places. It is empty if they are read as one.
	Apart string
}

// WithOneNamePerAirport returns the scenario with each airport written as its flights first write it, whichever
// code or letter case the rest uses. Lists keep their order, and s is not changed.
func (s *Scenario) WithOneNamePerAirport() (*Scenario, []AirportSpelling) {
	spellings := s.secondSpellings()
	if len(spellings) == 0 {
		return s, nil
	}
	apart, usual := s.placesMeantApart(spellings), map[string]string{}
	for i := range spellings {
		spelling := &spellings[i]
		if spelling.Apart = apart[spelling.Usual]; spelling.Apart == "" {
			usual[spelling.Written] = spelling.Usual
		}
	}
	return s.withAirportsRenamed(usual), spellings
}

func (s *Scenario) secondSpellings() []AirportSpelling {
	var spellings []AirportSpelling
	seen, usual := map[string]bool{"": true}, map[string]string{}
	for i := range s.Flights {
		for _, name := range [2]string{s.Flights[i].Origin, s.Flights[i].Destination} {
			if !seen[name] {
				key := airports.Key(name)
				seen[name], usual[key] = true, cmp.Or(usual[key], name)
			}
		}
	}
	seen = map[string]bool{"": true}
	s.eachAirportName(func(name string, pointer func() string) {
		if seen[name] {
			return
		}
		key := airports.Key(name)
		if seen[name], usual[key] = true, cmp.Or(usual[key], name); usual[key] != name {
			spellings = append(spellings, AirportSpelling{Written: name, Usual: usual[key], Pointer: pointer()})
		}
	})
	return spellings
}

// placesMeantApart returns, by usual name, why a scenario makes sense only if the spellings are places of their own.
func (s *Scenario) placesMeantApart(spellings []AirportSpelling) map[string]string {
	renames, apart := map[string]string{}, map[string]string{}
	for _, spelling := range spellings {
		renames[spelling.Written] = spelling.Usual
	}
	usual := func(name string) string { return cmp.Or(renames[name], name) }
	differ := func(a, b, why string) {
		if a != b && usual(a) == usual(b) {
			apart[usual(a)] = cmp.Or(apart[usual(a)], why)
		}
	}
	// once finds two entries that would become the same one.
	entries := map[[3]string][2]string{}
	once := func(list, owner, a, b string) {
		key := [3]string{list + "/" + owner, usual(a), usual(b)}
		if first, twice := entries[key]; twice {
			differ(first[0], a, list+" has an entry for each")
			differ(first[1], b, list+" has an entry for each")
		}
		entries[key] = [2]string{a, b}
	}
	for i := range s.Airports {
		if once("airports", "", s.Airports[i].ID, ""); s.Airports[i].liesElsewhere() {
			apart[usual(s.Airports[i].ID)] = "airports gives " + s.Airports[i].ID + " a position far from that airport"
		}
	}
	for i := range s.Flights {
		differ(s.Flights[i].Origin, s.Flights[i].Destination, "a flight goes from one to the other")
	}
	for _, b := range s.BlockTimes {
		differ(b.Origin, b.Destination, "a block time leads from one to the other")
		once("block_times", "", b.Origin, b.Destination)
	}
	for _, p := range s.EndPositions {
		once("end_positions", p.Fleet, p.Airport, "")
	}
	return apart
}

// liesElsewhere reports whether the id only happens to be the code of an airport.
func (a *Airport) liesElsewhere() bool {
	const sameAirportNM = 30
	own, hasPosition := a.Position()
	coded, isCode := (&Airport{ID: a.ID}).Position()
	return hasPosition && isCode && geo.DistanceNM(own, coded) > sameAirportNM
}

// AirportName returns the day's own name for an airport that a plan may write by its other code or in another case.
func (d *Day) AirportName(written string) string {
	if _, found := d.AirportByID[written]; found {
		return written
	}
	known, _ := airports.Lookup(written)
	at := slices.IndexFunc(d.Airports, func(a DayAirport) bool {
		return strings.EqualFold(a.ID, written) || strings.EqualFold(a.ID, known.IATA) || strings.EqualFold(a.ID, known.ICAO)
	})
	if at < 0 {
		return written
	}
	return d.Airports[at].ID
}

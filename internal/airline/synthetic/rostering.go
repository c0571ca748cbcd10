package synthetic

import (
	"leeway/internal/airline"
	"leeway/internal/clock"
)

// rostering holds the limits within which flights are chained into duties.
type rostering struct {
	// connection is what a crew needs to change aircraft.
	connection, longestWait clock.Minute
	// longestDuty runs from the first departure to the last arrival.
	longestDuty clock.Minute
	// stayAboard is the chance that a crew keeps its aircraft where another could take it. At zero all are as likely.
	stayAboard float64
	fleetOf    map[string]*airline.Fleet
}

// duties chains our flights, which stand in order of departure.
func (r rostering) duties(d dice, flights []airline.Flight) [][]airline.Flight {
	var duties [][]airline.Flight
	for _, f := range flights {
		if f.Aircraft == "" {
			continue
		}
		var free, aboard []int
		for n, duty := range duties {
			last := &duty[len(duty)-1]
			wait := f.Departure - last.Arrival
			switch {
			case last.Destination != f.Origin || wait < 0 || wait > r.longestWait || f.Arrival-duty[0].Departure > r.longestDuty:
			case last.Aircraft == f.Aircraft:
				free, aboard = append(free, n), append(aboard, n)
			case wait >= r.connection && r.fleetOf[last.Aircraft].Family == r.fleetOf[f.Aircraft].Family:
				free = append(free, n)
			}
		}
		if len(aboard) > 0 && r.stayAboard > 0 && d.chance(r.stayAboard) {
			free = aboard
		}
		if len(free) == 0 {
			duties = append(duties, []airline.Flight{f})
			continue
		}
		n := pick(d, free)
		duties[n] = append(duties[n], f)
	}
	return duties
}

func flightIDs(flights []airline.Flight) []string {
	ids := make([]string, len(flights))
	for n := range flights {
		ids[n] = flights[n].ID
	}
	return ids
}

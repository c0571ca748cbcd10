package validate

import (
	"slices"

	"leeway/internal/airline"
)

func (r *reviewer) reviewRotations() {
	d := r.day
	gaps, overlaps := r.kind("/flights", "rotations that do not join up"), r.kind("/flights", "flights that overlap on one aircraft")
	shortTurns := r.kind("/flights", "turns shorter than the minimum")
	for _, tail := range d.Aircraft {
		for k, i := range tail.Rotation {
			f := d.Flights[i].Source
			if k == 0 {
				if at := tail.Source.Airport; at != "" && at != f.Origin && d.Flights[i].State != airline.Departed && tail.Start.After == airline.None {
					gaps.at(int(i), "origin", "%s stands at %s, but its first flight, %s, leaves from %s", tail.ID, at, f.ID, f.Origin)
				}
				continue
			}
			times := d.Fleets[tail.Fleet].At(d.Flights[i].Origin)
			before, need := d.Flights[tail.Rotation[k-1]].Source, times.Turn
			if f.Continues == before.ID {
				need = times.Transit
			}
			switch turn := f.Departure - before.Arrival; {
			case before.Destination != f.Origin:
				gaps.at(int(i), "origin", "the rotation of %s does not join up: %s lands at %s, and %s leaves from %s%s",
					tail.ID, before.ID, before.Destination, f.ID, f.Origin, r.ferryAdvice(before.Destination, f.Origin))
			case turn < 0:
				overlaps.at(int(i), "departure", "%s is due to leave %d min before %s lands from %s", f.ID, -turn, tail.ID, before.ID)
			case turn < need:
				shortTurns.at(int(i), "departure",
					"%s has a turn of %d min between %s and %s, under its minimum of %d; the planned turn is taken to be enough",
					tail.ID, turn, before.ID, f.ID, need)
			}
		}
	}
}

func (r *reviewer) reviewFlights() {
	d := r.day
	circular, split := r.kind("/flights", "flights that land where they leave"), r.kind("/flights", "through flights split as planned")
	unfit := r.kind("/flights", "flights that their own aircraft does not suit")
	unused := r.kind("/flights", "partners' flights with fields that have no effect")
	for i := range r.Flights {
		f, s := &d.Flights[i], d.Flights[i].Source
		if f.Origin == f.Destination {
			circular.at(i, "destination", "%s lands at %s, where it leaves from", f.ID, s.Origin)
		}
		if f.Aircraft == airline.None {
			if hasRecoveryFields(s) {
				unused.at(i, "", "%s has no aircraft, so it is a partner's: its plans, requirements, delay limit and costs have no effect", f.ID)
			}
			continue
		}
		if f.State != airline.Open {
			continue
		}
		if f.Continues != airline.None && f.Continues != f.Previous {
			split.at(i, "continues", "%s does not directly follow %s on %s, so the schedule itself splits the through flight",
				f.ID, s.Continues, s.Aircraft)
		}
		switch tail := &d.Aircraft[f.Aircraft]; {
		case tail.Barred(f.Origin) || tail.Barred(f.Destination):
			unfit.at(i, "aircraft", "%s is barred from an airport of its own flight %s, which must be swapped or cancelled", tail.ID, f.ID)
		case f.Block() > d.Fleets[tail.Fleet].MaxBlock:
			unfit.at(i, "aircraft", "%s is longer than the range of %s, which may fly it all the same since it is planned", f.ID, tail.ID)
		case slices.ContainsFunc(s.Requires, func(need string) bool { return !slices.Contains(tail.Source.Capabilities, need) }):
			unfit.at(i, "aircraft", "%s requires a capability that %s lacks, which may fly it all the same since it is planned", f.ID, tail.ID)
		}
	}
}

// hasRecoveryFields reports whether a flight says anything of how a plan may change it.
func hasRecoveryFields(f *airline.Flight) bool {
	priced := f.CancellationCost != nil || f.DelayCostPerMinute != nil
	return priced || len(f.Plans)+len(f.Requires) > 0 || f.FixedAircraft || f.MaxDelayMinutes != nil || f.MaxEarlyMinutes > 0
}

// reviewMaintenance finds the checks that the schedule does not keep, disruptions aside.
func (r *reviewer) reviewMaintenance() {
	d, missed := r.day, r.kind("/maintenance", "maintenance that the schedule does not keep")
	for n, m := range r.Maintenance {
		if !r.Window.Overlaps(m.Start, m.End) {
			continue
		}
		tail := &d.Aircraft[d.AircraftByID[m.Aircraft]]
		at, clash := d.Airports[tail.Start.Airport].ID, ""
		for _, i := range d.PlannedRoute(d.AircraftByID[m.Aircraft]) {
			if f := d.Flights[i].Source; m.Overlaps(f.Departure, f.Arrival) {
				clash = f.ID
			} else if f.Arrival <= m.Start {
				at = f.Destination
			}
		}
		if clash != "" {
			missed.at(n, "start", "%s is planned to fly %s during its maintenance %s", m.Aircraft, clash, m.ID)
		} else if at != m.Airport && !slices.Contains(m.OtherAirports, at) && m.Start >= r.Window.Start {
			missed.at(n, "airport", "%s is at %s, but its flights leave %s at %s by then", m.ID, m.Airport, m.Aircraft, at)
		}
	}
}

func (r *reviewer) reviewBookings() {
	d := r.day
	gaps, overbooked := r.kind("/itineraries", "itineraries that do not join up"), r.kind("/flights", "overbooked flights")
	for n := range r.Itineraries {
		b := &r.Itineraries[n]
		for k := 1; k < len(b.Flights); k++ {
			if in, out := &r.Flights[d.FlightByID[b.Flights[k-1]]], &r.Flights[d.FlightByID[b.Flights[k]]]; in.Destination != out.Origin {
				gaps.at(n, item("flights", k), "%s does not join up: %s lands at %s, and %s leaves from %s; its passengers count as misconnected",
					b.ID, in.ID, in.Destination, out.ID, out.Origin)
			} else if out.Departure < in.Arrival {
				gaps.at(n, item("flights", k), "%s does not join up: %s leaves %d min before %s lands", b.ID, out.ID, in.Arrival-out.Departure, in.ID)
			}
		}
	}
	for i := range r.Flights {
		f, seats := &d.Flights[i], d.Flights[i].Source.Seats
		if f.Aircraft != airline.None {
			seats = d.Aircraft[f.Aircraft].Seats
		}
		for cabin := airline.Economy; cabin <= airline.First; cabin++ {
			if f.Booked[cabin] > seats.In(cabin) {
				overbooked.at(i, "", "%s is overbooked, with %d passengers for %d %s seats; as planned it is taken to seat them all",
					f.ID, f.Booked[cabin], seats.In(cabin), cabin)
				break
			}
		}
	}
}

func (r *reviewer) reviewEndPositions() {
	tooMany, free := r.kind("/end_positions", "end positions that cannot all be met"), map[string]int{}
	for _, tail := range r.day.Aircraft {
		if tail.Next == airline.None {
			free[tail.Source.Fleet]++
		}
	}
	wanted := map[string]int{}
	for n, p := range r.EndPositions {
		before := wanted[p.Fleet]
		if wanted[p.Fleet] += p.Count; before <= free[p.Fleet] && wanted[p.Fleet] > free[p.Fleet] {
			tooMany.at(n, "count", "the end positions ask for more of %s than its %d aircraft that have no later flight", p.Fleet, free[p.Fleet])
		}
	}
}

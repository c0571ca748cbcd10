package passengers

import (
	"context"
	"slices"

	"leeway/internal/airline"
	"leeway/internal/highs"
)

// master is the linear program over the journeys found so far. Each booking has
// a fallback: its own journey if the schedule allows that, or else none. A column
// moves one passenger, or a whole group that keeps together, from the fallback to another journey, so a booking that
// nothing disturbs needs no column, and one with a single column needs no row.
type master struct {
	*Manifest
	model   *highs.Model
	demands []demand
	columns []column
	// seatRow holds each seat's row or None, and spare its room while all are on their fallbacks.
	seatRow []rowIx
	spare   []int
	pricer  finder
	// added counts the columns that the model has, and newRows are the rows that it lacks.
	added   int
	newRows []highs.Row
}

// rowIx indexes the model's rows.
type rowIx int

type demand struct {
	fallback journey
	columns  []int
	row      rowIx
}

type column struct {
	booking airline.BookingIx
	journey
}

// newMaster starts from a manifest's journeys, which makes the program feasible.
func newMaster(m *Manifest, model *highs.Model) *master {
	p := &master{
		Manifest: m, model: model, demands: make([]demand, len(m.trips)),
		seatRow: slices.Repeat([]rowIx{airline.None}, len(m.seats)), spare: slices.Clone(m.seats),
		pricer: finder{Manifest: m, room: m.seats, prices: make([]float64, len(m.seats)), newest: m.finder.newest},
	}
	for b := range m.trips {
		t := &m.trips[b]
		fallback, allowed := m.asBooked(t)
		if !allowed {
			fallback = t.unserved()
		}
		p.demands[b] = demand{fallback: fallback, row: airline.None}
		for _, s := range fallback.seats {
			p.spare[s] -= t.Passengers
		}
		for _, party := range m.parties[b] {
			if !slices.Equal(party.seats, fallback.seats) {
				p.addColumn(airline.BookingIx(b), party.journey)
			}
		}
	}
	return p
}

func (p *master) addColumn(b airline.BookingIx, j journey) {
	p.demands[b].columns = append(p.demands[b].columns, len(p.columns))
	p.columns = append(p.columns, column{b, j})
}

// priced returns a journey's cost with the dual prices of its seats.
func (p *master) priced(j journey) float64 {
	cost := j.cost
	for _, s := range j.seats {
		cost += p.pricer.prices[s]
	}
	return cost
}

// price offers each booking a journey that beats those that it has, at the
// seats' prices. It returns the most that they could save together.
func (p *master) price(ctx context.Context) (saving float64) {
	const checkEvery = 256 // bookings between two looks at the context
	for b := range p.trips {
		if b%checkEvery == 0 && ctx.Err() != nil {
			break
		}
		t, d := &p.trips[b], &p.demands[b]
		now := p.priced(d.fallback)
		for _, c := range d.columns {
			now = min(now, p.priced(p.columns[c].journey))
		}
		j, found := p.pricer.cheapest(t, min(now-leastGain, t.unserved().cost))
		if !found {
			j = t.unserved()
		}
		if gain := now - p.priced(j); gain > leastGain && len(t.booked) > 0 {
			p.addColumn(airline.BookingIx(b), j)
			saving += gain * float64(t.Passengers)
		}
	}
	return saving
}

// solve hands the model the new columns and rows, solves it, and takes over its dual prices.
func (p *master) solve(ctx context.Context) (highs.Solution, error) {
	p.extend()
	solution, err := p.model.Solve(ctx)
	for s, row := range p.seatRow {
		if row != airline.None && solution.Duals != nil {
			p.pricer.prices[s] = max(0, -solution.Duals[row])
		}
	}
	return solution, err
}

// extend hands the model the columns that it lacks, and the rows that they are the first to need.
func (p *master) extend() {
	columns := make([]highs.Column, 0, len(p.columns)-p.added)
	for _, c := range p.columns[p.added:] {
		d, t := &p.demands[c.booking], &p.trips[c.booking]
		unit, units := float64(t.unit), t.Passengers/t.unit
		entries := p.appendSeats(nil, c.seats, d.fallback.seats, unit)
		entries = p.appendSeats(entries, d.fallback.seats, c.seats, -unit)
		if len(d.columns) > 1 {
			entries = append(entries, highs.Entry{Index: int(p.demandRow(d, units)), Value: 1})
		}
		columns = append(columns, highs.Column{Cost: unit * (c.cost - d.fallback.cost), Upper: float64(units), Entries: entries})
	}
	p.model.AddRows(p.newRows...)
	p.model.AddColumns(columns...)
	p.added, p.newRows = len(p.columns), nil
}

// appendSeats gives a column an entry for each of some seats that is limited and not among the exceptions.
func (p *master) appendSeats(entries []highs.Entry, seats, except []seat, value float64) []highs.Entry {
	for _, s := range seats {
		if p.seats[s] >= airline.Unlimited || slices.Contains(except, s) {
			continue
		}
		if p.seatRow[s] == airline.None {
			p.seatRow[s] = p.newRow(p.spare[s], nil)
		}
		entries = append(entries, highs.Entry{Index: int(p.seatRow[s]), Value: value})
	}
	return entries
}

// demandRow returns the row that keeps a booking's columns to its passengers. Its first column may be in the model already.
func (p *master) demandRow(d *demand, passengers int) rowIx {
	if d.row == airline.None {
		var entries []highs.Entry
		if first := d.columns[0]; first < p.added {
			entries = []highs.Entry{{Index: first, Value: 1}}
		}
		d.row = p.newRow(passengers, entries)
	}
	return d.row
}

func (p *master) newRow(limit int, entries []highs.Entry) rowIx {
	p.newRows = append(p.newRows, highs.Row{Lower: -highs.Inf, Upper: float64(limit), Entries: entries})
	return rowIx(p.model.Rows() + len(p.newRows) - 1)
}

package roadef

import (
	"leeway/internal/airline/validate"
	"leeway/internal/clock"
)

const configLines = 7

func (l *line) cabin() Cabin { return Cabin(l.letter("the cabin", cabinOrder)) }
func (l *line) haul() Haul   { return Haul(l.letter("the type of route", haulOrder)) }

// config reads the next line of config.csv, where a line's place gives its meaning.
func (r *reader) config(l *line) {
	p := &r.Prices
	switch r.configLines++; r.configLines {
	case 1:
		if r.Window = l.period(); r.Window.Minutes() > validate.MaxWindowMinutes {
			l.fail("the recovery window is longer than %d days", validate.MaxWindowMinutes/int(clock.Day))
		}
	case 2:
		p.DelayMinute = priceList(l, l.class)
	case 3:
		p.Outbound = priceList(l, l.class)
	case 4:
		p.Inbound = priceList(l, l.class)
	case 5:
		p.Downgrade = priceList(l, l.downgrade)
	case 6:
		p.NoAircraft, p.SameFamily, p.SameModel = l.amount("the family penalty"), l.amount("the model penalty"), l.amount("the layout penalty")
	case configLines:
		p.OperatingWeight, p.PassengerWeight, p.PositionWeight = l.amount("alpha"), l.amount("beta"), l.amount("gamma")
	default:
		l.fail("one line too many: the file must have %d", configLines)
	}
}

func (l *line) class() Class { return Class{l.cabin(), l.haul()} }

func (l *line) downgrade() Downgrade {
	d := Downgrade{l.cabin(), l.cabin(), l.haul()}
	if !d.To.Below(d.From) {
		l.fail("%s to %s is no downgrade", d.From, d.To)
	}
	return d
}

// priceList reads a price for each haul and each of three cabins or downgrades.
func priceList[K comparable](l *line, key func() K) map[K]float64 {
	prices := map[K]float64{}
	for range len(cabinOrder) * len(haulOrder) {
		enter(l, prices, key(), l.amount("a price"), "a cabin and type of route")
	}
	return prices
}

package pricing

import (
	"leeway/internal/airline"
	"leeway/internal/airline/aircraft/network"
	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

// noise is the least difference between two prices that is no rounding error.
const noise = 1e-9

// curves holds each variant's price, with those of the rows, as a function of the departure minute.
type curves struct {
	of       []curve
	segments []segment
	// These are scratch space.
	steps      network.Steps
	cut, spare []policy.Window
}

// curve is segments[first:end], and a floor that lies at or below them: level up to the cheapest minute, and rising
// from there. The floor spares most looks at the segments, which on a large day miss the cache.
type curve struct {
	lowest, perMinute float64
	cheapestAt        clock.Minute
	first, end        int32
	// queued means that some departure pays for a limit or needs a slot, so that waiting need not be a hold.
	queued bool
}

// floor returns a price that no departure at or after a minute undercuts.
func (c *curve) floor(now clock.Minute) float64 {
	return c.lowest + c.perMinute*float64(max(0, now-c.cheapestAt))
}

// segment is a window at the present prices, with its cheapest slot or None.
type segment struct {
	from, to         clock.Minute
	price, perMinute float64
	// lowestAhead is the lowest price in this and all later segments.
	lowestAhead float64
	slot        airline.SlotIx
}

func (s *segment) priceAt(departure clock.Minute) float64 {
	return s.price + s.perMinute*float64(departure-s.from)
}

func (p *Pricer) drawCurves() {
	p.segments = p.segments[:0]
	for v := range network.VariantIx(len(p.net.Variants)) {
		c := curve{first: int32(len(p.segments))}
		if len(p.windows[v]) > 0 {
			c.queued = p.addSegments(v)
		}
		c.end = int32(len(p.segments))
		c.fitFloor(p.segments[c.first:c.end])
		p.of[v] = c
	}
}

// addSegments reports whether the variant is queued.
func (p *Pricer) addSegments(index network.VariantIx) bool {
	v := &p.net.Variants[index]
	p.steps.Reset()
	p.steps.Add(airline.Always, p.rowPrices[v.Flight])
	for _, threshold := range p.net.Thresholds[v.Flight] {
		if from, value := threshold.Departure(v.Block); p.rowPrices[threshold.Row] != 0 {
			p.steps.Add(from, value*p.rowPrices[threshold.Row])
		}
	}
	leaving := p.fees.at[v.Origin][airline.Departures].addSteps(&p.steps, v, 0)
	landing := p.fees.at[v.Destination][airline.Arrivals].addSteps(&p.steps, v, v.Block)
	p.cut = p.steps.AddTo(p.cut[:0], p.windows[index])
	if len(v.Earnings) > 0 {
		p.cut, p.spare = v.Earnings.TakeFrom(p.spare[:0], p.cut), p.cut
	}
	for k := range p.cut {
		w := &p.cut[k]
		slot, slotPrice := p.cheapestSlot(w.Slots)
		p.segments = append(p.segments, segment{from: w.From, to: w.To, price: w.Price + slotPrice, perMinute: w.PerMinute, slot: slot})
	}
	return leaving || landing || v.Choice.Regulated
}

func (p *Pricer) cheapestSlot(slots []airline.SlotIx) (cheapest airline.SlotIx, price float64) {
	cheapest = none
	for _, slot := range slots {
		if own := p.slotPrice(slot); cheapest == none || own < price {
			cheapest, price = slot, own
		}
	}
	return cheapest, price
}

// fitFloor works out the floor, and each segment's lowestAhead. Prices are straight in between, so the segments' ends decide.
func (c *curve) fitFloor(segments []segment) {
	const steepest = 1e9 // stands for a floor with nothing to its right
	c.lowest, c.perMinute = forbidden, steepest
	for k := len(segments) - 1; k >= 0; k-- {
		s := &segments[k]
		at := s.from
		if s.perMinute < 0 {
			at = s.to
		}
		if price := s.priceAt(at); price < c.lowest {
			c.lowest, c.cheapestAt = price, at
		}
		s.lowestAhead = c.lowest
	}
	for k := len(segments) - 1; k >= 0 && segments[k].to > c.cheapestAt; k-- {
		s := &segments[k]
		for _, at := range [...]clock.Minute{s.from, s.to} {
			if rise, minutes := s.priceAt(at)-c.lowest, float64(at-c.cheapestAt); minutes > 0 && rise < c.perMinute*minutes {
				c.perMinute = rise / minutes
			}
		}
	}
}

package aircraft

import (
	"slices"

	"leeway/internal/airline"
	"leeway/internal/clock"
)

// duringTransit marks a label that has had a turn, but not yet the longer transit that its through flight needs.
const duringTransit = none - 1

func (p *pricer) followers(l *label) []int {
	m := p.m
	switch l.After {
	case airline.None:
		return nil
	case p.tail.Start.After:
		return p.tail.firstFollowers
	}
	return m.flights[m.flightOf[l.After]].followers
}

// scheduleFollowers queues a copy of a label for each flight that it can go on to on
// special terms, and returns the ground time after which it is fit for any flight.
func (p *pricer) scheduleFollowers(l *label) clock.Minute {
	day := p.m.day
	queue := func(only int, ground clock.Minute) {
		p.labels = append(p.labels, *l)
		n := len(p.labels) - 1
		p.labels[n].only = int32(only)
		p.schedule(int32(n), max(l.Since+ground, l.released))
	}
	longest := p.turn
	if p.tail.Next != airline.None {
		longest = max(longest, day.GroundTime(p.tail.Fleet, l.After, p.tail.Next))
	}
	for _, follower := range p.followers(l) {
		need := day.GroundTime(p.tail.Fleet, l.After, p.m.flights[follower].ix)
		longest = max(longest, need)
		queue(follower, need)
	}
	if longest > p.turn {
		queue(duringTransit, p.turn)
	}
	return longest
}

// follow lets a label take one of its flight's followers.
func (p *pricer) follow(l frontLabel, follower int, now clock.Minute) {
	stand, net, f := p.labels[l.label].Stand, p.tail.network, &p.m.flights[follower]
	for _, s := range f.services {
		if net.first <= s && s < net.end && p.m.services[s].origin == stand.Airport {
			p.take(l, s, now, l.price+p.tail.surcharge[s-net.first]+p.m.day.SplitCost(stand.After, f.ix))
		}
	}
}

// leaveDuringTransit lets a label fly anything but its followers, without joining the front.
func (p *pricer) leaveDuringTransit(l frontLabel, now clock.Minute) {
	at, followers := p.labels[l.label].Airport, p.followers(&p.labels[l.label])
	fit := p.labels[l.label].Since + p.m.day.Fleets[p.tail.Fleet].Transit
	for _, n := range p.tail.network.leaving[at][p.closed[at]:] {
		s := &p.m.services[n]
		if s.opens >= fit {
			break
		}
		if !slices.Contains(followers, s.flight) {
			p.consider(l, int(n), now)
		}
	}
	if p.hourPrice != nil {
		p.ferry(l, at, now)
	}
}

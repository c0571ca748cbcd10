package flightplan

import (
	"cmp"
	"container/heap"
	"context"
	"slices"

	"leeway/internal/geo"
)

// network is Airways with indices in place of ids.
type network struct {
	at []geo.Vector
	// open holds, for each waypoint, those that its open segments lead to.
	open [][]int
	// entries have a segment that leaves them and exits one that arrives, open or not.
	entries, exits []int
}

func newNetwork(a *Airways) *network {
	if a == nil {
		return nil
	}
	n := &network{open: make([][]int, len(a.Waypoints))}
	index := make(map[string]int, len(a.Waypoints))
	for i, w := range a.Waypoints {
		index[w.ID] = i
		n.at = append(n.at, geo.Point{Latitude: w.Latitude, Longitude: w.Longitude}.Vector())
	}
	for _, s := range a.Segments {
		from, to := index[s.From], index[s.To]
		n.entries, n.exits = append(n.entries, from), append(n.exits, to)
		if !s.Closed {
			n.open[from] = append(n.open[from], to)
		}
	}
	slices.Sort(n.entries)
	slices.Sort(n.exits)
	n.entries, n.exits = slices.Compact(n.entries), slices.Compact(n.exits)
	return n
}

// nearest returns the candidate nearest to an airport among those in clear sight of it, or -1.
func (n *network) nearest(candidates []int, airport geo.Vector, obstacles *geo.Obstacles) int {
	nearer := func(a, b int) int { return cmp.Or(cmp.Compare(n.at[b].Dot(airport), n.at[a].Dot(airport)), a-b) }
	inSight := func(i int) bool { return obstacles.Clear(airport, n.at[i]) }
	if first := slices.MinFunc(candidates, nearer); inSight(first) {
		return first
	}
	for _, i := range slices.SortedFunc(slices.Values(candidates), nearer) {
		if inSight(i) {
			return i
		}
	}
	return -1
}

// serves reports whether the airways are of use between two airports: joining and leaving them is shorter than flying direct.
func (n *network) serves(from, to geo.Vector) bool {
	none := geo.NewObstacles()
	entry, exit := n.at[n.nearest(n.entries, from, none)], n.at[n.nearest(n.exits, to, none)]
	return from.DistanceNM(entry)+exit.DistanceNM(to) < from.DistanceNM(to)
}

// route returns the shortest path over open segments that stay clear of the obstacles, by A*.
func (n *network) route(ctx context.Context, from, to geo.Vector, obstacles *geo.Obstacles) (geo.Path, error) {
	entry, exit := n.nearest(n.entries, from, obstacles), n.nearest(n.exits, to, obstacles)
	if entry < 0 || exit < 0 {
		return nil, geo.ErrNoWay
	}
	reached := map[int]arrival{entry: {waypoint: entry, previous: -1}}
	for queue := (&arrivals{reached[entry]}); queue.Len() > 0; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		here := heap.Pop(queue).(arrival)
		if here.waypoint == exit {
			path := geo.Path{to}
			for i := exit; i >= 0; i = reached[i].previous {
				path = append(path, n.at[i])
			}
			path = append(path, from)
			slices.Reverse(path)
			return withoutRepeats(path), nil
		}
		if here.flownNM > reached[here.waypoint].flownNM {
			continue
		}
		for _, next := range n.open[here.waypoint] {
			nm := here.flownNM + n.at[here.waypoint].DistanceNM(n.at[next])
			if known, ok := reached[next]; (!ok || nm < known.flownNM) && obstacles.Clear(n.at[here.waypoint], n.at[next]) {
				reached[next] = arrival{next, here.waypoint, nm, nm + n.at[next].DistanceNM(n.at[exit])}
				heap.Push(queue, reached[next])
			}
		}
	}
	return nil, geo.ErrNoWay
}

// withoutRepeats drops a waypoint that lies on its airport.
func withoutRepeats(path geo.Path) geo.Path {
	return slices.CompactFunc(path, func(a, b geo.Vector) bool { return a.DistanceNM(b) < 1e-6 })
}

// arrival is a way to a waypoint. No path through it is shorter than boundNM.
type arrival struct {
	waypoint, previous int
	flownNM, boundNM   float64
}

// arrivals is a heap with the lowest bound on top.
type arrivals []arrival

func (q arrivals) Len() int           { return len(q) }
func (q arrivals) Less(i, j int) bool { return q[i].boundNM < q[j].boundNM }
func (q arrivals) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *arrivals) Push(a any)        { *q = append(*q, a.(arrival)) }
func (q *arrivals) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

package flightplan

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"leeway/internal/flightplan/performance"
	"leeway/internal/geo"
)

// Sky is what many flights share: wind, airways and areas. It remembers the routes that it has found,
// so all calls must share one context. It is safe for concurrent use.
type Sky struct {
	wind    windField
	airways *network
	regions []*geo.Region

	obstacles memo[string, *geo.Obstacles]
	routes    memo[routeKey, *route]
}

// NewSky takes a wind and airways that have passed Check. Either may be nil.
func NewSky(wind *Wind, airways *Airways, regions []*geo.Region) *Sky {
	return &Sky{wind: newWindField(wind), airways: newNetwork(airways), regions: regions}
}

// OffAirways reports whether there are airways that lie too far away to be used between two airports.
func (s *Sky) OffAirways(from, to geo.Point) bool {
	return s.airways != nil && !s.airways.serves(from.Vector(), to.Vector())
}

// Encloses reports whether an airport lies in a region that reaches the ground, so that its flights cannot avoid it.
func (s *Sky) Encloses(region int, airport geo.Point) bool {
	return s.regions[region].Band.Min == 0 && s.regions[region].Contains(airport.Vector())
}

type routeKey struct {
	from, to geo.Point
	around   string
}

// route is a path with all that follows from it for any aircraft.
type route struct {
	path geo.Path
	// around lists the regions that it was made to go round.
	around []int
	// mission lacks only the payload and what to keep out of.
	mission performance.Mission
	// blocks holds, for each region, where the path passes through, over or under it.
	blocks [][]performance.Block
}

// route returns the shortest route that goes round some regions, whatever their levels.
func (s *Sky) route(ctx context.Context, from, to geo.Point, around []int) (*route, error) {
	key := routeKey{from, to, fmt.Sprint(around)}
	return s.routes.get(key, func() (*route, error) {
		obstacles, _ := s.obstacles.get(key.around, func() (*geo.Obstacles, error) {
			regions := make([]*geo.Region, len(around))
			for i, region := range around {
				regions[i] = s.regions[region]
			}
			return geo.NewObstacles(regions...), nil
		})
		path := geo.Path{from.Vector(), to.Vector()}
		var err error
		if s.airways != nil && !s.OffAirways(from, to) {
			path, err = s.airways.route(ctx, path[0], path[1], obstacles)
		} else if !obstacles.Clear(path[0], path[1]) {
			path, err = obstacles.Around(ctx, path[0], path[1])
		}
		if err != nil {
			return nil, err
		}
		return s.newRoute(path, around), nil
	})
}

func (s *Sky) newRoute(path geo.Path, around []int) *route {
	lengthNM := path.LengthNM()
	r := &route{path: path, around: around, blocks: make([][]performance.Block, len(s.regions)), mission: performance.Mission{
		DistanceNM: max(lengthNM, performance.MinDistanceNM), Levels: performance.Westbound, Wind: s.wind.along(path),
	}}
	// The airports settle the direction, so that a detour keeps the levels of the direct route.
	if eastward := path[0].Cross(path[len(path)-1]).Z; eastward > 1e-12 || eastward > -1e-12 && path[len(path)-1].Z > path[0].Z {
		r.mission.Levels = performance.Eastbound
	}
	scale := r.mission.DistanceNM / lengthNM
	for i, region := range s.regions {
		for _, stretch := range region.Stretches(path) {
			r.blocks[i] = append(r.blocks[i], performance.Block{
				FromNM: scale * stretch.FromNM, ToNM: scale * stretch.ToNM, MinLevel: float64(region.Band.Min), MaxLevel: float64(region.Band.Max),
			})
		}
	}
	return r
}

// answers reports whether the route is also the shortest round more regions, because it misses them anyway.
func (r *route) answers(around []int) bool {
	return !slices.ContainsFunc(r.around, func(region int) bool { return !slices.Contains(around, region) }) &&
		!slices.ContainsFunc(around, func(region int) bool { return len(r.blocks[region]) > 0 })
}

// memo works out each key's value once, however many goroutines ask.
type memo[K comparable, V any] struct{ entries sync.Map }

func (m *memo[K, V]) get(key K, work func() (V, error)) (V, error) {
	entry, _ := m.entries.LoadOrStore(key, sync.OnceValues(work))
	return entry.(func() (V, error))()
}

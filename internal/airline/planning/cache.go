package planning

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"leeway/internal/flightplan"
)

// Cache keeps trips between jobs. A cache that fails acts as an empty one.
type Cache interface {
	// Get returns one value for each key, nil where it has none.
	Get(ctx context.Context, keys []string) [][]byte
	// Put stores the values under their keys.
	Put(ctx context.Context, values map[string][]byte)
}

// recall fills in the trips that the cache has, and returns the others.
func (g *generator) recall(ctx context.Context, trips []*trip) (missing []*trip) {
	if g.cache == nil || len(trips) == 0 {
		return trips
	}
	keys := make([]string, len(trips))
	for i, t := range trips {
		keys[i] = g.cacheKey(t)
	}
	values := g.cache.Get(ctx, keys)
	for i, t := range trips {
		var r result
		if i < len(values) && json.Unmarshal(values[i], &r) == nil && (r.Failure != "" || len(r.Speeds) == len(t.flight.CostIndices)) {
			t.result = r
		} else {
			missing = append(missing, t)
		}
	}
	return missing
}

func (g *generator) remember(ctx context.Context, trips []*trip) {
	if g.cache == nil || len(trips) == 0 {
		return
	}
	values := make(map[string][]byte, len(trips))
	for _, t := range trips {
		if value, err := json.Marshal(t.result); err == nil {
			values[g.cacheKey(t)] = value
		}
	}
	g.cache.Put(ctx, values)
}

// digest stands for the inputs that all trips of the day share.
func (g *generator) digest() string {
	inputs := []any{flightplan.ModelVersion, g.costIndices, g.day.Scenario.Wind, g.day.Scenario.Airways}
	for _, event := range g.areas {
		inputs = append(inputs, event.Area)
	}
	text, _ := json.Marshal(inputs) // they came as JSON
	return hash(text)
}

func (g *generator) cacheKey(t *trip) string {
	k := t.key
	return hash(fmt.Appendf(nil, "%s %q %v %q %v %q %v %v %v %s",
		g.keyPrefix, t.fleet.AircraftType, t.fleet.Limits, k.origin, t.flight.From, k.destination, t.flight.To, k.payloadKg,
		k.costIndex, k.avoid))
}

func hash(text []byte) string {
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:16])
}

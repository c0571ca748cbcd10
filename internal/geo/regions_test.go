package geo_test

import (
	"encoding/json"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/paulmach/orb"

	"leeway/internal/geo"
	"leeway/internal/testkit"
)

func TestNoRouteEntersEuropeanRegions(t *testing.T) {
	text, err := os.ReadFile(testkit.Data(t, "flight", "europe_firs.geojson"))
	if err != nil {
		t.Fatal(err)
	}
	var regions struct {
		Features []struct {
			Properties struct{ Code string }
			Geometry   struct{ Coordinates orb.MultiPolygon }
		}
	}
	if err := json.Unmarshal(text, &regions); err != nil || len(regions.Features) < 60 {
		t.Fatalf("read %d regions: %v", len(regions.Features), err)
	}
	random := rand.New(rand.NewPCG(3, 4))
	for _, region := range regions.Features {
		t.Run(region.Properties.Code, func(t *testing.T) {
			if geo.CheckRoutes(t, random, region.Geometry.Coordinates, 30) == 0 {
				t.Error("no route had to bend")
			}
		})
	}
}

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/geo"
	"leeway/internal/job"
)

// aircraftTypes gives the ICAO type of each jet fleet of the ROADEF A schedule.
var aircraftTypes = map[string]string{
	"A318": "A318", "A319": "A319", "A320": "A320", "A321": "A321", "BAE200": "B462", "BAE300": "B463",
	"CRJ100": "CRJ1", "CRJ700": "CRJ7", "ERJ135": "E135", "ERJ145": "E145", "F100": "F100",
}

func (in inputs) regulatedDays(ctx context.Context) ([]instance, error) {
	l := list{inputs: in}
	l.addExample("fog")
	if in.tools != "" {
		l.add("A01 with Bordeaux regulated", func() ([]byte, error) { return in.regulatedA01(ctx, "LFBBFIR") })
	}
	return l.instances, l.err
}

// regulatedA01 delays what crosses a flight information region by half an hour, for four hours of the afternoon.
func (in inputs) regulatedA01(ctx context.Context, code string) ([]byte, error) {
	data, err := in.roadef(ctx, "A01")
	if err != nil {
		return nil, err
	}
	var request job.Request
	if err := json.Unmarshal(data, &request); err != nil {
		return nil, err
	}
	area, err := in.region(code)
	if err != nil {
		return nil, err
	}
	s := request.Airline
	for n := range s.Fleets {
		s.Fleets[n].AircraftType = aircraftTypes[s.Fleets[n].ID]
	}
	s.Disruptions = append(s.Disruptions, airline.Disruption{
		Type: airline.AirspaceCongested, ID: code, Area: area, DelayMinutes: new(30),
		Start: new(s.Window.Start + clock.Hour), End: new(s.Window.Start + 5*clock.Hour),
	})
	return json.Marshal(request)
}

func (in inputs) region(code string) (area *geo.Area, err error) {
	path := filepath.Join(in.folder, "flight", "europe_firs.geojson")
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var regions struct {
		Features []struct {
			Properties struct{ Code string }
			Geometry   json.RawMessage
		}
	}
	if err := json.Unmarshal(data, &regions); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for _, region := range regions.Features {
		if region.Properties.Code == code {
			err = json.Unmarshal(region.Geometry, &area)
			return area, err
		}
	}
	return nil, fmt.Errorf("%s has no region %s", path, code)
}

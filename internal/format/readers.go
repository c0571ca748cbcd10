package format

import (
	"context"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/format/dcsa"
	"leeway/internal/format/roadef"
	"leeway/internal/format/ssim"
	"leeway/internal/format/table"
	"leeway/internal/format/upload"
	"leeway/internal/job"
	"leeway/internal/problem"
)

func readTables(ctx context.Context, file File, options settings, notes *problem.List) (*job.Request, upload.Locator, error) {
	scenario, locate, err := table.Import(ctx, file, options.table, notes)
	if err != nil {
		return nil, nil, err
	}
	return &job.Request{Airline: scenario}, locate, setWindow(scenario, options, notes)
}

func readSSIM(ctx context.Context, file File, options settings, notes *problem.List) (*job.Request, upload.Locator, error) {
	options.ssim.Encoding = options.table.Encoding
	scenario, locate, err := ssim.Import(ctx, file, options.ssim, notes)
	if err != nil {
		return nil, nil, err
	}
	return &job.Request{Airline: scenario}, locate, setWindow(scenario, options, notes)
}

func readDCSA(_ context.Context, file File, options settings, notes *problem.List) (*job.Request, upload.Locator, error) {
	scenario, locate, err := dcsa.Import(file, dcsa.Options{WindowStart: options.windowStart, Estimates: options.estimates}, notes)
	return &job.Request{Liner: scenario}, locate, err
}

func readROADEF(_ context.Context, file File, _ settings, _ *problem.List) (*job.Request, upload.Locator, error) {
	folder, err := file.Folder()
	if err != nil {
		return nil, nil, err
	}
	request, err := roadef.Import(folder)
	return request, func(string) string { return "" }, err
}

// setWindow applies the options. What neither they nor the file give covers the whole schedule, so that every flight may change.
func setWindow(scenario *airline.Scenario, options settings, notes *problem.List) error {
	window := &scenario.Window
	assumed := *window == clock.Period{}
	if assumed {
		*window = clock.Period{Start: scenario.Flights[0].Departure, End: scenario.Flights[0].Arrival}
		for _, flight := range scenario.Flights {
			window.Start, window.End = min(window.Start, flight.Departure), max(window.End, flight.Arrival)
		}
		// Maintenance on the last night decides where its aircraft must end the day.
		lastArrival := window.End
		for _, maintenance := range scenario.Maintenance {
			if maintenance.Start < lastArrival+clock.Day {
				window.End = max(window.End, maintenance.Start+1)
			}
		}
	}
	if options.windowStart != nil {
		window.Start = *options.windowStart
	} else if assumed {
		notes.Warnf("", "the window starts at the first departure, %s, so no flight has left yet; to recover from later on, %s",
			window.Start, upload.Advice(windowStartOption.Name, "the present time"))
	}
	if options.windowEnd != nil {
		window.End = *options.windowEnd
	}
	if window.End <= window.Start {
		return problem.Invalidf("", "the window would start at %s and end at %s; %s", window.Start, window.End,
			upload.Advice(windowStartOption.Name, "a time before its end"))
	}
	return nil
}

package recovery

import (
	"context"
	"slices"

	"leeway/internal/job"
	"leeway/internal/problem"
)

// Prepare makes a checked request's flight plans and baseline. It needs no HiGHS, and cache may be nil.
func Prepare(ctx context.Context, request *job.Request, cache Cache) (*Prepared, error) {
	k, err := kindOf(request.Airline, request.Liner)
	if err != nil {
		return nil, err
	}
	return k.prepare(ctx, cache)
}

// PrepareUnplanned makes the baseline alone, for a request whose flight plans cannot be had. Its warning gives the cause.
func PrepareUnplanned(ctx context.Context, request *job.Request, cause string) (*Prepared, error) {
	if !needsPlanning(request.Airline) {
		return Prepare(ctx, request, nil)
	}
	scenario := *request.Airline
	scenario.Fleets = slices.Clone(scenario.Fleets)
	for i := range scenario.Fleets {
		scenario.Fleets[i].AircraftType = ""
	}
	prepared, err := Prepare(ctx, &job.Request{Airline: &scenario}, nil)
	if err != nil {
		return nil, err
	}
	prepared.Warnings = append(prepared.Warnings, problem.Note{Pointer: "/airline/fleets", Detail: "no flight plans were made, as " + cause +
		"; flights without plans of their own keep the schedule's block times, and count as crossing no area"})
	return prepared, nil
}

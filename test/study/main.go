// Command study repeats two published experiments on the project's made-up
// airline, and prints the tables of docs/studies.md.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"time"

	"leeway/internal/airline"
	"leeway/internal/job"
	"leeway/internal/recovery"
)

func main() {
	mornings := flag.Int("mornings", 20, "how many mornings with late long-haul flights to solve")
	fogDays := flag.Int("fog-days", 100, "how many days of fog to solve")
	curve := flag.String("curve", "", "write one flight's trade-off curve to this SVG file")
	limit := flag.Duration("time-limit", 10*time.Second, "the time for each search")
	flag.Parse()
	ctx, s := context.Background(), newStudy(os.Stdout, *limit)
	if err := s.speed(ctx, *mornings); err != nil {
		log.Fatal(err)
	}
	if err := s.fog(ctx, *fogDays); err != nil {
		log.Fatal(err)
	}
	if err := s.tradeOff(ctx, *curve); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Of %d searches, %d were proved within the default gap, %d stalled and %d ran out of time.\n",
		s.searches, s.stops[job.StopGap], s.stops[job.StopStalled], s.stops[job.StopTimeLimit])
}

// study runs searches as a job does, one at a time on one core.
type study struct {
	out       io.Writer
	timeLimit time.Duration
	searches  int
	stops     map[job.StopReason]int
}

func newStudy(out io.Writer, timeLimit time.Duration) *study {
	return &study{out: out, timeLimit: timeLimit, stops: map[job.StopReason]int{}}
}

// solve returns a scenario's day, with its flight plans, and the best plan of each setting.
func (s *study) solve(ctx context.Context, scenario *airline.Scenario, settings []job.Setting) (*airline.Day, []job.Alternative, error) {
	request := &job.Request{Airline: scenario, Settings: settings, TimeLimitSeconds: new(s.timeLimit.Seconds())}
	if _, err := recovery.Check(request); err != nil {
		return nil, nil, err
	}
	prepared, err := recovery.Prepare(ctx, request, nil)
	if err != nil {
		return nil, nil, err
	}
	plans := make([]job.Alternative, len(settings))
	for n, setting := range settings {
		task := recovery.Task{Request: request, Prepared: prepared, Setting: setting, Deadline: time.Now().Add(s.timeLimit)}
		result, err := recovery.Solve(ctx, task, func(recovery.Progress) {})
		if err != nil {
			return nil, nil, fmt.Errorf("solve %s: %w", setting.Name, err)
		}
		s.searches++
		s.stops[result.StopReason]++
		plans[n] = result.Alternative
	}
	return airline.NewDay(scenario, prepared.FlightPlans), plans, nil
}

// normalProfile returns an open flight's normal plan on its own aircraft.
func normalProfile(day *airline.Day, i airline.FlightIx) *airline.Profile {
	return day.ProfileOf(i, day.PlannedLeg(i))
}

func percent(part, whole float64) float64 {
	if whole == 0 {
		return 0
	}
	return 100 * part / whole
}

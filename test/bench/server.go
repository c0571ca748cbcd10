package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"leeway/internal/client"
	"leeway/internal/job"
	"leeway/worker/child"
)

// server is a running `leeway serve`. It is given one job at a time, so that all its children are that job's.
type server struct {
	url     string
	process *exec.Cmd
}

func startServer(ctx context.Context, program string, flags ...string) (*server, error) {
	arguments := append([]string{"serve", "--listen", "127.0.0.1:0", "--log-format", "json", "--log-level", "info", "--redis="}, flags...)
	s := &server{process: exec.CommandContext(ctx, program, arguments...)}
	logs, err := s.process.StderrPipe()
	if err == nil {
		err = s.process.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("start the server: %w", err)
	}
	var said []string
	for lines := bufio.NewScanner(logs); lines.Scan(); {
		var entry struct{ URL string }
		if json.Unmarshal(lines.Bytes(), &entry) == nil && entry.URL != "" {
			s.url = entry.URL
			go func() { _, _ = io.Copy(io.Discard, logs) }()
			return s, nil
		}
		said = append(said, lines.Text())
	}
	return nil, fmt.Errorf("the server ended (%w):\n%s", s.process.Wait(), strings.Join(said, "\n"))
}

func (s *server) close() {
	_ = s.process.Process.Signal(os.Interrupt)
	_ = s.process.Wait()
}

// order is a job to measure.
type order struct {
	instance
	// settings is empty for the default ones, and gap zero for the default.
	settings []job.Setting
	limit    time.Duration
	gap      float64
	seed     int64
	// stopAfter, unless it is zero, is how long the job runs before it is stopped.
	stopAfter time.Duration
}

func (o order) body() ([]byte, error) {
	request := map[string]any{o.kind: o.scenario, "time_limit_seconds": o.limit.Seconds()}
	if len(o.settings) > 0 {
		request["settings"] = o.settings
	}
	if o.seed != 0 {
		request["seed"] = o.seed
	}
	if o.gap > 0 {
		request["gap"] = o.gap
	}
	return json.Marshal(request)
}

// outcome is a measured job.
type outcome struct {
	name             string
	request, results []byte
	job              job.Job
	best             job.Alternative
	// totals holds the cost of each alternative by rank, and then the baseline's.
	totals []float64
	// first is the time to the first alternative that can be read, which may be the
	// baseline, and end to the last one's being read.
	first, end time.Duration
	// better is the seconds to the first alternative that costs less than the baseline, or NaN.
	better    float64
	sightings []sighting
	// stopping is the time from a stop to the job's end, or zero if the job ended first.
	stopping time.Duration
	peakMiB  float64
}

// sighting is what the best alternative cost, some time after the post.
type sighting struct {
	after time.Duration
	total float64
}

func (s *server) measure(ctx context.Context, order order) (o *outcome, err error) {
	o = &outcome{name: order.name, better: math.NaN()}
	if o.request, err = order.body(); err != nil {
		return nil, err
	}
	peak := watchChildren(s.process.Process.Pid, child.Command)
	err = s.follow(ctx, o, order.stopAfter)
	o.peakMiB = peak()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", o.name, err)
	}
	var results job.Results
	if err := json.Unmarshal(o.results, &results); err != nil {
		return nil, fmt.Errorf("%s: read the alternatives: %w", o.name, err)
	}
	if len(results.Alternatives) > 0 && len(o.sightings) > 0 && results.Baseline != nil {
		o.best.Report, o.first = results.Alternatives[0].Report, o.sightings[0].after
		for _, a := range results.Alternatives {
			o.totals = append(o.totals, a.Cost.Total())
		}
		o.totals = append(o.totals, results.Baseline.Cost.Total())
		if n := slices.IndexFunc(o.sightings, func(s sighting) bool { return s.total < results.Baseline.Cost.Total() }); n >= 0 {
			o.better = o.sightings[n].after.Seconds()
		}
	}
	return o, s.forget(ctx, o.job.ID)
}

func (s *server) follow(ctx context.Context, o *outcome, stopAfter time.Duration) error {
	api, posted := client.Client{URL: s.url}, time.Now()
	accepted, err := api.Submit(ctx, o.request)
	if err != nil {
		return err
	}
	stopped, stopErr := make(chan time.Time, 1), make(chan error, 1)
	var timer *time.Timer
	if stopAfter > 0 {
		timer = time.AfterFunc(stopAfter, func() {
			stopped <- time.Now()
			stopErr <- (&client.Client{URL: s.url}).Stop(ctx, accepted.ID)
		})
	}
	o.job, err = api.Follow(ctx, accepted.ID, func(state job.Job) {
		if len(state.Alternatives) > 0 {
			o.sightings = append(o.sightings, sighting{time.Since(posted), state.Alternatives[0].TotalCost})
		}
	})
	if timer != nil && !timer.Stop() {
		o.stopping = time.Since(<-stopped)
		err = errors.Join(err, <-stopErr)
	}
	if err == nil {
		o.results, err = api.Get(ctx, accepted.ID, "/alternatives")
	}
	o.end = time.Since(posted)
	return err
}

// forget deletes a job, so that the server is as light for the last one as for the first.
func (s *server) forget(ctx context.Context, id string) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodDelete, s.url+"/v1/jobs/"+id, nil)
	if err != nil {
		return err
	}
	reply, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	return reply.Body.Close()
}

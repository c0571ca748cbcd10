package service

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"leeway/internal/job"
	"leeway/test/rig"
)

func TestEveryJobEndsOnceWhileWorkersDieAndRedisRestarts(t *testing.T) {
	const jobs, killEvery, restartAt = 200, 25, 110
	redis, r := rig.StartRedis(t), startReceiver(t)
	var servers []rig.Server
	for range 2 {
		servers = append(servers, serve(t, "--redis", redis.URL, "--workers", "0"))
	}
	startWorker := func() *rig.Process { return rig.Worker(t, redis.URL, "--webhook-allow", "127.0.0.0/8") }
	workers := []*rig.Process{startWorker(), startWorker(), startWorker()}
	request := hooked(t, r.URL)
	request.Settings = append(request.Settings, job.Setting{Name: "calm", ActionPenalty: 1000})
	request.TimeLimitSeconds = new(600.0)

	paths := make([]string, jobs)
	for i := range paths {
		rig.Await(t, "a server to accept the job", func() bool {
			reply := servers[i%2].Post("/v1/jobs", request, "Idempotency-Key", strconv.Itoa(i))
			paths[i] = reply.Header.Get("Location")
			return reply.Status != 503 && reply.Want(202).Status == 202
		})
		if i%killEvery == killEvery-1 {
			workers[i%3].End(os.Kill)
			workers[i%3] = startWorker()
		}
		if i == restartAt {
			redis.Kill()
			redis.Restart()
		}
	}

	interrupted := 0
	for _, s := range servers {
		awaitReady(t, s)
	}
	for i, path := range paths {
		s := servers[(i+1)%2]
		state := s.Ended(path)
		if state.Status != job.Succeeded || slices.ContainsFunc(state.Settings, func(s job.SettingState) bool { return s.Alternative == "" }) {
			t.Fatalf("%+v", state)
		}
		if len(state.Warnings) > 0 && strings.Contains(state.Warnings[len(state.Warnings)-1].Detail, "worker was lost") {
			interrupted++
		}
		wantLegal(t, request, rig.As[job.Results](s.Get(path+"/alternatives").Want(200)))
		events := eventsOf(s.Get(path+"/events").Body, "event")
		if slices.Index(events, "job.succeeded") != len(events)-1 {
			t.Errorf("%s: events %v", path, events)
		}
		awaitDelivery(t, s, path, delivered)
	}

	// A webhook may come twice, but never tells of a second end.
	told := map[string]string{}
	for _, got := range r.got() {
		id := got.verify(t, secret).Data.ID
		if earlier, again := told[id]; again && earlier != string(got.body) {
			t.Errorf("%s ended twice:\n%s\n%s", id, earlier, got.body)
		}
		told[id] = string(got.body)
	}
	if page := rig.As[job.Page](servers[0].Get("/v1/jobs?limit=200")); len(told) != jobs || len(page.Jobs) != jobs || page.NextCursor != "" {
		t.Errorf("%d jobs told of their end and %d are listed, want %d", len(told), len(page.Jobs), jobs)
	}
	if interrupted == 0 {
		t.Error("no kill hit a running job, so the test showed nothing")
	}
	t.Logf("%d jobs lost a worker; %d webhooks came twice", interrupted, len(r.got())-jobs)
}

package client

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"leeway/internal/job"
)

// Follow shows each state of a job in turn, and returns the last. It takes up a broken stream where it left off.
func (c *Client) Follow(ctx context.Context, id string, show func(job.Job)) (job.Job, error) {
	var state job.Job
	for lastEvent := "0"; ; {
		reply, err := c.do(ctx, http.MethodGet, "/v1/jobs/"+id+"/events", nil, http.Header{"Last-Event-Id": {lastEvent}})
		if err != nil {
			return state, err
		}
		err = readEvents(reply.Body, func(id string, next job.Job) {
			lastEvent, state = id, next
			show(state)
		})
		_ = reply.Body.Close()
		if err != nil || state.Status.Final() {
			return state, err
		}
		select {
		case <-ctx.Done():
			return state, ctx.Err()
		case <-time.After(200 * time.Millisecond):
		}
	}
}

// readEvents reads until the stream ends or breaks, which is no error.
func readEvents(stream io.Reader, handle func(id string, state job.Job)) error {
	var id string
	for lines := bufio.NewReader(stream); ; {
		line, broken := lines.ReadString('\n')
		if broken != nil {
			return nil
		}
		switch field, value, _ := strings.Cut(strings.TrimSpace(line), ": "); field {
		case "id":
			id = value
		case "data":
			var state job.Job
			if err := json.Unmarshal([]byte(value), &state); err != nil {
				return fmt.Errorf("read an event: %w", err)
			}
			handle(id, state)
		}
	}
}

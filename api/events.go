package api

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"leeway/internal/job"
	"leeway/internal/store"
)

// StreamEvents follows a job to its final event. The stream outlasts an outage
// of Redis; if the server shuts down, the client goes on at another with Last-Event-ID.
func (s *Server) StreamEvents(c echo.Context, id JobID, params StreamEventsParams) error {
	ctx, ref, sent := c.Request().Context(), refOf(c, id), valueOr(params.LastEventID, 0)
	changed, unwatch := s.store.Watch(ref)
	defer unwatch()
	feed, err := s.store.Events(ctx, ref, sent)
	if err == nil && sent > feed.Record.Events {
		// The job never had that event, so all are new to this client.
		sent = 0
		feed, err = s.store.Events(ctx, ref, sent)
	}
	if err != nil {
		return err
	}
	if feed.Record.Status.Final() && len(feed.Events) == 0 {
		return c.NoContent(http.StatusNoContent)
	}
	openStreams.Inc()
	defer openStreams.Dec()
	c.Response().Header().Set(echo.HeaderContentType, "text/event-stream")
	// Without this, nginx holds events back.
	c.Response().Header().Set("X-Accel-Buffering", "no")
	for closing := false; ; {
		if writeEvents(c, feed.Events) != nil || feed.Record.Status.Final() || closing {
			return nil
		}
		sent = max(sent, feed.Record.Events)
		select {
		case <-changed:
		case <-time.After(recheckInterval):
		case <-s.closing.Done():
			closing = true
		case <-ctx.Done():
			return nil
		}
		switch next, err := s.store.Events(ctx, ref, sent); {
		case err == nil:
			feed = next
		case errors.Is(err, store.ErrUnavailable):
			feed.Events = nil
		case errors.Is(err, store.ErrNotFound):
			return writeEvents(c, farewell(feed.Record))
		default:
			return err
		}
	}
}

// writeEvents writes a comment if there are no events, which keeps proxies from closing the stream.
func writeEvents(c echo.Context, events []store.Event) error {
	var text bytes.Buffer
	for _, event := range events {
		fmt.Fprintf(&text, "id: %d\nevent: %s\ndata: %s\n\n", event.ID, event.Name, event.Job)
	}
	if len(events) == 0 {
		text.WriteString(":\n\n")
	}
	extendWrite(c)
	if _, err := text.WriteTo(c.Response()); err != nil {
		return err
	}
	return http.NewResponseController(c.Response().Writer).Flush()
}

// farewell is the final event of a job that was deleted before it ended.
func farewell(last *job.Record) []store.Event {
	view := last.View()
	view.Status, view.FinishedAt, view.Alternatives, view.Settings = job.Cancelled, job.Now(), []job.Brief{}, []job.SettingState{}
	// The view was encoded when it was stored.
	data, _ := json.Marshal(view)
	return []store.Event{{ID: last.Events + 1, Name: job.Cancelled.Event(), Job: data}}
}

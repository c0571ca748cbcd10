package api

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"leeway/internal/chart"
	"leeway/internal/job"
)

// GetGantt draws an alternative as a Gantt chart.
func (s *Server) GetGantt(c echo.Context, id JobID, name AlternativeID) error {
	// The chart holds users' text, so a browser that opens it by itself must run and load nothing.
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, "default-src 'none'; style-src 'unsafe-inline'; sandbox")
	return s.draw(c, id, name, "image/svg+xml", chart.Gantt)
}

// GetMap draws an alternative as a map.
func (s *Server) GetMap(c echo.Context, id JobID, name AlternativeID) error {
	return s.draw(c, id, name, "application/geo+json", chart.Map)
}

// GetChanges lists an alternative's changes for a spreadsheet.
func (s *Server) GetChanges(c echo.Context, id JobID, name AlternativeID) error {
	return s.draw(c, id, name, "text/csv; charset=utf-8", chart.Changes)
}

func (s *Server) draw(c echo.Context, id JobID, name AlternativeID, mediaType string, render func(*job.Request, *job.Alternative) ([]byte, error)) error {
	alternative, err := s.alternative(c, id, name)
	if err != nil {
		return err
	}
	stored, err := s.store.Request(c.Request().Context(), refOf(c, id))
	if err != nil {
		return err
	}
	file, err := compute(s, c, func(context.Context) ([]byte, error) {
		var request job.Request
		if err := json.Unmarshal(stored, &request); err != nil {
			return nil, fmt.Errorf("decode the request: %w", err)
		}
		return render(&request, alternative)
	})
	if err != nil {
		return err
	}
	return c.Blob(http.StatusOK, mediaType, file)
}

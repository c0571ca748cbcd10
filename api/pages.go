package api

import (
	"net/http"

	"github.com/labstack/echo/v4"
	"github.com/swaggest/swgui/v5emb"

	"leeway/api/console"
	"leeway/internal/spec"
)

// registerPages adds what is for people and not in the OpenAPI document.
func registerPages(e *echo.Echo) {
	page := echo.WrapHandler(console.Handler())
	e.GET("/", page)
	e.GET("/console/*", page)
	browser := echo.WrapHandler(v5emb.New("Leeway API", "/openapi.yaml", "/docs/"))
	e.GET("/docs", browser)
	e.GET("/docs/*", browser)
}

// GetSpec serves the OpenAPI document.
func (s *Server) GetSpec(c echo.Context) error {
	return c.Blob(http.StatusOK, "application/yaml", spec.YAML)
}

// GetHealth says that the process is alive.
func (s *Server) GetHealth(c echo.Context) error { return echo.WrapHandler(s.probes)(c) }

// GetReadiness says whether it can take work.
func (s *Server) GetReadiness(c echo.Context) error { return echo.WrapHandler(s.probes)(c) }

// GetMetrics serves Prometheus.
func (s *Server) GetMetrics(c echo.Context) error { return echo.WrapHandler(s.probes)(c) }

package api

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"leeway/examples"
)

// ListExamples lists the made-up example requests.
func (s *Server) ListExamples(c echo.Context) error {
	return c.JSON(http.StatusOK, map[string]any{"examples": examples.List()})
}

// GetExample returns one of them.
func (s *Server) GetExample(c echo.Context, name string) error {
	request, err := examples.Open(name)
	if err != nil {
		return refuse(http.StatusNotFound, "%.500v", err)
	}
	return c.JSONBlob(http.StatusOK, request)
}

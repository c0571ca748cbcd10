package api

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"leeway/examples"
)

// ListExamples lists the made-up example requests.
func (s *Server) ListExamples(c echo.Context) error {
	list := []map[string]string{}
	for _, example := range examples.List() {
		list = append(list, map[string]string{"name": example.Name, "title": example.Title, "description": example.Description})
	}
	return c.JSON(http.StatusOK, map[string]any{"examples": list})
}

// GetExample returns one of them.
func (s *Server) GetExample(c echo.Context, name string) error {
	if !slices.ContainsFunc(examples.List(), func(e examples.Example) bool { return e.Name == name }) {
		return refuse(http.StatusNotFound, "there is no example %.100q; /v1/examples lists them", name)
	}
	request, err := examples.Open(name)
	if err != nil {
		return err
	}
	return c.JSONBlob(http.StatusOK, request)
}

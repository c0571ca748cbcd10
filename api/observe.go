package api

import (
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	requestTime = promauto.NewHistogramVec(prometheus.HistogramOpts{
		Name: "leeway_http_request_seconds", Help: "Time to answer a request, long polls and streams included.",
		Buckets: []float64{0.005, 0.025, 0.05, 0.1, 0.25, 1, 5, 30},
	}, []string{"route", "code"})
	openStreams = promauto.NewGauge(prometheus.GaugeOpts{Name: "leeway_event_streams", Help: "Event streams that are open."})
)

// observe counts and logs each request by its route, never by its path or headers, which could hold a secret.
func (s *Server) observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		began, reply := time.Now(), c.Response()
		reply.Header().Set(echo.HeaderXContentTypeOptions, "nosniff")
		reply.Before(func() { extendWrite(c) })
		if err := next(c); err != nil {
			c.Error(err)
		}
		requestTime.WithLabelValues(c.Path(), strconv.Itoa(reply.Status)).Observe(time.Since(began).Seconds())
		s.log.Debug("request", "method", c.Request().Method, "route", c.Path(), "job", c.Param("id"), "code", reply.Status)
		return nil
	}
}

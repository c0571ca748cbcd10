package store

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	jobsEnded = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "leeway_jobs_ended_total", Help: "Jobs that this process ended.",
	}, []string{"status"})

	queueDepth  = prometheus.NewDesc("leeway_queue_depth", "Jobs that wait to start, in the whole service.", []string{"priority"}, nil)
	jobsRunning = prometheus.NewDesc("leeway_jobs_running", "Jobs that have started and not ended, in the whole service.", nil, nil)
	redisUp     = prometheus.NewDesc("leeway_redis_up", "1 if Redis answers this process.", nil, nil)
)

// Describe makes the store a prometheus.Collector.
func (s *Store) Describe(descriptions chan<- *prometheus.Desc) {
	descriptions <- queueDepth
	descriptions <- jobsRunning
	descriptions <- redisUp
}

// Collect counts jobs. While Redis is away the counts are absent, not zero.
func (s *Store) Collect(metrics chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	up := 1.0
	count := func(key string, description *prometheus.Desc, labels ...string) {
		n, err := s.redis.SCard(ctx, key).Result()
		if err != nil {
			up = 0
			return
		}
		metrics <- prometheus.MustNewConstMetric(description, prometheus.GaugeValue, float64(n), labels...)
	}
	for _, priority := range priorities {
		count(queuedKey(priority), queueDepth, priority)
	}
	count(runningKey, jobsRunning)
	metrics <- prometheus.MustNewConstMetric(redisUp, prometheus.GaugeValue, up)
}

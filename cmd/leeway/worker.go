package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"time"
)

func init() {
	register("worker", "Solve the jobs in a Redis, and send their webhooks. Start as many as you like.", &workerCommand{})
}

type workerCommand struct {
	Redis         string `required:"" placeholder:"URL" help:"The Redis that the API uses."`
	MetricsListen string `placeholder:"ADDRESS" help:"Serve /healthz, /readyz and /metrics here, as in :9090."`
	serviceFlags
}

func (c *workerCommand) Run(ctx context.Context) error {
	log := c.logger()
	if c.APIKeysFile != "" {
		log.Info("a worker serves no API, so it does not read --api-keys-file")
	}
	running, err := startService(ctx, c.Redis, 1, c.serviceFlags, log)
	if err != nil {
		return err
	}
	if c.MetricsListen != "" {
		listener, err := net.Listen("tcp", c.MetricsListen)
		if err != nil {
			running.stop()
			return fmt.Errorf("serve the metrics: %w", err)
		}
		server := &http.Server{Handler: running.probes, ReadTimeout: 10 * time.Second, WriteTimeout: 10 * time.Second}
		defer server.Close()
		go func() { _ = server.Serve(listener) }()
		log.Info("serving metrics", "url", "http://"+listener.Addr().String())
	}
	<-ctx.Done()
	running.stop()
	return nil
}

package store

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"github.com/hibiken/asynq"
	"github.com/redis/go-redis/v9"

	"leeway/internal/job"
)

// Handler does a task. It returns no error, as the job's record, not the queue, says what is left to do.
type Handler func(ref job.Ref)

// Consumer takes tasks from queues.
type Consumer struct {
	server *asynq.Server
	client *redis.Client
	bell   *doorbell
}

// Consume runs up to slots handlers at once, chosen by the type of each task, and serves the queues strictly in order.
func (s *Store) Consume(queues []string, slots int, handlers map[string]Handler) (*Consumer, error) {
	client, err := s.address.connect()
	if err != nil {
		return nil, err
	}
	c := &Consumer{client: client, bell: newDoorbell(s.hub, queues)}
	client.AddHook(c.bell)
	weights, mux := map[string]int{}, asynq.NewServeMux()
	for i, queue := range queues {
		weights[queue] = len(queues) - i
	}
	for kind, handle := range handlers {
		mux.HandleFunc(kind, func(_ context.Context, task *asynq.Task) error {
			handle(refOf(string(task.Payload())))
			return nil
		})
	}
	c.server = asynq.NewServerFromRedisClient(client, asynq.Config{
		Concurrency: slots, Queues: weights, StrictPriority: true,
		TaskCheckInterval: 2 * time.Millisecond, DelayedTaskCheckInterval: 15 * time.Second, ShutdownTimeout: time.Second,
		Logger: queueLog{s.log}, LogLevel: asynq.WarnLevel,
	})
	if err := c.server.Start(mux); err != nil {
		return nil, fmt.Errorf("start the queue's consumer: %w", err)
	}
	return c, nil
}

// Stop takes no more tasks. Handlers that are running go on.
func (c *Consumer) Stop() {
	c.bell.stop()
	c.server.Stop()
}

// Close follows Stop, once the handlers have returned.
func (c *Consumer) Close() {
	c.server.Shutdown()
	_ = c.client.Close()
}

// queueLog passes on what asynq says. An outage is logged once by the reviewer, so asynq's many words on it are for debugging.
type queueLog struct{ log *slog.Logger }

func (l queueLog) Debug(args ...any) { l.log.Debug(fmt.Sprint(args...)) }
func (l queueLog) Info(args ...any)  { l.Debug(args...) }
func (l queueLog) Warn(args ...any)  { l.Debug(args...) }
func (l queueLog) Error(args ...any) { l.Debug(args...) }
func (l queueLog) Fatal(args ...any) { l.log.Error(fmt.Sprint(args...)) }

package store

import (
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/hibiken/asynq"

	"leeway/internal/job"
)

// The types of task. Each carries only the name of its job.
const (
	PrepareTask = "prepare"
	SolveTask   = "solve"
	DeliverTask = "deliver"
)

const (
	startedQueue  = "started"
	webhooksQueue = "webhooks"
)

var (
	priorities = []string{job.High, job.Normal, job.Low}
	// JobQueues are served strictly in this order. A job whose clock runs comes before all but urgent ones.
	JobQueues = []string{job.High, startedQueue, job.Normal, job.Low}
	// WebhookQueues have a consumer of their own, so that a webhook never waits behind a search.
	WebhookQueues = []string{webhooksQueue}
)

// taskTimeout is above the longest time limit. Leases, not this, catch a lost worker.
const taskTimeout = 3 * time.Hour

// nextTask returns the type and the queue of the tasks that a record calls for.
func nextTask(r *job.Record) (kind, queue string) {
	kind, queue = SolveTask, startedQueue
	if r.Status.Final() {
		return DeliverTask, webhooksQueue
	}
	if r.Baseline == nil {
		kind = PrepareTask
	}
	if r.Status == job.Queued || r.Priority == job.High {
		queue = r.Priority
	}
	return kind, queue
}

func taskID(r *job.Record, n int) string { return r.ID + ":" + strconv.Itoa(n) }

func queueTopic(queue string) string { return "queue " + queue }

// enqueue queues the record's tasks after the first so many. If that fails, the record's next review makes up for it.
func (s *Store) enqueue(ctx context.Context, r *job.Record, after int) {
	if r.Tasks == after {
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	kind, queue := nextTask(r)
	for n := after + 1; n <= r.Tasks; n++ {
		// asynq repeats only a task whose worker was lost, long after a review has. Without retries it would archive it.
		_, err := s.tasks.EnqueueContext(ctx, asynq.NewTask(kind, []byte(member(r.Ref))),
			asynq.Queue(queue), asynq.TaskID(taskID(r, n)), asynq.MaxRetry(3), asynq.Timeout(taskTimeout))
		if err != nil {
			s.log.Warn("a task was not queued, and will be later", "job", r.ID, "error", err)
			return
		}
	}
	s.redis.Publish(ctx, changesChannel, queueTopic(queue))
}

// lastTaskQueued reports whether the record's last task still waits in its queue.
func (s *Store) lastTaskQueued(r *job.Record) (bool, error) {
	_, queue := nextTask(r)
	info, err := s.inspector.GetTaskInfo(queue, taskID(r, r.Tasks))
	if errors.Is(err, asynq.ErrTaskNotFound) || errors.Is(err, asynq.ErrQueueNotFound) {
		return false, nil
	}
	return err == nil && info.State == asynq.TaskStatePending, fromRedis(err)
}

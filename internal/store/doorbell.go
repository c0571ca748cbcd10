package store

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"
)

// idlePoll is how long an idle consumer waits if no bell rings.
const idlePoll = time.Second

// doorbell lets an idle consumer sleep until a task is queued. asynq can only
// poll, which is either slow to start a job or costly when idle. So it is told
// to poll without pause, and this hook on its Redis client holds back the
// answer that its last queue is empty too. It does the same with a failure,
// on which asynq would spin.
type doorbell struct {
	// pending holds the keys of the queues' lists, and whether each is the last to be polled.
	pending map[string]bool
	rung    <-chan struct{}
	stopped chan struct{}
	stop    func()
}

func newDoorbell(h *hub, queues []string) *doorbell {
	d := &doorbell{pending: map[string]bool{}, stopped: make(chan struct{})}
	topics := make([]string, len(queues))
	for i, queue := range queues {
		d.pending["asynq:{"+queue+"}:pending"] = i == len(queues)-1
		topics[i] = queueTopic(queue)
	}
	var unwatch func()
	d.rung, unwatch = h.watch(topics...)
	d.stop = sync.OnceFunc(func() {
		unwatch()
		close(d.stopped)
	})
	return d
}

func (d *doorbell) ProcessHook(next redis.ProcessHook) redis.ProcessHook {
	return func(ctx context.Context, cmd redis.Cmder) error {
		err := next(ctx, cmd)
		if d.foundNothing(cmd, err) {
			select {
			case <-d.rung:
			case <-d.stopped:
			case <-time.After(idlePoll):
			}
		}
		return err
	}
}

// foundNothing reports whether the command ends a round of polling that gave no task.
// A poll is a script whose first key is a queue's list.
func (d *doorbell) foundNothing(cmd redis.Cmder, err error) bool {
	const firstKey = 3
	if err == nil || redis.HasErrorPrefix(err, "NOSCRIPT") || cmd.Name() != "evalsha" && cmd.Name() != "eval" || len(cmd.Args()) <= firstKey {
		return false
	}
	key, _ := cmd.Args()[firstKey].(string)
	last, isPoll := d.pending[key]
	return last || isPoll && !errors.Is(err, redis.Nil)
}

func (*doorbell) DialHook(next redis.DialHook) redis.DialHook { return next }

func (*doorbell) ProcessPipelineHook(next redis.ProcessPipelineHook) redis.ProcessPipelineHook {
	return next
}

package recovery

import (
	"sync"
	"sync/atomic"
	"time"

	"leeway/internal/airline/passengers"
)

// interim publishes a running search's latest draft, with a quick rebooking. It
// rests between drafts, so that publishing takes only a small part of the time.
type interim struct {
	latest  atomic.Pointer[draft]
	stopped chan struct{}
	running sync.WaitGroup
}

func (r *airlineRun) publishInterim(publish func(Progress)) *interim {
	const shortestRest, restPerWork = 400 * time.Millisecond, 20
	in := &interim{stopped: make(chan struct{})}
	in.running.Go(func() {
		for rest := shortestRest; ; {
			select {
			case <-in.stopped:
				return
			case <-time.After(rest):
			}
			began := time.Now()
			if d := in.latest.Swap(nil); d != nil {
				s := d.solution.Clone()
				if s.Journeys == nil {
					passengers.Sequential(r.day, s)
				}
				// A draft that the evaluator refuses is not shown; the last one's fault becomes the setting's error.
				if p, err := r.progress(draft{s, d.bound}); err == nil {
					publish(p)
				}
			}
			rest = max(shortestRest, restPerWork*time.Since(began))
		}
	})
	return in
}

func (in *interim) offer(d draft) { in.latest.Store(&d) }

// stop returns once nothing more will be published.
func (in *interim) stop() {
	close(in.stopped)
	in.running.Wait()
}

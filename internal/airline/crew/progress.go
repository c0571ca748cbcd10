package crew

import (
	"context"
	"time"

	"leeway/internal/airline"
)

// interimPause is the least time between two plans taken from an aircraft search that is still running.
const interimPause = time.Second

// progress passes on each plan that is better than all before it.
type progress struct {
	improved func(*airline.Solution)
	shown    *plan
	// nextInterim is when the running aircraft search may be interrupted again.
	nextInterim time.Time
}

func newProgress(improved func(*airline.Solution)) progress {
	return progress{improved: improved, nextInterim: time.Now().Add(interimPause)}
}

func (p *progress) show(candidate *plan) {
	if candidate == nil || p.shown != nil && cheaper(p.shown, candidate) == p.shown {
		return
	}
	if p.shown = candidate; p.improved != nil {
		p.improved(candidate.Solution)
	}
}

// interim gives a schedule of the running aircraft search quick crews and shows it, but takes at most a tenth of the time.
func (j *joined) interim(ctx context.Context, schedule *airline.Solution) {
	start := time.Now()
	if j.progress.improved == nil || start.Before(j.progress.nextInterim) {
		return
	}
	s := schedule.Schedule()
	repairUntil(ctx, j.day, s)
	j.progress.show(j.cancelUncovered(ctx, j.judge(s)))
	j.progress.nextInterim = time.Now().Add(max(interimPause, 9*time.Since(start)))
}

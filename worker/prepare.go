package worker

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"

	"leeway/internal/bounded"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/recovery"
	"leeway/internal/store"
)

const (
	// leastPreparationTime lets a job with a very short time limit end late with its baseline, rather than with nothing.
	leastPreparationTime = 30 * time.Second
	// preparationStopTime is how long a stopped job may still take to reach its baseline.
	preparationStopTime = time.Second
)

// prepare makes a job's flight plans and baseline.
func (w *Worker) prepare(ref job.Ref) {
	h := w.claim(ref, (*job.Record).ClaimPreparation)
	if h == nil {
		return
	}
	defer h.release()
	waited := h.record.StartedAt.Sub(h.record.CreatedAt)
	queueWait.WithLabelValues(h.record.Priority).Observe(waited.Seconds())
	h.log.Info("job started", "waited_seconds", waited.Seconds())

	err := h.storePreparation()
	switch {
	case err == nil || h.ctx.Err() != nil:
	case h.stopping.Err() != nil:
		_, _ = h.write((*job.Record).HandBack)
	default:
		h.log.Error("the preparation failed", "error", err)
		_, _ = h.write(func(r *job.Record, holder string, now time.Time) error {
			return r.FailPreparation(holder, preparationProblem(err), now)
		})
	}
}

func (h *hold) storePreparation() error {
	stored, err := h.read(h.store.Request)
	if err != nil {
		return err
	}
	var request job.Request
	if err := json.Unmarshal(stored, &request); err != nil {
		return fmt.Errorf("decode the request: %w", err)
	}
	ctx, cancel := context.WithTimeout(h.ctx, max(h.record.TimeLimit, leastPreparationTime))
	defer cancel()
	defer context.AfterFunc(h.stopping, func() { time.AfterFunc(preparationStopTime, cancel) })()
	prepared, err := bounded.Run(ctx, h.log, func() (*recovery.Prepared, error) {
		return recovery.Prepare(ctx, &request, h.store.Cache(h.ref.Tenant))
	})
	if err != nil {
		return err
	}
	work, err := json.Marshal(prepared)
	if err != nil {
		return fmt.Errorf("encode the prepared work: %w", err)
	}
	// The baseline is part of what has just been encoded.
	plan, _ := json.Marshal(&prepared.Baseline)
	baseline := prepared.Baseline.Digest()
	_, err = h.write(func(r *job.Record, holder string, now time.Time) error {
		return r.EndPreparation(holder, baseline, prepared.Warnings, now)
	}, store.Prepared(work), store.Plan(baseline.Fingerprint, plan))
	return err
}

func preparationProblem(err error) problem.Details {
	if mistakes, ok := errors.AsType[problem.Invalid](err); ok {
		cause := job.Fault("the request makes no sense")
		cause.Status, cause.Errors = http.StatusUnprocessableEntity, mistakes
		return cause
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return job.Fault("the flight plans and the baseline were not ready in time; raise time_limit_seconds")
	}
	return job.Fault("the job could not be prepared: " + err.Error())
}

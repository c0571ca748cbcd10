package worker

import (
	"context"
	"time"

	"leeway/worker/child"
)

// hintTimePerByte spaces hints out, so that a child spends little of its time on reading them: a second for each megabyte.
const hintTimePerByte = time.Microsecond

// passHints hands the child the plans of the job's other searches, and the one
// that its own search found before it was taken over. It does so until ctx ends.
func (h *hold) passHints(ctx context.Context, process *child.Process) {
	seen := map[string]bool{h.record.Baseline.Fingerprint: true}
	record, err := h.store.Get(ctx, h.ref)
	if err != nil {
		record = h.record
	}
	for {
		var pause time.Duration
		if own := record.SearchOf(h.holder); own != nil && own.Best != nil && !own.Inherited {
			seen[own.Best.Fingerprint] = true
		}
		for _, fingerprint := range record.Fingerprints() {
			if seen[fingerprint] {
				continue
			}
			if plan, err := h.store.Plan(ctx, h.ref, fingerprint); err == nil {
				seen[fingerprint] = true
				child.Offer(process.Hints, plan)
				pause += time.Duration(len(plan)) * hintTimePerByte
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
		select {
		case <-ctx.Done():
			return
		case record = <-h.changes:
		}
	}
}

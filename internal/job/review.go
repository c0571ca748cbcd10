package job

import "time"

// taskPatience is how long a step waits before somebody makes sure that its task is still queued.
const taskPatience = 10 * time.Second

// Waiting counts the steps that a worker could claim now.
func (r *Record) Waiting(now time.Time) int {
	waiting := 0
	switch {
	case r.Status.Final():
		if r.Delivery.waiting() && !now.Before(r.Delivery.NextAt) {
			waiting++
		}
	case r.Baseline == nil:
		if !r.Preparation.held() {
			waiting++
		}
	default:
		for i := range r.Searches {
			if r.Searches[i].waiting() {
				waiting++
			}
		}
	}
	return waiting
}

// Review mends what a lost worker or a lost task left behind, and calls for a
// webhook's next attempt. queued says whether the job's last task is still in its queue.
func (r *Record) Review(queued bool, now time.Time) {
	for _, lease := range r.leases() {
		if lease.lapse(now) {
			queued = false
			if !r.Status.Final() {
				r.warnf("a worker was lost while it ran this job; the best plans so far were kept")
			}
		}
	}
	tasks := r.Tasks
	r.settle(now)
	switch {
	case r.Tasks > tasks:
	case queued:
		r.TasksSeenAt = now
	default:
		r.call(r.Waiting(now), now)
	}
}

// ReviewAt returns when the record needs its next Review, unless it changes before then.
func (r *Record) ReviewAt() time.Time {
	var at time.Time
	atLatest := func(t time.Time) {
		if at.IsZero() || t.Before(at) {
			at = t
		}
	}
	for _, lease := range r.leases() {
		if lease.held() {
			atLatest(lease.Expires)
		}
	}
	for i := range r.Searches {
		if search := &r.Searches[i]; r.Baseline != nil && search.waiting() {
			atLatest(r.givesUpAt(search))
		}
	}
	switch {
	case r.Waiting(r.TasksSeenAt) > 0:
		atLatest(r.TasksSeenAt.Add(taskPatience))
	case r.Status.Final() && r.Delivery.waiting():
		atLatest(r.Delivery.NextAt)
	case r.Status.Final() && at.IsZero():
		return r.ExpiresAt()
	}
	return at
}

// ExpiresAt returns when the job is forgotten. It is zero while a step is still to come.
func (r *Record) ExpiresAt() time.Time {
	switch {
	case !r.Status.Final() || r.Delivery != nil && r.Delivery.Status == DeliveryPending:
		return time.Time{}
	case r.Delivery != nil && len(r.Delivery.Attempts) > 0:
		return r.Delivery.Attempts[len(r.Delivery.Attempts)-1].AttemptedAt.Add(r.Retention)
	default:
		return r.FinishedAt.Add(r.Retention)
	}
}

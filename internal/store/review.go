package store

import (
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/redis/go-redis/v9"

	"leeway/internal/job"
)

const (
	reviewInterval = 500 * time.Millisecond
	reviewBatch    = 200
	// outageGrace lets living workers renew their leases after an outage, before any is judged.
	outageGrace = 4 * time.Second
)

// KeepReviewing reviews jobs as they fall due, until ctx ends. Every process does, so that none depends on another.
func (s *Store) KeepReviewing(ctx context.Context) {
	away := false
	for pause := time.Duration(0); ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
		var err error
		pause = reviewInterval
		if !away {
			err = s.Review(ctx, job.Now())
		} else if err = s.Ready(ctx); err == nil {
			s.log.Info("Redis is back")
			pause = outageGrace
		}
		if err != nil && !away && ctx.Err() == nil {
			s.log.Error("Redis is away", "error", err)
		}
		away = err != nil
	}
}

// Review looks at each job that is due by now: see job.Record.Review. It forgets those that have expired.
func (s *Store) Review(ctx context.Context, now time.Time) error {
	due, err := s.redis.ZRangeArgs(ctx, redis.ZRangeArgs{
		Key: reviewsKey, ByScore: true, Start: "-inf", Stop: strconv.FormatInt(now.UnixMilli(), 10), Count: reviewBatch,
	}).Result()
	if err != nil {
		return fromRedis(err)
	}
	for _, name := range due {
		err := s.review(ctx, refOf(name), now)
		if errors.Is(err, ErrUnavailable) {
			return err
		}
		if err != nil && !errors.Is(err, errNotDue) && !errors.Is(err, ErrNotFound) {
			// Put it off, so that it does not keep others out of the batch.
			s.log.Error("a job cannot be reviewed", "job", refOf(name).ID, "error", err)
			s.redis.ZAddXX(ctx, reviewsKey, redis.Z{Score: float64(now.Add(time.Minute).UnixMilli()), Member: name})
		}
	}
	return nil
}

// errNotDue means that another process came first.
var errNotDue = errors.New("the job is not due")

func (s *Store) review(ctx context.Context, ref job.Ref, now time.Time) error {
	seen, err := s.Get(ctx, ref)
	if errors.Is(err, ErrNotFound) {
		_, err := s.redis.TxPipelined(ctx, func(pipe redis.Pipeliner) error {
			forget(ctx, pipe, ref)
			return nil
		})
		return fromRedis(err)
	}
	if err != nil {
		return err
	}
	if expiry := seen.ExpiresAt(); !expiry.IsZero() && !now.Before(expiry) {
		return s.Delete(ctx, ref)
	}
	queued, err := s.lastTaskQueued(seen)
	if err != nil {
		return err
	}
	_, err = s.Update(ctx, ref, func(r *job.Record, _ time.Time) error {
		if r.Tasks != seen.Tasks || r.ReviewAt().UnixMilli() > now.UnixMilli() {
			return errNotDue
		}
		r.Review(queued, now)
		return nil
	})
	return err
}

// Stop asks a job to end with its best so far.
func (s *Store) Stop(ctx context.Context, ref job.Ref) (*job.Record, error) {
	return s.Update(ctx, ref, func(r *job.Record, now time.Time) error {
		r.Stop(now)
		return nil
	})
}

// StopAll stops every job of every tenant.
func (s *Store) StopAll(ctx context.Context) error {
	keys := []string{runningKey}
	for _, priority := range priorities {
		keys = append(keys, queuedKey(priority))
	}
	names, err := s.redis.SUnion(ctx, keys...).Result()
	if err != nil {
		return fromRedis(err)
	}
	for _, name := range names {
		if _, err := s.Stop(ctx, refOf(name)); err != nil && !errors.Is(err, ErrNotFound) {
			return err
		}
	}
	return nil
}

package store

import (
	"context"
	"errors"

	"github.com/redis/go-redis/v9"

	"leeway/internal/job"
)

var (
	// ErrKeyReused means that an idempotency key came back with another request.
	ErrKeyReused = errors.New("the idempotency key belongs to another request")
	// ErrQueueFull means that the tenant has as many jobs queued as it may.
	ErrQueueFull = errors.New("too many jobs are queued")
)

// Create stores and queues a new job, and returns its record. If the record's
// idempotency key is in use for the same request, it returns that job instead.
// Processes that create at the same moment can each pass maxQueued by one.
func (s *Store) Create(ctx context.Context, record *job.Record, request []byte, maxQueued int) (*job.Record, error) {
	packed := pack(request)
	unlock, err := s.lock(ctx, listKey(record.Tenant, job.Queued))
	if err != nil {
		return nil, err
	}
	defer unlock()
	var earlier *job.Record
	err = s.transact(ctx, idempotencyKey(record), func(tx *redis.Tx) (err error) {
		if earlier, err = sameSubmission(ctx, tx, record); earlier != nil || err != nil {
			return err
		}
		queued, err := tx.ZCard(ctx, listKey(record.Tenant, job.Queued)).Result()
		if err != nil {
			return fromRedis(err)
		}
		if queued >= int64(maxQueued) {
			return ErrQueueFull
		}
		record.Events = 0
		return commit(ctx, tx, snapshot{}, record, func(pipe redis.Pipeliner) {
			pipe.HSet(ctx, jobKey(record.Ref), requestField, packed)
			pipe.ZAdd(ctx, listKey(record.Tenant, ""), redis.Z{Member: record.ID})
			if record.IdempotencyKey != "" {
				pipe.Set(ctx, idempotencyKey(record), record.ID, 0)
			}
		})
	})
	if earlier != nil || err != nil {
		return earlier, err
	}
	s.enqueue(ctx, record, 0)
	return record, nil
}

// sameSubmission returns the job that holds the record's idempotency key, if there is one.
func sameSubmission(ctx context.Context, tx *redis.Tx, record *job.Record) (*job.Record, error) {
	if record.IdempotencyKey == "" {
		return nil, nil
	}
	var earlier *job.Record
	id, err := tx.Get(ctx, idempotencyKey(record)).Result()
	if err = fromRedis(err); err == nil {
		earlier, err = readRecord(ctx, tx, job.Ref{Tenant: record.Tenant, ID: id})
	}
	switch {
	case errors.Is(err, ErrNotFound):
		return nil, nil
	case err == nil && earlier.RequestHash != record.RequestHash:
		return nil, ErrKeyReused
	default:
		return earlier, err
	}
}

// Delete forgets a job. Its workers see that and stop.
func (s *Store) Delete(ctx context.Context, ref job.Ref) error {
	return s.transact(ctx, jobKey(ref), func(tx *redis.Tx) error {
		record, err := readRecord(ctx, tx, ref)
		if err != nil {
			return err
		}
		_, err = tx.TxPipelined(ctx, func(pipe redis.Pipeliner) error {
			pipe.Del(ctx, idempotencyKey(record))
			forget(ctx, pipe, ref)
			return nil
		})
		return fromRedis(err)
	})
}

// forget removes a job, and its name from every set.
func forget(ctx context.Context, pipe redis.Pipeliner, ref job.Ref) {
	pipe.Del(ctx, jobKey(ref), eventsKey(ref))
	pipe.ZRem(ctx, listKey(ref.Tenant, ""), ref.ID)
	for _, status := range job.Statuses {
		pipe.ZRem(ctx, listKey(ref.Tenant, status), ref.ID)
	}
	for _, priority := range priorities {
		pipe.SRem(ctx, queuedKey(priority), member(ref))
	}
	pipe.SRem(ctx, runningKey, member(ref))
	pipe.ZRem(ctx, reviewsKey, member(ref))
	pipe.Publish(ctx, changesChannel, member(ref))
}

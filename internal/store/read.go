package store

import (
	"context"
	"errors"

	"github.com/redis/go-redis/v9"

	"leeway/internal/job"
)

// Get returns a job's record.
func (s *Store) Get(ctx context.Context, ref job.Ref) (*job.Record, error) {
	return readRecord(ctx, s.redis, ref)
}

func readRecord(ctx context.Context, from redis.HashCmdable, ref job.Ref) (*job.Record, error) {
	stored, err := from.HGet(ctx, jobKey(ref), recordField).Bytes()
	if err != nil {
		return nil, fromRedis(err)
	}
	return decode[job.Record](stored)
}

// Request returns the JSON of a job's request, which holds no secret.
func (s *Store) Request(ctx context.Context, ref job.Ref) ([]byte, error) {
	return s.field(ctx, ref, requestField)
}

// Prepared returns the JSON of a running job's prepared work.
func (s *Store) Prepared(ctx context.Context, ref job.Ref) ([]byte, error) {
	return s.field(ctx, ref, preparedField)
}

// Plan returns the JSON of an alternative that the job's record refers to.
func (s *Store) Plan(ctx context.Context, ref job.Ref, fingerprint string) ([]byte, error) {
	return s.field(ctx, ref, planField(fingerprint))
}

func (s *Store) field(ctx context.Context, ref job.Ref, field string) ([]byte, error) {
	stored, err := s.redis.HGet(ctx, jobKey(ref), field).Bytes()
	if err != nil {
		return nil, fromRedis(err)
	}
	return unpack(stored)
}

// Results returns all that a job has found so far.
func (s *Store) Results(ctx context.Context, ref job.Ref) (job.Results, error) {
	record, found, err := s.present(ctx, ref, func(r *job.Record) []job.Place {
		if baseline, ok := r.Place(job.BaselineID); ok {
			return append(r.Ranking(), baseline)
		}
		return nil
	})
	if err != nil {
		return job.Results{}, err
	}
	results := job.Results{Alternatives: found, Settings: record.View().Settings}
	if last := len(found) - 1; last >= 0 {
		results.Alternatives, results.Baseline = found[:last], &found[last]
	}
	return results, nil
}

// Alternative returns one alternative, or the baseline. It returns nil if the job has none with that id.
func (s *Store) Alternative(ctx context.Context, ref job.Ref, id string) (*job.Alternative, error) {
	_, found, err := s.present(ctx, ref, func(r *job.Record) []job.Place {
		if place, ok := r.Place(id); ok {
			return []job.Place{place}
		}
		return nil
	})
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], nil
}

// present returns a record and the plans of the places chosen from it, all as of one moment.
func (s *Store) present(ctx context.Context, ref job.Ref, choose func(*job.Record) []job.Place) (*job.Record, []job.Alternative, error) {
	// A search can replace its plan between the two reads; the next try sees the new one.
	for range 20 {
		record, err := s.Get(ctx, ref)
		if err != nil {
			return nil, nil, err
		}
		found, err := s.plansOf(ctx, record, choose(record))
		if !errors.Is(err, ErrNotFound) {
			return record, found, err
		}
	}
	return nil, nil, errors.New("the job's record names a plan that is not stored")
}

func (s *Store) plansOf(ctx context.Context, record *job.Record, places []job.Place) ([]job.Alternative, error) {
	reads, err := s.redis.Pipelined(ctx, func(pipe redis.Pipeliner) error {
		for _, place := range places {
			pipe.HGet(ctx, jobKey(record.Ref), planField(place.Fingerprint))
		}
		return nil
	})
	if err != nil {
		return nil, fromRedis(err)
	}
	found := make([]job.Alternative, len(places))
	for i, read := range reads {
		plan, err := decode[job.Alternative]([]byte(read.(*redis.StringCmd).Val()))
		if err != nil {
			return nil, err
		}
		found[i] = record.Present(places[i], *plan)
	}
	return found, nil
}

// List returns up to limit of a tenant's jobs that are older than the cursor. The status and the cursor may be empty.
func (s *Store) List(ctx context.Context, tenant string, status job.Status, cursor string, limit int) (job.Page, error) {
	span := redis.ZRangeArgs{Key: listKey(tenant, status), ByLex: true, Rev: true, Start: "+", Stop: "-", Count: int64(limit) + 1}
	if cursor != "" {
		span.Start = "(" + cursor
	}
	ids, err := s.redis.ZRangeArgs(ctx, span).Result()
	if err != nil {
		return job.Page{}, fromRedis(err)
	}
	page := job.Page{Jobs: []job.Job{}}
	if len(ids) > limit {
		ids, page.NextCursor = ids[:limit], ids[limit-1]
	}
	for _, id := range ids {
		record, err := s.Get(ctx, job.Ref{Tenant: tenant, ID: id})
		switch {
		case errors.Is(err, ErrNotFound):
		case err != nil:
			return job.Page{}, err
		case status == "" || record.Status == status:
			page.Jobs = append(page.Jobs, record.View())
		}
	}
	return page, nil
}

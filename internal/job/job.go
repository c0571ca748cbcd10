package job

import (
	"time"

	"leeway/internal/problem"
)

// Job is what the API, its events and the webhook show of a job. It is small: it holds no plan.
type Job struct {
	ID           string            `json:"id"`
	Status       Status            `json:"status"`
	Priority     string            `json:"priority"`
	CreatedAt    time.Time         `json:"created_at"`
	StartedAt    time.Time         `json:"started_at,omitzero"`
	FinishedAt   time.Time         `json:"finished_at,omitzero"`
	Metadata     map[string]string `json:"metadata"`
	Warnings     []problem.Note    `json:"warnings"`
	Error        *problem.Details  `json:"error,omitempty"`
	Alternatives []Brief           `json:"alternatives"`
	Settings     []SettingState    `json:"settings"`
	// PreviousJob is the id of the job that this one carries on from.
	PreviousJob string `json:"previous_job,omitempty"`
	// Webhook is set only in the reply that shows a generated secret.
	Webhook *Webhook `json:"webhook,omitempty"`
}

// Brief is the headline of an alternative.
type Brief struct {
	ID        string     `json:"id"`
	Rank      int        `json:"rank"`
	Summary   string     `json:"summary"`
	TotalCost float64    `json:"total_cost"`
	Actions   int        `json:"actions"`
	News      NewsCounts `json:"news,omitzero"`
}

// Page is a stretch of a tenant's jobs, newest first.
type Page struct {
	Jobs       []Job  `json:"jobs"`
	NextCursor string `json:"next_cursor,omitempty"`
}

// Validation is the verdict on a sound request that was not to be queued.
type Validation struct {
	Valid    bool           `json:"valid"`
	Warnings []problem.Note `json:"warnings"`
}

// The priorities of a job.
const (
	High   = "high"
	Normal = "normal"
	Low    = "low"
)

// View returns what users see of the record.
func (r *Record) View() Job {
	ranking := r.Ranking()
	view := Job{
		ID: r.ID, Status: r.Status, Priority: r.Priority, CreatedAt: r.CreatedAt, StartedAt: r.StartedAt, FinishedAt: r.FinishedAt,
		Metadata: r.Metadata, Warnings: orEmpty(r.Warnings), Error: r.Error, PreviousJob: r.PreviousJob,
		Alternatives: make([]Brief, len(ranking)), Settings: r.settingStates(ranking),
	}
	if view.Metadata == nil {
		view.Metadata = map[string]string{}
	}
	for i, place := range ranking {
		view.Alternatives[i] = Brief{
			ID: place.ID, Rank: place.Rank, Summary: place.Summary, TotalCost: place.Total, Actions: place.Actions, News: place.News,
		}
	}
	return view
}

// orEmpty makes a list that JSON shows as [] rather than null.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

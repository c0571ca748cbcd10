package job

// Status is how far a job, or one of its settings, has come.
type Status string

// The statuses. The last three are final.
const (
	Queued    Status = "queued"
	Running   Status = "running"
	Succeeded Status = "succeeded"
	Failed    Status = "failed"
	Cancelled Status = "cancelled"
)

// Statuses lists every status.
var Statuses = []Status{Queued, Running, Succeeded, Failed, Cancelled}

// Final reports whether nothing follows the status.
func (s Status) Final() bool { return s != Queued && s != Running }

// Event names the event, and for a final status the webhook, that tells of reaching the status.
func (s Status) Event() string { return "job." + string(s) }

// ProgressEvent names the event that tells of any other change.
const ProgressEvent = "job.progress"

// StopReason says why a setting's search ended.
type StopReason string

// The reasons to end. Only StopGap comes with a proof.
const (
	StopGap       StopReason = "gap"
	StopTimeLimit StopReason = "time_limit"
	StopStalled   StopReason = "stalled"
	StopStopped   StopReason = "stopped"
)

// SettingState is how one setting is doing.
type SettingState struct {
	Name        string     `json:"name"`
	Status      Status     `json:"status"`
	StopReason  StopReason `json:"stop_reason,omitempty"`
	Alternative string     `json:"alternative,omitempty"`
	Objective   *float64   `json:"objective,omitempty"`
	LowerBound  *float64   `json:"lower_bound,omitempty"`
	Seconds     float64    `json:"seconds"`
}

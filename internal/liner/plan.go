package liner

import "leeway/internal/clock"

// Plan lists what changes. An open call that it does not list begins as planned.
type Plan struct {
	Calls []CallChange  `json:"calls"`
	Cargo []CargoChange `json:"cargo"`
}

// The statuses of changed calls and cargo.
const (
	StatusCalled       = "called"
	StatusOmitted      = "omitted"
	StatusLate         = "late"
	StatusMisconnected = "misconnected"
)

// CallChange is a call that is omitted, or made otherwise than planned. Knots is the speed of the leg into it.
type CallChange struct {
	ID        string        `json:"id"`
	Status    string        `json:"status,omitempty"`
	Arrival   *clock.Minute `json:"arrival,omitempty"`
	Departure *clock.Minute `json:"departure,omitempty"`
	Knots     float64       `json:"knots,omitempty"`
	Reason    string        `json:"reason,omitempty"`
}

// CargoChange is cargo that the plan makes late or misconnected.
type CargoChange struct {
	ID          string       `json:"id"`
	Status      string       `json:"status"`
	Reason      string       `json:"reason,omitempty"`
	NextSailing *NextSailing `json:"next_sailing,omitempty"`
}

// NextSailing is advice on how misconnected cargo could still be delivered. It does not change the cost.
type NextSailing struct {
	Vessels []string     `json:"vessels"`
	Legs    []CargoLeg   `json:"legs"`
	Arrival clock.Minute `json:"arrival"`
}

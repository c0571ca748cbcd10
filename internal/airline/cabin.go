package airline

import (
	"fmt"
	"slices"
)

// Cabin is a class of seat. A greater value is a better cabin.
type Cabin int8

// The cabins, from the lowest.
const (
	Economy Cabin = iota
	Premium
	Business
	First
)

// CabinCount is how many cabins there are.
const CabinCount = 4

var cabinNames = []string{"economy", "premium", "business", "first"}

func (c Cabin) String() string { return cabinNames[c] }

// MarshalText writes the cabin's name.
func (c Cabin) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

// UnmarshalText reads a cabin's name.
func (c *Cabin) UnmarshalText(text []byte) error {
	i := slices.Index(cabinNames, string(text))
	if i < 0 {
		return fmt.Errorf("%q is not a cabin: use economy, premium, business or first", text)
	}
	*c = Cabin(i)
	return nil
}

// Seats counts seats by cabin. A nil *Seats is unlimited.
type Seats struct {
	First    int `json:"first,omitempty"`
	Business int `json:"business,omitempty"`
	Premium  int `json:"premium,omitempty"`
	Economy  int `json:"economy,omitempty"`
}

// Unlimited stands for any number of seats, minutes or movements, and is safe to add to.
const Unlimited = 1 << 40

// In returns the seats in one cabin.
func (s *Seats) In(c Cabin) int {
	if s == nil {
		return Unlimited
	}
	return [CabinCount]int{s.Economy, s.Premium, s.Business, s.First}[c]
}

// Total returns the seats in all cabins.
func (s *Seats) Total() int {
	if s == nil {
		return Unlimited
	}
	return s.First + s.Business + s.Premium + s.Economy
}

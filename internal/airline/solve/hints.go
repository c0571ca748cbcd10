package solve

import (
	"context"

	"leeway/internal/airline"
	"leeway/internal/airline/policy"
)

// waitingHints is how many hints the aircraft search may have yet to look at. It drops the oldest.
const waitingHints = 8

// shareHints passes the plans from elsewhere on to the aircraft search, until ctx ends. A setting on the true cost also
// takes each as it is, crews and passengers included, whichever of its searches is running.
func (r *run) shareHints(ctx context.Context) {
	from, to := r.Hints, make(chan *airline.Solution, waitingHints)
	r.Hints = to
	share := func(hint *airline.Solution) {
		if r.policy.Passengers == policy.PassengersRebooked && r.policy.MaxHold == nil {
			r.board.adopt(r.policy.Try("a hint", hint, policy.Whole))
		}
		sendDroppingOldest(to, hint)
	}
	r.board.running.Go(func() {
		for {
			select {
			case <-ctx.Done():
				return
			case hint, open := <-from:
				if !open {
					return
				}
				share(hint)
			}
		}
	})
}

func sendDroppingOldest(to chan *airline.Solution, hint *airline.Solution) {
	for {
		select {
		case to <- hint:
			return
		default:
		}
		select {
		case <-to:
		default:
		}
	}
}

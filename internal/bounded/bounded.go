// Package bounded keeps a computation inside a server from holding up, or bringing down, whoever waits for it.
package bounded

import (
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"
)

// Run returns what compute returns, or an error if it panics. If ctx ends
// first, Run returns ctx's error at once and leaves compute to end by itself.
func Run[T any](ctx context.Context, log *slog.Logger, compute func() (T, error)) (T, error) {
	var value, none T
	ended := make(chan error, 1)
	go func() {
		var err error
		defer func() {
			if cause := recover(); cause != nil {
				log.Error("a computation crashed", "cause", cause, "stack", string(debug.Stack()))
				err = fmt.Errorf("it crashed: %v", cause)
			}
			ended <- err
		}()
		value, err = compute()
	}()
	select {
	case err := <-ended:
		return value, err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

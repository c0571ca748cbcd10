package budget

import (
	"context"
	"math"
	"testing"
	"time"
)

func TestFitsCountsWholePiecesOfWork(t *testing.T) {
	for left, want := range map[time.Duration]int{-time.Hour: 0, 30 * time.Minute: 0, 210 * time.Minute: 3} {
		ctx, stop := context.WithTimeout(t.Context(), left)
		if got := Fits(ctx, time.Hour); got != want {
			t.Errorf("%d hours fit into %v, want %d", got, left, want)
		}
		stop()
	}
	if got := Fits(t.Context(), time.Hour); got != math.MaxInt {
		t.Errorf("%d hours fit without a deadline", got)
	}
}

package network

import (
	"math"
	"math/rand/v2"
	"testing"

	"leeway/internal/airline/policy"
	"leeway/internal/clock"
)

const lastMinute = 30

func randomLine(rng *rand.Rand) (line Line) {
	for m := range clock.Minute(lastMinute + 1) {
		if m == 0 || m == lastMinute || rng.IntN(4) == 0 {
			line = append(line, Point{m, float64(rng.IntN(1000))})
		}
	}
	return line
}

func TestLinesAddUpAndComeOffWindowsAtEveryMinute(t *testing.T) {
	for seed := range uint64(100) {
		rng := rand.New(rand.NewPCG(seed, 1))
		a, b := randomLine(rng), randomLine(rng)
		if seed%10 == 0 {
			b = nil
		}
		whole := policy.Window{From: 0, To: lastMinute, Price: 50, PerMinute: 3}
		next := clock.Minute(0)
		for _, w := range a.AppendSum(nil, b).TakeFrom(nil, []policy.Window{whole}) {
			for m := w.From; m <= w.To; m, next = m+1, next+1 {
				if want := whole.PriceAt(m) - a.At(m) - b.At(m); m != next || math.Abs(w.PriceAt(m)-want) > 1e-9 {
					t.Fatalf("seed %d: minute %d costs %v, want minute %d at %v", seed, m, w.PriceAt(m), next, want)
				}
			}
		}
		if next != lastMinute+1 {
			t.Fatalf("seed %d: the windows end before minute %d", seed, next)
		}
	}
}

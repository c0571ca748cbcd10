package highs_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"leeway/internal/highs"
)

func newModel(t *testing.T) *highs.Model {
	t.Helper()
	m, err := highs.New()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(m.Close)
	return m
}

func solve(t *testing.T, m *highs.Model) highs.Solution {
	t.Helper()
	s, err := m.Solve(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestLinearProgramFollowsItsChanges(t *testing.T) {
	m := newModel(t)
	m.AddRows(highs.Row{Lower: 3, Upper: highs.Inf})
	m.AddColumns(highs.Column{Cost: 5, Upper: highs.Inf, Entries: []highs.Entry{{Index: 0, Value: 1}}})
	if s := solve(t, m); s.Objective != 15 || s.Duals[0] != 5 {
		t.Fatalf("one column: %+v", s)
	}
	m.AddColumns(highs.Column{Cost: 4, Upper: highs.Inf, Entries: []highs.Entry{{Index: 0, Value: 2}}})
	if s := solve(t, m); s.Objective != 6 || !slices.Equal(s.ReducedCosts, []float64{3, 0}) {
		t.Fatalf("two columns: %+v", s)
	}
	m.DeleteColumns(func(column int) bool { return column == 0 })
	m.MakeInteger([]int{0})
	if s := solve(t, m); s.Objective != 8 || s.Bound != 8 || !slices.Equal(s.Values, []float64{2}) {
		t.Fatalf("integer: %+v", s)
	}
	m.SetColumnBounds([]int{0}, 0, 1)
	if s := solve(t, m); s.Status != highs.Infeasible || s.Values != nil {
		t.Fatalf("bounded: %+v", s)
	}
}

func TestRefusedChangeIsReported(t *testing.T) {
	m := newModel(t)
	m.SetOption("no_such_option", 1)
	if _, err := m.Solve(t.Context()); err == nil {
		t.Fatal("an unknown option went unnoticed")
	}
}

// A market split problem of this size takes branch and bound hours.
func TestCancelInterruptsTheSolver(t *testing.T) {
	m, random := newModel(t), rand.New(rand.NewPCG(1, 1))
	m.AddColumns(slices.Repeat([]highs.Column{{Upper: 1, Integer: true}}, 60)...)
	for range 7 {
		var row highs.Row
		for column := range 60 {
			weight := 1 + random.IntN(99)
			row.Entries = append(row.Entries, highs.Entry{Index: column, Value: float64(weight)})
			row.Lower += float64(weight / 2)
		}
		row.Upper = row.Lower
		m.AddRows(row)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer time.AfterFunc(100*time.Millisecond, cancel).Stop()
	if s, err := m.Solve(ctx); err != nil || s.Status != highs.Interrupted {
		t.Fatalf("got %+v, %v", s, err)
	}
}

func TestTheBasisSurvivesDeletingWhatItDoesNotUse(t *testing.T) {
	m := newModel(t)
	m.SetOption("presolve", "off")
	m.AddRows(highs.Row{Lower: 1, Upper: highs.Inf}, highs.Row{Lower: 3, Upper: highs.Inf})
	both := []highs.Entry{{Index: 0, Value: 1}, {Index: 1, Value: 1}}
	m.AddColumns(highs.Column{Cost: 5, Upper: highs.Inf, Entries: both}, highs.Column{Cost: 4, Upper: highs.Inf, Entries: both})
	solve(t, m)
	columns, rows := m.Basic()
	if !slices.Equal(columns, []bool{false, true}) || !slices.Equal(rows, []bool{true, false}) {
		t.Fatalf("basic columns %v and rows %v", columns, rows)
	}
	m.DeleteColumns(func(column int) bool { return !columns[column] })
	m.DeleteRows(func(row int) bool { return rows[row] })
	if s := solve(t, m); s.Objective != 12 || s.Iterations != 0 || !slices.Equal(s.Duals, []float64{4}) {
		t.Errorf("after deleting: %+v", s)
	}
}

package parallel

import (
	"slices"
	"testing"
)

func TestEachTaskIsDoneOnceAndEachCoreTakesItsOwnInOrder(t *testing.T) {
	for _, c := range []struct{ cores, tasks int }{{1, 5}, {4, 1000}, {8, 3}, {2, 0}} {
		byCore, want := make([][]int, c.cores), make([]int, c.tasks)
		for task := range want {
			want[task] = task
		}
		Each(c.cores, c.tasks, func(core, task int) { byCore[core] = append(byCore[core], task) })
		done := slices.Sorted(slices.Values(slices.Concat(byCore...)))
		if !slices.Equal(done, want) || slices.ContainsFunc(byCore, func(own []int) bool { return !slices.IsSorted(own) }) {
			t.Errorf("%d cores did %d tasks as %v", c.cores, c.tasks, byCore)
		}
	}
}

// Package parallel shares many small tasks among a few cores, each of which has its own scratch memory.
package parallel

import (
	"sync"
	"sync/atomic"
)

// Each does every task once, and returns when all are done. No two calls with the same core overlap.
// Core 0 is the calling goroutine, so one core takes the tasks in order.
func Each(cores, tasks int, do func(core, task int)) {
	var taken atomic.Int64
	work := func(core int) {
		for task := int(taken.Add(1)) - 1; task < tasks; task = int(taken.Add(1)) - 1 {
			do(core, task)
		}
	}
	var others sync.WaitGroup
	for core := 1; core < min(cores, tasks); core++ {
		others.Go(func() { work(core) })
	}
	work(0)
	others.Wait()
}

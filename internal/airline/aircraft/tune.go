package aircraft

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

var tuning = func() map[string]float64 {
	m := map[string]float64{}
	for _, kv := range strings.Fields(os.Getenv("TUNE")) {
		k, v, _ := strings.Cut(kv, "=")
		m[k], _ = strconv.ParseFloat(v, 64)
	}
	return m
}()

func tune(name string, v float64) float64 {
	if x, ok := tuning[name]; ok {
		return x
	}
	return v
}

var stats sync.Map

func stat(name string, n int) {
	v, _ := stats.LoadOrStore(name, new(atomic.Int64))
	v.(*atomic.Int64).Add(int64(n))
}

var verbose = tune("v", 0) > 0
var began = time.Now()

func trace(format string, args ...any) {
	if verbose {
		fmt.Printf("%6.2f "+format+"\n", append([]any{cpuNow()}, args...)...)
	}
}

func cpuNow() float64 {
	var r syscall.Rusage
	_ = syscall.Getrusage(0, &r)
	return float64(r.Utime.Nano()+r.Stime.Nano()) / 1e9
}

package child

import (
	"os"
	"runtime/debug"
	"syscall"
)

// attributes keep a terminal's Ctrl-C from the child, and have the kernel kill it, even if it hangs, when its parent dies.
func attributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}

// limitMemory bounds the data segment, which covers the solver's library too and,
// unlike the address space, leaves out what Go merely reserves.
func limitMemory(bytes uint64) error {
	// Where the machine or the container runs out first, the kernel should pick a child and not the worker.
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0)
	var limit syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_DATA, &limit); err != nil || bytes == 0 {
		return err
	}
	debug.SetMemoryLimit(int64(bytes / 2))
	limit.Cur = min(limit.Cur, bytes)
	return syscall.Setrlimit(syscall.RLIMIT_DATA, &limit)
}

//go:build !linux

package child

import (
	"runtime/debug"
	"syscall"
)

// attributes keep a terminal's Ctrl-C from the child.
func attributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }

// limitMemory can only ask Go's collector to work harder, as the system enforces no limit.
func limitMemory(bytes uint64) error {
	if bytes > 0 {
		debug.SetMemoryLimit(int64(bytes / 2))
	}
	return nil
}

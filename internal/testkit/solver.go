package testkit

import (
	"os"
	"os/exec"
	"testing"

	"leeway/internal/highs"
)

// WithoutHiGHS reports whether HiGHS is hidden from this process. If it is not,
// it runs the test again in a process from which it is, since each looks for the library only once.
func WithoutHiGHS(t *testing.T) bool {
	t.Helper()
	const nowhere = "no-such-library"
	if os.Getenv(highs.PathVariable) == nowhere {
		return true
	}
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), highs.PathVariable+"="+nowhere)
	if output, err := child.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
	return false
}

// Package testkit finds the files that tests in several packages read.
package testkit

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"leeway/internal/job"
)

// Root returns the repository's top folder.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, missing := os.Stat(filepath.Join(dir, "go.mod")); missing == nil {
			return dir
		}
	}
	t.Fatal("no go.mod above the test's folder")
	return ""
}

// Data returns a path inside the folder of third-party data, which LEEWAY_DATA
// names and the repository does not hold. It skips the test if the path is absent.
func Data(t testing.TB, path ...string) string {
	t.Helper()
	dir := os.Getenv("LEEWAY_DATA")
	if dir == "" {
		dir = filepath.Join(Root(t), "..", "shared", "data")
	}
	full := filepath.Join(append([]string{dir}, path...)...)
	if _, err := os.Stat(full); err != nil {
		t.Skipf("%s is absent; set LEEWAY_DATA to run this test", full)
	}
	return full
}

// Case is a small made-up job from test/cases. Plan is a best plan for it, and costs Total.
type Case struct {
	Name    string
	Why     string      `json:"why"`
	Total   float64     `json:"total"`
	Plan    job.Changes `json:"plan"`
	Request job.Request `json:"request"`
}

// LoadCase reads one case by its file's name, without ".json".
func LoadCase(t testing.TB, name string) Case {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(Root(t), "test", "cases", name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	c := Case{Name: name}
	if err := json.Unmarshal(data, &c); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return c
}

// Cases reads all cases, of airlines and of container lines.
func Cases(t testing.TB) []Case {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(Root(t), "test", "cases", "*.json"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no cases: %v", err)
	}
	cases := make([]Case, len(paths))
	for i, path := range paths {
		cases[i] = LoadCase(t, strings.TrimSuffix(filepath.Base(path), ".json"))
	}
	return cases
}

package main

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPercentiles(t *testing.T) {
	values := []float64{math.NaN(), 7, 1, 3, 5}
	for percent, want := range map[int]float64{5: 1, 50: 4, 75: 5, 95: 7, 100: 7} {
		if got := percentile(values, percent); got != want {
			t.Errorf("percentile %d is %v, want %v", percent, got, want)
		}
	}
}

func TestARunPrintsItsTableAndFailsOnAFault(t *testing.T) {
	// A stand-in for the outside tools, which offers no scenario and objects to every result.
	folder := t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "tools"), 0o700); err != nil {
		t.Fatal(err)
	}
	for name, script := range map[string]string{"scenarios.py": "", "check.py": "raise SystemExit('FAULT of the stand-in')"} {
		if err := os.WriteFile(filepath.Join(folder, "tools", name), []byte(script), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("LEEWAY_DATA", filepath.Join(folder, "data"))
	c, err := parse([]string{"-suites", "liner", "-only", "vessel-delayed"})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := run(t.Context(), c, &out); err == nil || !strings.Contains(err.Error(), "FAULT of the stand-in") {
		t.Errorf("the run ends with %v, want the checker's fault", err)
	}
	for _, want := range []string{"| vessel-delayed example | ", "| gap |", "1 of 1 proved"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("the output lacks %q:\n%s", want, &out)
		}
	}
}

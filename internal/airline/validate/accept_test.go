package validate_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"leeway/internal/airline"
	"leeway/internal/airline/synthetic"
	"leeway/internal/airline/validate"
	"leeway/internal/job"
	"leeway/internal/problem"
	"leeway/internal/testkit"
)

func accept(t testing.TB, name string, s *airline.Scenario) []problem.Note {
	t.Helper()
	var list problem.List
	if validate.Scenario(s, &list); list.Err() != nil {
		t.Fatalf("%s is refused:\n%v", name, list.Err())
	}
	return list.Warnings()
}

func TestTheCasesAreAccepted(t *testing.T) {
	for _, c := range testkit.Cases(t) {
		if c.Request.Airline != nil {
			accept(t, c.Name, c.Request.Airline)
		}
	}
}

func TestRandomScenariosAreAccepted(t *testing.T) {
	for seed := range uint64(300) {
		accept(t, "a tiny scenario", synthetic.Random(seed, synthetic.Tiny(synthetic.Everything)))
		accept(t, "a small scenario", synthetic.Random(seed, synthetic.Small(synthetic.Everything)))
		tidy := synthetic.Small(synthetic.Everything &^ synthetic.Disruptions &^ synthetic.ShortTurns)
		if warnings := accept(t, "a tidy scenario", synthetic.Random(seed, tidy)); len(warnings) > 0 {
			t.Fatalf("seed %d: %v", seed, warnings)
		}
	}
}

// generated runs one of the scripts that lie beside the third-party data.
func generated(t testing.TB, script string, args ...string) *airline.Scenario {
	t.Helper()
	command := exec.Command("python3", append([]string{"-B", filepath.Join(testkit.Data(t, "..", "tools"), script)}, args...)...)
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	var request job.Request
	if err := json.Unmarshal(out, &request); err != nil {
		t.Fatal(err)
	}
	return request.Airline
}

func TestRealSchedulesAreAcceptedWithFewWarnings(t *testing.T) {
	for name, s := range map[string]*airline.Scenario{
		"X01":            generated(t, "roadef.py", testkit.Data(t, "roadef2009", "X01")),
		"A01 with crews": generated(t, "scenarios.py", "fog-hub-4", "1", "--crews"),
	} {
		if warnings := accept(t, name, s); len(warnings) > 20 {
			t.Errorf("%s has %d warnings", name, len(warnings))
		}
	}
}

func BenchmarkX01(b *testing.B) {
	s := generated(b, "roadef.py", testkit.Data(b, "roadef2009", "X01"))
	for b.Loop() {
		accept(b, "X01", s)
	}
}

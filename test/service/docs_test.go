package service

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"leeway/internal/testkit"
	"leeway/test/rig"
)

func readProjectFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(testkit.Root(t), path))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestTheAPIPagesCommandsWork(t *testing.T) {
	t.Parallel()
	script := "set -euo pipefail\n"
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(readProjectFile(t, "docs/api.md"), -1) {
		script += block[1]
	}
	shell := exec.CommandContext(t.Context(), "bash", "-c", script)
	shell.Dir = t.TempDir()
	shell.Env = append(os.Environ(), "API="+serve(t, "--webhook-allow", "127.0.0.1/32").URL, "HOOK_PORT="+rig.FreePort(t))
	output, err := shell.CombinedOutput()
	for _, want := range []string{`"valid":true`, "event: job.succeeded", `"summary"`, `"broken_rules": []`, "verified job.succeeded", `did you mean \"aircraft\"?`} {
		if err != nil || !strings.Contains(string(output), want) {
			t.Fatalf("want %s: %v\n%s", want, err, output)
		}
	}
}

func TestEveryFlagIsInTheManual(t *testing.T) {
	manual := readProjectFile(t, "docs/operating.md")
	for _, command := range []string{"serve", "worker"} {
		help, _, _ := leeway(t, nil, command, "--help")
		flags := regexp.MustCompile(`(?m)^ +(--[a-z-]+)`).FindAllStringSubmatch(help, -1)
		if len(flags) == 0 {
			t.Errorf("%s has no flags:\n%s", command, help)
		}
		for _, flag := range flags {
			if !strings.Contains(manual, "`"+flag[1]+"`") {
				t.Errorf("%s %s is not in the manual", command, flag[1])
			}
		}
	}
}

func TestDeploymentsUseRealFlags(t *testing.T) {
	files := readProjectFile(t, "docker-compose.yml") + readProjectFile(t, "deploy/kubernetes/api.yaml") + readProjectFile(t, "deploy/kubernetes/worker.yaml")
	lines := regexp.MustCompile(`\[((?:serve|worker),.*)\]`).FindAllStringSubmatch(files, -1)
	if len(lines) != 4 {
		t.Errorf("found %d command lines", len(lines))
	}
	for _, line := range lines {
		// The faulty range is read after every flag is parsed, and ends the program before it connects to anything.
		args := append(strings.Split(strings.ReplaceAll(line[1], `"`, ""), ", "), "--redis=redis://localhost", "--webhook-allow=nowhere", "--api-keys-file=")
		if args[0] == "serve" {
			args = append(args, "--listen=127.0.0.1:0")
		}
		if _, stderr, _ := leeway(t, nil, args...); !strings.Contains(stderr, `"nowhere" is not a range`) {
			t.Errorf("%s: %s", line[1], stderr)
		}
	}
}

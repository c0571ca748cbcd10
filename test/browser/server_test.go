// Package browser_test drives the console in headless Chromium, against the real
// server on loopback. LEEWAY_CHROMIUM names the browser if it is not on PATH.
package browser_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// leeway is the executable that TestMain builds.
var leeway string

func TestMain(m *testing.M) {
	code, err := run(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

func run(m *testing.M) (int, error) {
	dir, err := os.MkdirTemp("", "leeway-browser")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(dir)
	leeway = filepath.Join(dir, "leeway")
	if out, err := exec.Command("go", "build", "-o", leeway, "leeway/cmd/leeway").CombinedOutput(); err != nil {
		return 0, fmt.Errorf("build: %w\n%s", err, out)
	}
	stop, err := startChromium()
	if err != nil {
		return 0, err
	}
	defer stop()
	return m.Run(), nil
}

// serve starts a server for the length of the test, and returns its URL.
func serve(t *testing.T, flags ...string) string {
	t.Helper()
	server := exec.Command(leeway, slices.Concat([]string{"serve", "--listen=127.0.0.1:0", "--log-format=json", "--drain-time=1ms"}, flags)...)
	log, err := server.StderrPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(syscall.SIGTERM)
		_ = server.Wait()
	})
	var said []string
	for lines := bufio.NewScanner(log); lines.Scan(); said = append(said, lines.Text()) {
		var line struct{ Msg, URL string }
		if json.Unmarshal(lines.Bytes(), &line) == nil && line.Msg == "serving" {
			go func() { _, _ = io.Copy(io.Discard, log) }()
			return line.URL
		}
	}
	t.Fatalf("the server did not start:\n%s", strings.Join(said, "\n"))
	return ""
}

// writeFile writes text, or any other value as JSON, and returns the file's path.
func writeFile(t *testing.T, name string, content any) string {
	t.Helper()
	data, err := json.Marshal(content)
	if text, isText := content.(string); isText {
		data = []byte(text)
	}
	path := filepath.Join(t.TempDir(), name)
	if err == nil {
		err = os.WriteFile(path, data, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

package main

import (
	"bytes"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestTheStudiesRun(t *testing.T) {
	var out bytes.Buffer
	s, curve := newStudy(&out, 20*time.Second), filepath.Join(t.TempDir(), "curve.svg")
	for _, err := range []error{s.speed(t.Context(), 1), s.fog(t.Context(), 2), s.tradeOff(t.Context(), curve)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if tables := out.String(); s.searches != 5+2*2 || strings.Contains(tables, "NaN") || strings.Contains(tables, "affected | 0.0%") {
		t.Errorf("%d searches gave:\n%s", s.searches, tables)
	}
	var drawing struct {
		Lines []struct{} `xml:"polyline"`
	}
	if data, err := os.ReadFile(curve); err != nil || xml.Unmarshal(data, &drawing) != nil || len(drawing.Lines) != 3 {
		t.Errorf("the curve has %d lines, want 3 (%v)", len(drawing.Lines), err)
	}
}

package api

import (
	"context"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/labstack/echo/v4"
)

func TestComputationsAreBoundedInTimeAndNumber(t *testing.T) {
	keys, err := ParseKeys("north a\nsouth b")
	if err != nil {
		t.Fatal(err)
	}
	s := New(nil, nil, Config{Keys: keys, MaxComputations: 1, ComputationTime: time.Millisecond}, slog.New(slog.DiscardHandler))
	statusOf := func(tenant string, work func()) int {
		c := echo.New().NewContext(httptest.NewRequest(http.MethodPost, "/", nil), httptest.NewRecorder())
		c.Set(tenantKey, s.tenants[tenant])
		if _, err := compute(s, c, func(context.Context) (any, error) { work(); return nil, nil }); err != nil {
			return refusalOf(err).status
		}
		return http.StatusOK
	}
	overran := statusOf("north", func() { <-t.Context().Done() })
	s.config.ComputationTime = time.Hour
	behind, crashed, beside := statusOf("north", func() {}), statusOf("south", func() { panic("made up") }), statusOf("south", func() {})
	if overran != 422 || behind != 429 || crashed != 500 || beside != 200 {
		t.Errorf("one that overran: %d; the next: %d; another tenant's crash: %d; and its next: %d", overran, behind, crashed, beside)
	}
}

func TestAFaultyKeysFileIsRefusedWithoutQuotingIt(t *testing.T) {
	for _, file := range []string{"", "hidden", "a hidden word", "hidden: key", "a hidden\nb hidden"} {
		if _, err := ParseKeys(file); err == nil || strings.Contains(err.Error(), "hidden") {
			t.Errorf("%q: %v", file, err)
		}
	}
}

package console

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func ask(method, target, etag string) *httptest.ResponseRecorder {
	request, reply := httptest.NewRequest(method, target, nil), httptest.NewRecorder()
	request.Header.Set("If-None-Match", etag)
	Handler().ServeHTTP(reply, request)
	return reply
}

func TestEveryFileIsServedWithItsTypeAndThePolicy(t *testing.T) {
	err := fs.WalkDir(files, "static", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		target := strings.NewReplacer("static/index.html", "/", "static/", "/console/").Replace(name)
		reply := ask(http.MethodGet, target, "")
		if header := reply.Header(); reply.Code != http.StatusOK || header.Get("Content-Type") == "" ||
			!strings.HasPrefix(header.Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%s: %d with %v", target, reply.Code, header)
		}
		if again := ask(http.MethodGet, target, reply.Header().Get("ETag")); again.Code != http.StatusNotModified {
			t.Errorf("%s: %d for a current copy", target, again.Code)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestNothingElseIsServed(t *testing.T) {
	for _, want := range []struct {
		method, target string
		status         int
		location       string
	}{
		{http.MethodGet, "/console/", http.StatusFound, "../"},
		{http.MethodGet, "/console/index.html", http.StatusFound, "../"},
		{http.MethodGet, "/console/style", http.StatusNotFound, ""},
		{http.MethodGet, "/console/nothing.js", http.StatusNotFound, ""},
		{http.MethodGet, "/main.js", http.StatusNotFound, ""},
		{http.MethodPost, "/", http.StatusMethodNotAllowed, ""},
	} {
		if reply := ask(want.method, want.target, ""); reply.Code != want.status || reply.Header().Get("Location") != want.location {
			t.Errorf("%s %s: %d with %v", want.method, want.target, reply.Code, reply.Header())
		}
	}
}

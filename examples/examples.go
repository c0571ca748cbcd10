// Package examples holds the job requests that ship with the product. All their data is made up.
package examples

//go:generate go test -run TestAirlineExamplesMatchTheirGenerator . -update

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

//go:embed *.json
var files embed.FS

// Example names a request. Its title and description are those in the request's metadata.
type Example struct {
	Name        string `json:"name"`
	Title       string `json:"title"`
	Description string `json:"description"`
}

// List returns the examples in order of name.
func List() []Example { return slices.Clone(catalogue()) }

var catalogue = sync.OnceValue(func() []Example {
	// The files are part of the executable, and the tests read each one.
	entries, _ := files.ReadDir(".")
	list := make([]Example, len(entries))
	for n, entry := range entries {
		var request struct{ Metadata map[string]string }
		data, _ := files.ReadFile(entry.Name())
		_ = json.Unmarshal(data, &request)
		list[n] = Example{strings.TrimSuffix(entry.Name(), ".json"), request.Metadata["title"], request.Metadata["description"]}
	}
	return list
})

// Open returns an example's request as JSON. The error for an unknown name lists the known ones, and matches fs.ErrNotExist.
func Open(name string) ([]byte, error) {
	data, err := files.ReadFile(name + ".json")
	if err != nil {
		return nil, unknownError(name)
	}
	return data, nil
}

type unknownError string

func (name unknownError) Error() string {
	var names []string
	for _, example := range catalogue() {
		names = append(names, example.Name)
	}
	return fmt.Sprintf("no example is named %q; the examples are %s", string(name), strings.Join(names, ", "))
}

func (unknownError) Unwrap() error { return fs.ErrNotExist }

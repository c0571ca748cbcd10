package examples_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"strings"
	"testing"

	"leeway/examples"
	"leeway/internal/airline/validate"
	"leeway/internal/job"
	"leeway/internal/problem"
)

func TestEveryExampleIsAValidRequestThatSaysItIsMadeUp(t *testing.T) {
	list := examples.List()
	if len(list) < len(airlineExamples()) {
		t.Fatalf("listed only %v", list)
	}
	for _, example := range list {
		data, err := examples.Open(example.Name)
		if err != nil {
			t.Fatal(err)
		}
		var request job.Request
		decoder := json.NewDecoder(bytes.NewReader(data))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(&request); err != nil {
			t.Fatalf("%s: %v", example.Name, err)
		}
		if request.Airline != nil {
			var found problem.List
			if validate.Scenario(request.Airline, &found); found.Err() != nil || len(found.Warnings()) > 0 {
				t.Errorf("%s: %v %v", example.Name, found.Err(), found.Warnings())
			}
		}
		said := strings.NewReplacer("-", " ").Replace(strings.ToLower(string(data)))
		if example.Title == "" || example.Description == "" || !strings.Contains(said, "made up") {
			t.Errorf("%+v lacks a title, a description or the words \"made up\"", example)
		}
	}
}

func TestAnUnknownNameListsTheExamples(t *testing.T) {
	for _, name := range []string{"hubb", "", "../go", "tables/flights"} {
		if _, err := examples.Open(name); !errors.Is(err, fs.ErrNotExist) || !strings.Contains(err.Error(), "fog, hub") {
			t.Errorf("%q: %v", name, err)
		}
	}
}

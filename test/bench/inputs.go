package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"leeway/examples"
	"leeway/internal/airline/synthetic"
)

// instance is a named scenario. Its kind is "airline" or "liner".
type instance struct {
	name, kind string
	scenario   any
}

// inputs makes the instances that the flags select.
type inputs struct {
	folder string
	// tools is the folder of the generators and the checker, or empty.
	tools    string
	selected *regexp.Regexp
	seedList []int
}

func newInputs(c config) inputs {
	in := inputs{folder: c.data, tools: filepath.Join(c.data, "..", "tools"), selected: c.only, seedList: c.seeds}
	if _, err := os.Stat(filepath.Join(in.tools, "check.py")); err != nil {
		in.tools = ""
	}
	return in
}

func (in inputs) provenance() string {
	if in.tools == "" {
		return "The data is made up, and no outside checker has seen the results."
	}
	return "Every result is put to check.py."
}

func (in inputs) tool(ctx context.Context, name string, args ...string) ([]byte, error) {
	var complaint bytes.Buffer
	command := exec.CommandContext(ctx, "python3", append([]string{"-B", filepath.Join(in.tools, name)}, args...)...)
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s%s", name, err, output, &complaint)
	}
	return output, nil
}

// check has the outside checker, if there is one, judge a result.
func (in inputs) check(ctx context.Context, scratch string, request, results []byte) error {
	if in.tools == "" {
		return nil
	}
	paths := []string{filepath.Join(scratch, "request.json"), filepath.Join(scratch, "results.json")}
	for n, content := range [][]byte{request, results} {
		if err := os.WriteFile(paths[n], content, 0o600); err != nil {
			return err
		}
	}
	_, err := in.tool(ctx, "check.py", paths...)
	return err
}

// list gathers instances, and the first error in making them.
type list struct {
	inputs
	instances []instance
	err       error
}

// add takes the scenario of a request, which it makes only if the name is selected.
func (l *list) add(name string, request func() ([]byte, error)) {
	if l.err != nil || !l.selected.MatchString(name) {
		return
	}
	var data []byte
	var fields map[string]json.RawMessage
	if data, l.err = request(); l.err == nil {
		l.err = json.Unmarshal(data, &fields)
	}
	for _, kind := range []string{"airline", "liner"} {
		if fields[kind] != nil {
			l.instances = append(l.instances, instance{name, kind, fields[kind]})
		}
	}
}

func (l *list) addExample(name string) {
	l.add(name+" example", func() ([]byte, error) { return examples.Open(name) })
}

func (l *list) addHub(name string, options synthetic.HubOptions) {
	l.add(name, func() ([]byte, error) { return json.Marshal(map[string]any{"airline": synthetic.Hub(options)}) })
}

// addKinds adds each seed of the generator's airline kinds or its liner kinds, whose names have a colon.
func (l *list) addKinds(ctx context.Context, liner bool, flags ...string) {
	var names []byte
	names, l.err = l.tool(ctx, "scenarios.py")
	for kind := range strings.FieldsSeq(string(names)) {
		for _, seed := range l.seedList {
			if strings.Contains(kind, ":") == liner {
				l.add(fmt.Sprintf("%s/%d", kind, seed), func() ([]byte, error) {
					return l.tool(ctx, "scenarios.py", append([]string{kind, strconv.Itoa(seed)}, flags...)...)
				})
			}
		}
	}
}

// kinds returns the disruptions of a medium airline.
func (in inputs) kinds(ctx context.Context, crews bool) ([]instance, error) {
	l := list{inputs: in}
	switch {
	case in.tools == "":
		for _, trouble := range synthetic.Troubles() {
			for _, seed := range in.seedList {
				l.addHub(fmt.Sprintf("%s/%d", trouble, seed), synthetic.HubOptions{Seed: 1, TroubleSeed: uint64(seed), Trouble: trouble, Crews: crews})
			}
		}
	case crews:
		l.addKinds(ctx, false, "--crews")
	default:
		l.addKinds(ctx, false)
	}
	return l.instances, l.err
}

// airlines returns days of growing size.
func (in inputs) airlines(ctx context.Context) ([]instance, error) {
	l := list{inputs: in}
	if in.tools == "" {
		for _, scale := range []int{1, 2, 4, 10, 30} {
			l.addHub(fmt.Sprintf("hub-x%d", scale), synthetic.HubOptions{Seed: 1, TroubleSeed: 1, Trouble: synthetic.BadMorning, Scale: scale})
		}
		return l.instances, l.err
	}
	for name := range strings.FieldsSeq("A01 A02 A03 A04 A05 B01 B02 B03 B04 B05 X01 X02") {
		l.add(name, func() ([]byte, error) { return in.roadef(ctx, name) })
	}
	return l.instances, l.err
}

func (in inputs) roadef(ctx context.Context, name string) ([]byte, error) {
	return in.tool(ctx, "roadef.py", filepath.Join(in.folder, "roadef2009", name))
}

func (in inputs) linerNetworks(ctx context.Context) ([]instance, error) {
	l := list{inputs: in}
	if in.tools != "" {
		l.addKinds(ctx, true)
	}
	return l.instances, l.err
}

func (in inputs) linerExamples() ([]instance, error) {
	l := list{inputs: in}
	for _, example := range examples.List() {
		if strings.HasPrefix(example.Name, "vessel-") {
			l.addExample(example.Name)
		}
	}
	return l.instances, l.err
}

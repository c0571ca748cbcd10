// Package round carries a job's request on to the next round of a running day: it accepts a plan,
// moves the clock, and adds what has happened since. It edits JSON, so that the result can be
// checked like any other request, and it needs no server.
package round

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"leeway/internal/job"
	"leeway/internal/problem"
)

// Next is a new request, and where its parts came from.
type Next struct {
	// Request stands alone. It has not been checked.
	Request []byte
	// Warnings are on the update, and on what it shows to have happened.
	Warnings []problem.Note
	// origins maps pointers into Request to those of the same values in the update.
	origins map[string]string
}

// Carry applies an update to an earlier request. Accepted is the alternative that the update names, or nil.
// Mistakes in the update are a problem.Invalid.
func Carry(earlier []byte, accepted *job.Alternative, update *job.Update) (*Next, error) {
	var request, replaced object
	if err := errors.Join(decode(earlier, &request), recode(update.Controls, &replaced)); err != nil {
		return nil, fmt.Errorf("read the earlier request: %w", err)
	}
	maps.Copy(request, replaced)
	e, err := editorOf(request)
	if err != nil {
		return nil, err
	}
	if err := e.apply(accepted, update); err != nil {
		return nil, err
	}
	warnings, err := e.addMovements(update)
	if err != nil {
		return nil, err
	}
	if e.carry != nil {
		var notes problem.List
		if err := e.carry(earlier, e.scenario, &notes); err != nil {
			return nil, fmt.Errorf("read the earlier request: %w", err)
		}
		warnings = append(warnings, notes.Warnings()...)
	}
	body, err := json.Marshal(request)
	return &Next{Request: body, Warnings: warnings, origins: e.origins}, err
}

// Locate points the mistakes of a problem.Invalid in the new request at the fields of the update that brought them.
// The others keep their pointers into the request.
func (n *Next) Locate(err error) error {
	mistakes, invalid := errors.AsType[problem.Invalid](err)
	if !invalid {
		return err
	}
	mistakes = slices.Clone(mistakes)
	for i, mistake := range mistakes {
		for above := mistake.Pointer; above != ""; above = above[:max(0, strings.LastIndexByte(above, '/'))] {
			if origin, found := n.origins[above]; found {
				mistakes[i].Pointer = origin + strings.TrimPrefix(mistake.Pointer, above)
				break
			}
		}
	}
	return mistakes
}

package spec

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/getkin/kin-openapi/openapi3"

	"leeway/internal/problem"
)

// maxMistakes ends the search for more. A list spells out fewer still.
const maxMistakes = 100 * problem.MaxNotes

// explainer words what the validator refuses. It also drops each optional field that is null.
type explainer struct {
	list     problem.List
	mistakes int
	// nullNumbers counts the numbers that were null, of which firstNull points at the first.
	nullNumbers int
	firstNull   string
}

func (e *explainer) validate(schema *openapi3.Schema, value any) error {
	if fits(schema, value) {
		return nil
	}
	e.explainMisfit(schema, value, "")
	if err := e.list.Err(); err != nil || fits(schema, value) {
		return err
	}
	return problem.Invalidf("", "the request does not fit the schema")
}

// warnings tells of null numbers, as an export writes null for a figure that it has lost.
func (e *explainer) warnings() []problem.Note {
	if e.nullNumbers == 0 {
		return nil
	}
	detail := "is null, so it counts as left out and takes its default"
	if e.nullNumbers > 1 {
		detail += fmt.Sprintf("; %d numbers in all are null", e.nullNumbers)
	}
	return []problem.Note{{Pointer: e.firstNull, Detail: detail}}
}

func (e *explainer) errorf(pointer, format string, args ...any) {
	e.mistakes++
	e.list.Errorf(pointer, format, args...)
}

func (e *explainer) explain(schema *openapi3.Schema, value any, pointer string) {
	if e.mistakes < maxMistakes && !fits(schema, value) {
		e.explainMisfit(schema, value, pointer)
	}
}

func (e *explainer) explainMisfit(schema *openapi3.Schema, value any, pointer string) {
	object, isObject := value.(map[string]any)
	list, isList := value.([]any)
	switch {
	case isObject && schema.Type.Is("object"):
		e.explainObject(schema, object, pointer)
	case isList && schema.Type.Is("array"):
		e.explainList(schema, list, pointer)
	case pointer == "" && schema.Type.Is("object"):
		e.errorf(pointer, "the request %s", complaint(schema, value))
	default:
		e.errorf(pointer, "%s", complaint(schema, value))
	}
}

func (e *explainer) explainObject(schema *openapi3.Schema, object map[string]any, pointer string) {
	if schema.MaxProps != nil && uint64(len(object)) > *schema.MaxProps {
		e.errorf(pointer, "has %d entries, and the limit is %d", len(object), *schema.MaxProps)
		return
	}
	var misspelt []string
	for _, name := range slices.Sorted(maps.Keys(object)) {
		at := problem.Pointer(pointer, shorten(name))
		switch field := schema.Properties[name]; {
		case e.mistakes >= maxMistakes:
			return
		case field != nil && object[name] == nil && !slices.Contains(schema.Required, name):
			delete(object, name)
			if field.Value.Type.Is("number") || field.Value.Type.Is("integer") {
				e.nullNumbers, e.firstNull = e.nullNumbers+1, cmp.Or(e.firstNull, at)
			}
		case field != nil:
			e.explain(field.Value, object[name], at)
		case schema.AdditionalProperties.Schema != nil:
			e.explain(schema.AdditionalProperties.Schema.Value, object[name], at)
		default:
			known := slices.Sorted(maps.Keys(schema.Properties))
			meant := nearest(name, known)
			misspelt = append(misspelt, meant)
			e.errorf(at, "unknown field %q; %s", shorten(name), advice(meant, "the fields here are", known))
		}
	}
	for _, name := range schema.Required {
		if _, given := object[name]; !given && !slices.Contains(misspelt, name) {
			e.errorf(problem.Pointer(pointer, name), "the field %q is missing", name)
		}
	}
}

func (e *explainer) explainList(schema *openapi3.Schema, list []any, pointer string) {
	switch n := uint64(len(list)); {
	case schema.MaxItems != nil && n > *schema.MaxItems:
		e.errorf(pointer, "has %d entries, and the limit is %d", n, *schema.MaxItems)
	case n < schema.MinItems:
		e.errorf(pointer, "has %d entries, and needs at least %d", n, schema.MinItems)
	default:
		for i := 0; i < len(list) && e.mistakes < maxMistakes; i++ {
			e.explain(schema.Items.Value, list[i], pointer+"/"+strconv.Itoa(i))
		}
	}
}

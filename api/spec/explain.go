package spec

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/getkin/kin-openapi/openapi3"

	"leeway/internal/problem"
)

// maxMistakes ends the search for more. A list spells out fewer still.
const maxMistakes = 100 * problem.MaxNotes

// explainer words what the validator refuses. It also drops each optional field that is null.
type explainer struct {
	list     problem.List
	mistakes int
}

func (e *explainer) errorf(pointer, format string, args ...any) {
	e.mistakes++
	e.list.Errorf(pointer, format, args...)
}

func (e *explainer) explain(schema *openapi3.Schema, value any, pointer string) {
	if e.mistakes >= maxMistakes || fits(schema, value) {
		return
	}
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

var kinds = map[string]string{
	"object": "an object in braces", "array": "a list in square brackets", "string": "text in quotes",
	"integer": "a whole number", "number": "a number", "boolean": "true or false",
}

// complaint says what is wrong with a value that has no parts to blame.
func complaint(schema *openapi3.Schema, value any) string {
	text, isText := value.(string)
	number, isNumber := value.(float64)
	switch {
	case isText && schema.Type.Is("string"):
		return textComplaint(schema, text)
	case isNumber && (schema.Type.Is("number") || schema.Type.Is("integer") && number == math.Trunc(number)):
		return numberComplaint(schema, number)
	case schema.Format == "password":
		return "must be " + kinds["string"]
	case len(schema.Type.Slice()) == 0:
		return "must not be " + show(value)
	default:
		return fmt.Sprintf("must be %s, not %s", kinds[schema.Type.Slice()[0]], show(value))
	}
}

func textComplaint(schema *openapi3.Schema, text string) string {
	switch length := utf8.RuneCountInString(text); {
	case len(schema.Enum) > 0:
		choices := make([]string, len(schema.Enum))
		for i, choice := range schema.Enum {
			choices[i] = fmt.Sprint(choice)
		}
		return fmt.Sprintf("%s is not a choice here; %s", show(text), advice(nearest(text, choices), "the choices are", choices))
	case schema.Format == "date-time":
		return fmt.Sprintf("%v, not %s", checkTime(text), show(text))
	case length == 0:
		return "must not be empty"
	case schema.Pattern != "":
		return show(text) + " does not have the expected form"
	default:
		return fmt.Sprintf("has %d characters, which is too many; the limit is %d", length, *cmp.Or(schema.MaxLength, new(uint64)))
	}
}

func numberComplaint(schema *openapi3.Schema, number float64) string {
	switch above := schema.ExclusiveMin.Value; {
	case above != nil && number <= *above:
		return fmt.Sprintf("must be more than %s, not %s", show(*above), show(number))
	case schema.Min != nil && number < *schema.Min:
		return fmt.Sprintf("must be at least %s, not %s", show(*schema.Min), show(number))
	case schema.Max != nil && number > *schema.Max:
		return fmt.Sprintf("must be at most %s, not %s", show(*schema.Max), show(number))
	default:
		return show(number) + " is out of range"
	}
}

func show(value any) string {
	switch value := value.(type) {
	case nil:
		return "null"
	case string:
		return strconv.Quote(shorten(value))
	case float64:
		if math.Abs(value) < 1e15 && math.Abs(value) > 1e-9 {
			return strconv.FormatFloat(value, 'f', -1, 64)
		}
	case []any:
		return "a list"
	case map[string]any:
		return "an object"
	}
	return fmt.Sprint(value)
}

// shorten keeps a huge name or value from being sent back whole.
func shorten(text string) string {
	const most = 200
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	return fmt.Sprintf("%.*s...", most, text)
}

func advice(meant, lead string, known []string) string {
	if meant != "" {
		return fmt.Sprintf("did you mean %q?", meant)
	}
	return lead + " " + strings.Join(known, ", ")
}

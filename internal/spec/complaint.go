package spec

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/getkin/kin-openapi/openapi3"
)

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

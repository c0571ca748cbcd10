package round

import (
	"bytes"
	"encoding/json"

	"leeway/internal/problem"
)

// object is a JSON object. Its numbers keep their digits.
type object = map[string]any

// eachObject visits the objects at the end of a path of field names, going through every item of a list on the way.
func eachObject(value any, pointer string, path []string, visit func(pointer string, found object)) {
	switch value := value.(type) {
	case []any:
		for i, item := range value {
			eachObject(item, problem.Pointer(pointer, i), path, visit)
		}
	case object:
		if len(path) == 0 {
			visit(pointer, value)
		} else {
			eachObject(value[path[0]], pointer+"/"+path[0], path[1:], visit)
		}
	}
}

func decode(text []byte, into *object) error {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	return decoder.Decode(into)
}

func recode(value any, into *object) error {
	text, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return decode(text, into)
}

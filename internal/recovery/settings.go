package recovery

import (
	"slices"

	"leeway/internal/problem"
)

const maxPenalty = 1e9

type settingField struct {
	name  string
	given bool
}

// refuseFields reports each given field of the setting at a pointer as one of the other kind of scenario.
func refuseFields(list *problem.List, at, owners, scenario string, fields []settingField) {
	for _, field := range fields {
		if field.given {
			list.Errorf(problem.Pointer(at, field.name), "%q is a setting for %s, and this scenario is %s", field.name, owners, scenario)
		}
	}
}

// oneOf accepts an empty value too, which stands for the default.
func oneOf[T ~string](list *problem.List, at, name string, value T, choices ...T) {
	if value != "" && !slices.Contains(choices, value) {
		list.Errorf(problem.Pointer(at, name), "%s must be one of %q, not %q", name, choices, value)
	}
}

func inRange(list *problem.List, at, name string, value, most float64) {
	if fits := value >= 0 && value <= most; !fits {
		list.Errorf(problem.Pointer(at, name), "%s must be from 0 to %.0f", name, most)
	}
}

package airline

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A field holds an airport if its JSON name says so. So a new rule that names airports needs no code here.

// airportField is a field of a struct that holds airports, or leads to some.
type airportField struct {
	index int
	name  string // in JSON; empty for an embedded struct
}

var airportFields = sync.OnceValue(func() map[reflect.Type][]airportField {
	fields := map[reflect.Type][]airportField{}
	findAirportFields(reflect.TypeFor[Scenario](), fields)
	return fields
})

// findAirportFields fills in a struct and those below it, and reports whether it holds any airport.
func findAirportFields(owner reflect.Type, fields map[reflect.Type][]airportField) bool {
	if known, seen := fields[owner]; seen {
		return len(known) > 0
	}
	fields[owner] = nil
	for i := range owner.NumField() {
		field := owner.Field(i)
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		inner := field.Type
		for inner.Kind() == reflect.Pointer || inner.Kind() == reflect.Slice {
			inner = inner.Elem()
		}
		if !field.IsExported() {
			continue
		}
		isAirport := slices.Contains([]string{"airport", "home_airport", "origin", "destination"}, name) ||
			strings.HasSuffix(name, "_airports") || name == "id" && owner == reflect.TypeFor[Airport]()
		if inner.Kind() == reflect.String && isAirport || inner.Kind() == reflect.Struct && findAirportFields(inner, fields) {
			fields[owner] = append(fields[owner], airportField{i, name})
		}
	}
	return len(fields[owner]) > 0
}

// airportWalk visits every mention of an airport.
type airportWalk struct {
	visit func(name reflect.Value)
	// copies makes the walk replace each list and pointer on its way, so that visit may write.
	copies bool
	path   []airportField
}

func (w *airportWalk) walk(value reflect.Value) {
	switch value.Kind() {
	case reflect.String:
		w.visit(value)
	case reflect.Struct:
		for _, field := range airportFields()[value.Type()] {
			w.descend(airportField{None, field.name}, value.Field(field.index))
		}
	case reflect.Pointer:
		if value.IsNil() {
			return
		}
		if w.copies {
			clone := reflect.New(value.Type().Elem())
			clone.Elem().Set(value.Elem())
			value.Set(clone)
		}
		w.walk(value.Elem())
	case reflect.Slice:
		if w.copies && value.Len() > 0 {
			value.Set(reflect.AppendSlice(reflect.Zero(value.Type()), value))
		}
		for i := range value.Len() {
			w.descend(airportField{index: i}, value.Index(i))
		}
	}
}

func (w *airportWalk) descend(step airportField, value reflect.Value) {
	w.path = append(w.path, step)
	w.walk(value)
	w.path = w.path[:len(w.path)-1]
}

func (w *airportWalk) pointer() string {
	var pointer strings.Builder
	for _, step := range w.path {
		if step.index != None {
			pointer.WriteString("/" + strconv.Itoa(step.index))
		} else if step.name != "" {
			pointer.WriteString("/" + step.name)
		}
	}
	return pointer.String()
}

func (s *Scenario) eachAirportName(visit func(name string, pointer func() string)) {
	var w airportWalk
	pointer := w.pointer
	w.visit = func(name reflect.Value) { visit(name.String(), pointer) }
	w.walk(reflect.ValueOf(s))
}

func (s *Scenario) withAirportsRenamed(names map[string]string) *Scenario {
	w := airportWalk{copies: true, visit: func(name reflect.Value) {
		if other, found := names[name.String()]; found {
			name.SetString(other)
		}
	}}
	w.walk(reflect.ValueOf(&s).Elem())
	return s
}

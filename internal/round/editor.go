package round

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"leeway/internal/airline"
	"leeway/internal/clock"
	"leeway/internal/job"
	"leeway/internal/problem"
)

// editor changes a request's scenario in place.
type editor struct {
	domain
	scenario object
	origins  map[string]string
	mistakes problem.List
}

func editorOf(request object) (*editor, error) {
	for _, d := range domains {
		if scenario, found := request[d.field].(object); found {
			return &editor{domain: d, scenario: scenario, origins: map[string]string{}}, nil
		}
	}
	return nil, problem.Invalidf("", "the earlier request has no scenario")
}

func (e *editor) apply(accepted *job.Alternative, update *job.Update) error {
	if err := e.announce(accepted); err != nil {
		return err
	}
	e.addActuals(update.Actuals)
	e.replace("decisions", update.Decisions)
	e.moveClock(update.Now)
	e.replace("disruptions", update.Disruptions)
	return e.mistakes.Err()
}

func (e *editor) announce(accepted *job.Alternative) error {
	if accepted == nil {
		return nil
	}
	var lists object
	if err := recode(accepted.Changes, &lists); err != nil {
		return fmt.Errorf("copy the alternative: %w", err)
	}
	e.scenario["announced"] = lists
	return nil
}

func (e *editor) moveClock(now *clock.Minute) {
	window, _ := e.scenario["window"].(object)
	if now == nil || window == nil {
		return
	}
	if before, err := clock.Parse(fmt.Sprint(window["start"])); err == nil && *now < before {
		e.mistakes.Errorf("/now", "the clock cannot go back: the earlier window starts at %s", before)
	}
	if end, err := clock.Parse(fmt.Sprint(window["end"])); err == nil && *now >= end {
		e.mistakes.Errorf("/now", "the window ends at %s, so nothing is left to plan; to go on, submit a request with a later end", end)
	}
	window["start"], e.origins[problem.Pointer("", e.field, "window", "start")] = *now, "/now"
}

func (e *editor) replace(name string, list []json.RawMessage) {
	if list != nil {
		e.scenario[name], e.origins[problem.Pointer("", e.field, name)] = list, "/"+name
	}
}

// addActuals keeps the fields of a known actual that the new one leaves out, so a departure can follow its arrival.
func (e *editor) addActuals(actuals map[string]json.RawMessage) {
	if len(actuals) == 0 {
		return
	}
	if e.name != nil {
		e.name(e.scenario)
	}
	waiting := maps.Clone(actuals)
	for _, path := range e.movements {
		eachObject(e.scenario, "/"+e.field, strings.Split(path, "/"), func(pointer string, movement object) {
			id, _ := movement["id"].(string)
			// The rest of a diverted flight has its actual inside the flight's.
			for field := "actual"; ; id, field = airline.OnwardID(id), "onward" {
				pointer += "/" + field
				if movement = e.addActual(waiting, id, movement, field, pointer); movement["destination"] == nil {
					return
				}
			}
		})
	}
	for _, id := range slices.Sorted(maps.Keys(waiting)) {
		e.mistakes.Errorf(problem.Pointer("/actuals", id), "no %s has the id %.200q", e.noun, id)
	}
}

// addActual takes the news on one id, if there is any, into a field of an object. It returns what the field then holds.
func (e *editor) addActual(waiting map[string]json.RawMessage, id string, holder object, field, pointer string) object {
	actual, _ := holder[field].(object)
	var news object
	if raw, given := waiting[id]; !given || decode(raw, &news) != nil {
		return actual
	}
	if actual == nil {
		actual = object{}
	}
	maps.Copy(actual, news)
	holder[field], e.origins[pointer] = actual, problem.Pointer("/actuals", id)
	delete(waiting, id)
	return actual
}

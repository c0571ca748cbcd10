package recovery

import (
	"leeway/internal/job"
	"leeway/internal/airline"
	"leeway/internal/problem"
)

type airlineKind struct {
	scenario *airline.Scenario
	kind
}

func (airlineKind) check(list *problem.List, _ []job.Setting) {
	list.Errorf("/airline", "airline scenarios are not supported yet")
}

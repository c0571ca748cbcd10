package recovery

import (
	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/problem"
)

type linerKind struct {
	scenario *liner.Scenario
	kind
}

func (linerKind) check(list *problem.List, _ []job.Setting) {
	list.Errorf("/liner", "liner scenarios are not supported yet")
}

package recovery

import (
	"leeway/internal/job"
	"leeway/internal/problem"
)

func (linerKind) defaultSettings() []job.Setting {
	return []job.Setting{{Name: "cheapest"}}
}

func checkLinerSetting(list *problem.List, at string, setting job.Setting) {
}

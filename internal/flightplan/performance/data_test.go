package performance_test

import (
	"leeway/internal/flightplan/performance"
	"leeway/internal/testkit"
)

func init() { performance.DataPath = testkit.Data }

package main

import (
	"leeway/internal/recovery"
	"leeway/worker/child"
)

func init() {
	register(child.Command, "Solve one setting for the worker that started this process.", &solveSettingCommand{}, "hidden")
}

type solveSettingCommand struct{}

func (solveSettingCommand) Run() error { return child.Serve(recovery.Solve) }

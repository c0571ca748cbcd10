package main

import (
	"fmt"
	"runtime"
)

func init() { register("version", "Print the version.", &versionCommand{}) }

// version is set by the Makefile.
var version = "dev"

type versionCommand struct{}

func (versionCommand) Run() error {
	_, err := fmt.Println(versionLine())
	return err
}

func versionLine() string {
	return fmt.Sprintf("leeway %s (%s, %s/%s)", version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

package main

import (
	"context"
	"fmt"
	"os"

	"leeway/internal/highs"
)

func init() {
	register("install-solver", "Download the HiGHS library, check it and keep it in your cache folder.", &installSolverCommand{})
}

type installSolverCommand struct {
	From      string `type:"existingfile" env:"LEEWAY_SOLVER_WHEEL" placeholder:"WHEEL" help:"Unpack this highspy wheel, and download nothing."`
	Into      string `type:"path" placeholder:"FOLDER" help:"Where to put the library. Leeway finds it in your cache folder (the default) and beside its own executable."`
	IfMissing bool   `help:"Do nothing if a usable HiGHS is found."`
}

func (c *installSolverCommand) Run(ctx context.Context) (err error) {
	if c.IfMissing {
		if _, missing := highs.Load(); missing == nil {
			return nil
		}
	}
	if c.Into == "" {
		if c.Into, err = highs.CacheDir(); err != nil {
			return err
		}
	}
	path, err := highs.Install(ctx, c.From, c.Into)
	if err != nil {
		return err
	}
	fmt.Printf("Installed HiGHS %s as %s\n", highs.WheelVersion, path)
	if chosen := os.Getenv(highs.PathVariable); chosen != "" && chosen != path {
		fmt.Fprintf(os.Stderr, "warning: Leeway does not use it while %s names %s\n", highs.PathVariable, chosen)
	}
	return nil
}

// Command leeway recovers disrupted airline and container line schedules.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"
)

// commands is filled by the file of each subcommand. A subcommand's Run method may take a context.Context.
var commands []kong.Option

func register(name, help string, command any, tags ...string) {
	commands = append(commands, kong.DynamicCommand(name, help, "", command, tags...))
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for an orderly end; the second ends the process.
	context.AfterFunc(ctx, stop)
	parsed := kong.Parse(&struct{}{}, append(commands,
		kong.Name("leeway"),
		kong.Description("Recovery plans for disrupted airline and container line schedules."),
		kong.DefaultEnvars("LEEWAY"),
		kong.BindTo(ctx, (*context.Context)(nil)),
	)...)
	parsed.FatalIfErrorf(parsed.Run())
}

package main

import (
	"fmt"
	"os"
	"text/tabwriter"

	"leeway/examples"
)

func init() {
	register("example", "List the built-in example requests, or print one.", &exampleCommand{})
}

type exampleCommand struct {
	Name string `arg:"" optional:"" help:"The example to print as JSON. Without it, the examples are listed."`
}

func (c *exampleCommand) Run() error {
	if c.Name != "" {
		data, err := examples.Open(c.Name)
		if err == nil {
			_, err = os.Stdout.Write(data)
		}
		return err
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	for _, example := range examples.List() {
		fmt.Fprintf(table, "%s\t%s\n", example.Name, example.Title)
	}
	fmt.Fprintln(table, "\nAll their data is made up. Solve one with: leeway example hub | leeway solve -")
	return table.Flush()
}

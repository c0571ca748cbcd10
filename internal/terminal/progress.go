package terminal

import (
	"fmt"
	"io"
	"time"

	"leeway/internal/job"
)

// Progress prints each warning once, and a line whenever a job has a cheaper plan.
type Progress struct {
	out          io.Writer
	warningsOnly bool
	began        time.Time
	warned       int
	best         *job.Brief
}

// NewProgress starts the clock.
func NewProgress(out io.Writer) *Progress { return &Progress{out: out, began: time.Now()} }

// WarningsOnly leaves out all else.
func (p *Progress) WarningsOnly() { p.warningsOnly = true }

// Show prints what is new in a job's state.
func (p *Progress) Show(state job.Job) {
	for ; p.warned < len(state.Warnings); p.warned++ {
		fmt.Fprintln(p.out, "warning:", Clean(state.Warnings[p.warned].String()))
	}
	switch {
	case p.warningsOnly:
	case state.Status == job.Queued:
		p.line("queued as " + Clean(state.ID))
	case len(state.Alternatives) > 0 && (p.best == nil || state.Alternatives[0].TotalCost < p.best.TotalCost):
		p.best = &state.Alternatives[0]
		p.line(fmt.Sprintf("best so far %s: %s", whole(p.best.TotalCost), Clean(p.best.Summary)))
	}
}

func (p *Progress) line(text string) {
	fmt.Fprintf(p.out, "%6.1f s  %s\n", time.Since(p.began).Seconds(), text)
}

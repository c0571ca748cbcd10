package child

import (
	"cmp"
	"context"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// Process is a running child.
type Process struct {
	// Reports holds the latest report that has not been taken. It closes once the child is dead and reaped.
	Reports <-chan Report
	// Hints takes the JSON of alternatives. Send with Offer.
	Hints chan []byte

	orders chan Order
	stop   chan struct{}
	err    error
	output head
}

// Start starts this program as a child, and hands it the work. The child is killed when ctx ends.
func Start(ctx context.Context, work Work) *Process {
	reports := make(chan Report, 1)
	p := &Process{Reports: reports, Hints: make(chan []byte, 16), orders: make(chan Order, 1), stop: make(chan struct{}, 1)}
	go func() {
		defer close(reports)
		// Linux kills the child when the thread that started it ends, so that thread must outlive it.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		p.err = p.run(ctx, work, reports)
	}()
	return p
}

// Begin starts the search. Until then the child only decodes its work.
func (p *Process) Begin(order Order) { Offer(p.orders, order) }

// Stop asks the child for its last report.
func (p *Process) Stop() { Offer(p.stop, struct{}{}) }

// Err says why there was no last report, in words for a user. Call it once Reports has closed.
func (p *Process) Err() error { return p.err }

// Output returns the start of what the child printed, for the log. Call it once Reports has closed.
func (p *Process) Output() string { return string(p.output) }

func (p *Process) run(ctx context.Context, work Work, reports chan Report) error {
	ctx, kill := context.WithCancel(ctx)
	defer kill()
	cmd, input, pipe, err := p.spawn(ctx)
	if err != nil {
		return fmt.Errorf("the solver could not be started: %w", err)
	}
	defer pipe.Close()
	go p.feed(ctx, gob.NewEncoder(input), work)
	err = receive(gob.NewDecoder(pipe), reports)
	if !errors.Is(err, errSilent) {
		kill()
		_ = cmd.Wait()
		return err
	}
	exit := cmd.Wait()
	for _, sign := range []string{"out of memory", "cannot allocate memory", "bad_alloc", "pthread_create failed"} {
		if strings.Contains(p.Output(), sign) {
			return fmt.Errorf("the solver ran out of memory (its limit is %d MiB)", work.MemoryBytes>>20)
		}
	}
	return fmt.Errorf("the solver crashed (%w)", cmp.Or(exit, errSilent))
}

func (p *Process) spawn(ctx context.Context) (cmd *exec.Cmd, input io.Writer, reports *os.File, err error) {
	program, err := os.Executable()
	if err != nil {
		return nil, nil, nil, err
	}
	reports, childEnd, err := os.Pipe()
	if err != nil {
		return nil, nil, nil, err
	}
	defer childEnd.Close()
	cmd = exec.CommandContext(ctx, program, Command)
	cmd.Stdout, cmd.Stderr, cmd.ExtraFiles, cmd.SysProcAttr = &p.output, &p.output, []*os.File{childEnd}, attributes()
	if input, err = cmd.StdinPipe(); err == nil {
		err = cmd.Start()
	}
	if err != nil {
		_ = reports.Close()
	}
	return cmd, input, reports, err
}

// feed writes to the child until it is dead. A failed write needs no handling, as run sees the death.
func (p *Process) feed(ctx context.Context, input *gob.Encoder, work Work) {
	err := input.Encode(work)
	select {
	case order := <-p.orders:
		sealed, _ := json.Marshal(order)
		err = errors.Join(err, input.Encode(envelope{JSON: sealed}))
	case <-ctx.Done():
		return
	}
	for err == nil {
		select {
		case <-p.stop:
			err = input.Encode(command{Stop: true})
		case hint := <-p.Hints:
			err = input.Encode(command{Hint: hint})
		case <-ctx.Done():
			return
		}
	}
}

var errSilent = errors.New("the solver ended without a last report")

// receive passes reports on, and returns nil after the last.
func receive(pipe *gob.Decoder, reports chan Report) error {
	for {
		var sealed envelope
		if pipe.Decode(&sealed) != nil {
			return errSilent
		}
		if sealed.Failure != "" {
			return errors.New(sealed.Failure)
		}
		report := Report{Plan: sealed.Plan}
		if err := json.Unmarshal(sealed.JSON, &report); err != nil {
			return fmt.Errorf("the solver's report cannot be read: %w", err)
		}
		Offer(reports, report)
		if report.StopReason != "" {
			return nil
		}
	}
}

// head keeps the start of what is written to it, which is where a crash names its cause.
type head []byte

func (h *head) Write(data []byte) (int, error) {
	const size = 8 << 10
	*h = append(*h, data[:min(len(data), size-len(*h))]...)
	return len(data), nil
}

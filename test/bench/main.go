// Command bench measures Leeway from post to result, through a real server on
// loopback, and prints Markdown tables. It wants a machine that is otherwise idle.
//
// Requests come from the generators in the folder above LEEWAY_DATA (default
// ../shared/data), whose checker then judges every result. Without that folder
// they come from the project's own generator and examples.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"leeway/internal/job"
)

type suite struct {
	name, title string
	run         func(*bench, context.Context) error
}

var suites = []suite{
	{"kinds", "Kinds of disruption", (*bench).kindsSuite},
	{"textbook", "The search beside a textbook model", (*bench).textbookSuite},
	{"roadef", "Growing airlines", (*bench).roadefSuite},
	{"limits", "Time limits and stops, with the default settings", (*bench).limitsSuite},
	{"crews", "With and without crews", (*bench).crewsSuite},
	{"rebooked", "Passengers rebooked in the search, against estimated", (*bench).rebookedSuite},
	{"liner", "Container lines", (*bench).linerSuite},
	{"airspace", "Regulated airspace, flight planning included", (*bench).airspaceSuite},
}

// config is what the flags say.
type config struct {
	suites        []string
	seeds         []int
	only          *regexp.Regexp
	timeLimit     time.Duration
	stopAfter     time.Duration
	method        string
	textbookLimit time.Duration
	textbookCap   float64
	textbookLanes int
	program, data string
}

func main() {
	log.SetFlags(0)
	c, err := parse(os.Args[1:])
	if errors.Is(err, flag.ErrHelp) {
		return
	}
	if err == nil {
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		err = run(ctx, c, os.Stdout)
		stop()
	}
	if err != nil {
		log.Fatal(err)
	}
}

func parse(args []string) (c config, err error) {
	var known []string
	for _, s := range suites {
		known = append(known, s.name)
	}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	names := flags.String("suites", strings.Join(known, ","), "the suites to run")
	seeds := flags.String("seeds", "1,2,3", "the seeds of generated disruptions")
	only := flags.String("only", "", "a regular expression for the instances to run, such as ^ground or A0[1-3]")
	flags.DurationVar(&c.timeLimit, "time-limit", 0, "each job's time limit (default 60s, and 10s in the suite limits)")
	flags.DurationVar(&c.stopAfter, "stop-after", 3*time.Second, "limits: how long a job runs before it is stopped")
	flags.StringVar(&c.method, "textbook-method", "arc_flow", "textbook: arc_flow or fleet_flow")
	flags.DurationVar(&c.textbookLimit, "textbook-limit", 150*time.Second, "textbook: the model's time limit")
	flags.Float64Var(&c.textbookCap, "textbook-cap", 0, "textbook: end the model after this many times the search's time, if that is sooner")
	flags.IntVar(&c.textbookLanes, "textbook-parallel", 1, "textbook: how many models to solve at once, on one core each")
	flags.StringVar(&c.program, "leeway", "", "the program to measure (default: build it)")
	if err := flags.Parse(args); err != nil {
		return c, err
	}
	if flags.NArg() > 0 || c.textbookLanes < 1 {
		return c, errors.New("give flags alone, and -textbook-parallel of at least 1; see -help")
	}
	c.suites, c.data = strings.Split(*names, ","), cmp.Or(os.Getenv("LEEWAY_DATA"), "../shared/data")
	for _, name := range c.suites {
		if !slices.Contains(known, name) {
			return c, fmt.Errorf("no suite is named %q; the suites are %s", name, strings.Join(known, ", "))
		}
	}
	for text := range strings.SplitSeq(*seeds, ",") {
		seed, err := strconv.Atoi(text)
		if err != nil {
			return c, fmt.Errorf("-seeds: %w", err)
		}
		c.seeds = append(c.seeds, seed)
	}
	c.only, err = regexp.Compile(*only)
	return c, err
}

// bench is one run.
type bench struct {
	config
	inputs
	out     io.Writer
	scratch string
	server  *server
	// measured holds the outcomes that later suites may share.
	measured map[string]*outcome
	faults   []error
}

func run(ctx context.Context, c config, out io.Writer) error {
	scratch, err := os.MkdirTemp("", "leeway-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if c.program == "" {
		c.program = filepath.Join(scratch, "leeway")
		if output, err := exec.CommandContext(ctx, "go", "build", "-o", c.program, "leeway/cmd/leeway").CombinedOutput(); err != nil {
			return fmt.Errorf("build leeway: %w\n%s", err, output)
		}
	}
	b := &bench{config: c, inputs: newInputs(c), out: out, scratch: scratch, measured: map[string]*outcome{}}
	if b.server, err = startServer(ctx, c.program); err != nil {
		return err
	}
	defer b.server.close()
	b.printf("%s/%s, %d cores. %s Times are seconds from the post. The first plan may be the baseline, and the better plan is the first to cost less. Memory is the peak of a setting's process.\n",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), b.provenance())
	for _, s := range suites {
		if slices.Contains(c.suites, s.name) {
			b.printf("\n## %s\n", s.title)
			if err := s.run(b, ctx); err != nil {
				return errors.Join(append(b.faults, fmt.Errorf("%s: %w", s.name, err))...)
			}
		}
	}
	return errors.Join(b.faults...)
}

func (b *bench) printf(format string, args ...any) { _, _ = fmt.Fprintf(b.out, format, args...) }

// plain is one setting with nothing changed.
var plain = job.Setting{Name: "plain"}

// solve measures one setting, unless an earlier suite has done just that.
func (b *bench) solve(ctx context.Context, in instance, setting job.Setting, gap float64) (*outcome, error) {
	order := order{instance: in, settings: []job.Setting{setting}, limit: cmp.Or(b.timeLimit, time.Minute), gap: gap}
	key := fmt.Sprint(in.name, setting, gap)
	if b.measured[key] == nil {
		o, err := b.server.measure(ctx, order)
		if err != nil {
			return nil, err
		}
		b.audit(ctx, o)
		b.measured[key] = o
	}
	return b.measured[key], nil
}

// audit records a fault if a job failed or the checker objects to its result.
func (b *bench) audit(ctx context.Context, o *outcome) {
	if o.job.Status != job.Succeeded || slices.ContainsFunc(o.job.Settings, func(s job.SettingState) bool { return s.Status == job.Failed }) {
		b.faults = append(b.faults, fmt.Errorf("%s: the job %s, with %v and the warnings %v", o.name, o.job.Status, o.job.Error, o.job.Warnings))
	} else if err := b.check(ctx, b.scratch, o.request, o.results); err != nil {
		b.faults = append(b.faults, fmt.Errorf("%s: %w", o.name, err))
	}
	o.request, o.results = nil, nil
}

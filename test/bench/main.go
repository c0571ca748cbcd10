// Command bench measures Leeway from post to result, through a real server on
// loopback, and prints Markdown tables. It wants a machine that is otherwise idle.
//
// Package days builds the requests on public data. docs/benchmarks.md has the method.
package main

import (
	"cmp"
	"context"
	"encoding/json"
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
	"leeway/test/days"
)

type suite struct {
	name, title string
	run         func(*bench, context.Context) error
}

var suites = []suite{
	{"kinds", "Kinds of disruption", (*bench).kindsSuite},
	{"textbook", "The search beside a textbook model", (*bench).textbookSuite},
	{"roadef", "Growing airlines", (*bench).roadefSuite},
	{"us", "Real days of US airlines", (*bench).usSuite},
	{"rules", "A storm with curfews, slices and a parking limit", (*bench).rulesSuite},
	{"rounds", "A round after one new delay", (*bench).roundsSuite},
	{"limits", "Time limits and stops, with the default settings", (*bench).limitsSuite},
	{"crews", "With and without crews", (*bench).crewsSuite},
	{"rebooked", "Passengers rebooked in the search, against estimated", (*bench).rebookedSuite},
	{"true-cost", "The proved gap on the true cost", (*bench).trueCostSuite},
	{"defaults", "The default settings", (*bench).defaultsSuite},
	{"liner", "Container lines", (*bench).linerSuite},
	{"rerouting", "Container lines with rerouting, against choosing the schedule first", (*bench).reroutingSuite},
	{"airspace", "Regulated airspace, flight planning included", (*bench).airspaceSuite},
	{"imports", "One day from a month of on-time records", (*bench).importsSuite},
}

// config is what the flags say.
type config struct {
	suites        []string
	timeLimit     time.Duration
	stopAfter     time.Duration
	method        string
	textbookLimit time.Duration
	textbookCap   float64
	textbookLanes int
	rulesGap      float64
	searchSeeds   int
	program       string
	beside        string
	checker       []string
	keep          string
	inputs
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
	flags.DurationVar(&c.timeLimit, "time-limit", 0,
		"each job's time limit (default 60s, and 10s in the suites limits, true-cost and defaults)")
	flags.DurationVar(&c.stopAfter, "stop-after", 3*time.Second, "limits: how long a job runs before it is stopped")
	flags.StringVar(&c.method, "textbook-method", "arc_flow", "textbook: arc_flow or fleet_flow")
	flags.DurationVar(&c.textbookLimit, "textbook-limit", 150*time.Second, "textbook: the model's time limit")
	flags.Float64Var(&c.textbookCap, "textbook-cap", 0, "textbook: end the model after this many times the search's time, if that is sooner")
	flags.IntVar(&c.textbookLanes, "textbook-parallel", 1, "textbook: how many models to solve at once, on one core each")
	flags.Float64Var(&c.rulesGap, "rules-gap", 0.1, "rules: the relative gap to which both jobs are solved")
	flags.IntVar(&c.searchSeeds, "search-seeds", 3, "true-cost: with how many seeds each day is searched")
	flags.StringVar(&c.program, "leeway", "", "the program to measure (default: build it)")
	flags.StringVar(&c.beside, "beside", "", "another build, such as the last release, that is given the same jobs in turn")
	checker := flags.String("check", "", "a command that is to judge each result; it is given the paths of the request and the alternatives")
	flags.StringVar(&c.keep, "keep", "", "a folder to write each request and its alternatives to")
	flags.BoolVar(&c.madeUp, "made-up", false, "use the made-up carrier and the examples, which need no download")
	if err := flags.Parse(args); err != nil {
		return c, err
	}
	if flags.NArg() > 0 || c.textbookLanes < 1 || c.searchSeeds < 1 {
		return c, errors.New("give flags alone, and -textbook-parallel and -search-seeds of at least 1; see -help")
	}
	c.suites, c.checker, c.data = strings.Split(*names, ","), strings.Fields(*checker), days.Find(".")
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
		c.seedList = append(c.seedList, seed)
	}
	if !c.madeUp && !c.data.Has() {
		return c, fmt.Errorf("the public data is not in %s; run `make bench-data`, set LEEWAY_DATA, or pass -made-up", c.data)
	}
	c.selected, err = regexp.Compile(*only)
	return c, err
}

// bench is one run.
type bench struct {
	config
	out     io.Writer
	scratch string
	server  *server
	// other is the server of -beside, or nil. pairs holds what both have run since the last such table.
	other   *server
	pairs   []pair
	audited int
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
	b := &bench{config: c, out: out, scratch: scratch, measured: map[string]*outcome{}}
	if b.server, err = startServer(ctx, c.program); err != nil {
		return err
	}
	defer b.server.close()
	if c.beside != "" {
		if b.other, err = startServer(ctx, c.beside); err != nil {
			return fmt.Errorf("-beside: %w", err)
		}
		defer b.other.close()
	}
	b.printf("%s/%s, %d cores. Times are seconds from the post. Memory is the peak of a setting's process.\n"+
		"The first plan may be the baseline, and the better plan is the first to cost less.\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	if c.madeUp {
		b.printf("All the data is made up.\n")
	}
	for _, s := range suites {
		if slices.Contains(c.suites, s.name) {
			b.printf("\n## %s\n", s.title)
			if err := s.run(b, ctx); err != nil {
				return errors.Join(append(b.faults, fmt.Errorf("%s: %w", s.name, err))...)
			}
			b.printPairs()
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
	encoded, err := json.Marshal(setting)
	if err != nil {
		return nil, err
	}
	key := fmt.Sprint(in.name, string(encoded), gap)
	if b.measured[key] == nil {
		o, err := b.measure(ctx, order)
		if err != nil {
			return nil, err
		}
		b.measured[key] = o
	}
	return b.measured[key], nil
}

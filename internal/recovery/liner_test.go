package recovery

import (
	"context"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"leeway/internal/job"
	"leeway/internal/liner"
	"leeway/internal/liner/search"
	"leeway/internal/testkit"
)

func solveVessels(ctx context.Context, t testing.TB, request *job.Request, setting job.Setting) Progress {
	t.Helper()
	prepared, err := Prepare(ctx, request, nil)
	if err != nil {
		t.Fatal(err)
	}
	previous := math.Inf(1)
	task := Task{Request: request, Prepared: prepared, Setting: setting, Deadline: time.Now().Add(time.Minute)}
	result, err := Solve(ctx, task, func(p Progress) {
		if p.Objective > previous+0.05 || len(p.Alternative.BrokenRules) > 0 || p.LowerBound != nil && *p.LowerBound > p.Objective {
			t.Errorf("after an objective of %.2f came %+v", previous, p)
		}
		previous = p.Objective
	})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func vesselExample(t testing.TB, name string) *job.Request {
	t.Helper()
	file, err := os.Open(filepath.Join(testkit.Root(t), "examples", "vessel-"+name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	decoder, request := json.NewDecoder(file), &job.Request{}
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(request); err != nil {
		t.Fatal(err)
	}
	return request
}

var vesselExamples = []string{"delayed", "port-closed", "berth-priority", "congestion"}

func TestVesselCasesReachTheirTotals(t *testing.T) {
	for _, name := range []string{"beat-congestion", "berth-priority", "late-at-sea", "port-closed", "vessel-omits", "vessel-speeds-up"} {
		c := testkit.LoadCase(t, name)
		priced, err := Evaluate(t.Context(), &job.Evaluation{Liner: c.Request.Liner, Plan: c.Plan}, nil)
		if err != nil || math.Abs(priced.Cost.Total()-c.Total) > 0.011 || len(priced.BrokenRules) > 0 {
			t.Errorf("%s: the case's plan gives %+v, %v; want %.2f", name, priced.Report, err, c.Total)
		}
		for _, setting := range []job.Setting{{Name: "plain"}, Settings(&c.Request)[0]} {
			got := solveVessels(t.Context(), t, &c.Request, setting)
			if got.Alternative.Cost.Total() > c.Total+0.011 || got.StopReason != job.StopGap {
				t.Errorf("%s, %s: %.2f, stopped on %s; want %.2f", name, setting.Name, got.Alternative.Cost.Total(), got.StopReason, c.Total)
			}
		}
	}
}

func TestVesselExamplesAreCleanAndRepeatable(t *testing.T) {
	for _, name := range vesselExamples {
		request := vesselExample(t, name)
		if warnings, err := Check(request); err != nil || len(warnings) > 0 {
			t.Fatalf("%s: %v, %v", name, err, warnings)
		}
		for _, setting := range Settings(request) {
			got := solveVessels(t.Context(), t, request, setting)
			if got.StopReason != job.StopGap || !reflect.DeepEqual(got, solveVessels(t.Context(), t, request, setting)) {
				t.Errorf("%s, %s: stopped on %s, or gave another plan the second time", name, setting.Name, got.StopReason)
			}
		}
	}
}

func TestDefaultVesselSettingsShowTheTrade(t *testing.T) {
	request, got := vesselExample(t, "delayed"), map[string]job.Alternative{}
	for _, setting := range Settings(request) {
		got[setting.Name] = solveVessels(t.Context(), t, request, setting).Alternative
	}
	balanced := got["balanced"]
	if got["least-fuel"].KPIs["fuel_tonnes"] >= balanced.KPIs["fuel_tonnes"] || got["fewest-changes"].Actions >= balanced.Actions ||
		got["protect-cargo"].KPIs["containers_late"] > 0 {
		t.Errorf("got %+v", got)
	}
	if held, _ := json.Marshal(balanced.Calls); !strings.Contains(string(held), "waits for cargo korea-peru") {
		t.Errorf("no feeder is held: %s", held)
	}
	request.Liner.Disruptions = nil
	for _, setting := range Settings(request) {
		if calm := solveVessels(t.Context(), t, request, setting).Alternative; calm.Actions > 0 {
			t.Errorf("%s changes an undisrupted schedule: %s", setting.Name, calm.Summary)
		}
	}
}

func TestAStoppedVesselSearchReturnsTheBaseline(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	got := solveVessels(ctx, t, vesselExample(t, "port-closed"), job.Setting{})
	if got.StopReason != job.StopStopped || got.LowerBound != nil || got.Alternative.KPIs["saving"] != 0 || got.Alternative.Actions == 0 {
		t.Errorf("got %+v", got)
	}
}

func TestVesselsRecoverWithoutHiGHS(t *testing.T) {
	if !testkit.WithoutHiGHS(t) {
		return
	}
	got := solveVessels(t.Context(), t, vesselExample(t, "congestion"), job.Setting{})
	if got.LowerBound != nil || len(got.Warnings) != 1 || got.StopReason != job.StopStalled || got.Alternative.KPIs["saving"] <= 0 {
		t.Errorf("got %+v", got)
	}
}

func TestVesselSettingsAreChecked(t *testing.T) {
	request := vesselExample(t, "congestion")
	request.Settings = []job.Setting{{Name: "a", Ferries: new(false)}, {Name: "b", Scope: "some", CargoWeight: new(-1.0)}}
	_, err := Check(request)
	for _, pointer := range []string{"/settings/0/ferries", "/settings/1/scope", "/settings/1/cargo_weight"} {
		if err == nil || !strings.Contains(err.Error(), pointer) {
			t.Errorf("no mistake at %s in %v", pointer, err)
		}
	}
}

func BenchmarkVesselExamples(b *testing.B) {
	for _, name := range vesselExamples {
		request := vesselExample(b, name)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, setting := range Settings(request) {
					solveVessels(b.Context(), b, request, setting)
				}
			}
		})
	}
}

func TestExactVesselCases(t *testing.T) {
	cases := slices.Concat(testkit.ExactCases(t, "day"), testkit.ExactCases(t, "rules"))
	cases = slices.DeleteFunc(cases, func(c testkit.ExactCase) bool { return c.Request.Liner == nil })
	if len(cases) == 0 {
		t.Fatal("there are no cases for vessels")
	}
	for _, c := range cases {
		got := solveVessels(t.Context(), t, &c.Request, c.Request.Settings[0])
		plan := got.Alternative
		if math.Abs(plan.Cost.Total()-c.Total) > 0.011 || got.StopReason != job.StopGap || c.Actions != nil && plan.Actions != *c.Actions {
			t.Errorf("%s: %+v, stopped on %s; want %.2f", c.Name, plan.Report, got.StopReason, c.Total)
		}
		priced, err := Evaluate(t.Context(), &job.Evaluation{Liner: c.Request.Liner, Plan: plan.Changes}, nil)
		if err != nil || priced.Cost.Total() != plan.Cost.Total() {
			t.Errorf("%s: posted back, the plan costs %v, %v", c.Name, priced.Cost, err)
		}
	}
}

func TestAVesselBoundKeepsItsDistanceFromTheObjective(t *testing.T) {
	schedule, err := liner.Compile(vesselExample(t, "delayed").Liner)
	if err != nil {
		t.Fatal(err)
	}
	latest := linerProgress{schedule: schedule, options: search.Options{CargoWeight: 1}}
	// A negative gap is a bug in the search, and must show.
	for gap, want := range map[float64]float64{120.5: 120.5, 0.004: 0, -1e-9: 0, -0.03: -0.03, -500: -500} {
		p := latest.update(search.Result{Timetable: schedule.Baseline(), Gap: gap})
		if got := p.Objective - *p.LowerBound; math.Abs(got-want) > 1e-6 {
			t.Errorf("a gap of %g shows as %g", gap, got)
		}
	}
}

// Package highs binds the C API of the HiGHS solver without cgo. It is the one package that touches the library.
package highs

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/ebitengine/purego"
)

// ErrUnavailable is wrapped by every error that means there is no usable library.
var ErrUnavailable = errors.New("HiGHS is not available; run `leeway install-solver`")

// PathVariable names the environment variable that gives the library's path. When it is set, no other place is tried.
const PathVariable = "LEEWAY_HIGHS"

// Library describes the loaded library.
type Library struct {
	Path    string
	Version string
}

// Load finds and loads the library. It tries once for each process.
var Load = sync.OnceValues(func() (Library, error) {
	var faults []error
	for _, path := range Candidates() {
		err := bind(path)
		if err == nil {
			return Library{Path: path, Version: c.version()}, nil
		}
		if _, missing := os.Stat(path); missing == nil || os.Getenv(PathVariable) != "" {
			faults = append(faults, fmt.Errorf("%s: %w", path, err))
		}
	}
	return Library{}, errors.Join(append([]error{ErrUnavailable}, faults...)...)
})

// FileName returns the library's file name on this system.
func FileName() string {
	if runtime.GOOS == "darwin" {
		return "libhighs.1.dylib"
	}
	return "libhighs.so.1"
}

// CacheDir returns the folder that `leeway install-solver` writes to.
func CacheDir() (string, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("find the cache folder: %w", err)
	}
	return filepath.Join(dir, "leeway"), nil
}

// Candidates returns the places where Load looks, in order.
func Candidates() []string {
	if path := os.Getenv(PathVariable); path != "" {
		return []string{path}
	}
	var paths []string
	if exe, err := os.Executable(); err == nil {
		paths = append(paths, filepath.Join(filepath.Dir(exe), FileName()))
	}
	if dir, err := CacheDir(); err == nil {
		paths = append(paths, filepath.Join(dir, FileName()))
	}
	// A bare name makes the system's loader search its own folders.
	return append(paths, FileName(), filepath.Join("/opt/homebrew/lib", FileName()), filepath.Join("/usr/local/lib", FileName()))
}

type handle = uintptr

// c holds the library's functions. Each returns a status, of which -1 is an error.
var c struct {
	version           func() string
	sizeofInt         func(handle) int32
	create            func() handle
	destroy           func(handle)
	run               func(handle) int32
	clearSolver       func(handle) int32
	zeroClocks        func(handle) int32
	modelStatus       func(handle) int32
	objective         func(handle) float64
	solution          func(h handle, values, reducedCosts, activities, duals []float64) int32
	setSolution       func(h handle, values, activities, reducedCosts, duals []float64) int32
	addRows           func(h handle, n int32, lower, upper []float64, entries int32, starts, index []int32, values []float64) int32
	addCols           func(h handle, n int32, costs, lower, upper []float64, entries int32, starts, index []int32, values []float64) int32
	deleteCols        func(h handle, mask []int32) int32
	deleteRows        func(h handle, mask []int32) int32
	basis             func(h handle, columns, rows []int32) int32
	changeColBounds   func(h handle, n int32, set []int32, lower, upper []float64) int32
	changeCosts       func(h handle, n int32, set []int32, costs []float64) int32
	changeIntegrality func(h handle, n int32, set, kinds []int32) int32
	setOption         func(h handle, name, value string) int32
	intInfo           func(h handle, name string, value *int32) int32
	floatInfo         func(h handle, name string, value *float64) int32
	setCallback       func(h handle, callback uintptr, data handle) int32
	startCallback     func(h handle, kind int32) int32
}

func bind(path string) error {
	lib, err := purego.Dlopen(path, purego.RTLD_NOW|purego.RTLD_LOCAL)
	if err != nil {
		return fmt.Errorf("open: %w", err)
	}
	for name, function := range map[string]any{
		"version": &c.version, "getSizeofHighsInt": &c.sizeofInt, "create": &c.create, "destroy": &c.destroy,
		"run": &c.run, "clearSolver": &c.clearSolver, "zeroAllClocks": &c.zeroClocks, "getModelStatus": &c.modelStatus,
		"getObjectiveValue": &c.objective, "getSolution": &c.solution, "setSolution": &c.setSolution,
		"addRows": &c.addRows, "addCols": &c.addCols,
		"deleteColsByMask": &c.deleteCols, "changeColsBoundsBySet": &c.changeColBounds,
		"changeColsCostBySet": &c.changeCosts, "deleteRowsByMask": &c.deleteRows, "getBasis": &c.basis,
		"changeColsIntegralityBySet": &c.changeIntegrality, "setStringOptionValue": &c.setOption,
		"getIntInfoValue": &c.intInfo, "getDoubleInfoValue": &c.floatInfo, "setCallback": &c.setCallback,
		"startCallback": &c.startCallback,
	} {
		symbol, err := purego.Dlsym(lib, "Highs_"+name)
		if err != nil {
			return fmt.Errorf("it lacks Highs_%s", name)
		}
		purego.RegisterFunc(function, symbol)
	}
	if size := c.sizeofInt(0); size != 4 {
		return fmt.Errorf("it was built with %d-byte integers, not 4", size)
	}
	return nil
}

package highs

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Inf is the bound of a row or column that has none.
var Inf = math.Inf(1)

// Entry is a coefficient: in a Row, Index is a column; in a Column, a row.
type Entry struct {
	Index int
	Value float64
}

// Row is a constraint. It names each column at most once.
type Row struct {
	Lower, Upper float64
	Entries      []Entry
}

// Column is a variable. It names each row at most once.
type Column struct {
	Cost, Lower, Upper float64
	Integer            bool
	Entries            []Entry
}

// Model is a linear or mixed-integer program to minimise. It keeps its basis
// between solves. It uses one thread, and is for one goroutine at a time.
// A change that the library refuses is reported by the next Solve.
type Model struct {
	h             handle
	rows, columns int
	mixedInteger  bool
	err           error
}

// New returns an empty model, which the caller must Close.
func New() (*Model, error) {
	if _, err := Load(); err != nil {
		return nil, err
	}
	m := &Model{h: c.create()}
	m.SetOption("output_flag", false)
	m.SetOption("threads", 1)
	m.listenForInterrupts()
	return m, nil
}

// Close frees the model.
func (m *Model) Close() {
	if m.h != 0 {
		c.destroy(m.h)
		m.h = 0
	}
}

// Rows returns how many rows the model has.
func (m *Model) Rows() int { return m.rows }

// Columns returns how many columns the model has.
func (m *Model) Columns() int { return m.columns }

// SetOption sets one of HiGHS's own options, such as "mip_rel_gap".
func (m *Model) SetOption(name string, value any) {
	m.check(c.setOption(m.h, name, fmt.Sprint(value)), "set the option "+name)
}

// Simplex is one of HiGHS's simplex methods.
type Simplex int

// The dual method goes on from a basis after rows are added, and the primal one after columns are.
const (
	DualSimplex   Simplex = 1
	PrimalSimplex Simplex = 4
)

// UseSimplex chooses the method for the next solves.
func (m *Model) UseSimplex(method Simplex) { m.SetOption("simplex_strategy", int(method)) }

// AddRows appends rows and returns the index of the first.
func (m *Model) AddRows(rows ...Row) int {
	first := m.rows
	if len(rows) == 0 {
		return first
	}
	var p packed
	for _, row := range rows {
		p.add(row.Lower, row.Upper, row.Entries)
	}
	m.check(c.addRows(m.h, int32(len(rows)), p.lower, p.upper, int32(len(p.index)), p.starts, p.index, p.values), "add rows")
	m.rows += len(rows)
	return first
}

// AddColumns appends columns and returns the index of the first.
func (m *Model) AddColumns(columns ...Column) int {
	first := m.columns
	if len(columns) == 0 {
		return first
	}
	var p packed
	var integers []int
	costs := make([]float64, len(columns))
	for i, column := range columns {
		p.add(column.Lower, column.Upper, column.Entries)
		costs[i] = column.Cost
		if column.Integer {
			integers = append(integers, first+i)
		}
	}
	m.check(c.addCols(m.h, int32(len(columns)), costs, p.lower, p.upper, int32(len(p.index)), p.starts, p.index, p.values), "add columns")
	m.columns += len(columns)
	m.MakeInteger(integers)
	return first
}

// MakeInteger requires whole values of the columns, which are given in rising order.
func (m *Model) MakeInteger(columns []int) {
	if len(columns) > 0 {
		m.mixedInteger = true
		m.check(c.changeIntegrality(m.h, int32(len(columns)), narrow(columns), slices.Repeat([]int32{1}, len(columns))), "make columns integer")
	}
}

// SetColumnBounds gives the columns, in rising order, the same new bounds.
func (m *Model) SetColumnBounds(columns []int, lower, upper float64) {
	if n := len(columns); n > 0 {
		m.check(c.changeColBounds(m.h, int32(n), narrow(columns), slices.Repeat([]float64{lower}, n), slices.Repeat([]float64{upper}, n)),
			"change column bounds")
	}
}

// SetCosts gives each of the columns, in rising order, its new cost.
func (m *Model) SetCosts(columns []int, costs []float64) {
	if len(columns) > 0 {
		m.check(c.changeCosts(m.h, int32(len(columns)), narrow(columns), costs[:len(columns)]), "change costs")
	}
}

// DeleteColumns removes the columns for which drop is true. The others close up, in order.
func (m *Model) DeleteColumns(drop func(column int) bool) {
	if mask, dropped := maskOf(m.columns, drop); dropped > 0 {
		m.check(c.deleteCols(m.h, mask), "delete columns")
		m.columns -= dropped
	}
}

// DeleteRows removes the rows for which drop is true. The others close up, in order.
func (m *Model) DeleteRows(drop func(row int) bool) {
	if mask, dropped := maskOf(m.rows, drop); dropped > 0 {
		m.check(c.deleteRows(m.h, mask), "delete rows")
		m.rows -= dropped
	}
}

// Basic reports which columns and rows are basic in a linear program that has just been solved to optimality.
// The basis survives deleting rows that are, and columns that are not.
func (m *Model) Basic() (columns, rows []bool) {
	const basic = 1
	statuses := make([]int32, m.columns+m.rows)
	m.check(c.basis(m.h, statuses[:m.columns], statuses[m.columns:]), "read the basis")
	all := make([]bool, len(statuses))
	for i, status := range statuses {
		all[i] = status == basic
	}
	return all[:m.columns], all[m.columns:]
}

// SetStart offers a mixed-integer program a solution to start from, with one value for each column.
func (m *Model) SetStart(values []float64) {
	if len(values) != m.columns {
		m.err = errors.Join(m.err, fmt.Errorf("a start of %d values for %d columns", len(values), m.columns))
		return
	}
	m.check(c.setSolution(m.h, values, nil, nil, nil), "set a start")
}

func (m *Model) check(status int32, step string) {
	if status < 0 && m.err == nil {
		m.err = fmt.Errorf("HiGHS could not %s", step)
	}
}

// packed is a batch of rows or columns in the library's compressed form.
type packed struct {
	lower, upper, values []float64
	starts, index        []int32
}

func (p *packed) add(lower, upper float64, entries []Entry) {
	p.lower, p.upper = append(p.lower, lower), append(p.upper, upper)
	p.starts = append(p.starts, int32(len(p.index)))
	for _, e := range entries {
		p.index, p.values = append(p.index, int32(e.Index)), append(p.values, e.Value)
	}
}

func narrow(indices []int) []int32 {
	narrowed := make([]int32, len(indices))
	for i, index := range indices {
		narrowed[i] = int32(index)
	}
	return narrowed
}

func maskOf(n int, drop func(int) bool) (mask []int32, dropped int) {
	mask = make([]int32, n)
	for i := range mask {
		if drop(i) {
			mask[i] = 1
			dropped++
		}
	}
	return mask, dropped
}

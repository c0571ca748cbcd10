package search

import (
	"context"
	"math"
	"slices"

	"leeway/internal/highs"
	"leeway/internal/liner"
)

// Reroute returns the cheapest ways for a timetable's misconnected cargo, all of it considered together.
// It returns none without HiGHS, and if cargo is not rerouted: the evaluator then does what there is to do.
func Reroute(ctx context.Context, s *liner.Schedule, t liner.Timetable) []liner.Part {
	if !s.Reroutes() {
		return nil
	}
	parts, _ := reroute(ctx, s, t, infinity)
	return parts
}

// rerouting is a linear program that shares the room on one timetable among the lots. Its columns are parts.
type rerouting struct {
	*liner.Schedule
	lp      *highs.Model
	stowage *liner.Stowage
	// lots has the misconnected lots. Each has the row of its position, and rowOf has the rows of the holds.
	lots  []int
	rowOf map[int]int
	parts []liner.Part
}

// reroute is Reroute, but reports false as soon as all the cargo is known to cost more than a limit.
func reroute(ctx context.Context, s *liner.Schedule, t liner.Timetable, limit float64) ([]liner.Part, bool) {
	r := rerouting{Schedule: s, rowOf: map[int]int{}}
	for i, lot := range s.Lots {
		if !s.Misconnects(lot.Shipment, t) {
			limit -= lot.Containers * s.Lateness(lot.Shipment, t[lot.Shipment.Destination()].Arrival)
		} else if lot.Containers > 0 {
			r.lots = append(r.lots, i)
		}
	}
	if len(r.lots) == 0 || limit < 0 {
		return nil, limit >= 0
	}
	var err error
	if r.lp, err = highs.New(); err != nil {
		return nil, true
	}
	defer r.lp.Close()
	r.lp.SetOption("presolve", "off")
	r.stowage = s.Stow(t)
	duals := make([]float64, len(r.lots))
	for row, i := range r.lots {
		r.lp.AddRows(highs.Row{Lower: s.Lots[i].Containers, Upper: s.Lots[i].Containers})
		r.lp.AddColumns(r.column(row, liner.Part{Lot: i, Stranded: true}, s.Costs.ContainerStranded))
		duals[row] = s.Costs.ContainerStranded
	}
	var values []float64
	for {
		added, bound := r.addCheaperWays(duals)
		if bound > limit {
			return nil, false
		} else if !added && values != nil {
			return r.wholeParts(ctx, values), true
		}
		solution, err := r.lp.Solve(ctx)
		if err != nil || solution.Status != highs.Optimal {
			return nil, ctx.Err() == nil
		}
		values, duals = solution.Values, solution.Duals
	}
}

func (r *rerouting) column(row int, part liner.Part, cost float64) highs.Column {
	uses := map[int]float64{row: 1}
	for _, hold := range r.stowage.Holds(part.Steps) {
		if room := r.stowage.Room[hold]; !math.IsInf(room, 1) {
			if _, found := r.rowOf[hold]; !found {
				r.rowOf[hold] = r.lp.AddRows(highs.Row{Lower: -highs.Inf, Upper: room})
			}
			uses[r.rowOf[hold]]++
		}
	}
	column := highs.Column{Cost: cost, Upper: highs.Inf}
	for index, count := range uses {
		column.Entries = append(column.Entries, highs.Entry{Index: index, Value: count})
	}
	slices.SortFunc(column.Entries, func(a, b highs.Entry) int { return a.Index - b.Index })
	r.parts = append(r.parts, part)
	return column
}

// addCheaperWays adds each lot's cheapest way at the duals, if that would lower the cost. It returns the bound that the duals prove.
func (r *rerouting) addCheaperWays(duals []float64) (added bool, bound float64) {
	const worthwhile = 1e-5
	for hold, row := range r.rowOf {
		r.stowage.Surcharges[hold] = max(0, -duals[row])
		bound -= r.stowage.Surcharges[hold] * r.stowage.Room[hold]
	}
	var finder liner.Finder
	var columns []highs.Column
	for row, i := range r.lots {
		price := duals[row]
		if way, found := finder.Cheapest(r.Schedule, &r.Lots[i], r.stowage, price-worthwhile); found {
			price, columns = way.Value, append(columns, r.column(row, liner.Part{Lot: i, Steps: way.Steps}, way.Cost))
		}
		bound += (price - worthwhile) * r.Lots[i].Containers
	}
	r.lp.AddColumns(columns...)
	return len(columns) > 0, bound
}

// wholeParts splits no container of a lot that is a whole number of them. What rounding down leaves over, the evaluator places.
func (r *rerouting) wholeParts(ctx context.Context, values []float64) (parts []liner.Part) {
	const nearly, mostNodes = 1e-7, 50
	var whole []int
	split := false
	for column, part := range r.parts {
		if r.Lots[part.Lot].Whole() {
			whole, split = append(whole, column), split || math.Abs(values[column]-math.Round(values[column])) > nearly
		}
	}
	if split {
		r.lp.MakeInteger(whole)
		r.lp.SetOption("presolve", "on")
		r.lp.SetOption("mip_max_nodes", mostNodes)
		if solution, err := r.lp.Solve(ctx); err == nil && solution.Values != nil {
			values = solution.Values
		}
	}
	for column, part := range r.parts {
		if part.Containers = math.Floor(values[column]/nearly+0.1) / (1 / nearly); r.Lots[part.Lot].Whole() {
			part.Containers = math.Floor(values[column] + 1e-5)
		}
		if part.Containers > 10*nearly {
			parts = append(parts, part)
		}
	}
	return parts
}

package round

import "leeway/internal/problem"

// domain is what differs between airlines and container lines.
type domain struct {
	// field is the scenario's name in a request, and noun names what has an actual.
	field, noun string
	// movements has the paths, within the scenario, of the lists whose entries take an "actual".
	movements []string
	// name, unless it is nil, gives an id to each of those entries that has none.
	name func(scenario object)
	// carry, unless it is nil, completes a new scenario from the earlier request, and may add warnings.
	carry func(earlier []byte, scenario object, notes *problem.List) error
}

var domains = []domain{
	{
		field: "airline", noun: "flight or announced ferry", movements: []string{"flights", "announced/ferries"},
		name: nameFerries, carry: carryAirline,
	},
	{field: "liner", noun: "call", movements: []string{"vessels/calls", "vessels/extra_calls"}},
}

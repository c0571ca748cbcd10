package explain

import (
	"cmp"
	"fmt"
	"strings"
)

// summary is one sentence: what to do, what it means for passengers and crews, and what stays wrong.
func (t *tally) summary() string {
	clause := func(n int, before, noun, after string) string { return only(n > 0, before+count(n, noun)+after) }
	by := fmt.Sprintf(" by %s%d min", only(t.held > 1, "up to "), t.largestHeld)
	actions := join(", ",
		clause(t.cancellations, "cancel ", "flight", ""),
		clause(t.swaps, "swap tails on ", "flight", ""),
		clause(t.ferries, "add ", "ferry", ""),
		clause(t.held, "delay ", "flight", by),
		clause(t.early, "move ", "flight", " earlier"),
		clause(t.faster, "speed up ", "flight", ""),
		clause(t.slower, "slow down ", "flight", ""),
		clause(t.reroutes, "reroute ", "flight", ""),
		clause(t.otherPlans, "replan ", "flight", ""),
		clause(t.slots, "assign ", "slot", ""),
		clause(t.checksMoved, "move ", "maintenance check", ""),
		clause(t.checksSkipped, "skip ", "maintenance check", ""),
	)
	unserved := clause(t.unserved, "", "passenger", " unserved")
	if t.rebooked > 0 && t.unserved > 0 {
		unserved = fmt.Sprintf("%d unserved", t.unserved)
	}
	sentence := join("; ",
		cmp.Or(actions, "no flight changes"),
		join(", ", clause(t.rebooked, "", "passenger", " rebooked"), unserved),
		join(", ", clause(t.crewsChanged, "", "crew", " changed"), clause(t.reserves, "", "reserve", " called"),
			clause(t.extendedCrews, "", "crew", " on extended duty")),
		join(", ", clause(t.uncovered, "", "flight", " short of crew"), clause(t.misplacedCrews, "", "crew", " out of position"),
			only(t.misplacedAircraft, "aircraft out of position"), clause(t.crowdedAirports, "", "airport", " short of stands")),
		clause(t.brokenDecisions, "decisions on ", "flight", " not kept"),
		clause(t.brokenRules, "not legal, with ", "broken rule", ""),
	)
	return strings.ToUpper(sentence[:1]) + sentence[1:] + "."
}

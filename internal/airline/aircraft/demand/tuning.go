package demand

// The market's tuned constants. They change how tight the bound is and how fast, never whether it holds. A range is one
// in which the market still works as designed.
const (
	// What a small change costs one passenger is the network's Unit over passengersPerUnit (20 to 200).
	passengersPerUnit = 50
	// penaltyPerMultiplier (0 to 0.5) lets a multiplier that is high already move faster. A cabin's row has seatPenalty
	// (1 to 5) times the penalty of a party's.
	penaltyPerMultiplier, seatPenalty = 0.3, 2
	// A departure that no route has had for idleDepartureRounds (4 to 20) is dropped, and so is a journey that nobody
	// has taken for idleJourneyRounds (2 to 10).
	idleDepartureRounds, idleJourneyRounds = 8, 5
	// A party's first price is firstShare (0.3 to 1) of what its next best journey would lose, up to a delay of
	// firstMinutes (10 to 120).
	firstShare, firstMinutes = 0.7, 30
	// A party's ways hold the journeys up to horizonGrowth (1.1 to 2) times the price of its cheapest.
	horizonGrowth = 1.3
	// A way on still counts for waitPerUnit (0 to 20) minutes after it has left, for each small change that it is worth.
	waitPerUnit = 8
	// Earnings are worked out at least every cornerMinutes (5 to 60).
	cornerMinutes = 20
	// An auction raises its prices up to mostRaises (4 to 20) times.
	mostRaises = 12
)

const (
	// negligible is a difference in price that is not worth a move.
	negligible = 1e-6
	// A gain of roundingError makes no bid. The budgetMargin that each passenger takes off the bound covers a journey of them.
	roundingError, budgetMargin = 1e-11, 1e-9
)

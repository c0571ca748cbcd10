package aircraft

// The search's tuned constants. They were set by trials on single disruptions and on storms, and change how fast it
// is, never what it proves. A range is one in which the search still works as designed; its ends were not all timed.

// Sizes are the numbers of open flights at which the search changes its method. Tests lower them to reach each method
// on a tiny day. A zero stands for the default.
type Sizes struct {
	// Exact is the most flights of a day for which HiGHS solves every node of the tree in good time.
	Exact int
	// Large is the most flights of a day for which branching has a chance of a proof. A larger day gets neighbourhoods
	// first, and a finer relaxation in place of a tree.
	Large int
	// ExactPart is the most flights of a part of the day that HiGHS solves. A larger part is dived into.
	ExactPart int
	// Neighbourhood is how many flights the first neighbourhood frees. Later ones grow to five times that.
	Neighbourhood int
}

// DefaultSizes suit a limit of ten seconds to a minute.
var DefaultSizes = Sizes{Exact: 120, Large: 1000, ExactPart: 100, Neighbourhood: 40}

// The relaxation.
const (
	// A row's penalty is its scale times about a Unit. Within these limits, the scale keeps what new routes gain at
	// gainPerMovement (2 to 6) times the multipliers' movement. Each round it moves by the power scaleResponse (0.1 to 0.5)
	// of how far that is off, but by no more than scaleRise and scaleFall (1.1 to 1.5).
	minScale, maxScale, gainPerMovement = 0.3, 30, 4
	scaleResponse, scaleRise, scaleFall = 0.25, 1.3, 1.2
	// penaltyPerMultiplier (0 to 0.2) lets a multiplier that is high already move faster.
	penaltyPerMultiplier = 0.05
	// sweepsPerRound (5 to 30) is how often weight is shifted between the routes at hand before new ones are priced.
	sweepsPerRound = 12
	// A tail whose pricing has gained less than notableGain Units (0 to 0.1) for fruitlessRounds (1 to 5) is priced only
	// in every fullEvery'th round (2 to 8). Only such a full round gives a bound.
	notableGain, fruitlessRounds, fullEvery = 0.02, 2, 4
	// notableViolation (0.01 to 0.2) is by how much a row must be violated to be added.
	notableViolation = 0.03
	// A route or a row that has played no part for idleRounds (5 to 50) is dropped; rows only in every dropRowsEvery'th round.
	idleRounds, dropRowsEvery = 10, 5
	// The relaxation has converged when its bound rises by less than rootTolerance (1e-5 to 1e-3) of itself in
	// convergingRounds (4 to 20), or after rootRounds at the root and nodeRounds elsewhere.
	rootTolerance, convergingRounds = 0.0005, 8
	rootRounds, nodeRounds          = 400, 60
	// The relaxation is rounded to a plan where no more than one tail in nearlyWhole (5 to 50) then stays on the ground.
	nearlyWhole = 10
)

// The dives.
const (
	// A dive takes leastDiveSteps and one more for each flightsPerDiveStep, up to mostDiveSteps (10 to 200). Each has diveRounds (3 to 20).
	leastDiveSteps, flightsPerDiveStep, mostDiveSteps, diveRounds = 10, 40, 40, 7
	// A step ends at a round that changes the solution's value by less than diveTolerance (0 to 0.5) Units.
	diveTolerance = 0.05
	// When time is short, that of spareDiveSteps (1 to 5) is kept in hand.
	spareDiveSteps = 2
	// After the first of a step, the relaxation's dive fixes routes of at least diveWeight, and HiGHS's of at least exactDiveWeight.
	diveWeight, exactDiveWeight = 0.3, 0.8
	// A large day's second relaxation is refineFiner times as fine as the first, and its dive refineSlower times as slow.
	refineFiner, refineSlower = 10, 3
)

// The trees.
const (
	// nodesPerCore (1 to 20) is how often an approximate node's fractional routes are solved as a part.
	nodesPerCore = 4
	// coreWeight (0.9 to 1) is the weight from which a route stands while that is done.
	coreWeight = 0.98
	// From firstReview nodes on, a tree is given up once doubling it leaves more than hopefulShortfall (0.5 to 1) of the gap.
	firstReview, hopefulShortfall = 64, 0.8
	// On one core, neighbourhoods take turns with the tree once it has nodesBeforeNeighbourhoods.
	nodesBeforeNeighbourhoods = 4
	// smoothing (0 to 0.95) is the weight of the best prices so far in those at which HiGHS's master is priced.
	smoothing = 0.8
	// With more than routesPerRow (2 to 10) routes for each row, the master drops those that were idle for idleSolves.
	routesPerRow, idleSolves = 3, 30
	// workPerIteration is roughly how many flights a round of the relaxation handles in the time of a simplex iteration.
	workPerIteration = 10
)

// The joint search.
const (
	// Its rounds have jointSweepsPerRound (3 to 20), of which every allPartiesEvery'th (1 to 6) looks at all parties. They
	// move the multipliers marketSteps (0 to 4) more times, and aim at a jointGainPerMovement of 10 to 200.
	jointSweepsPerRound, allPartiesEvery, marketSteps, jointGainPerMovement = 6, 3, 2, 40
	// A party bids anew when its bids are off by bidTolerance (1e-4 to 1e-2) of the gap that is left, which counts up to
	// widestGap (0.01 to 0.2) of the objective. All parties together may be off by leastToleranceOfGap (0.01 to 0.2) at least.
	bidTolerance, widestGap, leastToleranceOfGap = 1e-3, 0.05, 0.05
	// Every averagedRounds (4 to 32) give a bound by their mean, in averagePricings (1 to 4). Between two, a contested
	// flight's price rises by contestedRise (0.3 to 1) of what it gains. A crowd is so many tails (4 to 20).
	averagedRounds, averagePricings, contestedRise, crowd = 16, 2, 0.7, 6
	// The root has converged when fullEvery rounds close less than rootShareOfGap (0.002 to 0.05) of the gap, and another
	// node at nodeShareOfGap (0.01 to 0.1) or after jointNodeRounds (8 to 60). Either bound must be within
	// restingShareOfGap (0.02 to 0.2) of its solution's value.
	rootShareOfGap, nodeShareOfGap, jointNodeRounds, restingShareOfGap = 0.01, 0.04, 24, 0.08
	// It is not worth going on without time for fewestJointRounds (30 to 200), and at the root for fewestRootRounds
	// (20 to 100), or where time has run out with a bound that lacks usefulShareOfValue (0.05 to 0.5) of the solution's value.
	fewestJointRounds, fewestRootRounds, usefulShareOfValue = 60, 24, 0.3
	// A patient search needs only fewestPatientRounds (20 to 60).
	fewestPatientRounds = 30
	// A dive has slowDiveSteps (10 to 40), or else fastDiveSteps (4 to 20) after clearingSteps (2 to 20) of clearingRounds
	// (3 to 10), which may take clearingShare (0.2 to 0.7) of its time.
	slowDiveSteps, fastDiveSteps, clearingSteps, clearingRounds, clearingShare = 20, 8, 8, 5, 0.5
	// The tree pauses for a dive when it has added half to the rounds so far, and at least roundsBetweenDives (20 to 500).
	roundsBetweenDives = 60
	// A share of up to sliver (0.05 to 0.4) is probed for probeRounds (3 to 12), and set aside if that closes
	// probeShareOfGap (0.1 to 0.9) of the gap. A node sets aside up to mostProbes (1 to 20), and stops after failedProbes (1 to 5).
	sliver, probeRounds, probeShareOfGap, mostProbes, failedProbes = 0.25, 6, 0.4, 8, 2
	// firstJointReview (200 to 5,000) is the tree's firstReview, in rounds.
	firstJointReview = 1000
)

// The parts and neighbourhoods.
const (
	// A part is relaxed to partTolerance of the whole objective, and then gets partDiveSteps or partNodes (1 to 50).
	partTolerance, partDiveSteps, partNodes = 1e-5, 10, 6
	// partGain is the least gain in Units that a part is searched for.
	partGain = 0.01
	// A success shrinks the next neighbourhood and a failure grows it, up to largestGrowth times the first.
	shrinking, growing, largestGrowth = 0.95, 1.02, 5
	// Neighbourhoods have stalled after leastFailures, and one more for every two flights, have not gained notableShare of the objective.
	leastFailures, notableShare = 50, 1e-4
	// Each check that a large day's first plan skips gets mendingTries (1 to 10) parts of its own.
	mendingTries = 3
	// A large day's first neighbourhoods get quickWorkPerFlight (20 to 500) units of work for each flight, but
	// no more than quickWorkPerAction (500 to 10,000) for each action of the first plan. They end after quickFailures
	// (3 to 50) in a row, as there is then little to mend.
	quickWorkPerFlight, quickWorkPerAction, quickFailures = 100, 2000, 8
)

// How strongly a flight draws other aircraft into its neighbourhood, against 1 for its own fleet at the same place and time.
const (
	seedPull, changedPull, ownerPull = 4, 3, 3
	otherFleetPull, otherPoolPull    = 0.6, 0.4
	linkPull, brokenLinkPull         = 2, 4
	// The pull between departures from one airport ends at nearMinutes apart. That of a flight falls to a quarter at
	// fadingMinutes from the neighbourhood's seed.
	nearMinutes, fadingMinutes = 90, 360
	// unitsPerCancellation is about what a cancellation costs, as the measure of a strong pull.
	unitsPerCancellation = 40
)

// The most that each step may take of the time then left, from 0 to 1, so that a short limit still ends on a good plan.
const checksShare, mendingShare, relaxingShare, divingShare, refiningShare = 0.5, 0.1, 0.5, 0.85, 0.35

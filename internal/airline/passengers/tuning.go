package passengers

// The rebooking's tuned constants. A range is one in which it still works as designed; its ends were not all timed.
const (
	// maxNewLegs (2 to 4) limits a new journey, or each half of a round trip, unless more legs were booked.
	maxNewLegs = 3

	// smallProgram (500 to 5,000) is how many columns an integer program may have for HiGHS to solve it promptly.
	smallProgram = 1500
	// Column generation ends after maxRounds (20 to 500). In a program that is not small, it ends once the most that
	// is left to gain is below closeEnough (1e-5 to 1e-2) of the cost.
	maxRounds, closeEnough = 100, 3e-4
	// maxNodes (1 to 1,000) limits HiGHS's tree for whole passengers.
	maxNodes = 200

	// A claim is drawn from a sample of up to sampleShare (0.05 to 0.5) of the troubled bookings, or smallSample (2 to 10) if that is more.
	sampleShare, smallSample = 0.3, 5
)

// Tolerances, all far below a cent or a passenger.
const (
	// moveTieBreak is added to a journey's cost for each seat that was not booked, so that nobody is moved for no gain.
	moveTieBreak = 1e-4
	// leastGain is what a journey must save to count as cheaper.
	leastGain = moveTieBreak / 10
	// negligible is a cost for one passenger that is not worth a claim.
	negligible = 50 * moveTieBreak
	// roundingError is how far from a whole number of passengers HiGHS may leave a value.
	roundingError = 1e-6
)

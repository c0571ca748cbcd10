package truecost

// The search's parameters, set by trials on single disruptions and on storms. A range is one in which the search still
// works as designed. A temperature is a percentage of what a troubled booking costs on average, and a cooling says how
// many times colder a run ends.
const (
	// The first round has firstMovesPerFlight (10 to 200) for each open flight, and at least for fewestFlights. Of a large
	// airline's flights only flightsPerTrouble (1 to 10) count for each action and each booking that costs something.
	firstMovesPerFlight, fewestFlights, flightsPerTrouble = 50, 20, 3
	// After shortRounds (1 to 6), the search ends once idleRounds (1 to 4) in a row have each gained less than smallGain
	// (0 to 0.01) of the passengers' cost. After steadyRounds (2 to 8) that share doubles with each round.
	shortRounds, idleRounds, steadyRounds, smallGain = 3, 2, 4, 0.001
	// A brief search has briefRounds (1 to 3), and more while catchingRounds (1 to 4) like the last would take the lead.
	briefRounds, catchingRounds = 2, 2
	// wholePercent (10 to 90) of a round anneals all aircraft together, from hotPercent (10 to 200) with a cooling of
	// 5 to 50. The rest goes to episodes.
	wholePercent, hotPercent, cooling = 50.0, 60, 12
	// With more than vastTrouble (1,000 to 2,000) troubled bookings, a round has too few moves to repair what that heat
	// breaks. The first starts from vastHotPercent (5 to 30), each later one vastWarming (1 to 2) times as hot up to
	// hotPercent, and vastWholePercent (70 to 95) goes to all aircraft.
	vastTrouble, vastHotPercent, vastWarming, vastWholePercent = 1200, 15, 1.3, 85.0
	// An episode frees up to largestTeam aircraft (3 to 20) for movesPerAircraft each (50 to 1,000). It starts at a
	// quarter to four times episodeHot, with a cooling of 5 to 50.
	largestTeam, movesPerAircraft, episodeHot, episodeCooling = 8, 300, 100, 10
	// A round has so many stages (2 to 20). After each, all seats are shared anew if there have been movesPerRebooking
	// (1 to 20) for each troubled booking.
	stages, movesPerRebooking = 5, 3
	// Until the end of a round, that may take rebookingShare (0.05 to 0.5) of the time left.
	rebookingShare = 0.15
	// claimPercent of the moves serve a claim. Of the others on an operating leg, these shares retime, drop and relocate,
	// and add up to less than 100; the rest exchange. Retiming is far the cheapest, and gains most for its time.
	claimPercent, retimePercent, dropPercent, relocatePercent = 20, 52, 6, 13
	// shiftPercent (1 to 10) is the part of retimePercent that shifts a run of up to longestShift (2 to 10) later flights
	// too. A late flight waits up to snapMinutes (10 to 60) for the passengers of the next.
	shiftPercent, longestShift, snapMinutes = 4, 6, 30
	// mendPercent (1 to 10) of the moves go for a skipped check or a cancelled flight.
	mendPercent = 3
	// A cancellation is grave from graveMultiple (5 to 100) times the usual one.
	graveMultiple = 20
	// Mend gives up after mendingTries (1,000 to 100,000) in a row, each of which may evict up to mendingEvictions (2 to 10) legs.
	mendingTries, mendingEvictions = 10_000, 4
	// blurMinutes (30 to 240) is the noise in choosing the aircraft that is nearest in time.
	blurMinutes = 120
)

package truecost

// The search's parameters, set by trials on single disruptions and on storms.
// A temperature is a percentage of what an aggrieved booking costs on average, and cooling says how many times colder a run ends.
const (
	// firstMovesPerFlight times the open flights is the length of the first round.
	firstMovesPerFlight = 50
	// wholePercent of a round anneals all aircraft together, and the rest goes to episodes.
	wholePercent, hotPercent, cooling = 50.0, 60, 12
	// An episode frees up to largestTeam aircraft, and starts at a quarter to four times episodeHot.
	largestTeam, movesPerAircraft, episodeHot, episodeCooling = 8, 300, 100, 10
	// A round has so many stages. After each, all seats are shared anew if there have been movesPerRebooking for each aggrieved booking.
	stages, movesPerRebooking = 5, 3
	// claimPercent of the moves serve a claim. Of the others on an operating leg, these shares retime, drop and relocate; the rest exchange.
	claimPercent, retimePercent, dropPercent, relocatePercent = 20, 25, 10, 20
	// mendPercent of the moves go for a skipped check or a cancelled flight.
	mendPercent = 3
	// blurMinutes is the noise in choosing the aircraft that is nearest in time.
	blurMinutes = 120
)

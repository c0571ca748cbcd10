package truecost

// The search's parameters, set by trials on single disruptions and on storms.
const (
	// firstMovesPerFlight times the open flights is the length of the first round.
	firstMovesPerFlight = 25
	// A round starts at hotPercent of what an aggrieved booking costs on average, and ends cooling times colder.
	hotPercent, cooling = 100, 30
	// A round has so many stages. After each, all seats are shared anew if there have been movesPerRebooking for each aggrieved booking.
	stages, movesPerRebooking = 5, 3
	// claimPercent of the moves serve a claim. Of the others on an operating leg, these shares retime, drop and relocate; the rest exchange.
	claimPercent, retimePercent, dropPercent, relocatePercent = 20, 25, 10, 20
	// blurMinutes is the noise in choosing the aircraft that is nearest in time.
	blurMinutes = 120
)

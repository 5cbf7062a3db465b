package dryrun

import (
	"strconv"

	"github.com/bidgate/bidgate/internal/config"
)

// NearestBidder returns `; did you mean "CODE"?` for a code that is near a
// bidder's or one of the others, and else "".
func (s *State) NearestBidder(code string, others ...string) string {
	for _, b := range s.Bidders.All() {
		others = append(others, b.Code)
	}
	return DidYouMean(code, others)
}

// DidYouMean returns `; did you mean "WORD"?` if a known word is near, and else "".
func DidYouMean(word string, known []string) string {
	if near := config.Nearest(word, known); near != "" {
		return "; did you mean " + strconv.Quote(near) + "?"
	}
	return ""
}

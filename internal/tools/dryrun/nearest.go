package dryrun

import "github.com/bidgate/bidgate/internal/typo"

// NearestBidder returns `; did you mean "CODE"?` for a code that is near a
// bidder's or one of the others, and else "".
func (s *State) NearestBidder(code string, others ...string) string {
	for _, b := range s.Bidders.All() {
		others = append(others, b.Code)
	}
	return typo.Hint(code, others)
}

package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("smilewanted", adapters.Hook{Bid: smilewantedBid}) }

// smilewantedBid takes bids from the first seat only.
func smilewantedBid(_ *adapters.Request, bid adapters.Bid) error {
	if bid.SeatBid != &bid.Response.SeatBid[0] {
		return adapters.ErrSkip
	}
	return nil
}

package hooks

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("improvedigital", adapters.Hook{Bid: improvedigitalBid}) }

// improvedigitalBid makes the line item the deal, unless it was bought in the open auction.
func improvedigitalBid(_ *adapters.Request, bid adapters.Bid) error {
	own := jsonx.Get(bid.Ext, "improvedigital")
	buying := adapters.TextAt(own, "buying_type")
	if !strings.Contains(buying, "classic") && !strings.Contains(buying, "deal") {
		return nil
	}
	if item := adapters.TextAt(own, "line_item_id"); item != "" && item != "0" {
		bid.DealID = item
	}
	return nil
}

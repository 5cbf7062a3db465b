package hooks

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("revcontent", adapters.Hook{Bid: revcontentBid}) }

// revcontentBid takes markup for a banner, and anything else for a native ad.
func revcontentBid(_ *adapters.Request, bid adapters.Bid) error {
	bid.Prebid.Type = ortb.Native
	if strings.HasPrefix(bid.AdM.String(), "<") {
		bid.Prebid.Type = ortb.Banner
	}
	return nil
}

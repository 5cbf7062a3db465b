package hooks

import (
	"github.com/prebid/openrtb/v20/adcom1"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("madvertise", adapters.Hook{Prepare: sameInAllImps("zoneId"), Bid: madvertiseBid})
}

// madvertiseBid tells a video bid by its creative's attributes.
func madvertiseBid(_ *adapters.Request, bid adapters.Bid) error {
	for _, attribute := range bid.Attr {
		if attribute == adcom1.AttrVideoAuto || attribute == adcom1.AttrVideoUser || attribute == adcom1.AttrHasSkipButton {
			bid.Prebid.Type = ortb.Video
		}
	}
	return nil
}

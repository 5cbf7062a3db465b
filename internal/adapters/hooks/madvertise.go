package hooks

import (
	"errors"

	"github.com/prebid/openrtb/v20/adcom1"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("madvertise", adapters.Hook{Prepare: madvertisePrepare, Bid: madvertiseBid}) }

func madvertisePrepare(r *adapters.Request) error {
	zone := r.Param(&r.Imp[0], "zoneId")
	for i := 1; i < len(r.Imp); i++ {
		if r.Param(&r.Imp[i], "zoneId") != zone {
			return errors.New(`param "zoneId" must be the same in all imps`)
		}
	}
	return nil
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

package hooks

import (
	"math"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("insticator", adapters.Hook{
		Settings: extraInfo[insticatorSettings],
		Prepare:  insticatorPrepare,
		Imp:      insticatorImp,
		Bid:      insticatorBid,
	})
}

type insticatorSettings struct {
	AppEndpoint string `json:"app_endpoint"`
}

// insticatorPrepare leaves out incomplete videos. The first imp that remains names the publisher for every call.
func insticatorPrepare(r *adapters.Request) error {
	r.Imp = slices.DeleteFunc(r.Imp, func(imp openrtb2.Imp) bool {
		v := imp.Video
		incomplete := v != nil && (orZero(v.W) == 0 || orZero(v.H) == 0 || v.MIMEs == nil)
		if incomplete {
			r.Warnf("imp %q was left out: its video needs w, h and mimes", imp.ID)
		}
		return incomplete
	})
	if len(r.Imp) > 0 {
		r.OwnPublisher().ID = r.Param(&r.Imp[0], "publisherId")
	}
	return nil
}

// insticatorImp states the floor in dollars, to four places if it was converted.
func insticatorImp(r *adapters.Request, imp *openrtb2.Imp) error {
	stated := imp.BidFloorCur
	if err := r.ConvertFloor(imp, "USD"); err != nil || imp.BidFloor <= 0 {
		return err
	}
	if imp.BidFloorCur != stated {
		imp.BidFloor = math.Round(imp.BidFloor*1e4) / 1e4
	}
	imp.BidFloorCur = "USD"
	return nil
}

func insticatorBid(_ *adapters.Request, bid adapters.Bid) error {
	if len(bid.Cat) < 2 {
		return nil
	}
	return adapters.SetAt(&bid.Prebid.Meta, bid.Cat[1:], "secondaryCatIds")
}

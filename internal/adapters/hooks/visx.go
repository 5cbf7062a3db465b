package hooks

import (
	"cmp"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("visx", adapters.Hook{Bid: visxBid}) }

// visxBid keeps the few fields that VIS.X fills. Its bids have no id, so each gets the request's.
func visxBid(r *adapters.Request, bid adapters.Bid) error {
	*bid.Bid = ortb.Bid{
		ID: cmp.Or(r.ID, bid.ID), ImpID: bid.ImpID, Price: bid.Price, AdM: bid.AdM, CrID: bid.CrID, DealID: bid.DealID,
		ADomain: bid.ADomain, W: bid.W, H: bid.H, Ext: bid.Ext, Prebid: bid.Prebid,
	}
	return nil
}

package targeting

import (
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// judgeDealTier holds a bid's deal priority to the dealTier in its bidder's params.
func (p *Plan) judgeDealTier(bid *ortb.Bid) []notice.Warning {
	var tier struct {
		Prefix string `json:"prefix"`
		Min    int    `json:"minDealTier"`
	}
	var given []byte
	if i := ortb.ImpIndex(&p.req.BidRequest, bid.ImpID); i >= 0 {
		given = jsonx.Get(p.req.ImpPrebid[i].Bidder.Get(bid.Bidder), "dealTier")
	}
	if jsonx.Unmarshal(given, &tier) != nil || tier.Prefix == "" || tier.Min < 1 {
		return []notice.Warning{notice.Warnf(notice.UnknownWarning,
			"the dealTier of %s on imp %q needs a prefix and a minDealTier above 0", bid.Bidder, bid.ImpID)}
	}
	bid.Prebid.DealTierSatisfied = bid.Prebid.DealPriority >= tier.Min
	return nil
}

package exchange

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/events"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// award ranks the bids and gives them what the client needs to show one: ids,
// event URLs, cache entries and targeting keys. It returns those within the bid limit.
func (a *auction) award(ctx context.Context, bids []*ortb.Bid) []*ortb.Bid {
	ranking := a.targeting.Rank(bids)
	bids = ranking.Bids
	for _, bid := range bids {
		if a.ex.host.GenerateBidID {
			bid.Prebid.BidID = uuid.NewString()
		}
		a.echoImp(bid)
	}
	if a.Account.Config.Events.Enabled || a.Request.Prebid.Events != nil {
		signals := a.Judge.Signals()
		events.Tracker{
			ExternalURL: a.ex.host.ExternalURL, Account: cmp.Or(a.AccountID, account.NoID),
			Integration: a.Request.Prebid.Integration, Timestamp: a.Start.UnixMilli(),
			Consent: a.Judge.Consent(), Channel: a.Channel(), Country: signals.Country, Region: signals.Region,
		}.Apply(bids, a.mayEditVAST)
	}
	var cacheHost, cachePath string
	// Line items may rely on a configured location being in every set of keys.
	if a.caching.Any() || a.ex.host.ExternalCache.Host != "" {
		cacheHost, cachePath = a.ex.deps.Cache.Location()
	}
	if a.caching.Any() {
		if err := a.ex.deps.Cache.PutBids(ctx, a.caching, ranking.Cacheable(), a.Request.Imp, a.Account.Config.CacheTTL); err != nil {
			a.result.fail(prebid, err)
		}
	}
	a.result.warn(general, ranking.WriteKeys(cacheHost, cachePath)...)
	a.caching.Finish(bids)
	return bids
}

// echoImp copies to a bid what its imp asked to get back.
func (a *auction) echoImp(bid *ortb.Bid) {
	at := ortb.ImpIndex(&a.Request.BidRequest, bid.ImpID)
	if at < 0 {
		return
	}
	imp := &a.Request.ImpPrebid[at]
	bid.Prebid.Passthrough = imp.Passthrough
	if string(jsonx.Get(imp.Options, "echovideoattrs")) == "true" {
		bid.Ext = jsonx.Set(bid.Ext, jsonx.Get(imp.StoredImp, "video"), "storedrequestattributes")
	}
}

func (a *auction) mayEditVAST(code string) bool {
	at := a.seatIndex(code)
	return at >= 0 && a.seats[at].bidder.ModifyingVASTAllowed
}

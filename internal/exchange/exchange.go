// Package exchange runs the auction: it splits a request by bidder, asks privacy
// what each may have, calls them, and ranks what they bid. Each step is a file
// or a subfolder, and [Exchange.Run] names them in order.
package exchange

import (
	"context"
	"encoding/json"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/exchange/floors"
	"github.com/bidgate/bidgate/internal/exchange/schain"
	"github.com/bidgate/bidgate/internal/exchange/tmax"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/usersync"
)

// Deps are the parts of the server that an auction uses.
type Deps struct {
	Bidders   *adapters.Catalog
	Syncers   *usersync.Syncers
	Client    Caller
	Rates     *currency.Source
	Floors    *floors.Fetcher
	Cache     *cache.Cache
	Responses ResponseStore
	Analytics *analytics.Hub // nil if there is no adapter
}

// A Caller makes one HTTP call to a bidder, and is back by the deadline.
type Caller interface {
	Do(req *outbound.Request, deadline time.Time) (outbound.Response, error)
}

// A ResponseStore holds stored auction and bid responses.
type ResponseStore interface {
	Responses(ctx context.Context, ids []string) ([]json.RawMessage, error)
}

// An Exchange runs auctions under one configuration.
type Exchange struct {
	deps     Deps
	host     *config.Host
	bidders  []bidder        // by adapters.Bidder.Index
	server   json.RawMessage // ext.prebid.server
	hostNode *openrtb2.SupplyChainNode
	tmax     *tmax.Adjuster
}

// New prepares an Exchange.
func New(host *config.Host, deps Deps) *Exchange {
	return &Exchange{
		deps:     deps,
		host:     host,
		bidders:  prepareBidders(deps.Bidders, deps.Syncers),
		server:   describeServer(host),
		hostNode: schain.HostNode(host.HostSChainNode),
		tmax:     tmax.New(host.TmaxAdjustments),
	}
}

// An Order is a valid request, and what is known of who sent it.
type Order struct {
	Request   *ortb.Request
	Account   *account.Account
	AccountID string // as the request gave it
	Judge     *privacy.Judge
	Modules   *modules.Runner
	Cookie    usersync.Cookie
	Start     time.Time
	Warnings  []notice.Warning

	AMP           bool
	GPC           bool // the client sent Sec-GPC: 1
	DebugOverride bool // the client holds the host's debug token
}

// Channel says which kind of client sent the order.
func (o *Order) Channel() privacy.Channel {
	switch {
	case o.AMP:
		return privacy.AMP
	case o.Request == nil:
		return privacy.Web
	}
	return privacy.ChannelOf(&o.Request.BidRequest)
}

// storedAccountID is the account's id for metrics and logs. It is empty if no
// store holds the account, since the id then comes from the request.
func (o *Order) storedAccountID() string {
	if !o.Account.Known {
		return ""
	}
	return o.Account.ID
}

// An auction is one run. Only the goroutine that called Run touches it.
type auction struct {
	*Order
	plan
	ex *Exchange

	seats      []seat
	usesStored bool        // some imp has a stored response
	storedBids []*ortb.Bid // of stored auction responses
	answered   time.Time   // when the last call to a bidder ended
	result     Result

	invitations []Invitation // by seat; nil outside a preview
}

// Run holds one auction. An error is a fault in the request, and no bidder was
// called. A bidder's failure is reported in the result.
func (e *Exchange) Run(ctx context.Context, order *Order) (*Result, error) {
	a, scratch := &auction{Order: order, ex: e}, borrowScratch()
	if err := a.prepare(ctx); err != nil {
		return nil, err
	}
	if err := a.invite(ctx, scratch); err != nil {
		return nil, err
	}
	a.countAuction()
	bids := a.collectBids(ctx, scratch)
	scratch.release()

	bids = a.afterModules(a.Modules.AllProcessedBidResponses(ctx, bids))
	bids = a.award(ctx, bids)
	a.result.Bids = a.afterModules(a.Modules.AuctionResponse(ctx, bids))
	a.describe()
	if !a.answered.IsZero() {
		responseOverhead.Observe(time.Since(a.answered).Seconds())
	}
	return &a.result, nil
}

// prepare finds out who is asked about what, and under which rules.
func (a *auction) prepare(ctx context.Context) error {
	a.result.open(a.Order)
	if err := a.seatBidders(); err != nil {
		return err
	}
	if err := a.makePlan(); err != nil {
		return err
	}
	return a.loadStoredResponses(ctx)
}

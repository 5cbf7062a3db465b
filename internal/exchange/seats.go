package exchange

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/usersync"
)

// A bidder is what auctions need of a configured bidder, worked out at load.
type bidder struct {
	*adapters.Bidder
	cookieKey string
	meta      json.RawMessage       // bid.ext.prebid.meta for a bid that brings none
	metrics   func() *bidderMetrics // made on first use, so idle bidders have no series
}

func prepareBidders(catalog *adapters.Catalog, syncers *usersync.Syncers) []bidder {
	bidders := make([]bidder, len(catalog.All()))
	for _, b := range catalog.All() {
		bidders[b.Index] = bidder{
			Bidder:    b,
			cookieKey: syncers.Key(b.Code),
			meta:      withAdapterCode(nil, b.Code),
			metrics:   sync.OnceValue(func() *bidderMetrics { return newBidderMetrics(b.Code) }),
		}
	}
	return bidders
}

func withAdapterCode(meta json.RawMessage, code string) json.RawMessage {
	return jsonx.Set(meta, jsonx.Quote(code), "adaptercode")
}

// A seat is one code that the request names: a bidder, or a request alias of one.
type seat struct {
	bidder *bidder
	who    privacy.Component // Name is the code as the request spells it
	offers []offer

	request  openrtb2.BidRequest // before the scrub
	scrubbed privacy.Scrubbed
	calls    []*adapters.Call
	stored   []storedAnswer

	waiting int // calls without an answer yet
	took    time.Duration
	bids    []*ortb.Bid
	faults  faults
}

// An offer is one imp for one seat.
type offer struct {
	imp    int // its place in the request
	params json.RawMessage
}

// seatBidders finds the bidders that the imps name, and checks their params.
// Bad params cost that bidder that imp. They are an error only if no seat is left.
func (a *auction) seatBidders() error {
	req := a.Request
	if err := a.checkCodes(); err != nil {
		return err
	}
	shared, _ := jsonx.ParseObject(req.Prebid.BidderParams) // what is not an object is ignored
	a.seats = make([]seat, 0, min(len(req.ImpPrebid[0].Bidder), a.ex.host.Limits.MaxBidderCalls))
	var leftOut []string // why
	for i := range req.ImpPrebid {
		imp := &req.ImpPrebid[i]
		for _, key := range imp.UnknownKeys {
			a.result.warn(general, notice.Warnf(notice.UnknownWarning, "request.imp[%d].ext has the key %q, which is not a known bidder", i, key))
		}
		if len(imp.Bidder) == 0 && imp.StoredAuctionResponse == nil {
			return noBidderError(i, imp.UnknownKeys)
		}
		for _, entry := range imp.Bidder {
			why, err := a.addOffer(i, entry.Key, withSharedParams(entry.Value, shared.Get(entry.Key)))
			if err != nil {
				return err
			}
			if why != "" {
				leftOut = append(leftOut, why)
			}
		}
	}
	if len(a.seats) == 0 && len(leftOut) > 0 {
		return fmt.Errorf("no bidder is left: %s", strings.Join(slices.Compact(leftOut), "; "))
	}
	return nil
}

func noBidderError(imp int, unknown []string) error {
	if len(unknown) > 0 {
		return fmt.Errorf("request.imp[%d].ext.prebid.bidder must name at least one bidder, and %q in ext is not one", imp, unknown[0])
	}
	return fmt.Errorf("request.imp[%d].ext.prebid.bidder must name at least one bidder", imp)
}

// addOffer gives an imp to the seat for a code, or says why that bidder is left out.
func (a *auction) addOffer(imp int, code string, params json.RawMessage) (leftOut string, err error) {
	at := a.seatIndex(code)
	var found *adapters.Bidder
	target := code
	if at >= 0 {
		found = a.seats[at].bidder.Bidder
	} else {
		target = a.bidderBehind(code)
		found = a.ex.deps.Bidders.Lookup(target)
	}
	if found == nil || !found.Enabled {
		why, known := a.ex.deps.Bidders.Unavailable(target)
		if !known {
			return "", fmt.Errorf("request.imp[%d].ext.prebid.bidder names the unknown bidder %q; an alias must be in request.ext.prebid.aliases", imp, code)
		}
		a.result.warnOnce(general, notice.Warning{Code: notice.BidderDisabled, Message: why})
		return why, nil
	}
	if err := found.CheckParams(params); err != nil {
		why := fmt.Sprintf("request.imp[%d].ext.prebid.bidder.%s: %v", imp, code, err)
		a.result.fail(code, &notice.Error{Code: notice.BadInput, Message: why})
		a.result.nonBid(code, a.Request.Imp[imp].ID, ortb.BlockedGeneral, nil)
		return why, nil
	}
	if at < 0 {
		if at = len(a.seats); at == a.ex.host.Limits.MaxBidderCalls {
			return "", a.tooManyCalls()
		}
		who := privacy.Component{Type: privacy.Bidder, Name: code, VendorID: found.GVLVendorID}
		if target != code {
			who.AliasOf = found.Code
		}
		offers := make([]offer, 0, min(len(a.Request.Imp)-imp, 16))
		a.seats = append(a.seats, seat{bidder: &a.ex.bidders[found.Index], who: who, offers: offers})
	}
	s := &a.seats[at]
	if last := len(s.offers) - 1; last >= 0 && s.offers[last].imp == imp { // a repeated key: the last counts
		s.offers = s.offers[:last]
	}
	s.offers = append(s.offers, offer{imp, params})
	return "", nil
}

// seatIndex returns the place of the seat for a code, or -1.
func (a *auction) seatIndex(code string) int {
	for i := range a.seats {
		if a.seats[i].who.Name == code {
			return i
		}
	}
	return -1
}

func (a *auction) tooManyCalls() error {
	return ortb.OverLimit("the number of calls to bidders", "limits.max_bidder_calls", a.ex.host.Limits.MaxBidderCalls)
}

// withSharedParams adds a bidder's ext.prebid.bidderparams to an imp's params, which win.
func withSharedParams(params, shared json.RawMessage) json.RawMessage {
	if shared == nil {
		return params
	}
	own, err := jsonx.ParseObject(params)
	extra, _ := jsonx.ParseObject(shared)
	if err != nil || len(extra) == 0 {
		return params
	}
	taken := make(map[string]bool, len(own))
	for _, m := range own {
		taken[m.Key] = true
	}
	for _, m := range extra {
		if !taken[m.Key] {
			own = append(own, m)
		}
	}
	return own.Bytes()
}

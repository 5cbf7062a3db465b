package exchange

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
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
	var left []string // why bidders were left out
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
				left = append(left, why)
			}
		}
	}
	if len(a.seats) == 0 && len(left) > 0 {
		return fmt.Errorf("no bidder is left: %s", strings.Join(slices.Compact(left), "; "))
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

// bidderBehind returns the bidder that a request alias stands for, or else the code itself.
func (a *auction) bidderBehind(code string) string {
	if len(a.Request.Prebid.Aliases) == 0 {
		return code
	}
	return cmp.Or(a.Request.Prebid.Alias(code), code)
}

// knowsCode reports whether a code is a bidder's, a Prebid bidder's that is not
// available here, or a request alias.
func (a *auction) knowsCode(code string) bool {
	return a.ex.deps.Bidders.IsCode(code) || a.Request.Prebid.Alias(code) != ""
}

// checkCodes checks the request's aliases, and the codes that it gives ids for.
func (a *auction) checkCodes() error {
	prebid := &a.Request.Prebid
	for _, alias := range sortedKeys(prebid.Aliases) {
		target := prebid.Aliases[alias]
		switch found := a.ex.deps.Bidders.Lookup(target); {
		case !a.ex.deps.Bidders.IsCode(target):
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to the unknown bidder %q", alias, target)
		case found == nil: // a Prebid bidder that we lack: a warning where an imp names it
		case !found.Enabled:
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to the disabled bidder %q", alias, target)
		case alias == found.Code:
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to itself", alias)
		}
	}
	if err := checkAliasSpellings(prebid.Aliases); err != nil {
		return err
	}
	for alias, vendor := range prebid.AliasGVLIDs {
		if prebid.Alias(alias) == "" {
			return fmt.Errorf("request.ext.prebid.aliasgvlids.%s is not in request.ext.prebid.aliases", alias)
		}
		if vendor == 0 {
			return fmt.Errorf("request.ext.prebid.aliasgvlids.%s must be a vendor id above 0", alias)
		}
	}
	for code := range a.Request.BuyerUIDs {
		if !a.knowsCode(code) {
			return fmt.Errorf("request.user.ext.prebid.buyeruids.%s is neither a known bidder nor an alias", code)
		}
	}
	return nil
}

// checkAliasSpellings refuses one alias for two bidders. Codes match in any
// case, so each would get the other's params, ids and first-party data.
func checkAliasSpellings(aliases map[string]string) error {
	if len(aliases) < 2 {
		return nil
	}
	all := sortedKeys(aliases)
	for i, alias := range all {
		for _, other := range all[:i] {
			if strings.EqualFold(alias, other) && !strings.EqualFold(aliases[alias], aliases[other]) {
				return fmt.Errorf("request.ext.prebid.aliases.%s and .%s differ only in case, and refer to different bidders", other, alias)
			}
		}
	}
	return nil
}

func sortedKeys[V any](m map[string]V) []string {
	if len(m) == 0 {
		return nil
	}
	return slices.Sorted(maps.Keys(m))
}

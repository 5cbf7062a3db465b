package exchange

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/exchange/formats"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// settle appends to accepted those of a seat's bids that pass every check,
// priced in the auction's currency.
func (a *auction) settle(ctx context.Context, s *seat, accepted []*ortb.Bid) []*ortb.Bid {
	for _, bid := range s.bids {
		bid.Bidder, bid.Seat = s.who.Name, cmp.Or(bid.Seat, s.who.Name)
	}
	bids, dropped, rejection := a.Modules.RawBidderResponse(ctx, s.who.Name, s.bids)
	if rejection != nil {
		a.result.warn(s.who.Name, rejection.Warning())
	}
	before := len(accepted)
	for _, bid := range a.afterModules(bids, dropped) {
		if a.accept(s, bid) {
			accepted = append(accepted, bid)
		}
	}
	a.countSeat(s, accepted[before:])
	return accepted
}

// afterModules returns the bids that modules left, and notes those that they dropped.
func (a *auction) afterModules(bids []*ortb.Bid, dropped []modules.Dropped) []*ortb.Bid {
	for _, d := range dropped {
		a.result.nonBid(d.Bid.Seat, d.Bid.ImpID, d.Reason, d.Bid)
	}
	return bids
}

// accept reports whether a bid passes every check. One that does has its final price.
func (a *auction) accept(s *seat, bid *ortb.Bid) bool {
	imp := a.offered(s, bid.ImpID)
	if problem := malformed(bid, imp); problem != "" {
		// Many bidders say "no bid" with a price of 0, which is no error to show a publisher.
		if bid.Price > 0 || bid.DealID != "" || a.debug {
			s.faults |= faultValidation
			a.result.fail(s.who.Name, &notice.Error{Code: notice.UnknownError, Message: fmt.Sprintf("bid %q is dropped: %s", bid.ID, problem)})
		}
		if imp != nil {
			a.result.nonBid(s.who.Name, bid.ImpID, ortb.RejectedGeneral, bid)
		}
		if problem == badExt {
			a.keepSeat(bid)
		}
		return false
	}
	if a.rejects(s, bid, a.checks.Bid(bid, imp, s.bidder.Code)) {
		a.keepSeat(bid)
		return false
	}
	if a.rejects(s, bid, a.prices.Apply(bid, imp, a.currency, a.rates)) ||
		a.rejects(s, bid, a.floors.Enforce(bid, imp)) {
		return false
	}
	if a.Request.App != nil {
		a.result.warn(s.who.Name, formats.TypeAssets(bid, imp)...)
	}
	if bid.Prebid.Meta == nil {
		bid.Prebid.Meta = s.bidder.meta
	} else {
		bid.Prebid.Meta = withAdapterCode(bid.Prebid.Meta, s.bidder.Code)
	}
	return true
}

// keepSeat has a dropped bid's seat listed even if it ends with no bid. Prebid
// Server does so for bids that fail the checks on their creative or their ext.
func (a *auction) keepSeat(bid *ortb.Bid) {
	if r := &a.result; a.checks.AllowsSeat(bid.Bidder, bid.Seat) && !slices.Contains(r.kept, bid.Seat) {
		r.kept = append(r.kept, bid.Seat)
	}
}

// offered returns the request's imp with this id if the seat was offered it, or nil.
func (a *auction) offered(s *seat, id string) *openrtb2.Imp {
	for _, offer := range s.offers {
		if imp := &a.Request.Imp[offer.imp]; imp.ID == id {
			return imp
		}
	}
	return nil
}

const badExt = "its ext is not an object"

// malformed says why a bid cannot be used, or "".
func malformed(bid *ortb.Bid, imp *openrtb2.Imp) string {
	switch {
	case bid.ID == "":
		return "it has no id"
	case bid.ImpID == "":
		return "it has no impid"
	case imp == nil:
		return "its impid is not that of an imp that the bidder was offered"
	case bid.Price < 0 || math.IsNaN(bid.Price) || math.IsInf(bid.Price, 0):
		return "its price is negative or not a number"
	case bid.Price == 0 && bid.DealID == "":
		return "its price is 0 and it has no deal"
	case bid.CrID == "":
		return "it has no crid"
	case !jsonx.IsObjectOrEmpty(bid.Ext):
		return badExt
	}
	return ""
}

// rejects reports what a check found, if anything, and whether that drops the bid.
func (a *auction) rejects(s *seat, bid *ortb.Bid, r *ortb.Rejection) bool {
	if r == nil {
		return false
	}
	switch {
	case r.Code == notice.FloorRejection: // no fault of the bidder's, and clients look for it here
		a.result.warn(prebid, notice.Warning{Code: r.Code, Message: r.Message})
	case r.Code.IsWarning():
		a.result.warn(s.who.Name, notice.Warning{Code: r.Code, Message: r.Message})
	default:
		a.result.fail(s.who.Name, &notice.Error{Code: r.Code, Message: r.Message})
	}
	if r.Drops() {
		a.result.nonBid(bid.Seat, bid.ImpID, r.Reason, bid)
	}
	return r.Drops()
}

package analytics

import (
	"slices"
	"time"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

// An Auction is a finished auction, unscrubbed. The caller must not change any
// part of it after reporting it.
type Auction struct {
	AMP              bool
	Account          string
	Start            time.Time
	Status           int // of the HTTP response
	Request          *ortb.Request
	Bidders          []Bidder    // all that the request named, blocked ones too
	Bids             []*ortb.Bid // those in the response
	Currency         string
	NonBids          []NonBid
	Errors, Warnings []Message
	Modules          []modules.Outcome
}

// A Bidder is one bidder's part in an auction.
type Bidder struct {
	Component privacy.Component
	Called    bool
	Millis    int
}

// Auction reports an auction.
func (h *Hub) Auction(judge *privacy.Judge, a Auction) {
	if h == nil {
		return
	}
	kind := TypeAuction
	if a.AMP {
		kind = TypeAMP
	}
	h.report(judge, kind, a.Account, a.Start, func(r *Record, who privacy.Component) {
		r.Auction = a.result(judge.Hides(who))
		if a.Request != nil {
			r.Request = judge.Scrub(&a.Request.BidRequest, who)
			r.Auction.Integration = a.Request.Prebid.Integration
			r.Auction.Options = jsonx.Get(a.Request.Prebid.Analytics, who.Name)
		}
	})
}

// result describes the auction. Error texts, modules' texts and targeting can
// each quote the request, so an adapter that is denied any of it gets none of them.
func (a *Auction) result(restricted bool) *Result {
	out := &Result{
		Status: a.Status, Millis: time.Since(a.Start).Milliseconds(), Currency: a.Currency,
		Bidders: make([]BidderResult, len(a.Bidders)), Bids: make([]Bid, len(a.Bids)),
		NonBids: a.NonBids, Errors: a.Errors, Warnings: a.Warnings, Modules: a.Modules,
	}
	for i, b := range a.Bidders {
		who := b.Component
		out.Bidders[i] = BidderResult{Code: who.Name, AliasOf: who.AliasOf, VendorID: who.VendorID, Called: b.Called, Millis: b.Millis}
	}
	for i, bid := range a.Bids {
		out.Bids[i] = summary(bid, !restricted)
	}
	if restricted {
		out.Errors, out.Warnings = codesOnly(a.Errors), codesOnly(a.Warnings)
		out.Modules = make([]modules.Outcome, len(a.Modules))
		for i, outcome := range a.Modules {
			out.Modules[i] = outcome.Redacted()
		}
	}
	return out
}

func summary(bid *ortb.Bid, withTargeting bool) Bid {
	out := Bid{
		ID: bid.ID, BidID: bid.Prebid.BidID, ImpID: bid.ImpID, Bidder: bid.Bidder, Seat: bid.Seat, Type: bid.Prebid.Type,
		Price: bid.Price, OriginalPrice: bid.Original.CPM, OriginalCurrency: bid.Original.Currency,
		DealID: bid.DealID, CrID: bid.CrID, ADomain: bid.ADomain, W: bid.W, H: bid.H,
	}
	if withTargeting && len(bid.Prebid.Targeting) > 0 {
		out.Targeting = make(map[string]string, len(bid.Prebid.Targeting))
		for _, pair := range bid.Prebid.Targeting {
			out.Targeting[pair.Key] = pair.Value
		}
	}
	return out
}

func codesOnly(messages []Message) []Message {
	messages = slices.Clone(messages)
	for i := range messages {
		messages[i].Text = ""
	}
	return messages
}

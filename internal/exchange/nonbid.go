package exchange

import (
	"cmp"
	"math"
	"slices"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/ortb"
)

// A seatNonBid says why a seat has no bid for some imps.
type seatNonBid struct {
	Seat   string   `json:"seat"`
	NonBid []nonBid `json:"nonbid"`
}

type nonBid struct {
	ImpID      string            `json:"impid"`
	StatusCode ortb.NonBidReason `json:"statuscode"`
	Ext        *nonBidExt        `json:"ext,omitempty"`
}

type nonBidExt struct {
	Prebid struct {
		Bid rejectedBid `json:"bid"`
	} `json:"prebid"`
}

// A rejectedBid is what a publisher is told of a bid that was dropped.
type rejectedBid struct {
	// What was offered, after and before adjustments and conversion.
	Price      float64 `json:"price,omitempty"`
	OrigBidCPM float64 `json:"origbidcpm,omitempty"`
	OrigBidCur string  `json:"origbidcur,omitempty"`
	DealID     string  `json:"dealid,omitempty"`

	// The creative's shape.
	MType openrtb2.MarkupType `json:"mtype,omitempty"`
	W     int64               `json:"w,omitempty"`
	H     int64               `json:"h,omitempty"`
	Dur   int64               `json:"dur,omitempty"`

	// Who advertises, and what.
	ADomain []string                `json:"adomain,omitempty"`
	Cat     []string                `json:"cat,omitempty"`
	CatTax  adcom1.CategoryTaxonomy `json:"cattax,omitempty"`
}

// nonBid notes why a seat has no bid for an imp. The bid is the one dropped, or nil.
func (r *Result) nonBid(seat, impID string, reason ortb.NonBidReason, bid *ortb.Bid) {
	entry := nonBid{ImpID: impID, StatusCode: reason}
	if bid != nil && !math.IsNaN(bid.Price) && !math.IsInf(bid.Price, 0) {
		entry.Ext = new(nonBidExt)
		entry.Ext.Prebid.Bid = rejectedBid{
			Price: bid.Price, ADomain: bid.ADomain, CatTax: bid.CatTax, Cat: bid.Cat, DealID: bid.DealID,
			W: bid.W, H: bid.H, Dur: bid.Dur, MType: bid.MType,
			OrigBidCPM: cmp.Or(bid.Original.CPM, bid.Price), OrigBidCur: cmp.Or(bid.Original.Currency, bid.Currency),
		}
	}
	at := slices.IndexFunc(r.nonBids, func(s seatNonBid) bool { return s.Seat == seat })
	if at < 0 {
		at, r.nonBids = len(r.nonBids), append(r.nonBids, seatNonBid{Seat: seat})
	}
	r.nonBids[at].NonBid = append(r.nonBids[at].NonBid, entry)
}

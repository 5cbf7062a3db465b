// Package adjust turns what a bidder bid into the price that competes: in the
// auction's currency, and after the publisher's factors and rules.
package adjust

import (
	"math"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// The kinds of video that adjustments tell apart.
const (
	instream  = "video-instream"
	outstream = "video-outstream"
)

// A Plan holds one auction's adjustments. A nil Plan only converts currency.
type Plan struct {
	factors          factors
	request, account ruleSet
}

// Parse reads bidadjustmentfactors and bidadjustments in ext.prebid. known
// reports whether a code is a bidder or one of the request's aliases.
func Parse(req *ortb.Request, account *Rules, known func(code string) bool) (*Plan, []notice.Warning, error) {
	ext := &req.Prebid
	if ext.BidAdjustmentFactors == nil && ext.BidAdjustments == nil && account == nil {
		return nil, nil, nil
	}
	factors, err := parseFactors(ext.BidAdjustmentFactors, known)
	if err != nil {
		return nil, nil, err
	}
	p := &Plan{factors: factors}
	var warnings []notice.Warning
	if p.request, err = parseRules(ext.BidAdjustments); err != nil {
		warnings = append(warnings, notice.Warnf(notice.BidAdjustment, "request.ext.prebid.bidadjustments is ignored: %v", err))
	}
	if account != nil {
		p.account = account.set
		if account.Problem != nil {
			warnings = append(warnings, notice.Warnf(notice.BidAdjustment, "the account's %v", account.Problem))
		}
	}
	return p, warnings, nil
}

// Apply records a bid's original price, converts it to cur and adjusts it:
// first by its factor, then by the rule that fits it best.
func (p *Plan) Apply(bid *ortb.Bid, imp *openrtb2.Imp, cur string, rates currency.Rates) *ortb.Rejection {
	bid.Original = ortb.Price{CPM: bid.Price, Currency: bid.Currency}
	rate, err := rates.Rate(bid.Currency, cur)
	if err != nil {
		return ortb.Rejectf(ortb.RejectedGeneral, notice.NoConversionRate, "bid %q is dropped: %v", bid.ID, err)
	}
	price := bid.Price * rate
	var problem *ortb.Rejection
	if p != nil {
		kind := kindOf(bid.Prebid.Type, imp)
		price = bid.Price * p.factors.of(kind, bid.Seat, bid.Bidder) * rate
		if price, err = p.rule(kind, bid).apply(price, bid.DealID != "", cur, rates); err != nil {
			problem = ortb.Rejectf(ortb.NoBid, notice.BidAdjustment, "bid %q is not adjusted by its rule: %v", bid.ID, err)
		}
	}
	if math.IsInf(price, 0) || math.IsNaN(price) {
		return ortb.Rejectf(ortb.ErrorInvalidBid, notice.BadServerResponse, "bid %q is dropped: its price is out of range", bid.ID)
	}
	bid.Price, bid.Currency = price, cur
	return problem
}

// RaiseFloors divides the floors in a bidder's request by its factor, so that
// a bid that meets the floor it was told still meets it once adjusted. An imp
// with several media types gets the lowest of their floors.
func (p *Plan) RaiseFloors(bidder string, r *openrtb2.BidRequest) {
	if p == nil || len(p.factors) == 0 {
		return
	}
	for i := range r.Imp {
		imp, highest := &r.Imp[i], 0.0
		for _, mediaType := range ortb.MediaTypes {
			if mediaType.In(imp) {
				highest = max(highest, p.factors.of(kindOf(mediaType, imp), bidder))
			}
		}
		if raised := imp.BidFloor / highest; highest > 0 && !math.IsInf(raised, 0) {
			imp.BidFloor = raised
		}
	}
}

// kindOf returns the name that adjustments have for a media type on an imp.
func kindOf(mediaType ortb.MediaType, imp *openrtb2.Imp) string {
	if mediaType != ortb.Video {
		return string(mediaType)
	}
	if v := imp.Video; v != nil && (v.Plcmt > adcom1.VideoPlcmtInstream || (v.Plcmt == 0 && v.Placement > adcom1.VideoPlacementInStream)) {
		return outstream
	}
	return instream
}

package ortb2blocking

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"

	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A finding is the checks that a bid failed, in the form of Prebid's analytics tag.
type finding struct {
	Attributes []string                   `json:"attributes"`
	ADomain    []string                   `json:"adomain,omitempty"`
	Cat        []string                   `json:"bcat,omitempty"`
	CatTax     adcom1.CategoryTaxonomy    `json:"cattax,omitempty"`
	Bundle     []string                   `json:"bundle,omitempty"`
	Attr       []adcom1.CreativeAttribute `json:"attr,omitempty"`
}

// enforce drops the bids that break a list which the account enforces.
func (r *rules) enforce(_ context.Context, call *modules.Call, bids *modules.Bids) error {
	sent, _ := call.State.(*blocks)
	activity := modules.Activity{Name: "enforce_blocking", Status: "success"}
	for bid := range bids.All() {
		result := modules.Result{Status: "success-allow", AppliedTo: modules.AppliedTo{Bidder: call.Bidder, ImpIDs: []string{bid.ImpID}}}
		lists := sent
		if lists == nil {
			lists = r.configured(call, bid)
		}
		if found := r.check(call, lists, bid); found.Attributes != nil {
			result.Status, result.Values = "success-block", found
			bids.Drop(bid, found.reason())
			call.Debugf("dropped bid %s of %s, which failed %s", bid.ID, call.Bidder, strings.Join(found.Attributes, ", "))
		}
		activity.Results = append(activity.Results, result)
	}
	call.Tag(activity)
	return nil
}

// configured stands in for what the bidder was sent, when the bidder_request
// hook was not planned or was late, so that a slow moment lets no blocked ad through.
func (r *rules) configured(call *modules.Call, bid *ortb.Bid) *blocks {
	media := bid.Prebid.Type
	lists := &blocks{
		badv:     r.badv.blocked.resolve(call, media),
		bcat:     r.bcat.blocked.resolve(call, media),
		bapp:     r.bapp.blocked.resolve(call, media),
		taxonomy: r.taxonomy,
	}
	if battr := r.battr[media]; battr != nil {
		lists.battr = map[slot][]adcom1.CreativeAttribute{{bid.ImpID, media}: battr.blocked.resolve(call, media)}
	}
	return lists
}

func (r *rules) check(call *modules.Call, lists *blocks, bid *ortb.Bid) finding {
	var f finding
	note := func(name string, failed bool) {
		if failed {
			f.Attributes = append(f.Attributes, name)
		}
	}
	media := bid.Prebid.Type
	if r.badv.enforce.resolve(call, media) {
		f.ADomain = r.badv.offending(call, bid, bid.ADomain, lists.badv, strings.EqualFold)
		note("badv", f.ADomain != nil)
	}
	if r.bcat.enforce.resolve(call, media) {
		f.Cat = r.bcat.offending(call, bid, bid.Cat, lists.bcat, strings.EqualFold)
		note("bcat", f.Cat != nil)
		// Categories of another taxonomy cannot be compared with the list.
		if bid.CatTax != 0 && bid.CatTax != cmp.Or(lists.taxonomy, adcom1.CatTaxIABContent10) {
			f.CatTax = bid.CatTax
			note("cattax", true)
		}
	}
	if bid.Bundle != "" && r.bapp.enforce.resolve(call, media) {
		f.Bundle = r.bapp.offending(call, bid, []string{bid.Bundle}, lists.bapp, strings.EqualFold)
		note("bapp", f.Bundle != nil)
	}
	if battr := r.battr[media]; battr != nil && len(bid.Attr) > 0 && battr.enforce.resolve(call, media) {
		f.Attr = battr.offending(call, bid, bid.Attr, lists.battr[slot{bid.ImpID, media}], func(a, b adcom1.CreativeAttribute) bool { return a == b })
		note("battr", f.Attr != nil)
	}
	return f
}

// offending returns those of a bid's values that are blocked and that its deal
// does not excuse. If the bid has none and must, it returns one zero value.
func (a *attribute[T]) offending(call *modules.Call, bid *ortb.Bid, values, blocked []T, same func(a, b T) bool) []T {
	if len(values) == 0 && a.blockUnknown.resolve(call, bid.Prebid.Type) {
		return make([]T, 1)
	}
	allowed := a.allowedFor(bid.DealID)
	var found []T
	for _, value := range values {
		is := func(listed T) bool { return same(listed, value) }
		if slices.ContainsFunc(blocked, is) && !slices.ContainsFunc(allowed, is) {
			found = append(found, value)
		}
	}
	return found
}

func (f *finding) reason() ortb.NonBidReason {
	if f.ADomain != nil {
		return ortb.RejectedBlocked
	}
	return ortb.RejectedCreative
}

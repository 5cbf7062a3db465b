package modules

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules/internal/deep"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Bids is a hook's own copy of a stage's bids. It is all that the response
// stages show, so a response's debug output never reaches a module.
type Bids struct {
	copies  []*ortb.Bid
	dropped map[*ortb.Bid]ortb.NonBidReason
}

// All yields each bid, to be read or edited in place.
func (b *Bids) All() iter.Seq[*ortb.Bid] { return slices.Values(b.copies) }

// Drop takes one of All's bids out of the auction. The reason goes into ext.prebid.seatnonbid.
func (b *Bids) Drop(bid *ortb.Bid, reason ortb.NonBidReason) {
	if b.dropped == nil {
		b.dropped = map[*ortb.Bid]ortb.NonBidReason{}
	}
	b.dropped[bid] = reason
}

// Dropped is a bid that a module took out of the auction.
type Dropped struct {
	Bid    *ortb.Bid
	Reason ortb.NonBidReason
}

// RawBidderResponse runs the stage after one bidder's answer is read. Like the
// other bid stages it edits the bids in place, and returns those that are kept,
// in their order. A rejection drops them all.
func (r *Runner) RawBidderResponse(ctx context.Context, bidder string, bids []*ortb.Bid) ([]*ortb.Bid, []Dropped, *Rejection) {
	if r.skips(rawBidderResponse) {
		return bids, nil, nil
	}
	return r.editBids(ctx, rawBidderResponse, bidder, bids)
}

// AllProcessedBidResponses runs the stage between the checks on bids and the choice of winners.
func (r *Runner) AllProcessedBidResponses(ctx context.Context, bids []*ortb.Bid) ([]*ortb.Bid, []Dropped) {
	if r.skips(allProcessedBidResponses) {
		return bids, nil
	}
	kept, dropped, _ := r.editBids(ctx, allProcessedBidResponses, "", bids)
	return kept, dropped
}

// AuctionResponse runs the last stage, when the bids have their targeting.
func (r *Runner) AuctionResponse(ctx context.Context, bids []*ortb.Bid) ([]*ortb.Bid, []Dropped) {
	if r.skips(auctionResponse) {
		return bids, nil
	}
	kept, dropped, _ := r.editBids(ctx, auctionResponse, "", bids)
	return kept, dropped
}

func (r *Runner) editBids(ctx context.Context, s stage, bidder string, bids []*ortb.Bid) ([]*ortb.Bid, []Dropped, *Rejection) {
	set := bidSet{all: bids, gone: map[*ortb.Bid]bool{}}
	// Only the group's timeout counts here. A slow bidder uses up the auction's
	// time, and the others' bids must not go unchecked for that.
	rejection := r.runStage(context.WithoutCancel(ctx), s, bidder, func(h *hook) turn {
		edit := set.newEdit(r.judge.Hides(h.who))
		return turn{
			run:    func(ctx context.Context, call *Call) error { return h.funcs.bidsHook(s)(ctx, call, &edit.own) },
			commit: func() (bool, error) { return set.commit(edit) },
		}
	})
	if rejection != nil {
		for _, bid := range bids {
			set.drop(bid, ortb.RejectedGeneral)
		}
	}
	return set.kept(), set.dropped, rejection
}

// A bidSet is the auction's own bids as they pass through a stage.
type bidSet struct {
	all     []*ortb.Bid
	gone    map[*ortb.Bid]bool
	dropped []Dropped
}

func (s *bidSet) kept() []*ortb.Bid {
	return slices.DeleteFunc(slices.Clone(s.all), func(bid *ortb.Bid) bool { return s.gone[bid] })
}

func (s *bidSet) drop(bid *ortb.Bid, reason ortb.NonBidReason) {
	if !s.gone[bid] {
		s.gone[bid] = true
		s.dropped = append(s.dropped, Dropped{bid, reason})
	}
}

// A bidsEdit holds, by one index, the auction's bids, what a hook was shown of them, and its copies.
type bidsEdit struct {
	originals  []*ortb.Bid
	shown      []ortb.Bid
	own        Bids
	restricted bool
}

func (s *bidSet) newEdit(restricted bool) *bidsEdit {
	edit := &bidsEdit{originals: s.kept(), restricted: restricted}
	for _, bid := range edit.originals {
		shown := *bid
		if restricted {
			copyEchoes(&shown, &ortb.Bid{})
		}
		edit.shown = append(edit.shown, shown)
		edit.own.copies = append(edit.own.copies, deep.Clone(&shown))
	}
	return edit
}

// copyEchoes copies the parts of a bid that often repeat user data from the
// request. A module that is denied any of that data is not shown them.
func copyEchoes(dst, src *ortb.Bid) {
	dst.NURL, dst.BURL, dst.LURL, dst.IURL = src.NURL, src.BURL, src.LURL, src.IURL
	dst.Ext, dst.Prebid.Targeting = src.Ext, src.Prebid.Targeting
}

func (s *bidSet) commit(edit *bidsEdit) (changed bool, err error) {
	merged := make([]ortb.Bid, len(edit.originals))
	for i := range merged {
		if merged[i], err = edit.merge(i); err != nil {
			return false, err
		}
	}
	for i, bid := range edit.originals {
		changed = changed || !deep.Equal(bid, &merged[i])
		*bid = merged[i]
		if reason, dropped := edit.own.dropped[edit.own.copies[i]]; dropped {
			s.drop(bid, reason)
			changed = true
		}
	}
	return changed, nil
}

func (e *bidsEdit) merge(i int) (ortb.Bid, error) {
	current, shown, own := e.originals[i], &e.shown[i], e.own.copies[i]
	switch {
	case own.ImpID != shown.ImpID || own.Bidder != shown.Bidder || own.Seat != shown.Seat:
		return ortb.Bid{}, errors.New("a bid's imp, bidder and seat are read-only")
	case own.Price < 0 && own.Price != shown.Price:
		return ortb.Bid{}, errors.New("a bid's price cannot be negative")
	}
	merged, err := deep.Merge(*current, *shown, *own)
	if e.restricted {
		copyEchoes(&merged, current)
		merged.Prebid.Targeting = slices.Concat(merged.Prebid.Targeting, own.Prebid.Targeting)
	}
	merged.Prebid.Targeting = firstOfEachKey(merged.Prebid.Targeting)
	return merged, err
}

// firstOfEachKey settles a key that was added twice, or added over a hidden one.
func firstOfEachKey(pairs jsonx.Pairs) jsonx.Pairs {
	var unique jsonx.Pairs
	for _, pair := range pairs {
		if !slices.ContainsFunc(unique, func(p jsonx.Pair) bool { return p.Key == pair.Key }) {
			unique = append(unique, pair)
		}
	}
	return unique
}

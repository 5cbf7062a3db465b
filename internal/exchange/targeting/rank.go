package targeting

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/ortb"
)

// A Ranking is the outcome of an auction.
type Ranking struct {
	// Bids holds the bids in the order given, less those over the account's limit.
	Bids []*ortb.Bid

	plan   *Plan
	places []place // of each seat's best bids on each imp
}

// A place is where a bid stands among its seat's bids on its imp.
type place struct {
	bid    *ortb.Bid
	order  int    // in the bids as given, which settles ties
	code   string // what the bid's keys call its bidder
	multi  bool   // its seat may bid more than once
	winner bool
}

// Rank finds each imp's winner and each seat's best bids. Prices must be in
// one currency. It reuses the array of bids.
func (p *Plan) Rank(bids []*ortb.Bid) Ranking {
	if p == nil || !p.enabled || len(bids) == 0 {
		return Ranking{Bids: bids, plan: p}
	}
	all := make([]place, len(bids))
	for i, bid := range bids {
		all[i] = place{bid: bid, order: i}
	}
	slices.SortFunc(all, func(a, b place) int {
		if c := strings.Compare(a.bid.ImpID, b.bid.ImpID); c != 0 {
			return c
		}
		if c := strings.Compare(a.bid.Seat, b.bid.Seat); c != 0 {
			return c
		}
		return p.compare(a, b)
	})

	places, previous, nth := all[:0], (*ortb.Bid)(nil), 0
	for _, at := range all {
		if previous == nil || at.bid.ImpID != previous.ImpID || at.bid.Seat != previous.Seat {
			nth = 0
		}
		previous = at.bid
		nth++
		most, prefix := p.multiBidOf(at.bid.Seat)
		at.multi = most > 1
		switch {
		case p.account.bidLimit > 0 && nth > p.account.bidLimit:
			bids[at.order] = nil
		case nth == 1:
			at.code = at.bid.Seat
			places = append(places, at)
		case nth <= most && prefix != "":
			at.code = prefix + strconv.Itoa(nth)
			places = append(places, at)
		}
	}
	p.markWinners(places)
	return Ranking{slices.DeleteFunc(bids, func(b *ortb.Bid) bool { return b == nil }), p, places}
}

// compare puts the better bid first.
func (p *Plan) compare(a, b place) int {
	if aDeal, bDeal := a.bid.DealID != "", b.bid.DealID != ""; p.options.PreferDeals && aDeal != bDeal {
		if aDeal {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(b.bid.Price, a.bid.Price), cmp.Compare(a.order, b.order))
}

// markWinners takes places that are grouped by imp.
func (p *Plan) markWinners(places []place) {
	var best *place
	for i := range places {
		at := &places[i]
		if best != nil && best.bid.ImpID == at.bid.ImpID {
			if p.compare(*at, *best) > 0 {
				continue
			}
			best.winner = false
		}
		best, at.winner = at, true
	}
}

// Cacheable returns the bids that a client may show. With keys for each bidder
// that is all of them, since Prebid.js holds its own auction and gives keys to
// bids that have none. Otherwise it is those that get keys.
func (r Ranking) Cacheable() []*ortb.Bid {
	if r.plan != nil && r.plan.options.IncludeBidderKeys {
		return r.Bids
	}
	bids := make([]*ortb.Bid, 0, len(r.places))
	for _, at := range r.places {
		if plain, suffixed := r.plan.keysOf(at); plain || suffixed {
			bids = append(bids, at.bid)
		}
	}
	return bids
}

// keysOf reports whether a bid gets the keys without and with its bidder's code.
func (p *Plan) keysOf(at place) (plain, suffixed bool) {
	o := &p.options
	return o.IncludeWinners && at.winner, o.IncludeBidderKeys || (o.AlwaysIncludeDeals && at.bid.DealID != "")
}

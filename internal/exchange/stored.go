package exchange

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A storedAnswer stands in for one bidder's HTTP answer for one imp.
type storedAnswer struct {
	imp          int
	body         json.RawMessage
	replaceImpID bool
}

// answersFromStore reports whether stored auction responses take the place of all bidders.
func (a *auction) answersFromStore() bool {
	return a.Request.ImpPrebid[0].StoredAuctionResponse != nil
}

// loadStoredResponses fetches the stored auction and bid responses that the imps name.
func (a *auction) loadStoredResponses(ctx context.Context) error {
	for i := range a.Request.ImpPrebid {
		imp, field := &a.Request.ImpPrebid[i], "storedauctionresponse"
		var err error
		switch {
		case (imp.StoredAuctionResponse != nil) != a.answersFromStore():
			err = errors.New("it must be in every imp or in none")
		case imp.StoredAuctionResponse != nil:
			err = a.loadAuctionResponse(ctx, i)
		case imp.StoredBidResponse != nil:
			field, err = "storedbidresponse", a.loadBidResponses(ctx, i)
		default:
			continue
		}
		if err != nil {
			return fmt.Errorf("request.imp[%d].ext.prebid.%s: %w", i, field, err)
		}
		a.usesStored = true
	}
	return nil
}

func (a *auction) loadAuctionResponse(ctx context.Context, imp int) error {
	var ref ortb.StoredID
	if err := jsonx.Unmarshal(a.Request.ImpPrebid[imp].StoredAuctionResponse, &ref); err != nil {
		return err
	}
	if ref.ID == "" {
		return errors.New("id is required")
	}
	bodies, err := a.ex.deps.Responses.Responses(ctx, []string{ref.ID})
	if err != nil {
		return err
	}
	var seats []struct {
		Seat string     `json:"seat"`
		Bid  []ortb.Bid `json:"bid"`
	}
	if err := jsonx.Unmarshal(bodies[0], &seats); err != nil {
		return fmt.Errorf("stored response %q: %w", ref.ID, err)
	}
	for _, seat := range seats {
		for i := range seat.Bid {
			bid := &seat.Bid[i]
			named, _ := jsonx.String(jsonx.Get(bid.Ext, "prebid", "type"))
			bid.Prebid.Type = cmp.Or(ortb.MediaTypeOf(bid.MType), ortb.MediaType(named))
			if !slices.Contains(ortb.MediaTypes[:], bid.Prebid.Type) || !jsonx.IsObjectOrEmpty(bid.Ext) {
				return fmt.Errorf("stored response %q: bid %q needs an mtype or ext.prebid.type, and its ext must be an object", ref.ID, bid.ID)
			}
			bid.ImpID, bid.Bidder, bid.Seat, bid.Currency = a.Request.Imp[imp].ID, seat.Seat, seat.Seat, a.currency
			bid.Prebid.Meta = withAdapterCode(jsonx.Get(bid.Ext, "prebid", "meta"), seat.Seat)
			a.storedBids = append(a.storedBids, bid)
		}
	}
	return nil
}

// A storedBidRef is an entry of imp.ext.prebid.storedbidresponse.
type storedBidRef struct {
	ID           string `json:"id"`
	Bidder       string `json:"bidder"`
	ReplaceImpID *bool  `json:"replaceimpid"`
}

// loadBidResponses gives a stored answer to each seat that is offered an imp.
func (a *auction) loadBidResponses(ctx context.Context, imp int) error {
	var refs []storedBidRef
	if err := jsonx.Unmarshal(a.Request.ImpPrebid[imp].StoredBidResponse, &refs); err != nil || len(refs) == 0 {
		return err
	}
	if slices.ContainsFunc(refs, func(ref storedBidRef) bool { return ref.ID == "" || ref.Bidder == "" }) {
		return errors.New("each entry needs an id and a bidder")
	}
	var (
		ids     []string
		answers []*storedAnswer // by the same index, still without their bodies
	)
	for i := range a.seats {
		s := &a.seats[i]
		if a.offered(s, a.Request.Imp[imp].ID) == nil {
			continue
		}
		at := slices.IndexFunc(refs, func(ref storedBidRef) bool { return strings.EqualFold(ref.Bidder, s.who.Name) })
		if at < 0 {
			return fmt.Errorf("it must name every bidder of the imp, and lacks %q", s.who.Name)
		}
		ref := refs[at]
		s.stored = append(s.stored, storedAnswer{imp: imp, replaceImpID: ref.ReplaceImpID == nil || *ref.ReplaceImpID})
		ids, answers = append(ids, ref.ID), append(answers, &s.stored[len(s.stored)-1])
	}
	bodies, err := a.ex.deps.Responses.Responses(ctx, ids)
	if err != nil {
		return err
	}
	for i, answer := range answers {
		answer.body = bodies[i]
	}
	return nil
}

// readStoredAnswers has a seat's adapter read its stored answers as it would real ones.
func (a *auction) readStoredAnswers(s *seat, env *adapters.Env) {
	if s.stored == nil {
		return
	}
	defer a.contain(s)
	for _, answer := range s.stored {
		imp := a.Request.Imp[answer.imp]
		bids, errs := s.bidder.StoredBids(env, &imp, answer.body)
		a.fail(s, errs...)
		for _, bid := range bids {
			if answer.replaceImpID {
				bid.ImpID = imp.ID
			}
		}
		s.add(bids)
	}
}

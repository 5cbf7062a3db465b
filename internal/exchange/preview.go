package exchange

import (
	"context"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/privacy"
)

// An Invitation is what one bidder would be sent.
type Invitation struct {
	Who privacy.Component
	// Before and After are its request on either side of the scrub, in OpenRTB
	// 2.6 form. Both are nil if it would not be asked to bid.
	Before, After *openrtb2.BidRequest
	Calls         []*adapters.Call
}

// Preview prepares an auction with the code that [Exchange.Run] uses, and stops
// before the first call. The ext holds the errors and warnings so far.
func (e *Exchange) Preview(ctx context.Context, order *Order) ([]Invitation, ResponseExt, error) {
	a := &auction{Order: order, ex: e}
	if err := a.prepare(ctx); err != nil {
		return nil, ResponseExt{}, err
	}
	a.invitations = make([]Invitation, len(a.seats))
	if err := a.invite(ctx, new(scratch)); err != nil {
		return nil, ResponseExt{}, err
	}
	for i, s := range a.seats {
		a.invitations[i].Who, a.invitations[i].Calls = s.who, s.calls
	}
	return a.invitations, a.result.Ext, nil
}

// keepCopies notes a seat's request on both sides of the scrub, before its adapter edits the imps in place.
func (inv *Invitation) keepCopies(s *seat) {
	before, after := s.request, *s.scrubbed.Request()
	before.Imp, after.Imp = slices.Clone(before.Imp), slices.Clone(after.Imp)
	inv.Before, inv.After = &before, &after
}

// Bidders returns the bidders that an order names and that could be called, as
// they are put to the judge. It costs a small part of a preview.
func (e *Exchange) Bidders(order *Order) ([]privacy.Component, error) {
	a := &auction{Order: order, ex: e}
	if err := a.seatBidders(); err != nil {
		return nil, err
	}
	bidders := make([]privacy.Component, len(a.seats))
	for i := range a.seats {
		bidders[i] = a.seats[i].who
	}
	return bidders, nil
}

// Offline returns a view for previews, which fetches no floors and takes stored
// responses from the given store. It cannot run an auction.
func (e *Exchange) Offline(responses ResponseStore) *Exchange {
	view := *e
	view.deps.Client, view.deps.Floors, view.deps.Analytics, view.deps.Responses = nil, nil, nil, responses
	return &view
}

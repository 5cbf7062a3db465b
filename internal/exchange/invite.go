package exchange

import (
	"context"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

// invite builds the HTTP calls of every seat that privacy allows. Scrubbing is
// the last change to a request before its bidder's adapter sees it.
func (a *auction) invite(ctx context.Context, scratch *scratch) error {
	if a.answersFromStore() {
		return nil
	}
	splitter, err := a.newSplitter(scratch)
	if err != nil {
		return err
	}
	env := scratch.open(a)
	total := 0
	for i := range a.seats {
		s := &a.seats[i]
		if verdict := a.Judge.Decide(privacy.FetchBids, s.who); !verdict.Allowed {
			a.result.warn(prebid, notice.Warning{Code: notice.BlockedByPrivacy, Message: `bidder "` + s.who.Name + `" blocked by privacy settings: ` + verdict.Why()})
			a.block(s, ortb.BlockedPrivacy)
			continue
		}
		if err := splitter.requestFor(s); err != nil {
			return err
		}
		if len(s.request.Imp) == 0 {
			continue
		}
		if rejection := a.Modules.BidderRequest(ctx, s.who.Name, &s.request); rejection != nil {
			a.result.warn(s.who.Name, rejection.Warning())
			a.block(s, ortb.BlockedGeneral)
			continue
		}
		s.request.User = a.withPermittedEIDs(s, s.request.User) // again, as a module may have added some
		s.scrubbed = a.Judge.Scrub(&s.request, s.who)
		if a.invitations != nil {
			a.invitations[i].keepCopies(s)
		}
		a.buildCalls(s, env)
		if total += len(s.calls); total > a.ex.host.Limits.MaxBidderCalls {
			return a.tooManyCalls()
		}
	}
	return nil
}

// block takes a seat out of the auction.
func (a *auction) block(s *seat, reason ortb.NonBidReason) {
	s.stored = nil
	for _, offer := range s.offers {
		a.result.nonBid(s.who.Name, a.Request.Imp[offer.imp].ID, reason, nil)
	}
}

func (a *auction) buildCalls(s *seat, env *adapters.Env) {
	defer a.contain(s)
	calls, errs, warnings := s.bidder.Calls(env, s.scrubbed, a.formats.Preferred(s.who.Name))
	s.calls = calls
	a.fail(s, errs...)
	a.result.warn(s.who.Name, warnings...)
	for _, call := range calls {
		call.MaxResponseBytes = a.ex.host.Limits.MaxBidderResponseBytes
	}
}

package exchange

import (
	"context"
	"sync"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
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

// scratch is the memory in which one auction encodes its calls. It goes back to
// the pool only once every call has returned, and each use starts it empty.
type scratch struct {
	memo jsonx.Memo
	env  adapters.Env
	imps []openrtb2.Imp // every seat's copies, which would be a tenth of an auction's garbage
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

// largestScratch keeps one huge request from pinning its memory in the pool.
const largestScratch = 1 << 20

func borrowScratch() *scratch { return scratchPool.Get().(*scratch) }

func (s *scratch) open(a *auction) *adapters.Env {
	s.env.Memo, s.env.Rates, s.env.GPC, s.env.Channel = &s.memo, &a.rates, a.GPC, a.Request.Prebid.Channel
	if s.env.EntryPoint = "auction"; a.AMP {
		s.env.EntryPoint = "amp"
	}
	return &s.env
}

// takeImps returns an empty list with room for n imps.
func (s *scratch) takeImps(n int) []openrtb2.Imp {
	start := len(s.imps)
	if cap(s.imps)-start < n { // lists that were taken keep the old memory
		s.imps, start = make([]openrtb2.Imp, 0, 2*cap(s.imps)+n), 0
	}
	s.imps = s.imps[:start+n]
	return s.imps[start : start : start+n]
}

func (s *scratch) release() {
	if cap(s.env.Buffer) <= largestScratch {
		s.memo.Reset()
		clear(s.imps)
		s.imps = s.imps[:0]
		s.env = adapters.Env{Buffer: s.env.Buffer[:0]}
		scratchPool.Put(s)
	}
}

package exchange

import (
	"sync"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// scratch is the memory in which one auction encodes its calls. It goes back to
// the pool only once every call has returned, and each use starts it empty.
type scratch struct {
	memo jsonx.Memo
	env  adapters.Env
	imps []openrtb2.Imp // every seat's copies, which would be a tenth of an auction's garbage
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

// These bounds keep one huge request from pinning its memory in the pool.
const (
	largestScratch  = 1 << 20
	mostScratchImps = 2048
)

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
	if cap(s.env.Buffer) <= largestScratch && cap(s.imps) <= mostScratchImps {
		s.memo.Reset()
		clear(s.imps)
		s.imps = s.imps[:0]
		s.env = adapters.Env{Buffer: s.env.Buffer[:0]}
		scratchPool.Put(s)
	}
}

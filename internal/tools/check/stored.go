package check

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// storedFile checks a stored request, imp or response. A request that uses one
// may complete it, so nothing is required of it; but what it has must decode.
func (c *checker) storedFile(kind Kind, path string, data []byte) {
	text, err := config.DecodeText(data)
	if err != nil {
		c.fail(config.Problem{File: path, Message: err.Error()})
		return
	}
	if err := config.CheckJSON(path, text); err != nil || kind == responseKind {
		c.fail(err)
		return
	}
	body, prefix := text, "request"
	if kind == impKind {
		body, prefix = slices.Concat([]byte(`{"imp":[`), text, []byte(`]}`)), "request.imp[0]"
	}
	locate := func(key string) config.Problem {
		return config.Locate(path, text, strings.TrimPrefix(strings.TrimPrefix(key, prefix), "."))
	}
	req, err := ortb.Decoder{Limits: c.state.Config.Limits, IsBidder: c.state.Bidders.IsCode}.Decode(body)
	if fault, ok := errors.AsType[*jsonx.Error](err); ok {
		p := locate(fault.Path)
		p.Message = fault.Problem
		c.fail(p)
	} else if err != nil {
		c.fail(config.Problem{File: path, Message: err.Error()})
	} else {
		c.namedBidders(req, locate)
	}
}

func (c *checker) namedBidders(req *ortb.Request, locate func(key string) config.Problem) {
	catalog := c.state.Bidders
	for i, imp := range req.ImpPrebid {
		for _, entry := range imp.Bidder {
			where := func() config.Problem {
				return locate(fmt.Sprintf("request.imp[%d].ext.prebid.bidder.%s", i, entry.Key))
			}
			code := cmp.Or(req.Prebid.Alias(entry.Key), entry.Key)
			b := catalog.Lookup(code)
			if why, known := catalog.Unavailable(code); known {
				c.warn(where(), why)
				continue
			}
			if b == nil {
				c.warn(where(), fmt.Sprintf("%q is no known bidder, so a request must define it as an alias%s", code, c.state.NearestBidder(code)))
				continue
			}
			if err := b.CheckParams(entry.Value); err != nil && jsonx.Get(req.Prebid.BidderParams, entry.Key) == nil {
				c.warn(where(), err.Error()+", unless the request mends it")
			}
			if req.Prebid.AliasGVLIDs[entry.Key] == 0 {
				c.needVendorID(b, where)
			}
		}
	}
}

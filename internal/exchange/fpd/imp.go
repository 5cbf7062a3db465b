package fpd

import (
	"fmt"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

type impKey struct {
	index  int
	bidder string // in lower case
}

// Imp returns the request's imp i with a bidder's own data merged in, or nil
// if the bidder has none.
func (p *Plan) Imp(i int, bidder string) *openrtb2.Imp {
	if p == nil || len(p.imps) == 0 {
		return nil
	}
	return p.imps[impKey{i, strings.ToLower(bidder)}]
}

func (p *Plan) mergeImps(req *ortb.Request) error {
	p.imps = make(map[impKey]*openrtb2.Imp)
	for i := range req.ImpPrebid {
		ext := &req.ImpPrebid[i]
		if ext.Imp == nil {
			continue
		}
		field := fmt.Sprintf("request.imp[%d].ext.prebid.imp", i)
		var byBidder jsonx.Object
		if err := jsonx.Unmarshal(ext.Imp, &byBidder); err != nil {
			return jsonx.Under(field, err)
		}
		for _, bidder := range ext.Bidder {
			patch := byBidder.Get(bidder.Key)
			if patch == nil {
				continue
			}
			imp := &req.Imp[i]
			if err := merge(&imp, patch); err != nil {
				return jsonx.Under(field+"."+bidder.Key, err)
			}
			// Bids are matched by the id, and the server writes these two keys.
			imp.ID = req.Imp[i].ID
			imp.Ext = jsonx.Delete(jsonx.Delete(imp.Ext, "prebid"), "bidder")
			if err := ortb.CheckImp(imp); err != nil {
				return fmt.Errorf("%s.%s makes the imp invalid: %w", field, bidder.Key, err)
			}
			p.imps[impKey{i, strings.ToLower(bidder.Key)}] = imp
		}
	}
	return nil
}

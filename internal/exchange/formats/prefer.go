// Package formats handles what is particular to a kind of ad: native assets,
// the sizes of interstitials, and imps that offer several media types.
package formats

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// An Account holds, by lower-case bidder, an account's preferred media types.
type Account map[string]ortb.MediaType

// Compile reads an account's preferredmediatype.
func Compile(preferred map[string]string) (Account, error) {
	a := make(Account, len(preferred))
	for bidder, name := range preferred {
		if !slices.Contains(ortb.MediaTypes[:], ortb.MediaType(name)) {
			return nil, fmt.Errorf("preferredmediatype.%s must be banner, video, audio or native", bidder)
		}
		a[strings.ToLower(bidder)] = ortb.MediaType(name)
	}
	return a, nil
}

// A Plan holds the preferred media types of one auction. A nil Plan has none.
type Plan struct {
	request, account Account
}

// Parse reads ext.prebid.biddercontrols, which wins over the account.
func Parse(req *ortb.Request, account Account) (*Plan, error) {
	if req.Prebid.BidderControls == nil && len(account) == 0 {
		return nil, nil
	}
	var controls map[string]struct {
		Preferred ortb.MediaType `json:"prefmtype"`
	}
	if req.Prebid.BidderControls != nil {
		if err := jsonx.Unmarshal(req.Prebid.BidderControls, &controls); err != nil {
			return nil, jsonx.Under("request.ext.prebid.biddercontrols", err)
		}
	}
	p := &Plan{request: make(Account, len(controls)), account: account}
	for bidder, control := range controls {
		p.request[strings.ToLower(bidder)] = control.Preferred
	}
	return p, nil
}

// Preferred returns the media type to keep for a bidder that takes one an imp, or "".
func (p *Plan) Preferred(bidder string) ortb.MediaType {
	if p == nil {
		return ""
	}
	key := strings.ToLower(bidder)
	return cmp.Or(p.request[key], p.account[key])
}

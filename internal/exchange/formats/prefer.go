// Package formats handles what is particular to a kind of ad: native assets,
// the sizes of interstitials, and imps that offer several media types.
package formats

import (
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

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
func Parse(req *ortb.Request, account *Account) (*Plan, error) {
	if req.Prebid.BidderControls == nil && len(*account) == 0 {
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
	p := &Plan{request: make(Account, len(controls)), account: *account}
	for bidder, control := range controls {
		p.request[strings.ToLower(bidder)] = control.Preferred
	}
	return p, nil
}

// Prefer is for a bidder that takes one media type an imp. Of an imp with
// several it keeps the preferred one. It takes out an imp that lacks that type
// or, even on a nil Plan, for which none is preferred, and returns their ids.
func (p *Plan) Prefer(bidder string, r *openrtb2.BidRequest) (dropped []string) {
	var preferred ortb.MediaType
	if p != nil {
		key := strings.ToLower(bidder)
		if preferred = p.request[key]; preferred == "" {
			preferred = p.account[key]
		}
	}
	kept := r.Imp[:0]
	for i := range r.Imp {
		if imp := &r.Imp[i]; keepOnly(preferred, imp) {
			kept = append(kept, *imp)
		} else {
			dropped = append(dropped, imp.ID)
		}
	}
	r.Imp = kept
	return dropped
}

// keepOnly reports whether imp has, or could be left with, one media type.
func keepOnly(preferred ortb.MediaType, imp *openrtb2.Imp) bool {
	others := 0
	for _, t := range ortb.MediaTypes {
		if t == preferred || !t.In(imp) {
			continue
		}
		if preferred.In(imp) {
			t.RemoveFrom(imp)
		} else {
			others++
		}
	}
	return others <= 1
}

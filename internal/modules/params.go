package modules

import (
	"errors"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// hideParams takes a bidder's params out of a shallow copy of its request, for
// a module that is denied user data. Some params describe the user, and only
// the bidder's adapter, which runs later, knows which.
func hideParams(req *openrtb2.BidRequest, bidder string) {
	req.Ext = jsonx.Delete(req.Ext, "prebid", "bidderparams")
	req.Imp = slices.Clone(req.Imp)
	for i := range req.Imp {
		members, _ := jsonx.ParseObject(req.Imp[i].Ext) // what is not an object goes whole
		req.Imp[i].Ext = members.Without("bidder", bidder).Bytes()
	}
}

// checkParamsUnset refuses an edit that would overwrite what hideParams hid.
func checkParamsUnset(edited *openrtb2.BidRequest, bidder string) error {
	for i := range edited.Imp {
		members, err := jsonx.ParseObject(edited.Imp[i].Ext)
		if err != nil || members.Get("bidder") != nil || members.Get(bidder) != nil {
			return errors.New("the bidder's params are hidden, and so read-only")
		}
	}
	return nil
}

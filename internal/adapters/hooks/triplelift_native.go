package hooks

import (
	"cmp"
	"errors"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("triplelift_native", adapters.Hook{
		Settings: extraInfo[tripleliftNativeSettings],
		Prepare:  tripleliftNativeAdmit,
	})
}

type tripleliftNativeSettings struct {
	Publishers []string `json:"publisher_whitelist"` // the accounts that may call this bidder
}

func tripleliftNativeAdmit(r *adapters.Request) error {
	var publisher *openrtb2.Publisher
	if r.App != nil {
		publisher = r.App.Publisher
	} else if r.Site != nil {
		publisher = r.Site.Publisher
	}
	account := "unknown"
	if publisher != nil {
		account = cmp.Or(adapters.TextAt(publisher.Ext, "prebid", "parentAccount"), publisher.ID, account)
	}
	if !slices.Contains(r.Bidder.Settings.(*tripleliftNativeSettings).Publishers, account) {
		return errors.New("the publisher is not in the host's publisher_whitelist for this bidder")
	}
	return nil
}

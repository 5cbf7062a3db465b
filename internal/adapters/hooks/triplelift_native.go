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
		Check:   func(b *adapters.Bidder) error { _, err := tripleliftNativePublishers(b); return err },
		Prepare: tripleliftNativeAdmit,
	})
}

// tripleliftNativePublishers returns the accounts that the host lets call this bidder.
func tripleliftNativePublishers(b *adapters.Bidder) ([]string, error) {
	var info struct {
		Publishers []string `json:"publisher_whitelist"`
	}
	err := decodeExtraInfo(b, &info)
	return info.Publishers, err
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
	allowed, err := tripleliftNativePublishers(r.Bidder)
	if err == nil && !slices.Contains(allowed, account) {
		return errors.New("the publisher is not in the host's publisher_whitelist for this bidder")
	}
	return err
}

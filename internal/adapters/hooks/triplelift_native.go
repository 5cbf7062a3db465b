package hooks

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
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
	if err := jsonx.Unmarshal([]byte(cmp.Or(b.Config.ExtraInfo, "{}")), &info); err != nil {
		return nil, fmt.Errorf("extra_info: %w", err)
	}
	return info.Publishers, nil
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

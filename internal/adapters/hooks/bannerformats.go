package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"
)

// bannerFormats returns a banner's formats, or else its own size as the only one. A nil banner has none.
func bannerFormats(banner *openrtb2.Banner) []openrtb2.Format {
	if banner == nil {
		return nil
	}
	if len(banner.Format) == 0 && banner.W != nil && banner.H != nil {
		return []openrtb2.Format{{W: *banner.W, H: *banner.H}}
	}
	return banner.Format
}

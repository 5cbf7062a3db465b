package hooks

import (
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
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

// sizeFromFirstFormat gives a banner, which must have formats, the size of the first. It returns the imp's own copy.
func sizeFromFirstFormat(imp *openrtb2.Imp) *openrtb2.Banner {
	banner := adapters.Own(&imp.Banner)
	banner.W, banner.H = &banner.Format[0].W, &banner.Format[0].H
	return banner
}

// sizeText writes a size as "300x250".
func sizeText(w, h int64) string { return strconv.FormatInt(w, 10) + "x" + strconv.FormatInt(h, 10) }

// formatsText writes sizes as "300x250,320x50".
func formatsText(formats []openrtb2.Format) string {
	sizes := make([]string, len(formats))
	for i, f := range formats {
		sizes[i] = sizeText(f.W, f.H)
	}
	return strings.Join(sizes, ",")
}

package formats

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// mostSizes keeps an interstitial's list of formats short enough for any bidder.
const mostSizes = 10

// SizeInterstitials reads device.ext.prebid.interstitial. It gives each
// interstitial banner the common sizes from those percentages of its first
// format, or of the screen, up to the whole. Without an interstitial imp the
// setting is not read, since apps send it with every ad unit.
func SizeInterstitials(r *openrtb2.BidRequest) error {
	if r.Device == nil || !bytes.Contains(r.Device.Ext, []byte("interstitial")) {
		return nil
	}
	least := jsonx.Get(r.Device.Ext, "prebid", "interstitial")
	if least == nil || !slices.ContainsFunc(r.Imp, func(imp openrtb2.Imp) bool { return imp.Instl == 1 }) {
		return nil
	}
	var percent [2]int64
	for i, key := range [...]string{"minwidthperc", "minheightperc"} {
		value, ok := jsonx.Float(jsonx.Get(least, key))
		if !ok || value < 0 || value > 100 {
			return fmt.Errorf("request.device.ext.prebid.interstitial.%s must be a number from 0 to 100", key)
		}
		percent[i] = int64(value)
	}
	for i := range r.Imp {
		imp := &r.Imp[i]
		if imp.Instl != 1 || imp.Banner == nil {
			continue
		}
		most := size{r.Device.W, r.Device.H}
		if given := imp.Banner.Format; len(given) > 0 && max(given[0].W, given[0].H) > 1 {
			most = size{given[0].W, given[0].H}
		}
		banner := *imp.Banner
		banner.Format = sizesBetween(size{most.w * percent[0] / 100, most.h * percent[1] / 100}, most)
		if banner.Format == nil {
			return fmt.Errorf("request.imp[%d] is an interstitial, but no common size fits %dx%d and device.ext.prebid.interstitial", i, most.w, most.h)
		}
		imp.Banner = &banner
	}
	return nil
}

func sizesBetween(least, most size) (formats []openrtb2.Format) {
	for _, s := range commonSizes {
		if len(formats) < mostSizes && s.w >= least.w && s.w <= most.w && s.h >= least.h && s.h <= most.h {
			formats = append(formats, openrtb2.Format{W: s.w, H: s.h})
		}
	}
	return formats
}

package hooks

import (
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("dmx", adapters.Hook{Request: dmxRequest, Bid: dmxBid}) }

var dmxProtocols = []adcom1.MediaCreativeSubtype{2, 3, 5, 6, 7, 8}

// dmxRequest lists an imp once for its banner, if that has formats, and once for its video.
func dmxRequest(r *adapters.Request) error {
	imps := make([]openrtb2.Imp, 0, len(r.Imp))
	for i := range r.Imp {
		if imp := r.Imp[i]; imp.Banner != nil && len(imp.Banner.Format) > 0 {
			if imp.Banner.W == nil || imp.Banner.H == nil {
				sizeFromFirstFormat(&imp)
			}
			imps = append(imps, imp)
		}
		if imp := r.Imp[i]; imp.Video != nil {
			if len(imp.Video.Protocols) == 0 {
				adapters.Own(&imp.Video).Protocols = dmxProtocols
			}
			imps = append(imps, imp)
		}
	}
	if r.Imp = imps; len(imps) == 0 {
		return errors.New("imp.banner.format or imp.video is required")
	}
	return nil
}

// dmxBid has a video's player call the win notice, as its second impression tracker.
func dmxBid(_ *adapters.Request, bid adapters.Bid) error {
	if bid.Prebid.Type == ortb.Video {
		const end = "</Impression>"
		bid.AdM = jsonx.TextOf(strings.Replace(bid.AdM.String(), end, end+"<Impression><![CDATA["+bid.NURL+"]]>"+end, 1))
	}
	return nil
}

package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("adkernel", adapters.Hook{Prepare: adkernelPrepare, Response: positionOneSeat, Bid: adkernelBid})
}

// adkernelMark ends the id of one format of a multi-format imp, after the format's initial.
const adkernelMark = "__mf"

var adkernelOrder = [...]ortb.MediaType{ortb.Banner, ortb.Video, ortb.Native, ortb.Audio}

// adkernelPrepare makes an imp for each format, as AdKernel takes only one in each.
func adkernelPrepare(r *adapters.Request) error {
	imps := make([]openrtb2.Imp, 0, len(r.Imp))
	for i := range r.Imp {
		singles := adapters.EachFormat(r.Imp[i : i+1])
		if len(singles) == 1 {
			imps = append(imps, singles...)
			continue
		}
		for _, format := range adkernelOrder {
			for j := range singles {
				if format.In(&singles[j]) {
					singles[j].ID += string(format[:1]) + adkernelMark
					imps = append(imps, singles[j])
				}
			}
		}
	}
	r.Imp = imps
	return nil
}

func adkernelBid(_ *adapters.Request, bid adapters.Bid) error {
	if id, marked := strings.CutSuffix(bid.ImpID, adkernelMark); marked && id != "" {
		bid.ImpID = id[:len(id)-1]
	}
	return nil
}

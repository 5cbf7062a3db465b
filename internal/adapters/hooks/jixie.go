package hooks

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("jixie", adapters.Hook{Bid: jixieBid}) }

// jixieBid tells a video bid by its creative, since Jixie states no type.
func jixieBid(_ *adapters.Request, bid adapters.Bid) error {
	if adm := strings.ToLower(bid.AdM.String()); strings.Contains(adm, "<?xml") || strings.Contains(adm, "<vast") {
		bid.Prebid.Type = ortb.Video
	}
	return nil
}
